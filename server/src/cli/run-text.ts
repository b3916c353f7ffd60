/** Findings, and the cause of a run that did not end, on the terminal. */
import type { Cause, Finding } from "../../../runtime/src/kernel";
import { notesText, placeText, type Places } from "../run/report-text";
import { complain, stderr, type Stream } from "./terminal";

export function writeFinding(
  finding: Finding,
  stream: Stream,
  places: Places,
  severity: "error" | "warning" = "error",
): void {
  const kind =
    severity === "error"
      ? stream.paint("red", `${finding.kind}:`)
      : stream.paint("yellow", `warning: ${finding.kind}:`);
  const place = stream.paint("bold", `${placeText(places.position(finding.site), places.nameOf)}:`);
  const notes = finding.notes.map(({ message, site }) => places.cite(message, site));
  stream.write(`${place} ${kind} ${finding.message}\n${notesText(notes, finding.rm)}`);
}

export function writeCause({ message, site, notes }: Cause, places: Places): void {
  const lines = notes.map((note) => places.cite(note.message, note.site));
  complain(places.cite(message, site));
  stderr.write(notesText(lines, undefined));
}
