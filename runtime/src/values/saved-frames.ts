// What generators and closures become in a build whose state can be hashed and restored (server/src/codegen/states).
//
// A generator becomes a `SavedFrame`, which keeps its place and its live variables in one record that never changes.
// A closure gets an `environment`, which lists what it has captured.

/** The variables of a frame or closure by name, with `$in` for the function and `$at` for the place in it. */
export type Variables = Readonly<Record<string, unknown>>;

/** A value to throw into a frame. */
export type Thrown = { readonly thrown: unknown } | null;

/** What `resume` returns when the frame has yielded. */
export const SUSPENDED = Symbol("suspended");

export class SavedFrame {
  constructor(
    /** Runs from `saved` up to the next yield, or to the end, and then gives the result. */
    readonly resume: (frame: SavedFrame, failure: Thrown) => unknown,
    public saved: Variables,
  ) {}

  // A real generator may delegate to this one.
  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<void, unknown> {
    return resultOf(this.resume(this, null));
  }

  throw(thrown: unknown): IteratorResult<void, unknown> {
    return resultOf(this.resume(this, { thrown }));
  }
}

function resultOf(value: unknown): IteratorResult<void, unknown> {
  return value === SUSPENDED ? { done: false, value: undefined } : { done: true, value };
}

/** One turn of `yield*`. */
export function resumeInner(inner: SavedFrame | Iterator<void, unknown>, failure: Thrown): unknown {
  if (inner instanceof SavedFrame) return inner.resume(inner, failure);
  const { done, value } = failure === null ? inner.next() : inner.throw!(failure.thrown);
  return done ? value : SUSPENDED;
}

/** A `for ... of` that yields counts through a list, since an iterator cannot be saved. It sees no later additions. */
export function listOf(items: Iterable<unknown>): readonly unknown[] {
  return Array.isArray(items) ? items : [...items];
}

/** Closures are described only once a search of states has begun, so that a plain run does not pay for it. */
export const closures = { described: false };

export type Closure = ((...parameters: never[]) => unknown) & { environment?: Variables };

export function describe(closure: Closure, environment: Variables | false): Closure {
  if (environment) closure.environment ??= environment;
  return closure;
}

/** `target.bind(null, ...parameters)`. */
export function bind(target: Closure, ...parameters: never[]): Closure {
  const bound = target.bind(null, ...parameters);
  if (!closures.described) return bound;
  // Named fields are far quicker to make and to read than numbered ones.
  const [first, second, third, fourth, ...rest] = parameters;
  return describe(bound, { target, first, second, third, fourth, rest: rest.length > 0 && rest });
}
