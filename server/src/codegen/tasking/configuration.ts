// The partition's scheduling policies, from its configuration pragmas (RM D.2-D.4, D.7, D.13, H.5).
import type { Configuration, DispatchingPolicy } from "../../../../runtime/src/kernel";
import type { Partition, PragmaUse } from "../../semantics/model";

const POLICIES: Record<string, DispatchingPolicy> = {
  fifo_within_priorities: "fifo",
  non_preemptive_fifo_within_priorities: "non-preemptive",
  round_robin_within_priorities: "round-robin",
  edf_across_priorities: "edf",
  edf_within_priorities: "edf",
};

function settingOf({ name, arguments: operands }: PragmaUse, before: Configuration): Configuration {
  const word = operands[0]?.word ?? "";
  const [, first, last] = operands.map(({ value }) => Number(value?.value));
  switch (name) {
    case "task_dispatching_policy":
      return { dispatching: POLICIES[word] };
    case "priority_specific_dispatching":
      return { bands: [...(before.bands ?? []), { policy: POLICIES[word], first, last }] };
    case "queuing_policy":
      return { priorityQueuing: word === "priority_queuing" };
    case "locking_policy":
      return { ceilingLocking: word === "ceiling_locking" };
    case "detect_blocking":
      return { detectBlocking: true };
    case "ravenscar":
      return { profile: "ravenscar" };
    case "profile":
      return word === "ravenscar" || word === "jorvik" ? { profile: word } : {};
    case "restrictions": {
      const limit = operands.find((each) => each.name === "max_entry_queue_length")?.value?.value;
      return limit === undefined ? {} : { maxEntryQueueLength: Number(limit) };
    }
    default:
      return {};
  }
}

export function configurationOf({ configuration, main }: Partition): Configuration {
  const priority = main.aspects.get("priority")?.value?.value;
  const initial: Configuration = priority === undefined ? {} : { mainPriority: Number(priority) };
  return configuration.reduce((before, pragma) => ({ ...before, ...settingOf(pragma, before) }), initial);
}
