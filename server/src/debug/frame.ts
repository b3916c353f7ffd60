/** One call of the user's code on a task's stack. The instrumented program keeps these up to date. */
import type { Task } from "../../../runtime/src/kernel";

/** With `evaluateWatch`, evaluates JavaScript among the variables of the place where it was made. */
export type Evaluator = () => unknown;

/** A rendezvous or an entry body, which begins on top of the frame `base`. */
export interface Service {
  readonly kind: "accept" | "entry-body";
  readonly caller: number;
  readonly base: Frame | undefined;
}

/** A task's stack, and where the exception that it last raised came from. */
export interface Stack {
  top: Frame | undefined;
  /** The exceptions that the debugger has been told of. One that is raised again, or propagates, is not news. */
  raised?: WeakSet<object>;
  /** The calls that the task is serving, innermost last. */
  readonly services: Service[];
  failure?: { readonly thrown: unknown; readonly from: Frame };
}

export function stackOf(task: Task): Stack {
  return (task.debug ??= { top: undefined, services: [] }) as Stack;
}

export class Frame {
  readonly caller: Frame | undefined;
  /** An index into the program's places; -1 before the first. */
  place = -1;
  evaluate: Evaluator | undefined;
  /** The run's count of statements when this frame began its current statement, and the one before; 0 for none. */
  began = 0;
  beganBefore = 0;

  constructor(
    readonly task: Task,
    /** An index into the program's routines. */
    readonly routine: number,
  ) {
    this.caller = stackOf(task).top;
    stackOf(task).top = this;
  }

  leave(): void {
    stackOf(this.task).top = this.caller;
  }

  /** Innermost first. */
  withCallers(): Frame[] {
    const frames: Frame[] = [this];
    for (let frame = this.caller; frame; frame = frame.caller) frames.push(frame);
    return frames;
  }

  /** The stack as it is now, whatever the task does next. */
  frozen(): Frame {
    const copy = (caller: Frame | undefined, frame: Frame): Frame =>
      Object.assign(Object.create(Frame.prototype), frame, { caller });
    return copy(this.caller?.withCallers().reduceRight<Frame | undefined>(copy, undefined), this);
  }
}
