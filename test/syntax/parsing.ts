/** What the syntax tests share. */
import { parse } from "../../server/src/syntax";
import type { SourceFile } from "../../server/src/syntax/ast";
import type { Fix } from "../../server/src/syntax/diagnostic";
import { Source } from "../../server/src/syntax/source";

export function parseText(text: string): SourceFile {
  return parse(new Source("test.adb", text));
}

export function messagesOf(text: string): string[] {
  return parseText(text).diagnostics.map(({ message }) => message);
}

export function applyFix(text: string, { edits }: Fix): string {
  const lastFirst = edits.toSorted((a, b) => b.at.start - a.at.start);
  return lastFirst.reduce((result, { at, text }) => result.slice(0, at.start) + text + result.slice(at.end), text);
}

/** A tree as one line: `kind(children)`, with names, numbers and strings as they read. Defaults are left out. */
export function shapeOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(shapeOf).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const { kind = "", ...fields } = value as Record<string, unknown>;
  if (kind === "identifier" || kind === "number") return fields.text === "" ? "?" : String(fields.text);
  const shown = Object.entries(fields).filter(
    ([key, field]) =>
      !/^(source|start|end)$|At$/.test(key) && field !== undefined && field !== false && shapeOf(field) !== "[]",
  );
  return `${String(kind)}(${shown.map(([key, field]) => (field === true ? key : shapeOf(field))).join(" ")})`;
}
