/** `ada-tasking run`. */
import { startJob } from "../run/job";
import type { MessageOf, RunJob, RunLimit, Sources } from "../run/protocol";
import { taskStatesText, type Places } from "../run/report-text";
import { summaryText } from "../run/summary-text";
import { Exit } from "./exit";
import { reportFault } from "./job-faults";
import { UsageError, type Arguments } from "./options";
import { programOf } from "./program-sources";
import { writeCause, writeFinding } from "./run-text";
import { readInput, releaseInput } from "./standard-input";
import { complain, stderr, stdout } from "./terminal";
import { TraceColumns } from "./trace-columns";
import { TraceFile } from "./trace-file";

const ENDLESS_ADVICE = "If the program is meant to go on for ever, --until SECONDS ends it at a virtual time.";
const LIMIT_ADVICE: Record<RunLimit, string> = {
  until: "Raise --until to run further.",
  output: `Raise the limit with --output-limit N; 0 removes it. ${ENDLESS_ADVICE}`,
  time: `Raise the limit with --time-limit SECONDS; 0 removes it. ${ENDLESS_ADVICE}`,
  tasks: "Look for a loop or a recursion that creates tasks and never ends.",
  steps: "Explore again with a larger --depth to go further.",
};

function jobOf(given: Arguments, sources: Sources): RunJob {
  if (given.flag("seed") && given.flag("replay"))
    throw new UsageError("a replay token holds its own seed; leave out --seed");
  return {
    kind: "run",
    sources,
    seed: given.whole("seed", 0, 2 ** 32 - 1),
    replay: given.text("replay"),
    strict: given.flag("strict"),
    until: given.seconds("until"),
    realTime: given.flag("real-time"),
    timeLimit: given.seconds("time-limit"),
    outputLimit: given.whole("output-limit", 0),
    arguments: given.rest,
    keepsBytes: true,
    summary: given.flag("summary"),
    events: given.flag("trace") || given.flag("trace-file"),
  };
}

function conclude({ ending, snapshot }: MessageOf<"finished">, found: boolean, places: Places): Exit {
  if (ending.kind === "limit") {
    if (ending.cause) writeCause(ending.cause, places);
    complain(ending.message);
    stderr.write(`${snapshot ? taskStatesText(snapshot, places) : ""}${LIMIT_ADVICE[ending.limit]}\n`);
    return Exit.Limit;
  }
  // The command's own exit codes are fixed, so the program's is only told.
  if (ending.kind === "completed" && ending.exitStatus !== 0)
    complain(`the program set exit status ${ending.exitStatus}`);
  return found ? Exit.Found : Exit.Clean;
}

export async function run(given: Arguments): Promise<Exit> {
  const { sources, places } = programOf(given, given.paths("a file", given.operands));
  const tracePath = given.text("trace-file");
  if (tracePath !== undefined && /\.ad[abs]$/i.test(tracePath)) {
    throw new UsageError(`--trace-file would overwrite the Ada file ${tracePath}; give it a name such as trace.json`);
  }
  const columns = given.flag("trace") ? new TraceColumns(stderr) : undefined;
  let traceFile: TraceFile | undefined;
  let found = false;
  const running = startJob(jobOf(given, sources), (message) => {
    switch (message.kind) {
      case "started":
        if (tracePath !== undefined) traceFile = new TraceFile(tracePath, places, message.main);
        return places.learn(message);
      case "events":
        traceFile?.write(message.events);
        return columns?.write(message.events);
      case "output":
        return (message.stream === "output" ? stdout : stderr).write(message.text);
      case "notice":
        return complain(
          message.at ? `${message.text} (${places.nameOf(message.at.file)}:${message.at.line})` : message.text,
        );
      case "finding":
        found = true;
        return writeFinding(message.finding, stderr, places);
      case "needs-input":
        return void readInput().then((text) => running.send({ kind: "input", text }));
    }
  });
  const result = await running.result;
  releaseInput();
  traceFile?.close();
  if (result.kind !== "finished") return reportFault(result, places.nameOf);
  const exit = conclude(result, found, places);
  if (result.summary) stderr.write(summaryText(result.summary));
  return exit;
}
