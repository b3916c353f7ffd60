/** Explains a name that is not visible because a with clause is missing, or because use clauses conflict. */
import type { Diagnostic } from "../../syntax/diagnostic";
import { type Span, textOf } from "../../syntax/source";
import { contextClauseFix } from "../expressions/suggestions";
import { fullName } from "../queries";
import { potentiallyUseVisible } from "../visibility/look-up";
import type { Place } from "../visibility/place";

/** The dotted name around an identifier: the part up to and with it, and the selectors after it. */
function nameAround({ source, start, end }: Span): { head: string; selectors: string[] } {
  const before = /(?:\w+\.)*$/.exec(source.text.slice(Math.max(0, start - 200), start))?.[0] ?? "";
  const after = /^(?:\.\w+)*/.exec(source.text.slice(end, end + 200))?.[0] ?? "";
  return { head: before + source.text.slice(start, end), selectors: after.split(".").slice(1) };
}

/** `unitNamed` gives the spelling of the library unit with that key, if there is one. */
export function explainUndeclared(
  diagnostic: Diagnostic,
  place: Place,
  unitNamed: (key: string) => string | undefined,
): Diagnostic {
  const { head, selectors } = nameAround(diagnostic.at);
  const isSelector = diagnostic.rm !== "8.3(24)";
  const rivals = isSelector ? [] : potentiallyUseVisible(place, head.toLowerCase());
  if (rivals.length > 1) {
    const names = rivals.map(fullName);
    return {
      ...diagnostic,
      message: `${head} is hidden, because use clauses make ${names.join(" and ")} visible together`,
      notes: ["Write the full name of the one that you mean."],
      rm: "8.4(11)",
      fixes: names.map((text) => ({ title: `Change to ${text}`, edits: [{ at: diagnostic.at, text }] })),
    };
  }
  let unit = unitNamed(head.toLowerCase());
  if (!unit) return diagnostic;
  for (const selector of selectors) {
    const child = unitNamed(`${unit}.${selector}`.toLowerCase());
    if (!child) break;
    unit = child;
  }
  return {
    ...diagnostic,
    message: `${textOf(diagnostic.at)} is not visible here, because there is no \`with ${unit};\``,
    notes: undefined,
    rm: "10.1.2(6)",
    fixes: [contextClauseFix(`with ${unit};`, place)],
  };
}
