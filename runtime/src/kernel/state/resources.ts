// Numbers for the pieces of state that tasks can race for. Two steps commute unless one writes what the other touches.
import { NO_SITE, type Site } from "../../values/exceptions";

/**
 * An even resource comes into being in the step that numbers it. An odd one, such as a variable, is numbered at its
 * first use, so the same piece of state may get another number under another schedule.
 */
export type Resource = number;

export const CLOCK: Resource = 0;
export const OUTPUT: Resource = 2;
export const INPUT: Resource = 4;
export const RANDOM_NUMBERS: Resource = 6;
export const INTERRUPTS: Resource = 8;
export const FIRST_FREE_RESOURCE: Resource = 10;

/** The parts of a task: offsets from `Task.resource`. */
export const Part = {
  /** Callable, terminated, and the specific handler. */
  Status: 0,
  Entries: 2,
  /** Whether it is aborted or held. Each of its own steps reads this. */
  Control: 4,
  /** The progress of the calls that it has made. */
  Calls: 6,
  Activation: 8,
  /** Its priority, deadline and fall-back handler. */
  Settings: 10,
  /** The dependents of its master, if it is the first of them. */
  Siblings: 12,
} as const;

export const PARTS_OF_A_TASK = Object.keys(Part).length;

export function isNumberedAtFirstUse(resource: Resource): boolean {
  return (resource & 1) === 1;
}

/** The step that is under way in the explorer's model. */
export class StepState {
  /** Whether it has touched anything that another task could see. */
  touched = false;
  /** The atomic object whose store is under way. */
  storing: Resource | null = null;
  /** The `Control` part of its task. */
  control: Resource = -1;

  /** These describe the move that is under way, where a run goes by moves. */
  over = false;
  changed = false;
  /** The loop that it went round for nothing, although that loop has a way out. */
  retried: Site = NO_SITE;
  /** Whether it ended an iteration that got something done. */
  progressed = false;
  /** Whether one of its choices was a random number. */
  drew = false;
  /** Whether it has worked out when a relative delay ends, for an operation that is still to come. */
  madeDeadline = false;
}
