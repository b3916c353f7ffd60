/** Reads `end Name;`, and checks the name against the one that opened the construct. */
import type { Expression, Identifier } from "../ast";
import type { Fix } from "../diagnostic";
import { lineOf, textOf, type Span } from "../source";
import { expression } from "./expressions";
import type { Reader } from "./reader";

const RULES = {
  procedure: "6.3(3)",
  function: "6.3(3)",
  package: "7.1(4)",
  "package body": "7.2(3)",
  task: "9.1(7)",
  "task body": "9.1(7)",
  protected: "9.4(9)",
  "protected body": "9.4(9)",
  entry: "9.5.2(9)",
  accept: "9.5.2(9)",
  loop: "5.5(5)",
  block: "5.6(3)",
};

type Construct = keyof typeof RULES;

/** For a construct whose name may be left out after `end`. */
export function unitEnding(
  r: Reader,
  construct: Construct,
  name: Identifier,
  parent?: Expression,
): Expression | undefined {
  r.skip();
  if (r.at(";")) return undefined;
  const endName = expression(r);
  checkMatch(r, construct, endName, name, parent);
  return endName;
}

/** A loop or a block repeats its name if, and only if, it has one. */
export function statementEnding(r: Reader, construct: "loop" | "block", name?: Identifier): Expression | undefined {
  const { start, invented } = r;
  r.skip();
  r.accept("loop");
  const words = r.since(start);
  const endName = r.at(";") ? undefined : expression(r);
  const details = { code: "end-name", rm: RULES[construct] };
  if (name && endName) checkMatch(r, construct, endName, name);
  else if (name && !invented) {
    const fixes = [fix(`Add ${name.text}`, { ...words, start: words.end }, ` ${name.text}`)];
    r.report(words, `the ${construct} ${name.text} must repeat its name after "${textOf(words)}"`, {
      ...details,
      fixes,
    });
  } else if (endName && !invented) {
    const fixes = [fix(`Remove ${textOf(endName)}`, r.since(words.end), "")];
    r.report(endName, `this ${construct} has no name, so it cannot end with ${textOf(endName)}`, { ...details, fixes });
  }
  return endName;
}

function checkMatch(r: Reader, construct: Construct, endName: Expression, name: Identifier, parent?: Expression): void {
  const expected = parent ? `${dottedKey(parent)}.${name.key}` : name.key;
  if (name.text === "" || endName.kind === "error" || dottedKey(endName) === expected || r.isMended(name)) return;
  const opening = { source: name.source, start: (parent ?? name).start, end: name.end };
  const text = textOf(opening);
  r.report(endName, `"end ${textOf(endName)}" does not match ${construct} ${text} on line ${lineOf(opening)}`, {
    code: "end-name",
    rm: RULES[construct],
    notes: [`Write "end ${construct === "loop" ? "loop " : ""}${text};".`],
    related: [{ at: opening, message: `${construct} ${text} starts here` }],
    fixes: [fix(`Change to ${text}`, endName, text)],
  });
}

function fix(title: string, { source, start, end }: Span, text: string): Fix {
  return { title, edits: [{ at: { source, start, end }, text }] };
}

/** `ada.text_io` for `Ada.Text_IO`; empty for what is not such a name. */
export function dottedKey(name: Expression): string {
  if (name.kind === "identifier") return name.key;
  if (name.kind === "string") return `"${name.value.toLowerCase()}"`;
  return name.kind === "selected" ? `${dottedKey(name.prefix)}.${name.selector.key}` : "";
}
