/** Checks Ada text, and compares the diagnostics with the `-- expect: CODE [words of the message]` comments in it. */
import assert from "node:assert/strict";
import os from "node:os";
import path from "node:path";
import { checkFile, type CheckSettings } from "../../server/src/rules";
import { Workspace } from "../../server/src/semantics";
import { loadParser } from "../../server/src/syntax";
import type { Diagnostic } from "../../server/src/syntax/diagnostic";
import { lineOf } from "../../server/src/syntax/source";

before(loadParser);

/** The files exist only as buffers. */
export function pathOf(name: string): string {
  return path.join(os.tmpdir(), "ada-tasking-no-such-folder", name);
}

export function workspaceOf(files: Record<string, string>): Workspace {
  const workspace = new Workspace({ files: Object.keys(files).map(pathOf) });
  for (const [name, text] of Object.entries(files)) workspace.setBuffer(pathOf(name), text);
  return workspace;
}

export function diagnose(text: string, settings?: CheckSettings): Diagnostic[] {
  return checkFile(workspaceOf({ "test.ada": text }), pathOf("test.ada"), settings);
}

export function check(text: string): void {
  const expected = text.split("\n").flatMap((content, index) => {
    const marker = /-- expect: ([\w-]+) ?(.*)/.exec(content);
    return marker ? [{ line: index + 1, code: marker[1], words: marker[2] }] : [];
  });
  const found = diagnose(text).map(({ at, code, message, notes = [] }) => {
    const line = lineOf(at);
    const whole = [message, ...notes].join(" ");
    const marker = expected.find((each) => each.line === line && each.code === code && whole.includes(each.words));
    return marker ?? { line, code, words: whole };
  });
  assert.deepEqual(found, expected);
}
