// What the generator has found out about a program, for the explorer.
import type { Site } from "../../values/exceptions";

export interface ProgramFacts {
  /** Neither its code nor the built-in bodies that it calls have a variable to watch. */
  readonly sharesNothing: boolean;
  /** It has an abort statement, an asynchronous select or a call of Abort_Task. */
  readonly aborts: boolean;
  /** The image of a Task_Id, or the message of an exception, can decide something. */
  readonly observesNames: boolean;
  /** It holds tasks, or sets their priorities. */
  readonly steers: boolean;
  /** It plays the part of its devices, so no interrupt comes from outside. */
  readonly generatesInterrupts: boolean;
  /** It may change the current input or output. */
  readonly redirects: boolean;
  /** A reading of the clock can decide more than a delay or the output. */
  readonly decidesByClock: boolean;
  /** It tests times for equality, or has a select that waits until a time. No built-in body sees either. */
  readonly comparesTimes: boolean;
  /** It may count on getting the same random numbers twice. */
  readonly repeatsDraws: boolean;
  /** By the site of a call of the library: the variable that it works on. */
  readonly subjects: Readonly<Record<Site, string>>;
  /** The calls with which an endless loop waits for its next piece of work. */
  readonly eventWaits: readonly Site[];
  /** The accept statements and selective accepts that lie in no loop. */
  readonly loneAccepts: readonly Site[];
  /** The ends of the blocks and subprograms after which their task has nothing more to do. */
  readonly finalMasters: readonly Site[];
  /** The counters that are only printed. A search of states leaves them out, and so does not see them overflow. */
  readonly uncheckedCounters: readonly string[];
}

/** All that a random number is used for, if that is known. */
export type DrawUse = "output" | "delay" | { readonly modulus: number } | { readonly threshold: number };
