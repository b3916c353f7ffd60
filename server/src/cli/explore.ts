/** `ada-tasking explore`. */
import { readFileSync } from "node:fs";
import type { StoryLine } from "../../../runtime/src/explore";
import { textOfBytes } from "../../../runtime/src/values/bytes";
import { visible } from "../../../runtime/src/visible-text";
import { startJob } from "../run/job";
import type { ExploredFinding, ExploreJob, MessageOf, Sources } from "../run/protocol";
import type { Places } from "../run/report-text";
import { type Closing, closingOf, storyText } from "../run/search-text";
import { Exit } from "./exit";
import { reportFault } from "./job-faults";
import { UsageError, type Arguments } from "./options";
import { programOf } from "./program-sources";
import { writeFinding } from "./run-text";
import { clearProgress, showProgress, stdout } from "./terminal";

function readInputFile(file: string | undefined): string | undefined {
  try {
    return file === undefined ? undefined : textOfBytes(readFileSync(file, "latin1"), true);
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
    wantsOutputs: given.flag("show-outputs"),
    input: readInputFile(given.text("input")),
  };
}

function closing({ exploration, seconds }: MessageOf<"explored">): Closing {
  return closingOf(exploration, seconds, { time: "a longer --time", bounds: "--depth and --until" });
}

function jsonOf(result: MessageOf<"explored">, places: Places, showOutputs: boolean): object {
  const { verdict, schedules, states, exhaustive, model, cut, outputs, allOutputs, findings, warnings } =
    result.exploration;
  const at = (site: number): object => {
    const position = places.position(site);
    return { ...position, file: places.nameOf(position.file) };
  };
  const told = ({ finding, replay, story, cycleStart }: ExploredFinding): object => ({
    kind: finding.kind,
    ...at(finding.site),
    message: finding.message,
    notes: finding.notes.map(({ message, site }) => places.cite(message, site)),
    rm: finding.rm,
    replay,
    steps: story.map(({ task, text, site }) => ({ task, text, ...at(site) })),
    cycleStart,
  });
  const words = closing(result);
  return {
    ...{ verdict, summary: [words.verdict, ...words.details].join(" "), exhaustive, model },
    ...{ schedules, states, cut, seconds: result.seconds },
    ...{ distinctOutputs: outputs.length, allOutputs, ...(showOutputs && { outputs }) },
    ...{ findings: findings.map(told), warnings: warnings.map(told) },
  };
}

function shellWord(word: string): string {
  return /^[\w./:@+=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function replayCommand(given: Arguments, token: string): string {
  const repeated = (name: string): string[] => given.all(name).flatMap((value) => [`--${name}`, value]);
  const stubs = given.flag("stub-imports") ? ["--stub-imports"] : [];
  const words = [
    "--replay",
    token,
    ...["main", "include", "file"].flatMap(repeated),
    ...stubs,
    ...given.paths("a file"),
  ];
  const input = given.text("input");
  return `ada-tasking run ${words.map(shellWord).join(" ")}${input ? ` < ${shellWord(input)}` : ""}`;
}

function writeStory(told: ExploredFinding, severity: "error" | "warning", given: Arguments, places: Places): void {
  writeFinding(told.finding, stdout, places, severity);
  const line = ({ task, text, site }: StoryLine): string => `${stdout.paint("cyan", task)} ${places.cite(text, site)}`;
  stdout.write(`${storyText(told, line)}  Replay it: ${visible(replayCommand(given, told.replay))}\n\n`);
}

const COLOURS = { fault: "red", proved: "green", "proved-for-exact-timing": "yellow", undecided: "yellow" } as const;

function writeText(result: MessageOf<"explored">, given: Arguments, places: Places): void {
  const { verdict, findings, warnings, outputs, model } = result.exploration;
  for (const finding of findings) writeStory(finding, "error", given, places);
  for (const warning of warnings) writeStory(warning, "warning", given, places);
  if (given.flag("show-outputs")) {
    outputs.forEach((output, index) => stdout.write(`${stdout.paint("bold", `Output ${index + 1}:`)}\n${output}\n`));
  }
  const words = closing(result);
  const offer = outputs.length > 1 && !given.flag("show-outputs") ? " --show-outputs prints them." : "";
  stdout.write(`${words.effort}${offer}\n${stdout.paint("dim", `Model: ${model}`)}\n`);
  stdout.write(`${[stdout.paint(COLOURS[verdict], words.verdict), ...words.details].join("\n")}\n`);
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
