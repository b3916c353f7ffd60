// Formats each Ada file under a folder, by default GNAT's run-time sources, and says how many lines stay as they are.
// It fails below 95%, when anything but indentation changes, or when a second run changes more.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { applied } from "../server/src/lsp/edits";
import { formatLines } from "../server/src/lsp/formatting/format";
import { loadParser } from "../server/src/syntax";
import { Source } from "../server/src/syntax/source";

const LEAST_KEPT_PERCENT = 95;

function formatted(source: Source): Source {
  const lines = { first: 0, last: source.lineStarts.length - 1 };
  return applied(source, formatLines(source, lines, { step: 3, usesTabs: false }));
}

const unindented = (text: string): string => text.replace(/^[ \t]+/gm, "");

async function main(folder: string): Promise<void> {
  await loadParser();
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.ad[abs]$/.test(name));
  let [lines, kept, restored] = [0, 0, 0];
  for (const name of names) {
    const text = readFileSync(path.join(folder, name), "latin1");
    const once = formatted(new Source(name, text));
    const written = text.split("\n");
    const sameIn = (other: Source): number =>
      other.text.split("\n").filter((line, at) => line.trim() && line === written[at]).length;
    lines += written.filter((line) => line.trim()).length;
    kept += sameIn(once);
    restored += sameIn(formatted(new Source(name, unindented(text))));
    if (unindented(once.text) === unindented(text) && formatted(once).text === once.text) continue;
    console.error(`${name}: more than indentation changed, or a second run changed more`);
    process.exitCode = 1;
  }
  const percent = (count: number): string => `${((100 * count) / lines).toFixed(2)}%`;
  console.log(`${names.length} files, ${lines} lines that are not blank`);
  console.log(`${percent(kept)} stay as they are; ${percent(restored)} come back from text with no indentation`);
  if (!(100 * kept >= LEAST_KEPT_PERCENT * lines)) process.exitCode = 1;
}

void main(process.argv[2] ?? execFileSync("gcc", ["-print-file-name=adainclude"], { encoding: "utf8" }).trim());
