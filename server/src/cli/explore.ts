/** `ada-tasking explore`. */
import { readFileSync } from "node:fs";
import { startJob } from "../run/job";
import type { Exploration, ExploredFinding, ExploreJob, MessageOf, Sources } from "../run/protocol";
import { Exit } from "./exit";
import { reportFault } from "./job-faults";
import { UsageError, type Arguments } from "./options";
import { programOf } from "./program-sources";
import { writeFinding, type Places } from "./run-text";
import { clearProgress, counted, showProgress, stdout } from "./terminal";

function readInputFile(file: string | undefined): string | undefined {
  try {
    return file === undefined ? undefined : readFileSync(file, "utf8");
  } catch (error) {
    throw new UsageError(`cannot read the input file ${file} (${(error as NodeJS.ErrnoException).code})`);
  }
}

function jobOf(given: Arguments, sources: Sources): ExploreJob {
  return {
    kind: "explore",
    sources,
    seconds: given.seconds("time"),
    schedules: given.whole("schedules", 1),
    depth: given.whole("depth", 1),
    until: given.seconds("until"),
    anyTiming: given.flag("any-timing"),
    strict: given.flag("strict"),
    input: readInputFile(given.text("input")),
  };
}

function jsonOf({ exploration, seconds }: MessageOf<"explored">, places: Places, showOutputs: boolean): object {
  const { schedules, exhaustive, model, cut, outputs, allOutputs } = exploration;
  const at = (site: number): object => {
    const position = places.position(site);
    return { ...position, file: places.nameOf(position.file) };
  };
  const findings = exploration.findings.map(({ finding, replay, story }) => ({
    kind: finding.kind,
    ...at(finding.site),
    message: finding.message,
    notes: finding.notes.map(({ message, site }) => places.cite(message, site)),
    rm: finding.rm,
    replay,
    steps: story.map(({ task, text, site }) => ({ task, text, ...at(site) })),
  }));
  const seen = { distinctOutputs: outputs.length, allOutputs, ...(showOutputs && { outputs }) };
  return { schedules, exhaustive, model, cut, seconds, ...seen, findings };
}

function shellWord(word: string): string {
  return /^[\w./:@+=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function replayCommand(given: Arguments, token: string): string {
  const repeated = (name: string): string[] => given.all(name).flatMap((value) => [`--${name}`, value]);
  const words = ["--replay", token, ...repeated("main"), ...repeated("include"), ...given.paths("a file")];
  const input = given.text("input");
  return `ada-tasking run ${words.map(shellWord).join(" ")}${input ? ` < ${shellWord(input)}` : ""}`;
}

function writeStory({ finding, story, replay }: ExploredFinding, given: Arguments, places: Places): void {
  writeFinding(finding, stdout, places);
  const width = String(story.length).length;
  const steps = story.map(
    ({ task, text, site }, index) =>
      `    ${String(index + 1).padStart(width)}. ${stdout.paint("cyan", task)} ${places.cite(text, site)}\n`,
  );
  stdout.write(`  How it happens:\n${steps.join("")}  Replay it: ${replayCommand(given, replay)}\n\n`);
}

function verdict({ exhaustive, findings, cut }: Exploration): string {
  const found = findings.length > 0 ? counted(findings.length, "finding") : "No finding";
  if (exhaustive) return stdout.paint(findings.length > 0 ? "red" : "green", `${found}. The search was exhaustive.`);
  const bounded = cut > 0 ? `, and cut ${counted(cut, "schedule")} short (see --depth and --until)` : "";
  return stdout.paint(
    findings.length > 0 ? "red" : "yellow",
    `${found}. The search did not try every schedule${bounded}.`,
  );
}

function writeText({ exploration, seconds }: MessageOf<"explored">, given: Arguments, places: Places): void {
  const { findings, outputs, allOutputs, schedules, model } = exploration;
  for (const finding of findings) writeStory(finding, given, places);
  if (given.flag("show-outputs")) {
    outputs.forEach((output, index) => stdout.write(`${stdout.paint("bold", `Output ${index + 1}:`)}\n${output}\n`));
  }
  const seen = `${allOutputs ? "" : "at least "}${counted(outputs.length, "different output")}`;
  const offer = outputs.length > 1 && !given.flag("show-outputs") ? " (--show-outputs prints them)" : "";
  stdout.write(`${verdict(exploration)}\n`);
  stdout.write(`Tried ${counted(schedules, "schedule")} in ${seconds.toFixed(1)} s and saw ${seen}${offer}.\n`);
  stdout.write(`${stdout.paint("dim", `Model: ${model}`)}\n`);
}

export async function explore(given: Arguments): Promise<Exit> {
  const format = given.choice("format", ["text", "json"]);
  const { sources, places } = programOf(given, given.paths("a file"));
  const result = await startJob(jobOf(given, sources), (message) => {
    if (message.kind === "started") places.learn(message);
    if (message.kind === "progress") showProgress(message.text, message.fraction);
  }).result;
  clearProgress();
  if (result.kind !== "explored") return reportFault(result, places.nameOf);

  if (format === "text") writeText(result, given, places);
  else stdout.write(`${JSON.stringify(jsonOf(result, places, given.flag("show-outputs")), undefined, 2)}\n`);
  return result.exploration.findings.length > 0 ? Exit.Found : Exit.Clean;
}
