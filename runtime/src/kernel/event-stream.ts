// Numbers a run's events and passes them to the host's listener.
import type { Site } from "../values/exceptions";
import { entryReference } from "./describe";
import type { CallTarget, EntryCall } from "./entry-queues";
import type { EventDetail, KernelEvent } from "./events";
import type { Kernel } from "./kernel";
import type { Task } from "./task";

export class EventStream {
  private sequence = 0;
  private running: Task | null = null;
  private readonly barriers = new WeakMap<CallTarget, Map<string, boolean>>();

  constructor(
    private readonly k: Kernel,
    private readonly listen: (event: KernelEvent) => void,
  ) {}

  emit(detail: EventDetail, site: Site = this.k.current.site, task: Task = this.k.current): void {
    if (task.role !== "timer")
      this.listen({ ...detail, sequence: this.sequence++, time: this.k.now, task: task.id, site });
  }

  noteSwitch(task: Task): void {
    if (task.role === "timer" || task === this.running) return;
    this.running = task;
    this.emit({ kind: "switch" });
  }

  noteBarrier(call: EntryCall, open: boolean): void {
    const reference = entryReference(call);
    const values = this.barriers.get(call.target) ?? new Map<string, boolean>();
    if (values.get(reference.entry) === open) return;
    this.barriers.set(call.target, values.set(reference.entry, open));
    this.emit({ kind: "barrier", open, ...reference });
  }
}
