// Numbers a run's events and passes them to the host's listener.
import type { Site } from "../../values/exceptions";
import { entryName, type EntryOf } from "../state/entry-names";
import type { CallTarget, EntryCall } from "../state/entry-queues";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import type { EntryReference, EventDetail, KernelEvent } from "./events";

export function entryReference(call: EntryOf): EntryReference {
  return { target: call.target.id, entry: entryName(call) };
}

export class EventStream {
  private sequence = 0;
  private running: Task | null = null;
  private readonly barriers = new WeakMap<CallTarget, Map<string, boolean>>();

  constructor(
    private readonly k: Pick<RunState, "current" | "now">,
    private readonly listen: (event: KernelEvent) => void,
    private readonly describe: (task: Task) => string,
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

  noteBlock(task: Task): void {
    this.emit({ kind: "block", reason: this.describe(task) });
  }

  noteBarrier(call: EntryCall, open: boolean): void {
    const reference = entryReference(call);
    const values = this.barriers.get(call.target) ?? new Map<string, boolean>();
    if (values.get(reference.entry) === open) return;
    this.barriers.set(call.target, values.set(reference.entry, open));
    this.emit({ kind: "barrier", open, ...reference });
  }
}
