/** Links into the Ada 2022 Reference Manual. */

const MANUAL = "http://www.ada-auth.org/standards/22rm/html";

/** The page for a clause or paragraph, written as "9.5.1", "9.5.1(8)" or "9.4(11.1-11.13)". */
export function rmLink(paragraph: string): string {
  const [, clause, number] = /^([\w.]*)(?:\((\d+(?:\.\d+)?))?/.exec(paragraph) ?? [];
  return `${MANUAL}/RM-${clause.replaceAll(".", "-")}.html${number ? `#p${number}` : ""}`;
}
