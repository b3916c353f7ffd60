/** Run Snippet: streams the output, asks for input, holds a flood, and keeps the views up to date. */
import * as vscode from "vscode";
import { describeTime, type Finding, type Snapshot, type SourcePosition } from "../../runtime/src/kernel";
import { counted, Places, taskStatesText } from "../../server/src/run/report-text";
import type { JobMessage, MessageOf, RunJob, RunLimit, Sources } from "../../server/src/run/protocol";
import { summaryText } from "../../server/src/run/summary-text";
import { debugArguments, startDebugging } from "../debug/launching";
import { shortName } from "../documents";
import type { ShownRun } from "../views";
import { tick } from "../walkthrough-steps";
import type { Program } from "./program";
import { RecordedTimeline } from "./recorded";
import type { Stage } from "./stage";

/** What a command may ask for, whatever the settings say. */
export type Manner = Pick<RunJob, "realTime" | "summary">;

const ENDLESS_ADVICE =
  "If the program is meant to go on for ever, set adaTasking.run.until or adaTasking.run.realTime.";
const LIMIT_ADVICE: Record<RunLimit, string> = {
  until: "Raise the setting adaTasking.run.until to run further.",
  output: `Raise the setting adaTasking.run.outputLimit; 0 removes it. ${ENDLESS_ADVICE}`,
  time: `Raise the setting adaTasking.run.timeLimit; 0 removes it. ${ENDLESS_ADVICE}`,
  tasks: "Look for a loop or a recursion that creates tasks and never ends.",
  steps: "The schedule is longer than the search that found it allows.",
};
const HELD_CHOICES = ["Continue", "Run in real time", "Stop"] as const;

function jobOf(sources: Sources, manner: Manner): RunJob {
  const settings = vscode.workspace.getConfiguration("adaTasking.run");
  const until = settings.get<number>("until") || undefined;
  return {
    kind: "run",
    sources,
    seed: settings.get<number>("seed"),
    strict: settings.get<boolean>("strict"),
    until,
    realTime: settings.get<boolean>("realTime"),
    timeLimit: settings.get<number | null>("timeLimit") ?? undefined,
    outputLimit: settings.get<number>("outputLimit"),
    holdRepeats: settings.get<boolean>("holdRepeats") && until === undefined,
    summary: settings.get<boolean>("summary"),
    snapshots: true,
    record: true,
    ...manner,
  };
}

export class EditorRun {
  private readonly places: Places;
  private readonly found: Finding[] = [];
  /** Closes the input box when the run ends. */
  private readonly ending = new vscode.CancellationTokenSource();
  private sites: readonly SourcePosition[] = [];
  private files: readonly string[];
  private snapshot: Snapshot | undefined;
  private input = "";
  private isHeld = false;

  constructor(
    private readonly stage: Stage,
    private readonly program: Program,
    /** Stops this run and starts another. */
    private readonly runAgain: (manner: Manner) => void,
  ) {
    this.files = program.sources.files;
    this.places = new Places((file) => stage.transcript.nameOf(file), this.files[0]);
  }

  private get name(): string {
    return shortName(this.program.sources.files[0]);
  }

  async perform(manner: Manner): Promise<void> {
    const { jobs, transcript, views } = this.stage;
    const { sources, title } = this.program;
    const job = jobOf(sources, manner);
    transcript.begin(`Running ${title}${job.realTime ? ", in real time" : ""}`);
    if (job.summary) transcript.say("The summary comes when the run ends, or when you stop it.\n");
    views.begin(`${this.name} is starting.`);
    const result = await jobs.perform(job, (message) => this.hear(message));
    this.ending.cancel();
    if (result.kind === "finished") return this.conclude(result);
    transcript.tellFault(result);
    views.show({
      status: `${this.name} ${result.kind === "refused" ? "could not start" : "broke off"}. Output says why.`,
    });
  }

  private hear(message: JobMessage): void {
    const { transcript } = this.stage;
    switch (message.kind) {
      case "started":
        this.sites = message.sites;
        this.files = message.files ?? this.files;
        transcript.learn(this.files);
        return this.places.learn(message);
      case "output":
        return transcript.write(message.text);
      case "notice":
        return transcript.tellNotice(message);
      case "snapshot":
        this.snapshot = message.snapshot;
        return this.show(this.isHeld ? "is held" : "is running,");
      case "finding":
        this.found.push(message.finding);
        return transcript.tellFinding(message.finding, this.places);
      case "held":
        return this.hold(message.lines);
      case "needs-input":
        if (!this.isHeld) void this.askForInput();
    }
  }

