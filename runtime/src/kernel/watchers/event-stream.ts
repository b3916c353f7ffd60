// Numbers a run's events and passes them to the host's listener.
import type { Site } from "../../values/exceptions";
import { entryName, type EntryOf } from "../state/entry-names";
import type { CallTarget, EntryCall } from "../state/entry-queues";
import type { Cpu } from "../state/processors";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import type { EntryReference, EventDetail, KernelEvent } from "./events";

export function entryReference(call: EntryOf): EntryReference {
  return { target: call.target.id, entry: entryName(call) };
}

/** Whether the task waits for its next job, as opposed to being held up in the middle of one. */
function awaitsRelease({ state, call, accepted, actions }: Task): boolean {
  if (accepted !== null || actions.length > 0) return false;
  if (state === "calling") return call?.target.kind === "protected";
  return state === "unactivated" || state === "delayed" || state === "accepting" || state === "suspended";
}

export class EventStream {
  private sequence = 0;
  /** By processor: the task that the listener knows to have it. */
  private readonly running: (Task | undefined)[] = [];
  private readonly barriers = new WeakMap<CallTarget, Map<string, boolean>>();

  constructor(
    private readonly k: Pick<RunState, "current" | "now" | "time" | "cluster">,
    private readonly listen: (event: KernelEvent) => void,
    private readonly describe: (task: Task) => string,
  ) {}

  emit(detail: EventDetail, site: Site = this.k.current.site, task: Task = this.k.current): void {
    if (task.role === "timer") return;
    // On several processors a task's code runs ahead of the clock that they share.
    const time = this.k.cluster === null ? this.k.now : this.k.time;
    this.listen({ ...detail, sequence: this.sequence++, time, task: task.id, site });
  }

  noteSwitch(task: Task): void {
    const { processor: cpu, basePriority: priority } = task;
    if (task.role === "timer" || task === this.running[cpu]) return;
    this.running[cpu] = task;
    this.emit({ kind: "switch", cpu, priority }, task.site, task);
  }

  /** Tells how the tasks on several processors have changed: first those that left one, then those that got one. */
  noteSeating(cpus: readonly Cpu[]): void {
    for (const { number, occupant } of cpus) {
      const before = this.running[number];
      if (before === undefined || before === occupant) continue;
      if (occupant !== null && before.processor === number) continue;
      this.running[number] = undefined;
      if (before.state !== "terminated") this.emit({ kind: "vacate", cpu: number }, before.site, before);
    }
    for (const { occupant } of cpus) if (occupant !== null) this.noteSwitch(occupant);
  }

  noteBlock(task: Task): void {
    const { state, site, processor } = task;
    if (this.running[processor] === task) this.running[processor] = undefined;
    this.emit({ kind: "block", reason: this.describe(task), state, awaitsRelease: awaitsRelease(task) }, site, task);
  }

  noteWake(task: Task): void {
    // A hidden timer has no events of its own.
    const waker = this.k.current.role === "timer" ? task : this.k.current;
    if (task.role === "timer") return;
    this.emit({ kind: "wake", woken: task.id, ...(awaitsRelease(task) && { release: true }) }, waker.site, waker);
  }

  noteExpiry(task: Task): void {
    const release = awaitsRelease(task) && { release: true as const };
    this.emit({ kind: "wake", woken: task.id, due: task.wakeTime, ...release }, task.site, task);
  }

  noteCall(call: EntryCall): void {
    const { deadline } = call;
    const timing = deadline === -Infinity ? { conditional: true as const } : deadline !== null && { until: deadline };
    this.emit({ kind: "call", ...entryReference(call), ...timing });
  }

  /** Tells of a timed call that goes on although its time is up, if this is one and the caller has yet to notice. */
  noteOverdue(call: EntryCall, now: number): void {
    const { deadline: until, withdrawn, state, site, caller } = call;
    if (until === null || until > now || withdrawn !== null || (state === "queued" && call.cancellable)) return;
    this.emit({ kind: "overdue", until, requeued: state === "queued", ...entryReference(call) }, site, caller);
  }

  noteBarrier(call: EntryCall, open: boolean): void {
    const reference = entryReference(call);
    const values = this.barriers.get(call.target) ?? new Map<string, boolean>();
    if (values.get(reference.entry) === open) return;
    this.barriers.set(call.target, values.set(reference.entry, open));
    this.emit({ kind: "barrier", open, ...reference });
  }
}
