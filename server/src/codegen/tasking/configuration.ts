// What the configuration pragmas (RM 10.1.5) ask of the kernel. One that would change the run and cannot is refused.
//
// The rest need nothing here: they give a permission (Suppress), are checked before the run (most restrictions), or
// concern only the compiler's own messages and files.
import type { Configuration, DispatchingPolicy, Restrictions, TaskAspects } from "../../../../runtime/src/kernel";
import type { Partition, PragmaArgument, PragmaUse } from "../../semantics/model";
import { textOf } from "../../syntax/source";
import type { Compilation } from "../core/compilation";
import { endOf } from "./objects";
import { processorCount } from "./processors";
import { placeText } from "../subprograms/policies";

const DISPATCHING = new Map<string, DispatchingPolicy>([
  ["fifo_within_priorities", "fifo"],
  ["non_preemptive_fifo_within_priorities", "non-preemptive"],
  ["round_robin_within_priorities", "round-robin"],
  ["edf_across_priorities", "edf"],
  ["edf_within_priorities", "edf"],
]);

const RAVENSCAR: Configuration = { profile: "ravenscar", dispatching: "fifo", locking: "ceiling" };
const JORVIK: Configuration = { ...RAVENSCAR, profile: "jorvik" };
const RESTRICTED: Configuration = { restrictions: { maxEntryQueueLength: 1 } };

/** By the pragma's name and its first argument. */
const SETTINGS = new Map<string, Configuration>([
  ...[...DISPATCHING].map(([word, dispatching]) => [`task_dispatching_policy ${word}`, { dispatching }] as const),
  ["queuing_policy fifo_queuing", { queuing: "fifo" }],
  ["queuing_policy ordered_fifo_queuing", { queuing: "ordered-fifo" }],
  ["queuing_policy priority_queuing", { queuing: "priority" }],
  ["locking_policy ceiling_locking", { locking: "ceiling" }],
  ["locking_policy inheritance_locking", { locking: "inheritance" }],
  ["locking_policy concurrent_readers_locking", { locking: "concurrent-readers" }],
  ["partition_elaboration_policy sequential", { elaboration: "sequential" }],
  ["partition_elaboration_policy concurrent", { elaboration: "concurrent" }],
  ["detect_blocking", { detectBlocking: true }],
  ["generate_deadlines", { generateDeadlines: true }],
  ["ravenscar", RAVENSCAR],
  ["profile ravenscar", RAVENSCAR],
  ["profile gnat_ravenscar_edf", { ...RAVENSCAR, dispatching: "edf" }],
  ["profile jorvik", JORVIK],
  ["profile gnat_extended_ravenscar", JORVIK],
  ["profile restricted", RESTRICTED],
  ["restricted_run_time", RESTRICTED],
]);

/** A partition has at most one of each (RM D.2.2(4.1), D.3(6), D.4(5), H.6(5)). */
const EXCLUSIVE = ["dispatching", "queuing", "locking", "elaboration"] as const;

const LIMITS = new Map<string | undefined, keyof Restrictions>([
  ["max_entry_queue_length", "maxEntryQueueLength"],
  ["max_tasks", "maxTasks"],
  ["max_asynchronous_select_nesting", "maxAsynchronousSelectNesting"],
]);

const PROHIBITIONS = new Map<string | undefined, keyof Restrictions>([
  ["no_task_termination", "noTaskTermination"],
  ["no_dynamic_cpu_assignment", "noDynamicCpuAssignment"],
  ["no_tasks_unassigned_to_cpu", "noTasksUnassignedToCpu"],
]);

/** The value of a static Duration, in nanoseconds. */
function nanosecondsOf({ value }: PragmaArgument): number | undefined {
  const seconds = value?.value;
  if (seconds === undefined) return undefined;
  return Math.max(
    Math.round(
      typeof seconds === "object"
        ? (Number(seconds.numerator) * 1e9) / Number(seconds.denominator)
        : Number(seconds) * 1e9,
    ),
    0,
  );
}

function restrictionsOf(operands: readonly PragmaArgument[], before: Restrictions = {}): Restrictions {
  return operands.reduce((restrictions, { name, word, value }) => {
    const [limit, prohibition] = [LIMITS.get(name), PROHIBITIONS.get(word)];
    if (prohibition) return { ...restrictions, [prohibition]: true };
    if (!limit || value?.value === undefined) return restrictions;
    return { ...restrictions, [limit]: Math.min(Number(value.value), Number(restrictions[limit] ?? Infinity)) };
  }, before);
}

