/** Explore Schedules: shows the progress of the search, then tells each finding step by step. */
import * as vscode from "vscode";
import { Places } from "../../server/src/run/report-text";
import type { ResultOf } from "../../server/src/run/job";
import type { ExploredFinding, ExploreJob, MessageOf, Sources } from "../../server/src/run/protocol";
import { closingOf, storyText, type Remedies } from "../../server/src/run/search-text";
import { tick } from "../walkthrough-steps";
import type { Jobs } from "./jobs";
import type { Program } from "./program";
import type { Stage } from "./stage";
import type { Transcript } from "./transcript";

const REMEDIES: Remedies = { time: "a higher adaTasking.explore.seconds", bounds: "the setting adaTasking.run.until" };

function jobOf(sources: Sources): ExploreJob {
  const settings = vscode.workspace.getConfiguration("adaTasking");
  return {
    kind: "explore",
    sources,
    seconds: settings.get<number>("explore.seconds"),
    anyTiming: settings.get<boolean>("explore.anyTiming"),
    input: settings.get<string>("explore.input"),
    until: settings.get<number>("run.until") || undefined,
    strict: settings.get<boolean>("run.strict"),
  };
}

function searchWithProgress(
  jobs: Jobs,
  job: ExploreJob,
  started: (message: MessageOf<"started">) => void,
  notice: (message: MessageOf<"notice">) => void,
): Thenable<ResultOf<ExploreJob>> {
  const options = { location: vscode.ProgressLocation.Notification, title: "Exploring schedules", cancellable: true };
  return vscode.window.withProgress(options, (progress, token) => {
    let shown = 0;
    token.onCancellationRequested(() => void jobs.stop());
    return jobs.perform(job, (message) => {
      if (message.kind === "started") started(message);
      if (message.kind === "notice") notice(message);
      if (message.kind !== "progress") return;
      progress.report({ message: message.text, increment: 100 * Math.max(0, message.fraction - shown) });
      shown = Math.max(shown, message.fraction);
    });
  });
}

function tellStory(transcript: Transcript, told: ExploredFinding, isWarning: boolean, places: Places): void {
  transcript.tellFinding(told.finding, places, isWarning);
  const steps = storyText(told, ({ task, text, site }) => `${task} ${places.cite(text, site)}`);
  transcript.say(`${steps}  Replay token: ${told.replay}\n\n`);
}

/** The verdict closes the report, with the next thing to try. */
function tell(transcript: Transcript, { exploration, seconds }: MessageOf<"explored">, places: Places): void {
  const { findings, warnings, outputs, model } = exploration;
  const { effort, verdict, details } = closingOf(exploration, seconds, REMEDIES);
  for (const finding of findings) tellStory(transcript, finding, false, places);
  for (const warning of warnings) tellStory(transcript, warning, true, places);
  transcript.say(`${effort}\n`);
  const act = (): void => void vscode.commands.executeCommand("adaTasking.showOutputs");
  if (outputs.length > 1) transcript.offer("", [{ title: "Show the Outputs", act }]);
  transcript.say(`Model: ${model}\n`);
  transcript.conclude(verdict);
  for (const detail of details) transcript.say(`${detail}\n`);
}

/** Gives the different outputs that the search saw. */
export async function explore(stage: Stage, program: Program): Promise<readonly string[]> {
  const { jobs, transcript, findings, views } = stage;
  const job = jobOf(program.sources);
  let { files } = program.sources;
  const places = new Places((file) => transcript.nameOf(file), files[0]);
  transcript.begin(`Exploring ${program.title}`);
  views.begin(`A search of ${program.title} has no one state. Run the program, or debug a finding, to see its tasks.`);
  const result = await searchWithProgress(
    jobs,
    job,
    (started) => {
      places.learn(started);
      files = started.files ?? files;
    },
    (notice) => transcript.tellNotice(notice),
  );
  if (result.kind !== "explored") {
    transcript.tellFault(result);
    return [];
  }
  tell(transcript, result, places);
  findings.show(result.exploration, { program, places, files, input: job.input ?? "" });
  void tick("explore");
  return result.exploration.outputs;
}
