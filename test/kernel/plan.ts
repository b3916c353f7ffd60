// Small tasking programs as data, and a generator of random ones. plan-program.ts makes them run.
import fc from "fast-check";
import type { Configuration } from "../../runtime/src/kernel";

/** Each protected object holds a number. Its entry 0 is open while that is even, and its entry 1 while it is odd. */
export interface EntryName {
  readonly on: "task" | "object";
  readonly target: number;
  readonly entry: number;
}

/** Every value that a task reads goes into its own record, so a different order of events shows in the final state. */
export type Action =
  | { readonly kind: "update"; readonly object: number; readonly inside?: Action }
  | { readonly kind: "inspect"; readonly object: number; readonly inside?: Action }
  | { readonly kind: "call"; readonly name: EntryName; readonly timeout?: number; readonly requeue?: Requeue }
  | { readonly kind: "select"; readonly entries: readonly number[]; readonly or?: number | "terminate" }
  | { readonly kind: "serve" }
  | { readonly kind: "load" | "store" | "spin" | "poll" | "peek" | "poke"; readonly variable: number }
  | { readonly kind: "delay"; readonly time: number }
  | { readonly kind: "abort" | "callable" | "terminated" | "hold" | "continue"; readonly task: number }
  | { readonly kind: "count"; readonly entry: number }
  | { readonly kind: "transfer"; readonly trigger: EntryName | number; readonly body: readonly Action[] }
  | { readonly kind: "block"; readonly body: readonly Action[] }
  | { readonly kind: "signal" | "suspend" | "print" | "check" | "exit" };

export interface Requeue {
  readonly name: EntryName;
  readonly withAbort: boolean;
}

export interface Plan {
  readonly objects: number;
  readonly main: readonly Action[];
  readonly tasks: readonly (readonly Action[])[];
  readonly configuration?: Configuration;
  /** By task. */
  readonly priorities?: readonly number[];
  readonly cpus?: readonly number[];
}

function actions(tasks: number, body: fc.Arbitrary<Action[]>): Record<Action["kind"], fc.Arbitrary<Action>> {
  const bit = fc.nat(1);
  const task = fc.nat(tasks - 1);
  const maybe = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> =>
    fc.option(value, { nil: undefined, freq: 2 });
  const of = <Kind extends string, Rest>(kind: Kind, rest: { [Key in keyof Rest]: fc.Arbitrary<Rest[Key]> }) =>
    fc.record<Rest>(rest).map((fields) => ({ kind, ...fields }));
  const name: fc.Arbitrary<EntryName> = fc.oneof(
    fc.record({ on: fc.constant("task" as const), target: task, entry: bit }),
    fc.record({ on: fc.constant("object" as const), target: bit, entry: bit }),
  );
  const inside = maybe(fc.oneof(of("update", { object: bit }), of("store", { variable: bit })));
  return {
    update: of("update", { object: bit, inside }),
    inspect: of("inspect", { object: bit, inside }),
    call: of("call", { name, timeout: maybe(fc.nat(2)), requeue: maybe(fc.record({ name, withAbort: fc.boolean() })) }),
    select: of("select", {
      entries: fc.subarray([0, 1], { minLength: 1 }),
      or: maybe(fc.constantFrom<number | "terminate">(0, 1, "terminate")),
    }),
    serve: of("serve", {}),
    load: of("load", { variable: bit }),
    store: of("store", { variable: bit }),
    spin: of("spin", { variable: bit }),
    poll: of("poll", { variable: bit }),
    peek: of("peek", { variable: bit }),
    poke: of("poke", { variable: bit }),
    delay: of("delay", { time: fc.nat(2) }),
    abort: of("abort", { task }),
    callable: of("callable", { task }),
    terminated: of("terminated", { task }),
    hold: of("hold", { task }),
    continue: of("continue", { task }),
    count: of("count", { entry: bit }),
    transfer: of("transfer", { trigger: fc.oneof(name, fc.nat(2)), body }),
    block: of("block", { body }),
    signal: of("signal", {}),
    suspend: of("suspend", {}),
    print: of("print", {}),
    check: of("check", {}),
    exit: of("exit", {}),
  };
}

/** Each plan draws on a few kinds of action only, so that its tasks meet. */
export function plans(tasks: number, longest: number, without: readonly Action["kind"][] = []): fc.Arbitrary<Plan> {
  const simple = actions(tasks, fc.constant([]));
  const kinds = (Object.keys(simple) as Action["kind"][]).filter((kind) => !without.includes(kind));
  const all = actions(tasks, fc.array(fc.oneof(...kinds.map((kind) => simple[kind])), { maxLength: 2 }));
  const themes: Action["kind"][][] = [
    ["update", "inspect", "call"],
    ["call", "select", "serve"],
    ["call", "update", "transfer"],
    ["load", "store", "spin"],
  ];
  const extras = fc.subarray(kinds, { maxLength: 3 });
  return fc.tuple(fc.constantFrom(...themes), extras).chain(([theme, others]) => {
    const action = fc.oneof(...[...theme.filter((kind) => kinds.includes(kind)), ...others].map((kind) => all[kind]));
    const body = fc.array(action, { minLength: 1, maxLength: longest });
    return fc.record({
      objects: fc.constant(2),
      main: fc.array(action, { maxLength: longest }),
      tasks: fc.array(body, { minLength: tasks, maxLength: tasks }),
    });
  });
}
