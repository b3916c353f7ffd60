// Which processors a task may run on (RM D.16, D.16.1).
import { PROGRAM_ERROR, raise, TASKING_ERROR, type Site } from "../../values/exceptions";
import { SYSTEM_DOMAIN } from "../state/processors";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";

export function processorsOf(k: RunState, domain: number): number[] {
  if (k.cluster === null) return domain === SYSTEM_DOMAIN ? [1] : [];
  return k.cluster.cpus.filter((cpu) => cpu.domain === domain).map(({ number }) => number);
}

/** Whether a task of that domain can be assigned to `cpu`, where 0 stands for no processor in particular. */
export function isInDomain(k: RunState, cpu: number, domain: number): boolean {
  return cpu === 0 || processorsOf(k, domain).includes(cpu);
}

/** RM D.7(10.10). */
export function checkAssigned(k: RunState, cpu: number, site: Site): void {
  if (cpu === 0 && k.policies.restrictions.noTasksUnassignedToCpu) {
    raise(PROGRAM_ERROR, "violation of the restriction No_Tasks_Unassigned_To_CPU", site);
  }
}

/** RM D.16(14), D.16.1(21), D.7(10.1). */
export function assignInitially(k: RunState, task: Task, cpu: number | undefined, domain: number | undefined): void {
  const { creator } = task;
  task.domain = domain ?? creator?.domain ?? SYSTEM_DOMAIN;
  task.cpu = cpu ?? (creator?.domain === task.domain ? creator.cpu : 0);
  if (task.cpu === 0 && k.policies.restrictions.noDynamicCpuAssignment) task.cpu = processorsOf(k, task.domain)[0];
}

/** Fails the activation of a task that cannot have its processor (RM D.16(14), D.16.1(22)). */
export function checkProcessor(k: RunState, { cpu, domain, site }: Task): void {
  if (isInDomain(k, cpu, domain)) return;
  raise(TASKING_ERROR, whyNotInDomain(k, cpu), site);
}

export function whyNotInDomain({ policies: { processors } }: RunState, cpu: number): string {
  if (cpu <= processors) return `CPU ${cpu} is not in the task's dispatching domain`;
  return `there is no CPU ${cpu}: this run simulates ${processors === 1 ? "one processor" : `${processors} processors`}`;
}
