/** The rows of "Tasks and Queues" for one snapshot. A row's children are made only when it is opened. */
import type { EntrySnapshot, ObjectSnapshot, Snapshot, TaskSnapshot, TaskState } from "../../runtime/src/kernel";

export interface Row {
  /** The same from one snapshot to the next, so that what the user opened stays open. */
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  /** A codicon, and a colour of the theme. */
  readonly icon: readonly [name: string, colour?: string];
  readonly site?: number;
  /** Set when the row stands for a task that is ready to run. */
  readonly taskId?: number;
  readonly children?: () => Row[];
  readonly collapsed?: boolean;
}

export interface TopRows {
  readonly tasks: Row[];
  readonly objects: Row[];
}

/** A longer list is cut into pages. */
const PAGE = 100;
const [GREEN, RED] = ["charts.green", "charts.red"];

const STATE_ICONS: Partial<Record<TaskState, Row["icon"]>> = {
  running: ["play", GREEN],
  ready: ["play"],
  spinning: ["sync"],
  delayed: ["watch"],
  terminated: ["check", "disabledForeground"],
  unactivated: ["circle-outline"],
};

function paged<Item>(id: string, items: readonly Item[], rowOf: (item: Item, index: number) => Row, first = 0): Row[] {
  if (items.length <= PAGE) return items.map((item, index) => rowOf(item, first + index));
  let size = PAGE;
  while (items.length > size * PAGE) size *= PAGE;
  return Array.from({ length: Math.ceil(items.length / size) }, (_, page): Row => {
    const [start, end] = [page * size, Math.min(items.length, (page + 1) * size)];
    const label = `${first + start + 1} to ${first + end}`;
    const children = (): Row[] => paged(`${id}/${label}`, items.slice(start, end), rowOf, first + start);
    return { id: `${id}/${label}`, label, icon: ["ellipsis"], collapsed: true, children };
  });
}

function openingOf({ open, barrier }: EntrySnapshot): string | undefined {
  if (barrier === undefined) return open ? "accepting" : undefined;
  return `when ${barrier.replace(/\s+/g, " ")}${open === null ? "" : open ? ": open" : ": closed"}`;
}

function listed(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

class Rows {
  private readonly tasks: ReadonlyMap<number, TaskSnapshot>;
  /** By the task that executes their master. */
  private readonly dependents = new Map<number | null, TaskSnapshot[]>();
  private readonly cycle: ReadonlySet<number>;

  constructor(private readonly snapshot: Snapshot) {
    this.tasks = new Map(snapshot.tasks.map((task) => [task.id, task]));
    this.cycle = new Set(snapshot.cycle);
    for (const task of snapshot.tasks) {
      const master = task.parent !== null && this.tasks.has(task.parent) ? task.parent : null;
      const siblings = this.dependents.get(master) ?? [];
      this.dependents.set(master, siblings);
      siblings.push(task);
    }
  }

  top(): TopRows {
    const objects = paged("objects", this.snapshot.objects, (object) => this.object(object));
    return { tasks: this.tasksUnder(null), objects };
  }

  private tasksUnder(master: number | null): Row[] {
    return paged(`under ${master}`, this.dependents.get(master) ?? [], (task) => this.task(task));
  }

  private task(task: TaskSnapshot): Row {
    const { id, image, status, state, priority, basePriority, abnormal, site, entries } = task;
    const isLive = status !== "terminated";
    const base = priority === basePriority ? "" : ` (base ${basePriority})`;
    const children = (): Row[] => [...this.entries(`task ${id}`, isLive ? entries : [], id), ...this.tasksUnder(id)];
    return {
      id: `task ${id}`,
      label: image,
      description: listed(state, abnormal && isLive && "aborted", isLive && `priority ${priority}${base}`),
      icon: this.cycle.has(id) ? ["error", RED] : (STATE_ICONS[status] ?? ["debug-pause", "charts.yellow"]),
      site,
      taskId: status === "ready" ? id : undefined,
      children: (isLive && entries.length > 0) || this.dependents.has(id) ? children : undefined,
    };
  }

  private object({ id, name, site, ceiling, holder, readers, atLock, entries, components = [] }: ObjectSnapshot): Row {
    const own = `object ${id}`;
    const lock = holder !== null ? `held by ${this.imageOf(holder)}` : readers.length > 0 ? "being read" : "free";
    const group = (label: string, ids: readonly number[]): Row[] =>
      ids.length === 0
        ? []
        : [{ id: `${own}/${label}`, label, icon: ["key"], children: () => this.queue(`${own}/${label}`, ids) }];
    const children = (): Row[] => [
      ...this.entries(own, entries, holder),
      ...group("Reading", readers),
      ...group("Waiting for the lock", atLock),
      ...components.map((each): Row => ({
        id: `${own}.${each.name}`,
        label: each.name,
        description: `= ${each.value}`,
        icon: ["symbol-field"],
        site,
      })),
    ];
    return {
      id: own,
      label: name,
      description: listed(lock, `ceiling ${ceiling}`),
      icon: ["shield", this.cycle.has(id) ? RED : "charts.blue"],
      site,
      children: entries.length + readers.length + atLock.length + components.length > 0 ? children : undefined,
    };
  }

  private entries(owner: string, entries: readonly EntrySnapshot[], server: number | null): Row[] {
    return paged(`${owner}/entries`, entries, (entry, index) => {
      const { name, open, queue, serving = [], site } = entry;
      const isCalled = queue.length + serving.length > 0;
      const id = `${owner}/${index} ${name}`;
      return {
        id,
        label: name,
        description: listed(openingOf(entry), queue.length > 0 && `${queue.length} queued`),
        icon: open ? ["unlock", GREEN] : ["lock"],
        site,
        children: isCalled
          ? () => [...serving.map((caller) => this.served(id, caller, server)), ...this.queue(id, queue)]
          : undefined,
      };
    });
  }

  /** An entry body may be run by another task than its caller (RM 9.5.3(22)). */
  private served(owner: string, caller: number, server: number | null): Row {
    return {
      id: `${owner}/serving ${caller}`,
      label: this.imageOf(caller),
      description: server === null || server === caller ? "being served" : `being served by ${this.imageOf(server)}`,
      icon: ["arrow-right", "charts.yellow"],
      site: this.tasks.get(caller)?.site,
    };
  }

  private queue(owner: string, ids: readonly number[]): Row[] {
    return paged(owner, ids, (taskId, index) => ({
      id: `${owner}/${taskId} ${index}`,
      label: `${index + 1}. ${this.imageOf(taskId)}`,
      icon: ["person", this.cycle.has(taskId) ? RED : undefined],
      site: this.tasks.get(taskId)?.site,
    }));
  }

  private imageOf(id: number): string {
    return this.tasks.get(id)?.image ?? `task ${id}`;
  }
}

export function rowsOf(snapshot: Snapshot): TopRows {
  return new Rows(snapshot).top();
}
