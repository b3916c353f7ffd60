/** `ada-tasking check`. */
import { version } from "../../../package.json";
import { startJob } from "../run/job";
import type { CheckJob, MessageOf, PlacedDiagnostic } from "../run/protocol";
import { counted, type FileNamer } from "../run/report-text";
import { writeDiagnostic } from "./diagnostic-text";
import { Exit } from "./exit";
import { absolute, namerFor } from "./file-names";
import { reportFault } from "./job-faults";
import { UsageError, type Arguments } from "./options";
import { toSarif } from "./sarif";
import { clearProgress, showProgress, stdout } from "./terminal";

const LEVELS = ["error", "warning", "information", "hint", "off"] as const;

function parseSeverity(text: string): CheckJob["severities"][number] {
  const [code, word] = text.split("=", 2);
  const level = LEVELS.find((candidate) => candidate === word);
  if (!level)
    throw new UsageError(`--severity takes CODE=LEVEL, where LEVEL is one of ${LEVELS.join(", ")}, not "${text}"`);
  return [code, level];
}

function renamed(diagnostic: PlacedDiagnostic, nameOf: FileNamer): PlacedDiagnostic {
  const related = diagnostic.related.map((other) => ({ ...other, file: nameOf(other.file) }));
  return { ...diagnostic, file: nameOf(diagnostic.file), related };
}

function writeText({ diagnostics, files }: MessageOf<"checked">, nameOf: FileNamer): void {
  for (const diagnostic of diagnostics) writeDiagnostic(diagnostic, stdout, nameOf);
  if (!stdout.isTerminal) return;
  const [errors, warnings] = ["error", "warning"].map((level) =>
    counted(diagnostics.filter(({ severity }) => severity === level).length, level),
  );
  stdout.write(`Checked ${counted(files, "file")}: ${errors}, ${warnings}.\n`);
}

export async function check(given: Arguments): Promise<Exit> {
  const format = given.choice("format", ["text", "json", "sarif"]);
  const paths = given.paths("a file or folder");
  const include = given.all("include");
  const nameOf = namerFor([...paths, ...include]);
  const severities = given.all("severity").map(parseSeverity);
  const job: CheckJob = { kind: "check", paths: absolute(paths), include: absolute(include), severities };
  const result = await startJob(job, (message) => {
    if (message.kind === "progress") showProgress(message.text, message.fraction);
  }).result;
  clearProgress();
  if (result.kind !== "checked") return reportFault(result, nameOf);

  if (format === "text") writeText(result, nameOf);
  else {
    const diagnostics = result.diagnostics.map((diagnostic) => renamed(diagnostic, nameOf));
    const document = format === "sarif" ? toSarif(diagnostics, { version, root: process.cwd() }) : { diagnostics };
    stdout.write(`${JSON.stringify(document, (key, value) => (key === "excerpt" ? undefined : value), 2)}\n`);
  }
  return result.diagnostics.some(({ severity }) => severity === "error") ? Exit.Found : Exit.Clean;
}
