// How each kind of Ada value is held at run time.
//
// | Ada                                  | JavaScript                                                              |
// | ------------------------------------ | ----------------------------------------------------------------------- |
// | enumeration, character, Boolean      | its position, so False and True are 0 and 1                             |
// | integer                              | a `Whole`; always a number when the base range fits in 32 bits          |
// | fixed point                          | a `Whole` that counts smalls, so a Duration counts nanoseconds          |
// | floating point                       | a number, rounded to single precision up to 6 digits                    |
// | array                                | an `AdaArray`                                                           |
// | record, task, protected object       | an `AdaRecord`                                                          |
// | access to a composite object         | that object, or null                                                    |
// | access to an elementary object       | a `Pointer`, or null                                                    |
// | access to a subprogram               | a function, or null; that of a protected operation also takes the lock  |
// | Task_Id, Exception_Id, Tag and so on | the run-time system's own object, or null                               |
//
// A composite object keeps its identity for life: assignment copies into it, and it is passed by reference.
//
// A built-in body takes the kernel, then its `in` parameters as above, and gives its result likewise, with three
// exceptions. A Boolean is a boolean. An array of characters is a string, and a result starts at index 1. A parameter
// that is an access to a subprogram is a `Handler` or null. The caller rounds a floating point result and checks the
// result subtype.
import type { Master, ProtectedObject, Task, Whole } from "../kernel";
import type { Tag } from "./tags";

export type Elements = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array | unknown[];

/** What Unchecked_Deallocation needs of an object. */
export interface Allocated {
  /** Holds the object's controlled parts and tasks. */
  $master?: Master;
  $freed?: boolean;
}

/** A view of `length` elements of `data`, from `offset` on, in row-major order. A slice shares its array's `data`. */
export class AdaArray {
  constructor(
    readonly data: Elements,
    readonly offset: number,
    readonly length: number,
    readonly first: Whole,
    readonly last: Whole,
    /** The bounds of the second and later dimensions: first, last, first, last and so on. */
    readonly inner: readonly Whole[] | null,
  ) {}
}

/** It has a property for each discriminant and each component of every variant; codegen's `fieldOf` names them. */
export interface AdaRecord extends Allocated {
  [field: string]: unknown;
  $tag?: Tag;
  /** Present when the discriminants have defaults: 1 if an assignment may not change them. */
  $constrained?: number;
  $finalized?: boolean;
  $task?: Task;
  $lock?: ProtectedObject;
}

/** Designates an elementary object, whose value is `v`. It is also `holder[key]`. */
export interface Pointer extends Allocated {
  v: unknown;
  readonly holder: object;
  readonly key: string | number;
}

/** An elementary object that is allocated, aliased or atomic. */
export class Cell implements Pointer {
  constructor(public v: unknown) {}

  get holder(): object {
    return this;
  }

  get key(): string {
    return "v";
  }
}
