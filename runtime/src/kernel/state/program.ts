// What a compiled program hands to the kernel: its policies, and its task and protected types.
import type { Site } from "../../values/exceptions";
import type { EntryCall } from "./entry-queues";
import type { ProtectedObject } from "./protected-object";
import type { Task } from "./task";
import type { ProgramFacts } from "./facts";

/** Code that may block or be preempted. It only ever yields `undefined`. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** What a callback returns: its result if it is a plain function, its steps if it is a generator. */
export type MaybeSteps<Result = void> = Result | Steps<Result>;

/** Whether the running task has to yield before it goes on. */
export type MustYield = boolean;

/** A time on the kernel's clock, from `after`, `atRealTime` or `atCalendarTime`. */
export type Deadline = number;

/** An integer or a count of nanoseconds: a number when it is a safe integer, else a bigint. */
export type Whole = number | bigint;

/** The position of an entry family's index; 0 for a single entry. */
export type Member = Whole;

export interface SourcePosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** What the kernel knows of a program besides its code. */
export interface Partition {
  readonly sites: readonly SourcePosition[];
  readonly configuration: Configuration;
  /** Identifies the sources, for replay tokens: see `hashSources`. */
  readonly sourceHash: number;
  /** Present in a build for exploring. */
  readonly facts?: ProgramFacts;
}

export type DispatchingPolicy = "fifo" | "non-preemptive" | "round-robin" | "edf";

/** The partition's configuration pragmas. A profile implies its policies and Detect_Blocking. */
export interface Configuration {
  readonly dispatching?: DispatchingPolicy;
  /** Priority_Specific_Dispatching. */
  readonly bands?: readonly { readonly policy: DispatchingPolicy; readonly first: number; readonly last: number }[];
  /** GNAT's pragma Time_Slice, in nanoseconds. */
  readonly timeSlice?: number;
  readonly generateDeadlines?: boolean;
  readonly queuing?: "fifo" | "ordered-fifo" | "priority";
  readonly locking?: "ceiling" | "inheritance" | "concurrent-readers";
  readonly detectBlocking?: boolean;
  readonly elaboration?: "sequential" | "concurrent";
  readonly profile?: "ravenscar" | "jorvik";
  readonly restrictions?: Restrictions;
  /** By default 1. */
  readonly processors?: number;
  /** The aspects of the main subprogram. */
  readonly main?: TaskAspects;
  /** The site of its `end`. */
  readonly mainEnd?: Site;
}

/** The restrictions that are checked as the program runs (RM D.7). */
export interface Restrictions {
  readonly maxEntryQueueLength?: number;
  readonly maxTasks?: number;
  readonly maxAsynchronousSelectNesting?: number;
  readonly noTaskTermination?: boolean;
  readonly noDynamicCpuAssignment?: boolean;
  readonly noTasksUnassignedToCpu?: boolean;
}

/** The ranges that package System declares. They are GNAT's. */
export const DEFAULT_PRIORITY = 48;
export const LAST_PRIORITY = 97;
export const LAST_INTERRUPT_PRIORITY = 98;

export interface EntryDeclaration {
  readonly name: string;
  /** Present for an entry family: the image of an index, for messages and views. */
  readonly memberImage?: (member: Member) => string;
  readonly maxQueueLength?: number;
}

export interface TaskType {
  /** Operations name an entry by its index here. */
  readonly entries: readonly EntryDeclaration[];
  /** The site of the task body, or of the declaration. */
  readonly site: Site;
  /** The site of the body's `end`. */
  readonly end?: Site;
  readonly hasDiscriminants?: boolean;
  /** For the explorer: whether an abort may name a task of this type. */
  readonly mayBeVictim?: boolean;
  /**
   * Elaborates the declarative part in the master `task.body`, does `if (k.activated()) yield`, then runs the
   * statements. The kernel leaves that master itself.
   */
  body(data: unknown, task: Task): Steps;
  /** False while the body is not elaborated, which makes activation raise Program_Error (RM 3.11(12)). */
  isElaborated?(): boolean;
}

export interface TaskAspects {
  /** Priority or Interrupt_Priority; by default the creator's base priority. */
  readonly priority?: number;
  /** 0 is Not_A_Specific_CPU; by default the creator's (RM D.16(14)). */
  readonly cpu?: number;
  /** Dispatching_Domain; by default the creator's. */
  readonly domain?: number;
  readonly relativeDeadline?: Whole;
}

/** The guard of an accept or terminate alternative, for views. */
export interface Guard {
  readonly entry: number | "terminate";
  readonly text: string;
}

export interface ProtectedEntry extends EntryDeclaration {
  readonly barrierText: string;
  /** Whether the barrier calls a function that might change something, so that a view must not evaluate it. */
  readonly barrierHasEffects?: boolean;
  /** Whether the barrier has no effects, neither it nor the body can yield, and the body does not use its `call`. */
  readonly isSimple?: boolean;
  /** The site of the entry body. */
  readonly site: Site;
  barrier(data: unknown, member: Member): MaybeSteps<boolean>;
  /** Runs in whichever task holds the lock. E'Caller is `call.caller`. It returns nothing. */
  body(data: unknown, parameters: unknown, member: Member, call: EntryCall | null): MaybeSteps;
}

export interface ProtectedType {
  /** Operations name an entry by its index here. It is read at each use, so the body may fill in the functions. */
  readonly entries: readonly ProtectedEntry[];
  readonly exclusiveFunctions?: boolean;
  /** Whether it has an Interrupt_Handler or Attach_Handler, which makes the default ceiling an interrupt priority. */
  readonly hasInterruptHandlers?: boolean;
}

/** An access-to-protected-procedure value that the kernel calls: a termination, timer or interrupt handler. */
export interface Handler<Arguments extends unknown[] = []> {
  /** The Ada value, for the queries that return the handler. */
  readonly value: unknown;
  readonly object?: ProtectedObject;
  /** The procedure's simple name. */
  readonly operation?: string;
  /** Makes the external call, lock included. */
  call(...parameters: Arguments): MaybeSteps;
}

/** Null stands for an elementary part that is not atomic. */
export type LayoutPart = Layout | "atomic" | null;

/** Where the parts of an array or record are. Parts that share a byte are one variable (RM 9.10(1)). */
export type Layout =
  | { readonly element: LayoutPart; readonly packing: number }
  | { readonly fields: readonly (readonly [key: string, part: LayoutPart, variable?: string])[] }
  | { readonly byTag: true };
