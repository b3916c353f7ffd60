// System.Multiprocessors and its dispatching domains (RM D.16, D.16.1). A string as a result says why a request fails.
import { checkAssigned, isInDomain, processorsOf, whyNotInDomain } from "../constructs/affinity";
import type { Core } from "../constructs/core";
import { finishOperation, pollingPoint } from "../constructs/dispatching";
import { EMPTY_DOMAIN, SYSTEM_DOMAIN } from "../state/processors";
import type { Steps } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import type { WatchedState } from "../watchers/watched-state";
import { unterminated } from "./task-ids";

const RM = "D.16.1(30)";

/** Takes the processors out of the system domain, and returns the new domain (RM D.16.1(23)). */
export function createDomain(k: RunState, cpus: readonly number[]): number | string {
  if (k.current !== k.environment || k.environment.activationComplete) {
    return "a domain can be created only by the environment task, before the main subprogram is called";
  }
  const available = processorsOf(k, SYSTEM_DOMAIN);
  const missing = cpus.find((cpu) => !available.includes(cpu));
  if (missing !== undefined) return `CPU ${missing} is not in the system dispatching domain`;
  if (cpus.length === available.length) return "the system dispatching domain would be left with no processor";
  const assigned = [...k.tasks.values()].find(({ role, cpu }) => role === "task" && cpus.includes(cpu));
  if (assigned !== undefined) return `${assigned.name} is assigned to CPU ${assigned.cpu}`;
  for (const cpu of k.cluster?.cpus ?? []) if (cpus.includes(cpu.number)) cpu.domain = cpus[0];
  return cpus[0] ?? EMPTY_DOMAIN;
}

/** Set_CPU when `domain` is null, else Assign_Task (RM D.16.1(26, 27)). */
export function* assign(k: Core, domain: number | null, cpu: number, id: Task | null): Steps<string | null> {
  if (k.cluster !== null && pollingPoint(k, k.site)) yield;
  const task = unterminated(k, id, RM);
  const target = domain ?? task.domain;
  if (target === EMPTY_DOMAIN) return "the dispatching domain has no processor";
  if (domain !== null && task.domain !== SYSTEM_DOMAIN)
    return `${task.name} is already assigned to a dispatching domain`;
  if (!isInDomain(k, cpu, target)) return whyNotInDomain(k, cpu);
  checkAssigned(k, cpu, k.site);
  task.cpu = cpu;
  task.domain = target;
  if (k.cluster === null) return null;
  k.sharing?.write(task.resource + Part.Settings);
  k.scheduler.setPriority(task, task.priority, task.actions.length === 0 ? "tail" : "head");
  if (finishOperation(k)) yield;
  return null;
}

export function assignmentOf(k: WatchedState, id: Task | null): Pick<Task, "cpu" | "domain"> {
  const task = unterminated(k, id, RM);
  if (k.cluster !== null) k.sharing?.read(task.resource + Part.Settings);
  return task;
}
