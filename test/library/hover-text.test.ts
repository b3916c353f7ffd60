// The comments of the tasking packages are the editor's hover text. Each must be complete, and its example must run.
import assert from "node:assert/strict";
import { runText } from "./run";
import { libraryFiles } from "./sources";

const TASKING =
  /^(ada-(task_|a?synchronous_|dispatching|dynamic_|real_time|execution_time|interrupts(?!-names))|system-(multi|atomic_operations-(?!sections))|gnat-sem).*\.ads$/;
const DECLARATION =
  /^( {3})?(package|generic|type|subtype|function|procedure|protected type|\w+ *: (constant|exception))\b/;

function examplesIn(text: string): { line: number; code: string }[] {
  return [...text.matchAll(/-- {2}Example:\n((?: *--(?: {5}.*)?\n)+)/g)].map((match) => ({
    line: text.slice(0, match.index).split("\n").length,
    code: match[1].replace(/^ *--( {5})?/gm, ""),
  }));
}

/** The visible declarations whose comments lack `field`. A generic unit's comment stands above the word `generic`. */
function lacking(text: string, field: string): string[] {
  const visible = text.split(/^private$/m)[0].replace(/^(generic\n[^]*?)^package .*/m, "$1");
  let comment = "";
  return visible.split("\n").filter((line) => {
    const isLacking = DECLARATION.test(line) && !comment.includes(field);
    comment = /^ *--/.test(line) ? comment + line : "";
    return isLacking;
  });
}

describe("hover text", () => {
  for (const { name, text } of libraryFiles.filter((file) => TASKING.test(file.name))) {
    it(`of ${name} gives every declaration an example and a source`, () => {
      assert.deepEqual(lacking(text, "Example:"), []);
      assert.deepEqual(name.startsWith("gnat") ? [] : lacking(text, "RM: "), []);
    });
  }

  const seen = new Set<string>();
  for (const { name, text } of libraryFiles) {
    const examples = examplesIn(text).filter(({ code }) => !seen.has(code) && seen.add(code));
    if (examples.length === 0) continue;
    it(`of ${name} has examples that run`, () => {
      const faults = examples.flatMap(({ line, code }) => {
        try {
          const { findings, outcome } = runText(code);
          return outcome === "completed" && findings.length === 0
            ? []
            : [`${line}: ${findings[0]?.message ?? outcome}`];
        } catch (error) {
          return [`${line}: ${String(error)}`];
        }
      });
      assert.deepEqual(faults, []);
    });
  }
});