function settingOf({ name, arguments: operands }: PragmaUse, before: Configuration): Configuration {
  const word = operands.at(0)?.word ?? "";
  const policy = DISPATCHING.get(word);
  if (name === "priority_specific_dispatching" && policy) {
    const [, first, last] = operands.map(({ value }) => Number(value?.value));
    return { bands: [...(before.bands ?? []), { policy, first, last }] };
  }
  if (name === "restrictions") return { restrictions: restrictionsOf(operands, before.restrictions) };
  if (name === "time_slice" && operands.length > 0) return { timeSlice: nanosecondsOf(operands[0]) };
  const setting = SETTINGS.get(`${name} ${word}`.trimEnd()) ?? {};
  return { ...setting, restrictions: { ...before.restrictions, ...setting.restrictions } };
}

/** Why the pragma cannot be honoured, if it cannot. */
function objectionTo({ name, arguments: operands }: PragmaUse, configuration: Configuration): string | undefined {
  const words = operands.map(({ word }) => word);
  const hasAny = (...wanted: string[]): boolean => wanted.some((word) => words.includes(word));
  const onlyIf = (condition: unknown, reason: string): string | undefined => (condition ? reason : undefined);
  switch (name) {
    case "partition_elaboration_policy":
      return onlyIf(!hasAny("sequential", "concurrent"), "the policy is either Sequential or Concurrent");
    case "admission_policy":
      // RM D.4.1(7): it has no effect on one processor.
      return onlyIf(configuration.processors !== 1, "a task that waits for a lock gives up its processor here");
    case "time_slice":
      return onlyIf(
        configuration.timeSlice && configuration.dispatching && configuration.dispatching !== "round-robin",
        "the dispatching policy in force has no time slices",
      );
    case "restrictions":
      return onlyIf(
        hasAny("no_standard_allocators_after_elaboration"),
        "allocators are not checked for No_Standard_Allocators_After_Elaboration",
      );
    case "overflow_mode":
      return onlyIf(hasAny("minimized", "eliminated"), "every intermediate result is checked for overflow here");
    case "check_policy":
      return onlyIf(hasAny("off", "ignore", "disable"), "use pragma Assertion_Policy to turn assertions off");
    case "debug_policy":
      return onlyIf(hasAny("on", "check"), "the calls in pragma Debug are never made here");
    case "default_scalar_storage_order":
      return onlyIf(hasAny("high_order_first"), "values have no byte order here");
    case "short_circuit_and_or":
      return "write `and then` and `or else` instead";
    case "ignore_pragma":
    case "rename_pragma":
      return "every pragma keeps its name and its effect here";
    default:
      return undefined;
  }
}

function mainAspectsOf({ main }: Partition): TaskAspects {
  const [priority, cpu] = ["priority", "cpu"].map((name) => main.aspects.get(name)?.value?.value);
  return {
    ...(priority !== undefined && { priority: Number(priority) }),
    ...(cpu !== undefined && { cpu: Number(cpu) }),
  };
}

/** Ask once the program has been generated. */
export function configurationOf(partition: Partition, program: Compilation): Configuration {
  const refuse = ({ at }: PragmaUse, reason: string): void => {
    program.refuse(at, `\`${textOf(at).replace(/\s+/g, " ").replace(/;$/, "")}\`: ${reason}`);
  };
  const inUnits = partition.files.flatMap(({ units }) => units.flatMap(({ pragmas }) => pragmas));
  const pragmas = [...partition.configuration, ...inUnits];
  const { implementation } = partition.main;
  const setters = new Map<string, PragmaUse>();
  let configuration: Configuration = {
    processors: processorCount(program, partition),
    main: mainAspectsOf(partition),
    mainEnd: implementation.kind === "body" ? program.site(endOf(implementation.body.at)) : undefined,
  };
  for (const pragma of pragmas) {
    const setting = settingOf(pragma, configuration);
    for (const key of EXCLUSIVE.filter((each) => setting[each] !== undefined)) {
      const earlier = setters.get(key);
      if (earlier && configuration[key] !== setting[key]) {
        refuse(pragma, `a program has one ${key} policy, and the pragma at ${placeText(earlier.at)} sets another`);
      }
      setters.set(key, pragma);
    }
    // The stricter profile holds.
    configuration = {
      ...configuration,
      ...setting,
      ...(configuration.profile === "ravenscar" && { profile: "ravenscar" }),
    };
  }
  for (const pragma of pragmas) {
    const objection = objectionTo(pragma, configuration);
    if (objection) refuse(pragma, objection);
  }
  return configuration;
}
