/** One diagnostic code's page, cut out of docs/diagnostics.md: its diff becomes a wrong and a right program. */
import { catalog } from "../../server/src/rules/catalog";
import { rmLink } from "../../server/src/rules/manual";

/** `dropped` marks the other program's lines. The lines that differ are pointed out. */
function program(diff: string, dropped: "+" | "-", remark: string): string {
  const lines = diff.split("\n").filter((line) => !line.startsWith(dropped));
  const shown = lines.map(
    (line) => line.slice(1) + (/^[-+].*\S/.test(line) && !line.includes("--") ? `  --  ${remark}` : ""),
  );
  return ["```ada", ...shown, "```"].join("\n");
}

function withPrograms(section: string): string {
  return section.replace(
    /^```diff\n([^]*?)\n```$/gm,
    (_, diff: string) => `## Wrong\n\n${program(diff, "+", "wrong")}\n\n## Right\n\n${program(diff, "-", "right")}`,
  );
}

/** A code with no example has a row in a table, or an item in a list. */
function mention(manual: string, code: string): string {
  const found = new RegExp(`^[|-] \`${code}\`[ |:.]*(.*(?:\\n +\\S.*)*)`, "m").exec(manual);
  return found?.[1].replace(/ *\| *$/, "").replace(/ *\| */g, ". ") ?? "";
}

export function explanationOf(code: string, manual: string): string | undefined {
  const entry = catalog.get(code);
  if (!entry) return undefined;
  const text = manual.replaceAll("\r\n", "\n");
  const section = text.split(/^#{2,3} /m).find((each) => each.startsWith(`${code}\n`));
  const body = section ? withPrograms(section.slice(code.length).trim()) : mention(text, code);
  // The manual's other pages are not beside this one.
  const alone = body.replace(/\[([^\]]+)\]\((?:[\w-]+\.md|#)[^)]*\)/g, "$1");
  const rule = entry.rm ? [`The rule is in [RM ${entry.rm}](${rmLink(entry.rm)}).`] : [];
  return [`# ${entry.title}`, `\`${code}\``, alone, ...rule].join("\n\n");
}
