// Masters and activation chains (RM 7.6.1, 9.2). A construct gets one only if something in it asks for it.
import type { Compilation } from "./compilation";
import type { Context } from "./context";
import { handledOutside } from "./handlers";
import type { Routine } from "./routine";
import type { Code, Statements } from "./text";

/** The set of all Initialize, Adjust and Finalize procedures. */
export function controlOperations(program: Compilation): Routine {
  return program.routine("control operations");
}

export class MasterScope {
  private name: string | undefined;
  private readonly awaited: Routine[] = [];

  constructor(private readonly program: Compilation) {}

  /** @param tasks what `tasksOf` says of the object that needs the master */
  use(tasks: Routine | undefined): Code {
    if (tasks) this.awaited.push(tasks);
    return (this.name ??= this.program.unique("master"));
  }

  /** `body` in a master of its own. */
  around(cx: Context, body: Statements, site: Code = cx.site()): Statements {
    const { name, program } = this;
    if (name === undefined) return body;
    const leaving = program.newRoutine();
    for (const cause of [controlOperations(program), ...this.awaited]) leaving.calls(cause);
    cx.routine.calls(leaving);
    const leave = program.ifYields(
      leaving,
      `if (k.leaveMaster(${name}, ${site})) yield;`,
      `k.leaveMasterNow(${name}, ${site});`,
    );
    const enter = `${cx.routine.declare(name)} = k.enterMaster();\n`;
    return `${enter}try {\n${body}} catch (e) { throw ${name}.leftBy(e${this.awaited.length > 0 ? handledOutside(cx, leaving) : ""}); } finally { ${leave} }\n`;
  }

  /** `body` in a master that the kernel enters and leaves. */
  within(cx: Context, master: Code, body: Statements): Statements {
    const { name } = this;
    return name === undefined ? body : `${cx.routine.declare(name)} = ${master};\n${body}`;
  }

  get used(): boolean {
    return this.name !== undefined;
  }
}

/** The tasks of one declarative part, which are activated at its `begin`. */
export class Activation {
  /** Those of the packages in it that have no body (RM 9.2(3), 7.2(5)). */
  readonly bodiless: Activation[] = [];
  private name: string | undefined;
  private readonly causes: Routine[] = [];

  constructor(private readonly program: Compilation) {}

  chain(tasks: Routine | undefined): Code {
    if (!tasks) return "null";
    this.causes.push(tasks);
    return (this.name ??= this.program.unique("chain"));
  }

  /** Goes before the first declaration. */
  opening(): Statements {
    return this.program.later(() => (this.name === undefined ? "" : `var ${this.name} = [];\n`));
  }

  implicitBodies(cx: Context): Statements {
    return this.bodiless.map((inner) => inner.implicitBodies(cx) + inner.activate(cx)).join("");
  }

  activate(cx: Context): Statements {
    if (this.name === undefined) return "";
    const any = this.program.newRoutine();
    for (const cause of this.causes) any.calls(cause);
    return `${activation(cx, any, this.name)};\n`;
  }
}

/** Activates a chain, if `tasks` turns out to mean that there can be any. */
export function activation(cx: Context, tasks: Routine, chain: Code): Code {
  cx.routine.calls(tasks);
  return cx.program.ifYields(tasks, `(k.activate(${chain}, ${cx.site()}) && (yield))`, "0");
}

/** Statements whose function results and aggregates are finalized at their end. */
export function withTemporaries(cx: Context, compile: (cx: Context) => Statements): Statements {
  const temporaries = new MasterScope(cx.program);
  return temporaries.around(cx, compile(cx.with({ temporaries })));
}

/** An expression that is a master (RM 7.6.1(3)), such as a condition. */
export function asMaster(cx: Context, compile: (cx: Context) => Code): Code {
  const temporaries = new MasterScope(cx.program);
  const code = compile(cx.with({ temporaries }));
  return temporaries.used ? cx.enclosed(temporaries.around(cx, `return ${code};\n`)) : code;
}
