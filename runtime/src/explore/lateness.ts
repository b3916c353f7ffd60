// Reads from a schedule which task has to be late in it, and by how much.
import { describeTime, type KernelEvent, type Note } from "../kernel";
import { NO_SITE, type Site } from "../values/exceptions";

interface Due {
  /** When the task would go on, if computing took no time. */
  readonly time: number;
  readonly site: Site;
}

const MOST_NOTES = 3;

class Timekeeper {
  readonly names = new Map([[1, "main_task"]]);
  /** By task: its longest hold-up, and where that began. */
  readonly worst = new Map<number, Due>();
  private readonly due = new Map<number, Due>();
  private readonly timeouts = new Map<number, number>();

  hear(event: KernelEvent): void {
    const { task, time, site } = event;
    if (event.kind === "create-task") this.names.set(event.created, event.name);
    if (event.kind === "wake") return this.wake(event.woken, time);
    if (event.kind === "finding") return;
    if (event.kind === "switch") return this.goOn(task, time, this.due.get(task)?.site ?? site);
    if (event.kind === "delay" || event.kind === "call") this.timeouts.set(task, event.until ?? Infinity);
    if (event.kind !== "block" && event.kind !== "terminate") return this.goOn(task, time, site);
    this.due.set(task, { time: event.kind === "block" ? (this.timeouts.get(task) ?? Infinity) : Infinity, site });
    this.timeouts.delete(task);
  }

  end(time: number): void {
    for (const task of this.due.keys()) this.goOn(task, time, NO_SITE);
  }

  private wake(task: number, time: number): void {
    const due = this.due.get(task);
    this.due.set(task, { time: Math.min(time, due?.time ?? time), site: due?.site ?? NO_SITE });
  }

  private goOn(task: number, time: number, site: Site): void {
    const due = this.due.get(task);
    if (due !== undefined && time - due.time > (this.worst.get(task)?.time ?? 0)) {
      this.worst.set(task, { time: time - due.time, site: due.site });
    }
    this.due.set(task, { time, site });
  }
}

export function notesOnLateness(events: readonly KernelEvent[], delaysAtRandom: boolean): Note[] {
  const keeper = new Timekeeper();
  for (const event of events) keeper.hear(event);
  keeper.end(events.at(-1)?.time ?? 0);
  const late = [...keeper.worst].sort(([, a], [, b]) => b.time - a.time).slice(0, MOST_NOTES);
  const notes = late.map(([task, { time, site }], index) => {
    const holdUp = `${keeper.names.get(task)} is held up for ${describeTime(time)}`;
    return { message: index === 0 ? `It takes a late task: ${holdUp}` : `Also, ${holdUp}`, site };
  });
  if (notes.length > 0) return notes;
  const cause = delaysAtRandom ? "random delays of unlucky lengths" : "a task that is late, by however little";
  return [{ message: `It takes ${cause}.`, site: NO_SITE }];
}
