// What is shared by all parts of one program's generation: names, sites, constants and the work still to do.
import type { Revision, SourcePosition } from "../../../../runtime/src/kernel";
import type { Diagnostic } from "../../syntax/diagnostic";
import type { Source, Span } from "../../syntax/source";
import type { Context } from "./context";
import type { Instrumentation } from "./instrumentation";
import { Routine } from "./routine";
import { type Code, mangle, type Statements } from "./text";

export interface DataFile {
  readonly name: string;
  /** One character for each byte. */
  readonly bytes: string;
}

export interface GenerateOptions {
  readonly debug?: Instrumentation;
  /** Adds the kernel's exploration hooks. */
  readonly races?: boolean;
  /** Of the explorer's model; by default the current one. */
  readonly revision?: Revision;
  /** With `races`: for a search of states. Frames can be saved, and values that are only printed are blank. */
  readonly states?: boolean;
  /** With `races`: no variable counts as private, and tasks may switch at each access. Tests judge the search by it. */
  readonly watchesEveryAccess?: boolean;
  /** Imported subprograms do nothing, and objects that are imported or lie at a literal address are plain variables. */
  readonly stubImports?: boolean;
  /** The files that the program finds when it starts. */
  readonly dataFiles?: readonly DataFile[];
}

export interface Callable {
  readonly name: string;
  readonly routine: Routine;
}

/** Where the functions that belong to a declaration go, and what they can see. */
interface Anchor {
  readonly cx: Context;
  readonly functions: Statements[];
}

/** Stands in the text for a part that is decided at the end. `quoted` escapes these two characters. */
// eslint-disable-next-line no-control-regex
const PLACEHOLDER = /\x01(\d+)\x02/g;

export class Compilation {
  readonly sites: SourcePosition[] = [];
  readonly refusals: Diagnostic[] = [];
  private readonly siteNumbers = new Map<Source, Map<number, number>>();
  private readonly identities = new Map<object, number>();
  private readonly constants = new Map<Code, string>();
  private readonly routines = new Map<string, Routine>();
  private readonly anchors = new Map<object, Anchor>();
  private readonly tables = new Map<() => unknown, unknown>();
  private readonly undecided: (() => string)[] = [];
  private readonly jobs: (() => void)[] = [];
  private demanded = new Set<string>();
  /** Takes the functions and constants of code that is compiled after the program. */
  private addendum: Statements[] | undefined;
  private count = 0;

  constructor(
    readonly options: GenerateOptions,
    /** The library units of the partition, in lower case. */
    readonly units: ReadonlySet<string>,
  ) {}

  /** The state that one module keeps for this program, made by `create` at its first use. */
  table<State>(create: () => State): State {
    if (!this.tables.has(create)) this.tables.set(create, create());
    return this.tables.get(create) as State;
  }

  unique(prefix: string): string {
    return `${prefix}_${this.count++}`;
  }

  /** The identifier of a node of the model, or of something that belongs to it. */
  name(node: object, part?: string): string {
    if (!this.identities.has(node)) this.identities.set(node, this.count++);
    const stem = "name" in node && typeof node.name === "string" ? mangle(node.name) : "";
    return `${stem}_${this.identities.get(node)}${part ? `$${part}` : ""}`;
  }

  site({ source, start }: Span): number {
    let numbers = this.siteNumbers.get(source);
    if (!numbers) this.siteNumbers.set(source, (numbers = new Map()));
    if (!numbers.has(start)) numbers.set(start, this.sites.push({ file: source.path, ...source.position(start) }) - 1);
    return numbers.get(start)!;
  }

  /** A value that never changes, and is computed once for all runs. */
  constant(code: Code): Code {
    if (this.addendum) return this.constants.get(code) ?? code;
    if (!this.constants.has(code)) this.constants.set(code, this.unique("constant"));
    return this.constants.get(code)!;
  }

  constantDeclarations(): Statements {
    return [...this.constants].map(([code, name]) => `const ${name} = ${code};\n`).join("");
  }

  /** Records a construct that cannot be run, and gives an expression to put in its place. */
  refuse(at: Span, what: string): Code {
    if (!this.refusals.some((refusal) => refusal.at.source === at.source && refusal.at.start === at.start)) {
      this.refusals.push({ code: "unsupported", severity: "error", at, message: `cannot run ${what}` });
    }
    return "undefined";
  }

  newRoutine(): Routine {
    return new Routine(this.count++);
  }

  routine(name: string): Routine {
    if (!this.routines.has(name)) this.routines.set(name, this.newRoutine());
    return this.routines.get(name)!;
  }

  /** Text that depends on the whole program. `decide` must not compile anything. */
  later(decide: () => string): string {
    return `\x01${this.undecided.push(decide) - 1}\x02`;
  }

  ifYields(routine: Routine, ifSo: string, ifNot = ""): string {
    return this.later(() => (routine.yields ? ifSo : ifNot));
  }

  /** Marks the place where the functions of `owner` are declared, if any is demanded. */
  anchor(owner: object, cx: Context): Statements {
    const functions: Statements[] = [];
    this.anchors.set(owner, { cx, functions });
    return this.later(() => functions.join(""));
  }

  /** Has the function `name` compiled once, at the anchor of `owner`, or else at that of the whole program. */
  demand(name: string, owner: object, compile: (cx: Context) => { parameters: string[]; body: Statements }): Callable {
    const routine = this.routine(name);
    if (!this.demanded.has(name)) {
      this.demanded.add(name);
      this.jobs.push(() => {
        const { cx, functions } = this.anchors.get(owner) ?? this.anchors.get(this)!;
        const { parameters, body } = compile(cx.inRoutine(routine));
        const head = `function${this.ifYields(routine, "*")} ${name}(${parameters.join(", ")})`;
        (this.addendum ?? cx.routine.hoisted ?? functions).push(this.functionText(head, routine, body, cx.routine));
      });
    }
    return { name, routine };
  }

  private functionText(head: string, routine: Routine, body: Statements, outer: Routine): Statements {
    const { hoisted } = routine;
    if (!hoisted) return `${head} {\n${routine.declarations()}${body}}\n`;
    return this.later(() => {
      const own = routine.declarations() + hoisted.join("");
      return routine.isCalledOnlyBy(outer) ? `${own}${head} {\n${body}}\n` : `${head} {\n${own}${body}}\n`;
    });
  }

  /** Compiles all that has been demanded, and fills in what was left for later. */
  finish(text: string): string {
    for (let done = 0; done < this.jobs.length; done++) this.jobs[done]();
    this.jobs.length = 0;
    return this.decide(text);
  }

  /** Compiles more code for a program that is finished, preceded by the functions that the program lacks. */
  extend(compile: () => Statements): Statements {
    const { demanded } = this;
    const addendum: Statements[] = [];
    this.demanded = new Set(demanded);
    this.addendum = addendum;
    try {
      const text = compile();
      return this.finish(this.later(() => addendum.join("")) + text);
    } finally {
      this.demanded = demanded;
      this.addendum = undefined;
      this.jobs.length = 0;
    }
  }

  private decide(text: string): string {
    return text.replace(PLACEHOLDER, (_, index: string) => this.decide(this.undecided[Number(index)]()));
  }
}
