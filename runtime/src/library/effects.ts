// What each built-in body reads and writes, for a build for exploring. One that does not say is part of no proof.
import { IN_LIBRARY, type Kernel } from "../kernel";
import type { Builtin, Effect } from "./builtin";
import { builtins } from "./index";
import { keepingInstants } from "./instants";
import { fileEffects } from "./text-io/effects";

/** It depends on nothing but its operands, or tells the kernel itself what it touches. */
const NONE: Effect = () => {};

/** The same, but what it tells is a plain access, which can race. */
const OWN: Effect = () => {};

function onPart(write: boolean, key: (...operands: never[]) => string | number): Effect {
  return (k, holder: object, ...rest) => k[write ? "write" : "read"](holder, key(...rest), IN_LIBRARY);
}

function inProcess(write: boolean, key: string): Effect {
  return (k) => k[write ? "write" : "read"](k.environment, key, IN_LIBRARY);
}

function unproved(why: string): Effect {
  return (k) => k.approximate(why);
}

const SLOT = (offset: number): number => offset;
const LENGTH = (): string => "length";
const ITEM = (): string => "item";

/** The first pattern that matches a key decides. */
const EFFECTS: readonly (readonly [RegExp, Effect])[] = [
  [/^(address|big_integers|big_reals|characters|decimal|editing|elementary|encoding|exceptions|maps)\./, NONE],
  [/^(order|tags|text|unbounded|wide_characters|calendar|real_time)\./, NONE],
  [/^scheduling\.last_release_time$/, unproved("the program reads a task's release time")],
  [
    /^scheduling\.(set_cpu|assign_task|create_domain|set_quant\w+|set_relative_deadline)$/,
    (k) => {
      if (!k.policies.prioritiesBind && k.concurrent) k.approximate("the program changes how its tasks are dispatched");
    },
  ],
  [/^(barriers|cpu_timers|group_budgets|indivisible|interrupts|suspension|timing_events)\./, NONE],
  [/^(attributes|scheduling|task_identification|termination)\./, OWN],
  [/^sequences\.(slot|element)$/, onPart(false, SLOT)],
  [/^sequences\.set_slot$/, onPart(true, SLOT)],
  [
    /^sequences\.swap$/,
    (k, row: object, ...offsets: number[]) => offsets.forEach((at) => k.write(row, at, IN_LIBRARY)),
  ],
  [/^sequences\.reserve$/, onPart(true, LENGTH)],
  [/^(sequences\.capacity|nodes\.(at_rank|bucket_count))$/, onPart(false, LENGTH)],
  [/^nodes\.(key|item)$/, (k, node: object | null) => node && k.read(node, ITEM(), IN_LIBRARY)],
  [/^nodes\.set_(key|item)$/, onPart(true, ITEM)],
  [/^(nodes|sequences|stores)\./, OWN],
  [/^random\.create$/, NONE],
  [/^random\.save$/, onPart(false, ITEM)],
  [/^random\.(reset|initiate|restore|fraction|between)$/, onPart(true, ITEM)],
  [/^environment\.(argument\w*|command_name|set_exit_status|exit)$/, NONE],
  [/^environment\.(set|clear|clear_all)$/, inProcess(true, "variables")],
  [/^environment\.(exists|value|count|name_at)$/, inProcess(false, "variables")],
  [/^switches\./, inProcess(true, "switches")],
  [
    /^directories\./,
    (k) => {
      k.assigned(true);
      if (k.concurrent) k.approximate("tasks run while the program uses Ada.Directories");
    },
  ],
  ...fileEffects,
];

export function effectOf(key: string): Effect | undefined {
  return EFFECTS.find(([pattern]) => pattern.test(key))?.[1];
}

/** Whether a call of it can take part in a data race, where no other built-in body is called that can. */
export function mayRace(key: string): boolean {
  const isPrinting = /^(current_io|text_io)\.(wide_)?(put|new_|flush|set_col|standard_|current_|padded|\w+_image)/.test(
    key,
  );
  return !isPrinting && effectOf(key) !== NONE;
}

/** The body that a build for exploring calls. */
export function watchedBuiltin(key: string): Builtin["run"] {
  const run = keepingInstants(key, builtins.get(key)!.run);
  const effect = effectOf(key) ?? unproved(`the built-in ${key} does not say what it reads and writes`);
  if (effect === NONE || effect === OWN) return run;
  return (k: Kernel, ...operands) => {
    if (k.races !== null) effect(k, ...operands);
    return run(k, ...operands);
  };
}
