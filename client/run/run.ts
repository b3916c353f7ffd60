/** Run Snippet: streams the output, asks for input, and keeps "Tasks and Queues" up to date. */
import * as vscode from "vscode";
import type { Finding, SourcePosition } from "../../runtime/src/kernel";
import { Places, taskStatesText } from "../../server/src/cli/run-text";
import { counted } from "../../server/src/cli/terminal";
import type { JobMessage, MessageOf, RunJob, RunLimit, Sources } from "../../server/src/run/protocol";
import { shortName, type Program } from "./program";
import type { Stage } from "./stage";

const ENDLESS_ADVICE =
  "If the program is meant to go on for ever, set adaTasking.run.until or adaTasking.run.realTime.";
const LIMIT_ADVICE: Record<RunLimit, string> = {
  until: "Raise the setting adaTasking.run.until to run further.",
  output: `Raise the setting adaTasking.run.outputLimit; 0 removes it. ${ENDLESS_ADVICE}`,
  time: `Raise the setting adaTasking.run.timeLimit; 0 removes it. ${ENDLESS_ADVICE}`,
  tasks: "Look for a loop or a recursion that creates tasks and never ends.",
  steps: "The schedule is longer than the search that found it allows.",
};

function jobOf(sources: Sources): RunJob {
  const settings = vscode.workspace.getConfiguration("adaTasking.run");
  return {
    kind: "run",
    sources,
    seed: settings.get<number>("seed"),
    strict: settings.get<boolean>("strict"),
    until: settings.get<number>("until") || undefined,
    realTime: settings.get<boolean>("realTime"),
    timeLimit: settings.get<number | null>("timeLimit") ?? undefined,
    outputLimit: settings.get<number>("outputLimit"),
    snapshots: true,
  };
}

export class EditorRun {
  private readonly places: Places;
  private readonly found: Finding[] = [];
  /** Closes the input box when the run ends. */
  private readonly ending = new vscode.CancellationTokenSource();
  private sites: readonly SourcePosition[] = [];
  private input = "";

  constructor(
    private readonly stage: Stage,
    private readonly program: Program,
  ) {
    this.places = new Places(shortName, program.sources.files[0]);
  }

  async perform(): Promise<void> {
    const { jobs, transcript } = this.stage;
    const { sources } = this.program;
    transcript.begin(`Running ${shortName(sources.files[0])}`);
    const result = await jobs.perform(jobOf(sources), (message) => this.hear(message));
    this.ending.cancel();
    if (result.kind === "finished") this.conclude(result);
    else transcript.tellFault(result);
  }

  private hear(message: JobMessage): void {
    switch (message.kind) {
      case "started":
        this.sites = message.sites;
        return this.places.learn(message);
      case "output":
        return this.stage.transcript.write(message.text);
      case "snapshot":
        return this.stage.view.show(message.snapshot, this.sites);
      case "finding":
        this.found.push(message.finding);
        return this.stage.transcript.tellFinding(message.finding, this.places);
      case "needs-input":
        return void this.askForInput();
    }
  }

  private async askForInput(): Promise<void> {
    const { jobs, transcript } = this.stage;
    // A placeholder is shown as plain text, while a prompt may hold links.
    const options = { title: "Input for the Ada program", placeHolder: transcript.prompt, ignoreFocusOut: true };
    const line = await vscode.window.showInputBox(
      { ...options, prompt: "One line. Escape ends the input." },
      this.ending.token,
    );
    if (this.ending.token.isCancellationRequested) return;
    const text = line === undefined ? null : `${line}\n`;
    this.input += text ?? "";
    transcript.write(text ?? "");
    jobs.send({ kind: "input", text });
  }

  private conclude({ ending, snapshot, replay }: MessageOf<"finished">): void {
    const { transcript, view, findings } = this.stage;
    if (snapshot) view.show(snapshot, this.sites);
    findings.show(
      this.found.map((finding) => ({ finding, replay, story: [] })),
      this.program,
      this.places,
      this.input,
    );
    if (ending.kind === "stopped") return transcript.conclude("Stopped");
    if (ending.kind === "limit") {
      transcript.conclude(ending.message.replace(/^s/, "S"));
      return transcript.say(`${snapshot ? taskStatesText(snapshot, this.places) : ""}${LIMIT_ADVICE[ending.limit]}\n`);
    }
    const time = snapshot?.time ? ` after ${Number((snapshot.time / 1e9).toFixed(3))} s of virtual time` : "";
    const status =
      ending.kind === "completed" && ending.exitStatus !== 0 ? `, with exit status ${ending.exitStatus}` : "";
    const found = this.found.length > 0 ? `: ${counted(this.found.length, "finding")}` : "";
    transcript.conclude(`${ending.kind === "stuck" ? "Stopped" : "Finished"}${time}${status}${found}`);
  }
}
