/** Answers what a client asks at a stop: threads, stacks, scopes, variables and watches. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Finding, Snapshot, SourcePosition, TaskSnapshot } from "../../../runtime/src/kernel";
import { Occurrence } from "../../../runtime/src/values";
import { textOfBytes } from "../../../runtime/src/values/bytes";
import { visible } from "../../../runtime/src/visible-text";
import { path } from "../host";
import type { Type } from "../semantics/model";
import { completionsAfter } from "./completions";
import type { Debuggee } from "./debuggee";
import type { Execution, Stop } from "./execution";
import { Expressions } from "./expressions";
import { stackOf, type Frame } from "./frame";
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

/** More than this would not fit in a message. */
const MOST_VARIABLES = 2_000_000;
const MOST_THREADS = 5000;

const MOST_NOTES_OVER_SOURCE = 3;
const EXCEPTION_IN_MESSAGE = /: (\p{Lu}[\p{Lu}\d_.]*)(?::|$)/u;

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
    const listed = this.plainSnapshot().tasks.filter(({ id }, index) => index < MOST_THREADS || id === this.stop?.task);
    return listed.map(({ id, image, state }) => ({ id, name: `${image}: ${state}` }));
  }

  stackTrace({ threadId, startFrame = 0, levels }: DebugProtocol.StackTraceArguments): object {
    const task = this.plainSnapshot().tasks.find(({ id }) => id === threadId);
    if (!task) throw new RequestError(`There is no task ${threadId}.`);
    const frames = this.execution().topFrame(threadId)?.withCallers() ?? [undefined];
    const shown = frames.slice(startFrame, levels ? startFrame + levels : undefined);
    const site = this.stop?.task === threadId ? this.stop.site : undefined;
    const stackFrames = shown.map((frame) => this.stackFrame({ task, frame }, frame === frames[0] ? site : undefined));
    return { stackFrames, totalFrames: frames.length };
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
    const { length } = parent;
    if (filter === (length === undefined ? "indexed" : "named")) return [];
    const wanted = count || Infinity;
    if (Math.min(wanted, (length ?? 0) - start) > MOST_VARIABLES)
      throw new RequestError(`This array has ${length} components; ask for them in pages.`);
    const given = parent.parts?.(start, wanted) ?? [];
    const parts = length === undefined ? given.slice(start, start + wanted) : given;
    return parts.map(([name, view]) => ({ name, value: view.text, ...this.expansionOf(view) }));
  }

  evaluate({ expression, frameId }: DebugProtocol.EvaluateArguments): object {
    if (!this.stop) throw new RequestError("The program is running; pause it first.");
    const frame = this.frameOf(frameId, this.stop);
    if (!frame) throw new RequestError("This task is in none of your statements; choose another task.");
    const { value, subtype } = this.expressions.evaluate(expression, frame);
    const view = this.viewsIn(frame).of(value, subtype);
    return { result: view.text, ...this.expansionOf(view) };
  }

  completions({ text, line, column, frameId }: DebugProtocol.CompletionsArguments): DebugProtocol.CompletionItem[] {
    const frame = this.stop && this.frameOf(frameId, this.stop);
    if (!frame || frame.place < 0) return [];
    const typed = text.split("\n")[line === undefined ? 0 : this.files.ownLine(line) - 1] ?? "";
    return completionsAfter(typed.slice(0, this.files.ownColumn(column) - 1), this.expressions.scopeOf(frame));
  }

  /** A string stands for itself, with no quotes. */
  logText(expression: string, frame: Frame): string {
    const { value, subtype } = this.expressions.evaluate(expression, frame);
    const view = this.viewsIn(frame).of(value, subtype);
    return view.unquoted ?? view.text;
  }

  exceptionInfo(): DebugProtocol.ExceptionInfoResponse["body"] {
    const { finding, raised } = this.stop ?? {};
    const exceptionId = this.faultName();
    if (!exceptionId) throw new RequestError("The program has not stopped at a finding or an exception.");
    if (!finding)
      return {
        exceptionId,
        description: textOfBytes(raised?.message ?? "", false) || "It has no message.",
        breakMode: "always",
      };
    // Editors lay this text over the source, so a long list is left to the console.
    const isLong = finding.notes.length > MOST_NOTES_OVER_SOURCE;
    const description = isLong ? `${finding.message}. The Debug Console has the details.` : this.findingText(finding);
    return { exceptionId, description, breakMode: finding.kind === "exception" ? "unhandled" : "always" };
  }

  /** The name of the exception that the program has stopped at, or else the kind of its finding. */
  faultName(): string | undefined {
    const { finding, raised } = this.stop ?? {};
    if (finding?.kind !== "exception") return finding?.kind ?? raised?.identity.name;
    const task = this.execution().topFrame(finding.task)?.task;
    const thrown = task && stackOf(task).failure?.thrown;
    const own = thrown instanceof Occurrence && finding.message.includes(thrown.identity.name);
    return own ? thrown.identity.name : (EXCEPTION_IN_MESSAGE.exec(finding.message)?.[1] ?? "unhandled");
  }

  findingText({ message, notes, rm }: Finding): string {
    const lines = notes.map((note) => {
      const site = this.debuggee.program.sites[note.site];
      return site
        ? `${note.message} (${path.basename(site.file).replace(/^untitled:/, "")}:${site.line})`
        : note.message;
    });
    return [message, ...lines, ...(rm ? [`See RM ${rm}.`] : [])].map(visible).join("\n  ");
  }

  private plainSnapshot(): Snapshot {
    return this.snapshotAtStop ?? this.execution().run.snapshot();
  }

  private frameOf(frameId: number | undefined, stop: Stop): Frame | undefined {
    return frameId === undefined ? this.execution().topFrame(stop.task) : this.levelOf(frameId).frame;
  }

  private stackFrame(level: Level, site: number | undefined): DebugProtocol.StackFrame {
    const { task, frame } = level;
    const id = ++this.lastId;
    this.levels.set(id, level);
    const position: SourcePosition | undefined =
      frame && site === undefined ? this.debuggee.positionOf(frame) : this.debuggee.program.sites[site ?? task.site];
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