  private show(state: string, more?: Partial<ShownRun>, snapshot: Snapshot | undefined = this.snapshot): void {
    const status = `${this.name} ${state}${snapshot ? ` at ${describeTime(snapshot.time)}` : ""}.`;
    this.stage.views.show({ status, scene: snapshot && { snapshot, sites: this.sites }, files: this.files, ...more });
  }

  private hold(lines: number): void {
    const { jobs, transcript } = this.stage;
    const answer = (choice: (typeof HELD_CHOICES)[number] | undefined): void => {
      if (choice === undefined || !this.isHeld || this.ending.token.isCancellationRequested) return;
      this.isHeld = choice !== "Continue";
      if (choice === "Continue") jobs.send({ kind: "input", text: "" });
      else if (choice === "Stop") void jobs.stop();
      else this.runAgain({ realTime: true });
    };
    this.isHeld = true;
    this.show("is held");
    const offers = HELD_CHOICES.map((title) => ({ title, act: () => answer(title) }));
    transcript.offer(`Held: the output repeats, and ${counted(lines, "more line")} followed at once`, offers);
    const question = "The program keeps printing the same lines. In virtual time its delays take no waiting.";
    void vscode.window.showInformationMessage(question, ...HELD_CHOICES).then(answer);
  }

  private async askForInput(): Promise<void> {
    const { jobs, transcript } = this.stage;
    this.show("waits for input");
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

  private conclude(finished: MessageOf<"finished">): void {
    const { program, places, files, input } = this;
    const found = this.found.map((finding) => ({ finding, replay: finished.replay, story: [] }));
    this.stage.findings.show({ findings: found, warnings: [] }, { program, places, files, input });
    this.tellEnding(finished);
    if (finished.summary) this.stage.transcript.say(summaryText(finished.summary));
    this.showEnding(finished);
    void tick("run");
  }

  private tellEnding({ ending, snapshot }: MessageOf<"finished">): void {
    const { transcript } = this.stage;
    const found = this.found.length > 0 ? `: ${counted(this.found.length, "finding")}` : "";
    if (ending.kind === "stopped") return transcript.conclude(`Stopped${found}`);
    if (ending.kind === "limit") {
      if (ending.cause) transcript.tellCause(ending.cause, this.places);
      transcript.conclude(ending.message.replace(/^s/, "S") + found);
      return transcript.say(`${snapshot ? taskStatesText(snapshot, this.places) : ""}${LIMIT_ADVICE[ending.limit]}\n`);
    }
    const time = snapshot?.time ? ` after ${Number((snapshot.time / 1e9).toFixed(3))} s of virtual time` : "";
    const status =
      ending.kind === "completed" && ending.exitStatus !== 0 ? `, with exit status ${ending.exitStatus}` : "";
    transcript.conclude(`${ending.kind === "stuck" ? "Stopped" : "Finished"}${time}${status}${found}`);
  }

  private showEnding({ ending, snapshot, recording, replay }: MessageOf<"finished">): void {
    const { views, transcript } = this.stage;
    const debugAt = (stopAtEvent: number): void =>
      void startDebugging(...debugArguments(this.program, { replay, input: this.input, stopAtEvent }));
    const timeline = new RecordedTimeline(async () => recording, debugAt);
    if (ending.kind === "completed" && recording?.busiest)
      this.show("has finished. This was its busiest moment,", { timeline }, recording.busiest);
    else {
      const state = { completed: "finished", stuck: "is stuck", stopped: "was stopped", limit: "was stopped" }[
        ending.kind
      ];
      this.show(state, { timeline, now: recording?.cut ? undefined : recording?.events.length }, snapshot);
    }
    if (!recording?.events.some(({ kind }) => kind === "create-task")) return;
    transcript.offer("", [{ title: "Show Eggshell and Timeline", act: () => views.showPictures() }]);
    if (vscode.workspace.getConfiguration("adaTasking.run").get("showPictures")) views.offerPictures();
  }
}
