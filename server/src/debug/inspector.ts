/** Answers what a client asks at a stop: threads, stacks, scopes, variables and watches. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Finding, Snapshot, SourcePosition, TaskSnapshot } from "../../../runtime/src/kernel";
import { path } from "../host";
import type { Type } from "../semantics/model";
import type { Debuggee } from "./debuggee";
import type { Execution, Stop } from "./execution";
import { Expressions } from "./expressions";
import type { Frame } from "./frame";
import { RequestError } from "./request-error";
import { Scopes } from "./scopes";
import type { SourceFiles } from "./source-files";
import { ValueViews } from "./value-views";
import type { View } from "./view";

/** A task that has run none of the user's statements, or has left them all, has a level with no frame. */
interface Level {
  readonly task: TaskSnapshot;
  readonly frame?: Frame;
}

const MOST_UNPAGED = 1000;

const MOST_NOTES_OVER_SOURCE = 3;

export class Inspector {
  readonly expressions: Expressions;
  stop: Stop | undefined;
  /** A frame id or a variables reference is a key here, until the next move. */
  private readonly levels = new Map<number, Level>();
  private readonly parents = new Map<number, View>();
  private lastId = 0;
  private snapshotAtStop: Snapshot | undefined;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly files: SourceFiles,
    private readonly execution: () => Execution,
  ) {
    this.expressions = new Expressions(debuggee, () => execution().run.kernel);
  }

  private viewsIn(frame: Frame | undefined): ValueViews {
    const { debuggee, expressions } = this;
    const imageOf = (value: unknown, type: Type): string | undefined =>
      frame && expressions.imageOf(value, type, frame);
    return new ValueViews(debuggee, this.execution().run.kernel, () => this.plainSnapshot(), imageOf);
  }

  arrive(stop: Stop | undefined): void {
    this.stop = stop;
    this.snapshotAtStop = stop && this.execution().run.snapshot();
    this.levels.clear();
    this.parents.clear();
  }

  snapshot(): Snapshot {
    const views = this.viewsIn(this.stop && this.execution().topFrame(this.stop.task));
    const snapshot = this.plainSnapshot();
    return {
      ...snapshot,
      objects: snapshot.objects.map((one) => ({ ...one, components: views.componentsOf(one.id) })),
    };
  }

  threads(): DebugProtocol.Thread[] {
    return this.plainSnapshot().tasks.map(({ id, image, state }) => ({ id, name: `${image}: ${state}` }));
  }

  stackTrace({ threadId, startFrame = 0, levels }: DebugProtocol.StackTraceArguments): object {
    const task = this.plainSnapshot().tasks.find(({ id }) => id === threadId);
    if (!task) throw new RequestError(`There is no task ${threadId}.`);
    const frames = this.execution().topFrame(threadId)?.withCallers() ?? [undefined];
    const shown = frames.slice(startFrame, levels ? startFrame + levels : undefined);
    return { stackFrames: shown.map((frame) => this.stackFrame({ task, frame })), totalFrames: frames.length };
  }

  scopes(frameId: number): DebugProtocol.Scope[] {
    const { task, frame } = this.levelOf(frameId);
    return new Scopes(this.debuggee, this.viewsIn(frame), this.expressions).of(task, frame).map(([name, view]) => ({
      name,
      variablesReference: this.referenceTo(view),
      expensive: false,
    }));
  }

  variables({ variablesReference, start = 0, count, filter }: DebugProtocol.VariablesArguments): object[] {
    const parent = this.parents.get(variablesReference);
    if (!parent) throw new RequestError("That value belongs to an earlier stop.");
    if (filter === "named" && parent.length !== undefined) return [];
    const parts = parent.parts?.(start, count || MOST_UNPAGED) ?? [];
    return parts.map(([name, view]) => ({ name, value: view.text, ...this.expansionOf(view) }));
  }

  evaluate({ expression, frameId }: DebugProtocol.EvaluateArguments): object {
    if (!this.stop) throw new RequestError("The program is running; pause it first.");
    const frame = frameId === undefined ? this.execution().topFrame(this.stop.task) : this.levelOf(frameId).frame;
    if (!frame) throw new RequestError("This task is in none of your statements; choose another task.");
    const { value, subtype } = this.expressions.evaluate(expression, frame);
    const view = this.viewsIn(frame).of(value, subtype);
    return { result: view.text, ...this.expansionOf(view) };
  }

  /** A string stands for itself, with no quotes. */
  logText(expression: string, frame: Frame): string {
    const { value, subtype } = this.expressions.evaluate(expression, frame);
    const view = this.viewsIn(frame).of(value, subtype);
    return view.unquoted ?? view.text;
  }

  exceptionInfo(): DebugProtocol.ExceptionInfoResponse["body"] {
    const finding = this.stop?.finding;
    if (!finding) throw new RequestError("The program has not stopped at a finding.");
    // Editors lay this text over the source, so a long list is left to the console.
    const isLong = finding.notes.length > MOST_NOTES_OVER_SOURCE;
    const description = isLong ? `${finding.message}. The Debug Console has the details.` : this.findingText(finding);
    return { exceptionId: finding.kind, description, breakMode: "always" };
  }

  findingText({ message, notes, rm }: Finding): string {
    const lines = notes.map((note) => {
      const site = this.debuggee.program.sites[note.site];
      return site
        ? `${note.message} (${path.basename(site.file).replace(/^untitled:/, "")}:${site.line})`
        : note.message;
    });
    return [message, ...lines, ...(rm ? [`See RM ${rm}.`] : [])].join("\n  ");
  }

  private plainSnapshot(): Snapshot {
    return this.snapshotAtStop ?? this.execution().run.snapshot();
  }

  private stackFrame(level: Level): DebugProtocol.StackFrame {
    const { task, frame } = level;
    const id = ++this.lastId;
    this.levels.set(id, level);
    const position: SourcePosition | undefined = frame
      ? this.debuggee.positionOf(frame)
      : this.debuggee.program.sites[task.site];
    const name = frame ? this.debuggee.routines[frame.routine].name : task.name;
    const isShown = position && (frame || task.status !== "terminated");
    return {
      id,
      name,
      line: 0,
      column: 0,
      ...(isShown ? this.files.clientPlace(position) : { presentationHint: "subtle" }),
    };
  }

  private levelOf(frameId: number): Level {
    const level = this.levels.get(frameId);
    if (!level) throw new RequestError("That frame belongs to an earlier stop.");
    return level;
  }

  private referenceTo(view: View): number {
    if (!view.parts) return 0;
    this.parents.set(++this.lastId, view);
    return this.lastId;
  }

  private expansionOf(view: View): object {
    return { type: view.type, variablesReference: this.referenceTo(view), indexedVariables: view.length };
  }
}
