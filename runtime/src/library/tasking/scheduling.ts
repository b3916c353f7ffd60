// The built-in bodies for priorities, dispatching, deadlines and processors (RM D.2, D.5.1, D.11, D.16).
import { type Kernel, services, type Task, type Whole } from "../../kernel";
import { toWhole } from "../../values/integers";
import { type Bodies, generator, plain } from "../builtin";
import { dispatchingPolicyError } from "../predefined-exceptions";
import { processors } from "./processors";

type Id = Task | null;

const LONGEST_SPAN = 2n ** 63n - 1n;

function checkRoundRobin(k: Kernel, low: number, high: number): void {
  for (let priority = low; priority <= high; priority++) {
    if (!services.isRoundRobin(k, priority)) dispatchingPolicyError(k, `priority ${priority} is not round robin`);
  }
}

function setQuanta(k: Kernel, low: number, high: number, quantum: Whole): void {
  checkRoundRobin(k, low, high);
  services.setQuantum(k, low, high, quantum);
}

function actualQuantum(k: Kernel, priority: number): Whole {
  checkRoundRobin(k, priority, priority);
  return services.actualQuantum(k, priority);
}

/** Raises what every operation here raises for a null or terminated task. */
function living(k: Kernel, id: Id): Task {
  return services.unterminated(k, id, "D.2.6(32)");
}

export const scheduling: Bodies = {
  set_priority: generator(services.setPriority),
  get_priority: generator(services.getPriority),
  hold: generator(services.hold),
  continue: generator(services.continueTask),
  is_held: generator(services.isHeld),
  yield: generator(services.yieldProcessor),
  yield_to_higher: generator(services.yieldToHigher),
  is_round_robin: plain(services.isRoundRobin),
  set_quantum: plain((k, priority: number, quantum: Whole) => setQuanta(k, priority, priority, quantum)),
  set_quanta: plain(setQuanta),
  actual_quantum: plain(actualQuantum),
  set_deadline: generator(services.setDeadline),
  get_deadline: plain(services.getDeadline),
  set_relative_deadline: plain((k, span: Whole, id: Id) => void (living(k, id).relativeDeadline = span)),
  get_relative_deadline: plain((k, id: Id) => living(k, id).relativeDeadline ?? LONGEST_SPAN),
  last_release_time: plain((k, id: Id) => toWhole(BigInt(Math.round(living(k, id).releasedAt)))),
  ...processors,
};
