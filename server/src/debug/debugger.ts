/** A launched program: starts each move, and tells the client where it ends. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { decodeToken, type Finding, type Outcome } from "../../../runtime/src/kernel";
import { visible } from "../../../runtime/src/visible-text";
import { path } from "../host";
import { missingFileAdvice } from "../run/data-files";
import { DEFAULT_OUTPUT_LIMIT } from "../run/protocol";
import { Repeats } from "../run/repeats";
import { Breakpoints, type WantedBreakpoint } from "./breakpoints";
import { buildFor } from "../run/compile";
import { Debuggee } from "./debuggee";
import type { Stop } from "./execution";
import { Inspector } from "./inspector";
import { messageOf } from "./launch";
import { Navigator, type Arrival } from "./navigator";
import { Notification, type DebugState, type LaunchOptions } from "./protocol";
import { RequestError } from "./request-error";
import { sceneOf } from "./scene";
import type { SourceFiles } from "./source-files";

const OUTPUT_MILLISECONDS = 30;
const SLOW_MOVE_MILLISECONDS = 300;
const MOST_REPEATS = 1000;
const MOST_REPEATS_WITHOUT_DEBUGGING = 10_000;

export interface Client {
  announce(event: string, body?: object): void;
  stopsAtRaise(exception: string): boolean;
}

export class Debugger {
  readonly navigator: Navigator;
  readonly inspector: Inspector;
  private readonly debuggee: Debuggee;
  private readonly breakpoints: Breakpoints;
  private phase: "new" | "moving" | "stopped" | "ended" = "new";
  /** What the program has written during this move. */
  private written = { characters: 0, repeats: new Repeats() };
  private unsent = { category: "", text: "" };

  constructor(
    private readonly options: LaunchOptions,
    private readonly files: SourceFiles,
    private readonly client: Client,
  ) {
    const { replay, seed, strict, input, noDebug } = options;
    this.debuggee = new Debuggee(options, buildFor(replay));
    const { program } = this.debuggee;
    const schedule = replay === undefined ? { seed } : decodeToken(replay, program.sourceHash);
    this.navigator = new Navigator(program, { ...schedule, ...(strict && { strict }) }, input, {
      breakpointAt: (frame, aloud) => (noDebug ? undefined : this.breakpoints.hit(frame, aloud)),
      write: (text, stream) => this.write(text, stream),
      missingFile: (name) => this.note(missingFileAdvice(name, [options.program])),
      flood: () => this.flood(),
      stopsAtRaise: (exception) => !noDebug && client.stopsAtRaise(exception),
      report: (finding) => this.report(finding),
      askForInput: () => {
        this.print("console", "The program waits for a line of input. You can type it here.\n");
        this.send(Notification.NeedsInput);
      },
    });
    this.inspector = new Inspector(this.debuggee, files, () => this.navigator.execution);
    this.breakpoints = new Breakpoints(this.debuggee, {
      holds: (condition, frame) => this.inspector.expressions.holds(condition, frame),
      textOf: (expression, frame) => this.inspector.logText(expression, frame),
      log: (text) => this.print("console", text),
    });
  }

  start(): void {
    if (this.phase !== "new") return;
    for (const { text, file, line } of this.debuggee.stubs) this.note(`stub: ${text} (${path.basename(file)}:${line})`);
    const { navigator } = this;
    const { stopAtEvent, stopOnEntry, noDebug } = this.options;
    if (stopAtEvent !== undefined && !noDebug) void this.follow(() => navigator.toEvent(stopAtEvent));
    else void this.follow(() => (stopOnEntry && !noDebug ? navigator.toEntry() : navigator.resume()));
  }

  setBreakpoints(file: string, breakpoints: readonly WantedBreakpoint[]): DebugProtocol.Breakpoint[] {
    const { files } = this;
    const wanted = breakpoints.map((breakpoint) => ({ ...breakpoint, line: files.ownLine(breakpoint.line) }));
    return this.breakpoints
      .set(files.ownPath(file), wanted)
      .map((breakpoint) => ({ ...breakpoint, line: files.clientLine(breakpoint.line ?? 1) }));
  }

  /** Gives the function that starts the move. A client does not know that a custom request moves, unless it is told. */
  move(travel: () => Promise<Arrival>, manner?: "announced"): () => void {
    this.requireStopped();
    this.phase = "moving";
    return () => {
      if (manner) this.send("continued", { threadId: this.inspector.stop?.task ?? 1, allThreadsContinued: true });
      void this.follow(travel);
    };
  }

  pause(): () => void {
    if (this.options.noDebug) throw new RequestError("The program runs without debugging, so it cannot be paused.");
    return () => this.navigator.pause();
  }

  /** The client wants no more of the run. */
  abandon(): void {
    this.phase = "ended";
    this.navigator.pause();
  }

  goToEvent(sequence: number): () => void {
    const known = Number.isInteger(sequence) && sequence >= 0 && sequence < this.navigator.timeline.end;
    if (!known) throw new RequestError(`The run has had no event ${sequence}.`);
    return this.move(() => this.navigator.toEvent(sequence), "announced");
  }

  runTaskNext(id: number): () => void {
    this.requireStopped();
    const { navigator } = this;
    const { run } = navigator.execution;
    const task = run.snapshot().tasks.find((candidate) => candidate.id === id);
    if (!task) throw new RequestError(`There is no task ${id}.`);
    if (task.status !== "running") {
      const cause = task.status === "ready" ? "the dispatching policy decides the order" : `it is ${task.state}`;
      if (!run.runNext(id)) throw new RequestError(`${task.name} cannot run next: ${cause}.`);
      navigator.leaveKnownFuture();
    }
    return this.move(() => navigator.step(id, "in"), "announced");
  }

  fireInterrupt(interrupt: number): void {
    if (!this.navigator.execution.run.fireInterrupt(interrupt)) {
      throw new RequestError(`No handler is attached to interrupt ${interrupt} at this point of the run.`);
    }
    this.navigator.leaveKnownFuture();
    this.print("console", `Interrupt ${interrupt} is pending. Its handler runs at the next scheduling point.\n`);
  }

  private requireStopped(): void {
    if (this.phase === "stopped") return;
    throw new RequestError(
      this.phase === "ended" ? "The program has ended." : "The program is running; pause it first.",
    );
  }

  private async follow(travel: () => Promise<Arrival>): Promise<void> {
    this.phase = "moving";
    this.inspector.arrive(undefined);
    this.written = { characters: 0, repeats: new Repeats() };
    const slow = setTimeout(() => this.options.sendState && this.send(Notification.Moving), SLOW_MOVE_MILLISECONDS);
    try {
      let arrival = await travel();
      while (this.options.noDebug && "reason" in arrival && arrival.finding) arrival = await this.navigator.resume();
      if (this.phase !== "moving") return;
      if (!("reason" in arrival)) this.end(arrival);
      else if (this.options.noDebug) this.end({ kind: "limit", limit: "output" });
      else this.stopAt(arrival);
    } catch (error) {
      this.end({ kind: "failed", error });
    } finally {
      clearTimeout(slow);
    }
  }

  private stopAt(stop: Stop): void {
    const { reason, task, description, finding, raised, breakpoint } = stop;
    this.phase = "stopped";
    this.inspector.arrive(stop);
    this.sendState();
    const hitBreakpointIds = breakpoint === undefined ? undefined : [breakpoint];
    const body = {
      reason,
      threadId: task,
      description: reason === "exception" ? `Paused on ${this.inspector.faultName()}` : description,
      text: finding?.message ?? raised?.identity.name,
      hitBreakpointIds,
      allThreadsStopped: true,
    };
    this.send("stopped", body);
  }

  private end(outcome: Outcome): void {
    this.phase = "ended";
    if (outcome.kind === "failed") this.print("stderr", `${messageOf(outcome.error)}\n`);
    else this.sendState();
    if (outcome.kind === "limit") this.print("stderr", `The run stopped at its limit on ${outcome.limit}.\n`);
    const found = this.navigator.execution.run.findings.length > 0;
    this.send("exited", { exitCode: { failed: 2, limit: 3, stuck: 1, completed: Number(found) }[outcome.kind] });
    this.send("terminated");
  }

  private sendState(): void {
    if (!this.options.sendState) return;
    const { execution, inputGiven, timeline } = this.navigator;
    const ended = this.phase === "ended";
    const state: DebugState = {
      ...sceneOf(this.inspector.snapshot(), this.debuggee.program.sites),
      now: execution.events,
      replay: execution.run.token(),
      input: inputGiven,
      files: this.debuggee.files,
      cycle: timeline.cycle,
      ended,
    };
    this.send(Notification.State, state);
  }

  private report(finding: Finding): void {
    const site = this.debuggee.program.sites[finding.site];
    const place = site ? `${visible(path.basename(site.file))}:${site.line}:${site.column}: ` : "";
    const output = `${place}${finding.kind}: ${this.inspector.findingText(finding)}\n`;
    this.send("output", { category: "stderr", output, ...(site && this.files.clientPlace(site)) });
  }

  private note(text: string | undefined): void {
    if (text !== undefined) this.print("console", `note: ${visible(text)}\n`);
  }

  private write(text: string, stream: "output" | "error"): void {
    this.written.characters += text.length;
    if (this.options.holdRepeats) this.written.repeats.add(text);
    this.print(stream === "output" ? "stdout" : "stderr", text);
  }

  private flood(): string | undefined {
    const { characters, repeats } = this.written;
    const { noDebug } = this.options;
    const mostRepeats = noDebug ? MOST_REPEATS_WITHOUT_DEBUGGING : MOST_REPEATS;
    if (repeats.count >= mostRepeats) return `Paused after ${mostRepeats} lines that repeat`;
    const isTooLong = characters > DEFAULT_OUTPUT_LIMIT && !noDebug;
    return isTooLong ? `Paused after ${DEFAULT_OUTPUT_LIMIT} characters of output` : undefined;
  }

  /** Output is gathered for a moment, because a program may write one character at a time. */
  private print(category: string, text: string): void {
    if (category !== this.unsent.category) this.flush();
    if (this.unsent.text === "") setTimeout(() => this.flush(), OUTPUT_MILLISECONDS);
    this.unsent = { category, text: this.unsent.text + text };
  }

  private flush(): void {
    const { category, text } = this.unsent;
    if (text !== "") this.client.announce("output", { category, output: text });
    this.unsent.text = "";
  }

  private send(event: string, body?: object): void {
    this.flush();
    this.client.announce(event, body);
  }
}
