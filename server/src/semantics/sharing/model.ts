/** What the tasks of a program do to variables and to each other, as far as its text tells. */
import type { Span } from "../../syntax/source";
import type { Component, Discriminant, ObjectEntity, Subprogram, Type } from "../model";
import type { Changes } from "./summaries";
import type { Flow, Value } from "./values";

/** One task object, or the like elements of an array, or something else that runs beside the tasks. */
export interface Thread {
  readonly kind: "environment" | "task" | "handler" | "call";
  /** Such as `task Left`. */
  readonly name: string;
  readonly type?: Type;
  /** Where its creator declares or allocates it. */
  readonly creation?: Moment;
  readonly activation?: Moment;
  /** The end of its own declarations, for which its activator waits (RM 9.10(4)). */
  activated?: Moment;
  /** Where its master waits for it (RM 9.3(5)). */
  awaited?: Moment;
  /** It stands for the elements of an array. */
  readonly isMany?: boolean;
  /** The loop that allocates one more on each round. */
  readonly repeatedBy?: Loop;
  readonly syncs: Sync[];
  readonly children: Thread[];
}

export interface Loop {
  readonly start: number;
  readonly depth: number;
  readonly outer?: Loop;
}

/** One arm of an if, case or select statement. */
export interface Branch {
  readonly choice: object;
  readonly arm: number;
  readonly outer?: Branch;
}

export interface Frame {
  readonly callee: Subprogram;
  /** The call. */
  readonly at: Span;
  readonly caller?: Frame;
}

/** On what it depends that a task comes to a place. A `Chosen` one may be the only task that does. */
export enum Guard {
  Always,
  Conditional,
  Chosen,
}

/** A point in the run of one thread. */
export interface Moment {
  readonly thread: Thread;
  /** It grows along the thread's text, with the calls written out. */
  readonly index: number;
  readonly at: Span;
  /** The thread's name, or what the environment task is doing: `the main program`. */
  readonly actor: string;
  readonly frame?: Frame;
  readonly loop?: Loop;
  readonly branch?: Branch;
  readonly guard: Guard;
  readonly locks: readonly Lock[];
}

/** A protected action. */
export interface Lock {
  readonly type: Type;
  readonly place?: Place;
  readonly isExclusive: boolean;
  readonly ceiling?: Priority;
  /** What is learnt from the object's state inside the action, and by its caller. */
  readonly inside: Flow;
  readonly outside: Flow;
  /** The variables with a lower serial number outlive the action. */
  readonly serial: number;
}

export interface Priority {
  readonly value: bigint;
  readonly origin: "static" | "discriminant" | "default";
  readonly at?: Span;
}

/** One elaboration of a declaration, or one allocated object. */
export interface Variable {
  readonly name: string;
  readonly at: Span;
  readonly object?: ObjectEntity;
  readonly type: Type;
  readonly home: Thread;
  readonly loopDepth: number;
  readonly serial: number;
  /** It belongs to a caller that is not in sight, and may be any other variable. */
  readonly isBorrowed?: boolean;
  /** Set when it never changes. */
  value?: Value;
  /** How often it is assigned, where all the code that can do so is in sight. */
  changes?: Changes;
  /** What its one assignment has copied from the parameter of an accept statement. */
  received?: { readonly value: Value; readonly moment: Moment };
  /** It has been given a value that may differ from task to task. */
  isPersonal?: boolean;
  readonly flow: Flow;
  /** The values of its discriminants, and of those of its parts. */
  discriminants?: Map<string, Value>;
  readonly accesses: Access[];
}

export type Selector =
  | { readonly kind: "component"; readonly component: Component | Discriminant }
  /** With no bounds, and not `isEvery`, it is not known which. */
  | {
      readonly kind: "element";
      readonly bounds?: { readonly low: bigint; readonly high: bigint };
      readonly isEvery?: boolean;
      readonly isSlice?: boolean;
      /** The constant that gives the index. */
      readonly constant?: Variable;
    }
  /** The length and the keys of a container. */
  | { readonly kind: "shape" }
  | { readonly kind: "dereference" };

/** A part of a variable, or of what it designates. */
export interface Place {
  readonly variable: Variable;
  readonly path: readonly Selector[];
  readonly isAtomic?: boolean;
  readonly hasAtomicElements?: boolean;
  /** It is a component of a protected object. */
  readonly isProtected?: boolean;
  /** It shares its storage with its neighbours, so the path stops at the packed object (RM 9.10(1)). */
  readonly isPacked?: boolean;
  /** An index that may differ from task to task has picked it. */
  readonly isPersonal?: boolean;
}

export interface Access extends Moment {
  readonly place: Place;
  /** An update writes a value that it made from the old one. */
  readonly kind: "read" | "write" | "update";
  readonly type: Type;
}

/** Through which one thread can signal another (RM 9.10(2-10)). */
export interface Channel {
  /** A protected type, an entry of a task, or a word for a kind of signal. `any` meets every other. */
  readonly topic: Type | Subprogram | "atomic" | "library" | "interrupt" | "end" | "any";
  /** The two directions of a rendezvous. */
  readonly side?: "call" | "reply";
  /** Absent when it is not known which object it is. */
  readonly place?: Place;
}

export interface Sync extends Moment {
  readonly kind: "release" | "acquire";
  readonly channel: Channel;
  readonly operation?: Subprogram;
  /** A value that is read orders nothing unless the task acts on it. Absent for an operation that waits. */
  readonly flow?: Flow;
  /** The acquisition holds only up to this index: the end of its protected action. */
  until?: number;
  /** It cannot tell a task that is done from one that wants to start, so it alone makes no lock. */
  readonly isBlind?: boolean;
  /** An atomic number is read, but not compared for equality. */
  readonly isMeasure?: boolean;
}

/** A call on a protected object, on an entry of a task, or on a suspension object. */
export interface Visit extends Moment {
  readonly operation: Subprogram;
  readonly place?: Place;
  readonly priority?: Priority;
  readonly ceiling?: Priority;
  /** The arguments of a rendezvous. */
  readonly values?: readonly Value[];
}

export interface Trace {
  readonly threads: readonly Thread[];
  readonly variables: readonly Variable[];
  readonly visits: readonly Visit[];
  /** A main subprogram was traced, and every task that it was seen to start. */
  readonly isWhole: boolean;
}
