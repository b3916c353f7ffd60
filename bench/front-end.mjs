// `check` and the language server, on GNAT's run-time sources.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { require as requireTypeScript } from "tsx/cjs/api";
import * as measure from "./measure.mjs";

const { median, percentile, printRow, root, secondsText, timed } = measure;
const { Session } = requireTypeScript("../test/lsp/session.ts", import.meta.url);

const BODY_LINES = 2000;
const TIMED_EDITS = 200;
const EDITED_FILES = 20;
const LONG_SERIES = 5000;

function runTimeFolder() {
  return timed("gcc", ["-print-file-name=adainclude"]).stdout.trim();
}

export function checking(rounds) {
  const folder = runTimeFolder();
  const grammar = path.join(root, "grammars", "tree-sitter-ada", "tree-sitter-ada.wasm");
  const peer = () => timed(process.execPath, [path.join(root, "bench", "parse-and-walk.mjs"), grammar, folder]);
  const times = measure.race(rounds, () => measure.ours("check", folder), peer);
  measure.printComparisonHeader();
  measure.printComparison("`check` on GNAT's run-time sources", times, "tree-sitter's parse and one walk", 4);
}

function residentMegabytes({ server }) {
  return Number(timed("ps", ["-o", "rss=", "-p", String(server.pid)]).stdout) / 1024;
}

/** Adds a statement after a `begin`, or takes it out again. */
function statementEdit(document, count) {
  const text = document.getText();
  const added = text.indexOf("begin null;\n");
  const starts = [...text.matchAll(/^ *begin$/gm)].map((match) => match.index + match[0].length);
  const [start, length] = added >= 0 ? [added + 5, 6] : [starts[(count * 7) % starts.length], 0];
  const range = { start: document.positionAt(start), end: document.positionAt(start + length) };
  return { range, newText: length ? "" : " null;" };
}

/** Adds a space at the start, where it is in no body, so that the whole file is checked. */
function leadingSpaceEdit() {
  const start = { line: 0, character: 0 };
  return { range: { start, end: start }, newText: " " };
}

/** The seconds from each edit to its diagnostics. */
async function editSeries(session, name, length, nextEdit = statementEdit) {
  const seconds = [];
  for (let count = 0; count < length; count++) {
    const edit = nextEdit(session.document(name), count);
    const startedAt = performance.now();
    await session.edit(name, [edit]);
    seconds.push((performance.now() - startedAt) / 1000);
  }
  return seconds;
}

export async function editing(rounds) {
  const folder = runTimeFolder();
  const files = Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), "utf8")]),
  );
  const distance = (name) => Math.abs(files[name].split("\n").length - BODY_LINES);
  const bodies = Object.keys(files).filter((name) => name.endsWith(".adb") && /^ *begin$/m.test(files[name]));
  const [body, ...others] = bodies.sort((a, b) => distance(a) - distance(b));

  const session = await Session.start(files);
  const openedAt = performance.now();
  await session.open(body);
  const first = (performance.now() - openedAt) / 1000;
  await session.until(() => session.progress.some(({ kind }) => kind === "end"));
  const edit = percentile(await editSeries(session, body, TIMED_EDITS), 0.95);
  const compile = () =>
    timed("gcc", ["-c", "-gnatc", "-gnatpg", path.join(folder, body)], measure.scratchFolder("gcc"));
  const peer = median(measure.repeat(rounds, () => compile().seconds));
  measure.printComparisonHeader();
  measure.printComparison(`edit to diagnostics in ${body}, 95th percentile`, [edit, peer], "`gcc -c -gnatc`", 0.5);

  measure.printHeader("language server", "measured");
  printRow("first diagnostics after opening that file", secondsText(first));
  const wholeFile = percentile(await editSeries(session, body, TIMED_EDITS, leadingSpaceEdit), 0.95);
  printRow("an edit outside every body, 95th percentile", secondsText(wholeFile));
  for (const name of others.slice(0, EDITED_FILES - 1)) {
    await session.open(name);
    await editSeries(session, name, 10);
  }
  printRow(
    `resident memory with ${EDITED_FILES} files edited (goal: 350 MB)`,
    `${residentMegabytes(session).toFixed(0)} MB`,
  );
  const sizes = [];
  for (let done = 0; done < LONG_SERIES; done += 1000) {
    await editSeries(session, body, 1000);
    sizes.push(residentMegabytes(session).toFixed(0));
  }
  printRow(`the same after each thousand of ${LONG_SERIES} more edits`, `${sizes.join(", ")} MB`);
  await session.end();
}
