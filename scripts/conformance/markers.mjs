// The `-- ERROR:` comments of a class B test, which say where a compiler must and may complain.
import path from "node:path";
import { linesOf } from "./checkout.mjs";

const MOST_LINES_BEFORE = 8;
const MOST_LINES_AFTER = 3;

/** The lines, counted from 1, on which the error may start: those of its {range indicator}, or of its construct. */
function extentOf(lines, index) {
  const [indicator, before = 0, after = 0] =
    /\{(?:(\d+):)?\d*(?:;(?:(-?\d+):)?-?\d+)?\}/.exec(lines[index].comment) ?? [];
  if (indicator) return { first: index + 1 - Number(before), last: index + 1 + Math.max(0, -Number(after)) };
  const ends = (line) => lines[line].code.endsWith(";");
  const marked = Math.max(
    0,
    lines.findLastIndex(({ code }, line) => line <= index && code !== ""),
  );
  let [first, last] = [marked, marked];
  while (first > 0 && index - first < MOST_LINES_BEFORE && !ends(first - 1)) first--;
  while (last + 1 < lines.length && last - index < MOST_LINES_AFTER && !ends(last)) last++;
  return { first: first + 1, last: Math.max(last, index) + 1 };
}

/** An error at a marker meets its `needs`. The markers of one [set] share a need, and an optional one has none. */
function markersIn(file) {
  const lines = linesOf(file);
  const name = path.basename(file);
  return lines.flatMap(({ comment }, index) => {
    const [marker, kind] = /^--\s*(OPTIONAL |POSSIBLE )?ERROR:/.exec(comment) ?? [];
    if (!marker) return [];
    const sets = kind === "POSSIBLE " ? (comment.match(/\[\w+\]/g) ?? []) : [];
    return [{ name, needs: kind ? sets : [`${name}:${index + 1}`], ...extentOf(lines, index) }];
  });
}

/** Each marker needs its error, and each error its marker. */
export function faultsAgainstMarkers(files, errors) {
  const markers = files.flatMap(markersIn);
  const unmet = new Set(markers.flatMap(({ needs }) => needs));
  const strays = errors.filter(({ file, line }) => {
    const met = markers.filter(
      ({ name, first, last }) => name === path.basename(file) && first <= line && line <= last,
    );
    for (const need of met.flatMap(({ needs }) => needs)) unmet.delete(need);
    return met.length === 0;
  });
  return [
    ...[...unmet].map((need) => `missed ${need}`),
    ...strays.map(({ file, line, message }) => `stray ${path.basename(file)}:${line} ${message}`),
  ];
}
