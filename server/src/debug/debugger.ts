/** A launched program: starts each move, and tells the client where it ends. */
import { ContinuedEvent, Event, ExitedEvent, OutputEvent, TerminatedEvent } from "@vscode/debugadapter";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { decodeToken, type Finding, type Outcome } from "../../../runtime/src/kernel";
import { path } from "../host";
import { Breakpoints } from "./breakpoints";
import { Debuggee } from "./debuggee";
import type { Stop } from "./execution";
import { Inspector } from "./inspector";
import { messageOf } from "./launch";
import { Navigator, type Arrival } from "./navigator";
import { Notification, type DebugState, type LaunchOptions } from "./protocol";
import { RequestError } from "./request-error";
import type { SourceFiles } from "./source-files";

const OUTPUT_MILLISECONDS = 30;

export class Debugger {
  readonly navigator: Navigator;
  readonly inspector: Inspector;
  private readonly debuggee: Debuggee;
  private readonly breakpoints: Breakpoints;
  private phase: "new" | "moving" | "stopped" | "ended" = "new";
  private sitesSent = false;
  private unsent = { category: "", text: "" };

  constructor(
    private readonly options: LaunchOptions,
    private readonly files: SourceFiles,
    private readonly sendEvent: (event: DebugProtocol.Event) => void,
  ) {
    const { replay, seed, strict, input, noDebug } = options;
    this.debuggee = new Debuggee(options, replay !== undefined && decodeToken(replay).model === "explorer");
    const { program } = this.debuggee;
    const schedule = replay === undefined ? { seed } : decodeToken(replay, program.sourceHash);
    this.navigator = new Navigator(program, { ...schedule, ...(strict && { strict }) }, input, {
      breakpointAt: (frame, aloud) => (noDebug ? undefined : this.breakpoints.hit(frame, aloud)),
      write: (text, stream) => this.print(stream === "output" ? "stdout" : "stderr", text),
      report: (finding) => this.report(finding),
      askForInput: () => {
        this.print("console", "The program waits for a line of input. You can type it here.\n");
        this.send(new Event(Notification.NeedsInput));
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
    const { navigator } = this;
    const { stopAtEvent, stopOnEntry, noDebug } = this.options;
    if (stopAtEvent !== undefined) void this.follow(() => navigator.toEvent(stopAtEvent));
    else void this.follow(() => (stopOnEntry && !noDebug ? navigator.toEntry() : navigator.resume()));
  }

  setBreakpoints({ source, breakpoints = [] }: DebugProtocol.SetBreakpointsArguments): DebugProtocol.Breakpoint[] {
    const { files } = this;
    const wanted = breakpoints.map((breakpoint) => ({ ...breakpoint, line: files.ownLine(breakpoint.line) }));
    return this.breakpoints
      .set(files.ownPath(source.path ?? ""), wanted)
      .map((breakpoint) => ({ ...breakpoint, line: files.clientLine(breakpoint.line ?? 1) }));
  }

  /** Gives the function that starts the move. A client does not know that a custom request moves, unless it is told. */
  move(travel: () => Promise<Arrival>, manner?: "announced"): () => void {
    this.requireStopped();
    this.phase = "moving";
    return () => {
      if (manner) this.send(new ContinuedEvent(this.inspector.stop?.task ?? 1, true));
      void this.follow(travel);
    };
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
    try {
      let arrival = await travel();
      while (this.options.noDebug && "reason" in arrival && arrival.finding) arrival = await this.navigator.resume();
      if ("reason" in arrival) this.stopAt(arrival);
      else this.end(arrival);
    } catch (error) {
      this.end({ kind: "failed", error });
    }
  }

  private stopAt(stop: Stop): void {
    const { reason, task, description, finding, breakpoint } = stop;
    this.phase = "stopped";
    this.inspector.arrive(stop);
    this.sendState();
    const hitBreakpointIds = breakpoint === undefined ? undefined : [breakpoint];
    const body = {
      reason,
      threadId: task,
      description,
      text: finding?.message,
      hitBreakpointIds,
      allThreadsStopped: true,
    };
    this.send(new Event("stopped", body));
  }

  private end(outcome: Outcome): void {
    this.phase = "ended";
    if (outcome.kind === "failed") this.print("stderr", `${messageOf(outcome.error)}\n`);
    else this.sendState();
    if (outcome.kind === "limit") this.print("stderr", `The run stopped at its limit on ${outcome.limit}.\n`);
    const found = this.navigator.execution.run.findings.length > 0;
    this.send(new ExitedEvent({ failed: 2, limit: 3, stuck: 1, completed: Number(found) }[outcome.kind]));
    this.send(new TerminatedEvent());
  }

  private sendState(): void {
    if (!this.options.sendState) return;
    const { timeline, execution } = this.navigator;
    const state: DebugState = {
      snapshot: this.inspector.snapshot(),
      timeline: timeline.takeNews(execution.events),
      replay: execution.run.token(),
      sites: this.sitesSent ? undefined : this.debuggee.program.sites,
      ended: this.phase === "ended",
    };
    this.sitesSent = true;
    this.send(new Event(Notification.State, state));
  }

  private report(finding: Finding): void {
    const site = this.debuggee.program.sites[finding.site];
    const place = site ? `${path.basename(site.file)}:${site.line}:${site.column}: ` : "";
    const output = `${place}${finding.kind}: ${this.inspector.findingText(finding)}\n`;
    this.send(new Event("output", { category: "stderr", output, ...(site && this.files.clientPlace(site)) }));
  }

  /** Output is gathered for a moment, because a program may write one character at a time. */
  private print(category: string, text: string): void {
    if (category !== this.unsent.category) this.flush();
    if (this.unsent.text === "") setTimeout(() => this.flush(), OUTPUT_MILLISECONDS);
    this.unsent = { category, text: this.unsent.text + text };
  }

  private flush(): void {
    if (this.unsent.text !== "") this.sendEvent(new OutputEvent(this.unsent.text, this.unsent.category));
    this.unsent.text = "";
  }

  private send(event: DebugProtocol.Event): void {
    this.flush();
    this.sendEvent(event);
  }
}
