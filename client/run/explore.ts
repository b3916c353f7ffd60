/** Explore Schedules: shows the progress of the search, then tells each finding step by step. */
import * as vscode from "vscode";
import { Places } from "../../server/src/cli/run-text";
import { counted } from "../../server/src/cli/terminal";
import type { ResultOf } from "../../server/src/run/job";
import type { Exploration, ExploreJob, MessageOf, Sources } from "../../server/src/run/protocol";
import { tick } from "../walkthrough-steps";
import type { Jobs } from "./jobs";
import type { Program } from "./program";
import type { Stage } from "./stage";
import type { Transcript } from "./transcript";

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
): Thenable<ResultOf<ExploreJob>> {
  const options = { location: vscode.ProgressLocation.Notification, title: "Exploring schedules", cancellable: true };
  return vscode.window.withProgress(options, (progress, token) => {
    let shown = 0;
    token.onCancellationRequested(() => void jobs.stop());
    return jobs.perform(job, (message) => {
      if (message.kind === "started") started(message);
      if (message.kind !== "progress") return;
      progress.report({ message: message.text, increment: 100 * Math.max(0, message.fraction - shown) });
      shown = Math.max(shown, message.fraction);
    });
  });
}

function tell(transcript: Transcript, exploration: Exploration, places: Places): void {
  const { findings, schedules, exhaustive, cut, outputs, allOutputs, model } = exploration;
  for (const { finding, story, replay } of findings) {
    const steps = story.map(({ task, text, site }, index) => `    ${index + 1}. ${task} ${places.cite(text, site)}\n`);
    transcript.tellFinding(finding, places);
    transcript.say(`  How it happens:\n${steps.join("")}  Replay token: ${replay}\n\n`);
  }
  const seen = `${allOutputs ? "" : "at least "}${counted(outputs.length, "different output")}`;
  const offer = outputs.length > 1 ? ' The command "Show the Outputs of the Last Search" lists them.' : "";
  const shortened = cut > 0 ? `, cut ${cut} of them short,` : "";
  transcript.say(`Model: ${model}\nTried ${counted(schedules, "schedule")}${shortened} and saw ${seen}.${offer}\n`);
  const found = findings.length > 0 ? counted(findings.length, "finding") : "no finding";
  transcript.conclude(`Finished: ${found}. The search ${exhaustive ? "was exhaustive" : "did not try every schedule"}`);
}

/** Gives the different outputs that the search saw. */
export async function explore(stage: Stage, program: Program): Promise<readonly string[]> {
  const { jobs, transcript, findings, views } = stage;
  const job = jobOf(program.sources);
  let { files } = program.sources;
  const places = new Places((file) => transcript.nameOf(file), files[0]);
  transcript.begin(`Exploring ${program.title}`);
  views.begin(`A search of ${program.title} has no one state. Run the program, or debug a finding, to see its tasks.`);
  const result = await searchWithProgress(jobs, job, (started) => {
    places.learn(started);
    files = started.files ?? files;
  });
  if (result.kind !== "explored") {
    transcript.tellFault(result);
    return [];
  }
  tell(transcript, result.exploration, places);
  findings.show(result.exploration.findings, { program, places, files, input: job.input ?? "" });
  void tick("explore");
  return result.exploration.outputs;
}
