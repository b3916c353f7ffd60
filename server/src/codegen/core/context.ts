// What the generator knows at one place in the program.
import { excerpt } from "../../semantics/expressions/messages";
import type { ObjectEntity, Region, Subprogram, Type } from "../../semantics/model";
import type { Span } from "../../syntax/source";
import type { Callable, Compilation } from "./compilation";
import type { BodyDescription } from "./instrumentation";
import { Activation, MasterScope } from "./masters";
import type { Routine } from "./routine";
import { type Code, isSimple, sequence, type Statements } from "./text";

/** A declarative region, with the objects that it has declared so far. */
export interface Scope {
  readonly region: Region | undefined;
  readonly objects: ObjectEntity[];
  readonly outer: Scope | undefined;
}

/** The innermost construct that a return or requeue statement leaves. */
export interface Exit {
  readonly subprogram: Subprogram;
  /** Leaves the construct, with the result of a function. */
  leave(result?: Code): Statements;
  /** Of an entry body or accept statement: the kernel's `EntryCall`. */
  readonly call?: Code;
}

/** Gives the code of a `Home`. It is called only when the object needs one, because that makes a master. */
export type HomeSource = () => Code;

type Changes = Partial<Pick<Context, Exclude<keyof Context, "program">>>;

export class Context {
  /** The master of the objects declared here. */
  readonly master: MasterScope;
  /** The master of the function results and aggregates of the current statement. */
  readonly temporaries: MasterScope;
  readonly activation: Activation;
  readonly scope: Scope = { region: undefined, objects: [], outer: undefined };
  /** Code that stands for an entity, an expression, or the current instance of a type. */
  readonly bindings: ReadonlyMap<object, Code> = new Map();
  readonly exit: Exit | undefined;
  /** The occurrence that the enclosing handler handles. */
  readonly occurrence: Code | undefined;
  /** The value of `@`. */
  readonly assignmentTarget: (() => Code) | undefined;
  /** The tag on which a tag-indeterminate call dispatches (RM 3.9.2(17)). */
  readonly controllingTag: Code | undefined;
  /** The master of what an allocator of an anonymous access type makes. */
  readonly anonymousMaster: ((tasks: Routine | undefined) => Code) | undefined;
  /** Set in a class-wide condition that `descendant` inherits from `ancestor` (RM 6.1.1(18)). */
  readonly inheritance: { readonly ancestor: Type; readonly descendant: Type; readonly tag?: Code } | undefined;
  /** The inherited or renaming subprogram whose wrapper this is. */
  readonly forwarded: Subprogram | undefined;
  /** In library code, findings name the user's latest call. */
  readonly predefined: boolean = false;
  /** The function of the subprogram, task or operation that the code is in, even within an inline one. */
  readonly body: Routine;

  constructor(
    readonly program: Compilation,
    readonly routine: Routine,
    /** The current statement or declaration. */
    readonly at: Span,
  ) {
    this.master = this.temporaries = new MasterScope(program);
    this.activation = new Activation(program);
    this.body = routine;
  }

  with(changes: Changes): Context {
    return Object.assign(Object.create(Context.prototype), this, changes);
  }

  inRoutine(routine: Routine): Context {
    return this.with({
      routine,
      body: routine,
      exit: undefined,
      occurrence: undefined,
      anonymousMaster: undefined,
      assignmentTarget: undefined,
    });
  }

  inRegion(region: Region | undefined, objects: readonly ObjectEntity[] = []): Context {
    return this.with({ scope: { region, objects: [...objects], outer: this.scope } });
  }

  binding(...pairs: (readonly [object, Code])[]): Context {
    return this.with({ bindings: new Map([...this.bindings, ...pairs]) });
  }

  name(node: object, part?: string): string {
    return this.program.name(node, part);
  }

  /** Declares the variable that `name` gives. */
  variable(node: object, part?: string): string {
    return this.routine.declare(this.name(node, part));
  }

  site(at: Span = this.at): Code {
    const place = at.source.predefined ? this.at : at;
    return this.predefined || place.source.predefined ? "k.site" : `${this.program.site(place)}`;
  }

  refuse(at: Span, what: string): Code {
    return this.program.refuse(at, what);
  }

  /** For what `check` lets pass, because it may be right with another library than ours. */
  refuseUnknown(at: Span): Code {
    return this.refuse(at, `\`${excerpt(at)}\`, which needs something that the library here does not have`);
  }

  /** Appends the evaluation of `code` to `effects`, and gives a name for its value. */
  hold(code: Code, effects: Code[]): Code {
    return isSimple(code) ? code : this.snapshot(code, effects);
  }

  /** The same, but also for a variable, which may change. */
  snapshot(code: Code, effects: Code[]): Code {
    const name = this.routine.temporary();
    effects.push(`${name} = ${code}`);
    return name;
  }

  /** Evaluates `code` once, for an expression that mentions it several times. */
  holding(code: Code, use: (name: Code) => Code): Code {
    const effects: Code[] = [];
    const name = this.hold(code, effects);
    return sequence(...effects, use(name));
  }

  /** Gives the value of `code` after the effects, such as checks, that `inspect` makes of it. */
  after(code: Code, inspect: (name: Code) => Code): Code {
    if (isSimple(code)) return sequence(inspect(code), code);
    const name = this.routine.temporary();
    const effect = inspect(name);
    return effect === "" ? code : `(${name} = ${code}, ${effect}, ${name})`;
  }

  call({ name, routine }: Callable, ...parameters: Code[]): Code {
    this.routine.calls(routine);
    return `(${this.program.ifYields(routine, "yield* ")}${name}(${parameters.join(", ")}))`;
  }

  /** A call of any member of `group`, of which some may be generators and some not. */
  callAny(group: Routine, call: Code): Code {
    this.routine.calls(group);
    const result = this.routine.temporary();
    return this.program.ifYields(group, `(isSteps(${result} = ${call}) ? yield* ${result} : ${result})`, call);
  }

  /** A kernel operation that returns `MustYield`. */
  blocking(operation: Code): Code {
    this.routine.mayBlock();
    return `(${operation} && (yield))`;
  }

  /** Statements, ending in a `return`, as an expression. */
  inline(compile: (cx: Context) => Statements): Code {
    const routine = this.program.newRoutine();
    const body = compile(this.with({ routine }));
    const name = `(function${this.program.ifYields(routine, "*")} () {\n${routine.declarations()}${body}})`;
    return this.call({ name, routine });
  }

  /** The same for statements that were compiled in this context, and so share its variables. */
  enclosed(body: Statements): Code {
    return `(${this.program.ifYields(this.routine, "yield* (function* ()", "(function ()")} {\n${body}})())`;
  }

  /** The debugger's hook before a statement or declaration. */
  pause(): Statements {
    return this.debugger()?.before(this, this.at) ?? "";
  }

  /** The debugger's frame around a body. */
  framed(body: BodyDescription, compile: () => Statements): Statements {
    return this.debugger()?.around(this, body, compile) ?? compile();
  }

  private debugger(): Compilation["options"]["debug"] {
    const debug = this.predefined ? undefined : this.program.options.debug;
    if (debug) this.routine.mayPause();
    return debug;
  }
}
