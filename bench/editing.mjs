// The language server, over the protocol and with no debounce, in a large project's file with a protected body.
import { readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { require as requireTypeScript } from "tsx/cjs/api";
import { generatedFolder } from "./checking.mjs";
import { adaFilesUnder, linesIn } from "./folders.mjs";
import * as measure from "./measure.mjs";

const { median, percentile, printRow, secondsText, timed } = measure;
const { Session } = requireTypeScript("../test/lsp/session.ts", import.meta.url);

/** About 170,000 lines. */
const GENERATED_UNITS = 480;
const BODY_LINES = 1500;
const TIMED_EDITS = 40;
/** Between two edits: the default debounce, which is the least that there is between two checks. */
const KEY_MILLISECONDS = 150;
const LONG_SERIES = 3;
const SERIES_EDITS = 100;

const HOVERS = 10;

const SUBPROGRAM = /^ *(overriding )?(procedure|function) +(?=\w)/gim;
const BEGIN = /^ *begin(?=\r?$)/gim;
const PROTECTED_BODY = /^( *)protected body (\w+) is\s[^]*?^\1end \2;/im;
const MISTAKE = " Nowhere;";
const HAZARD = " delay 0.0;";

/** The body with a protected body in it that is nearest to the wanted length. */
function fileToEdit(folder) {
  const distance = ({ text }) => Math.abs(text.split("\n").length - BODY_LINES);
  const bodies = adaFilesUnder(folder)
    .map((file) => ({ file, text: readFileSync(file, "latin1") }))
    .filter(({ text }) => placesInProtectedBody(text).length > 0);
  return bodies.sort((one, other) => distance(one) - distance(other))[0]?.file;
}

function placesIn(text, offset = 0) {
  return [...text.matchAll(BEGIN)].map((match) => offset + match.index + match[0].length);
}

function placesInProtectedBody(text) {
  const body = PROTECTED_BODY.exec(text);
  return body ? placesIn(body[0], body.index) : [];
}

async function secondsOf(work) {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

/** Puts `text` at each place in turn and takes it out again, and gives the seconds until the diagnostics show that. */
async function editSeries(session, file, { places, text, shows, count = TIMED_EDITS, gap = KEY_MILLISECONDS }) {
  const seconds = [];
  for (let index = 0; index < count; index++) {
    const isAdded = index % 2 === 0;
    const document = session.document(file);
    const offset = places[((index >> 1) * 7) % places.length];
    const [start, end] = [offset, offset + (isAdded ? 0 : text.length)].map((each) => document.positionAt(each));
    const isShown = (found) =>
      !shows || found.some((each) => each.range.start.line === start.line && shows(each)) === isAdded;
    await pause(gap);
    seconds.push(
      await secondsOf(async () => {
        const first = await session.edit(file, [{ range: { start, end }, newText: isAdded ? text : "" }]);
        if (!isShown(first)) await session.diagnosticsAfter(file, async () => undefined, isShown);
      }),
    );
  }
  return seconds;
}

/** Undefined where GNAT needs more than the project's folders, such as another library or a naming scheme. */
function gnatSeconds(rounds, folder, file) {
  const includes = [...new Set(adaFilesUnder(folder).map((each) => `-I${path.dirname(each)}`))];
  const compile = () =>
    timed("gcc", ["-c", "-gnatc", "-gnat2022", ...includes, file], measure.scratchFolder("gcc")).seconds;
  try {
    return median(measure.repeat(rounds, compile));
  } catch {
    return undefined;
  }
}

function residentMegabytes({ server }) {
  return (Number(timed("ps", ["-o", "rss=", "-p", String(server.pid)]).stdout) / 1024).toFixed(0);
}

async function editFile(rounds, folder, file) {
  measure.printHeader(`${path.basename(file)} (${linesIn([file])}) in ${path.basename(folder)}`, "measured");
  const row = (name, seconds) => printRow(name, seconds === undefined ? "cannot compile it" : secondsText(seconds));
  const session = await Session.start({}, {}, [folder]);
  row("first diagnostics after opening", await secondsOf(() => session.open(file)));
  const text = session.document(file).getText();
  const series = (options) => editSeries(session, file, options);
  const hazards = {
    places: placesInProtectedBody(text),
    text: HAZARD,
    shows: ({ code }) => code === "potentially-blocking",
  };
  row("then, the first warnings that follow calls", (await series({ ...hazards, count: 2, gap: 0 }))[0]);
  await session.until(() => session.progress.at(-1)?.kind !== "begin" && session.progress.at(-1)?.kind !== "report");

  const mistakes = { places: placesIn(text), text: MISTAKE };
  row("edit in a body to the file's own errors, 95th percentile", percentile(await series(mistakes), 0.95));
  row("the same for an edit outside every body", percentile(await series({ places: [0], text: " " }), 0.95));
  row("`gcc -c -gnatc` on the file", gnatSeconds(rounds, folder, file));
  row("edit to the warnings that follow calls, 95th percentile", percentile(await series(hazards), 0.95));
  const sizes = [residentMegabytes(session)];
  for (let done = 0; done < LONG_SERIES; done++) {
    await series({ ...hazards, count: SERIES_EDITS, gap: 0 });
    sizes.push(residentMegabytes(session));
  }
  printRow(`resident memory, and again after each ${SERIES_EDITS} more edits`, `${sizes.join(", ")} MB`);
  await session.end();
  await hoverCold(folder, file);
}

/** In a new server, on each of the file's first subprogram bodies in turn. */
async function hoverCold(folder, file) {
  const session = await Session.start({}, {}, [folder]);
  await session.open(file);
  const document = session.document(file);
  const names = [...document.getText().matchAll(SUBPROGRAM)].slice(0, HOVERS);
  const seconds = [];
  for (const { index, 0: words } of names) {
    const params = { textDocument: { uri: document.uri }, position: document.positionAt(index + words.length) };
    seconds.push(await secondsOf(() => session.connection.sendRequest("textDocument/hover", params)));
  }
  await session.end();
  printRow(`the slowest of the first ${names.length} hovers on subprograms`, secondsText(Math.max(...seconds)));
}

export async function editing(rounds, { folders, files }) {
  for (const folder of folders.length > 0 ? folders : [generatedFolder(GENERATED_UNITS)]) {
    const file = files.find((each) => each.startsWith(folder + path.sep)) ?? fileToEdit(folder);
    if (file && placesInProtectedBody(readFileSync(file, "latin1")).length > 0) await editFile(rounds, folder, file);
    else console.log(`\n${file ?? folder} has no protected body to edit.`);
  }
}
