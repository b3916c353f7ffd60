// A JavaScript function in the making, and the call graph that decides which ones are generators.
import type { Statements } from "./text";

/** Also a set of functions that one call may reach, such as the overridings of an operation. */
export class Routine {
  /** It may block or be preempted. */
  blocks = false;
  /** It is a generator: it blocks, or the debugger may stop in it. */
  yields = false;
  /** Set if its variables and nested functions may stand outside it, and so be made once for all runs. */
  hoisted: Statements[] | undefined;
  readonly callers = new Set<Routine>();
  private readonly variables = new Set<string>();
  private temporariesInUse = 0;
  private lasting = false;

  constructor(private readonly id: number) {}

  calls(callee: Routine): void {
    callee.callers.add(this);
    if (callee.blocks) this.mayBlock();
    else if (callee.yields) this.mayPause();
  }

  isCalledOnlyBy(caller: Routine): boolean {
    return [...this.callers].every((each) => each === caller);
  }

  mayBlock(): void {
    this.spread("blocks");
    this.mayPause();
  }

  mayPause(): void {
    this.spread("yields");
  }

  private spread(property: "blocks" | "yields"): void {
    const pending: Routine[] = [this];
    for (let routine = pending.pop(); routine; routine = pending.pop()) {
      if (routine[property]) continue;
      routine[property] = true;
      for (const caller of routine.callers) pending.push(caller);
    }
  }

  /** All variables are `var`s of the function: a closure may be used only within the Ada scope that it was made in. */
  declare(name: string): string {
    this.variables.add(name);
    return name;
  }

  temporary(): string {
    if (this.lasting) return this.declare(`t${this.id}$own${this.variables.size}`);
    return this.declare(`t${this.id}$${this.temporariesInUse++}`);
  }

  /**
   * Gives `compile` temporaries that hold nothing else, ever. A name needs them if a nested subprogram may use it, since
   * an unchecked access value lets that be called after its scope has been left.
   */
  keepingTemporaries<Result>(compile: () => Result): Result {
    const { lasting } = this;
    this.lasting = true;
    const result = compile();
    this.lasting = lasting;
    return result;
  }

  /** Lets later code use again the temporaries that `compile` takes. */
  reusingTemporaries<Result>(compile: () => Result): Result {
    const before = this.temporariesInUse;
    const result = compile();
    this.temporariesInUse = before;
    return result;
  }

  declarations(): Statements {
    return this.variables.size === 0 ? "" : `var ${[...this.variables].join(", ")};\n`;
  }
}
