// Partial-order reduction for stored states, by stubborn sets (Valmari).
//
// From a state it is enough to try a set of tasks whose next steps commute with all that the other tasks can do before
// one of the set moves. What a task can do is learned: each kind of task has the set of resources that it has been seen
// to touch. A search that learns nothing new has assumed nothing false, since the first step to break the assumption
// would itself have been reached.
import type { Task } from "../../kernel";
import type { ProtectedObject } from "../../kernel/state/protected-object";
import { FIRST_FREE_RESOURCE, isNumberedAtFirstUse, Part } from "../../kernel/state/resources";
import type { RunState } from "../../kernel/state/run-state";

/** The number of a kind of resource, times 4, plus these. */
export type Touch = number;
const WRITE = 1;
const OWN = 2;

/** It commutes with nothing. */
export const EVERYTHING: Touch = -1;

/** The kinds of task that touch one kind of resource. */
class Users {
  readonly readers = new Set<number>();
  readonly writers = new Set<number>();
  /** For a part of a task: 1 once such a task reads its own, 2 once it writes it. */
  ownUse = 0;

  /** @param owner the kind of task that it is a part of */
  constructor(readonly owner?: number) {}
}

class TaskKind {
  readonly touches = new Set<Touch>();
  readonly creators = new Set<number>();
  /** By the place and stage of a task: what its next step has been seen to touch. */
  readonly steps = new Map<number, Prediction>();
}

export class Prediction {
  readonly touches = new Set<Touch>();
  isSeen = false;
  chooses = false;
  /** By kind of task: whether it may touch any of these in a conflicting way. */
  rivals: readonly boolean[] = [];
  /** When `rivals` was worked out. */
  edition = -1;
}

/** The name of the protected object or other task that a discriminant designates, if it does. */
function nameOfUnit(designated: unknown, owner: Task): string | undefined {
  const { $lock, $task } = (designated ?? {}) as { $lock?: ProtectedObject; $task?: Task };
  return $lock?.name ?? ($task === owner ? undefined : $task?.name);
}

export class Footprints {
  /** Counts what has been learned. */
  edition = 0;
  private readonly kinds: TaskKind[] = [];
  private readonly kindNumbers = new Map<string, number>();
  private readonly kindsOfTasks = new WeakMap<Task, number>();
  private readonly users: Users[] = [];
  private readonly resourceNumbers = new Map<string | number, number>();

  /** Tasks of one type with the same discriminants are of one kind. */
  readonly kindOf = (task: Task): number => {
    let kind = this.kindsOfTasks.get(task);
    if (kind !== undefined) return kind;
    const discriminants = Object.values(task.data ?? {}).map((value) =>
      typeof value === "number" ? value : nameOfUnit(value, task),
    );
    const key = `${task.role} ${task.type.site} ${discriminants.join()}`;
    kind = this.kindNumbers.get(key) ?? this.kinds.push(new TaskKind()) - 1;
    this.kindNumbers.set(key, kind);
    this.kindsOfTasks.set(task, kind);
    return kind;
  };

  /** Objects of one name count as one, and so do all that are numbered at their first use. */
  touchOf(k: RunState, resource: number, write: boolean, actor: Task | null): Touch {
    const owner =
      resource < FIRST_FREE_RESOURCE || isNumberedAtFirstUse(resource) ? undefined : k.owners![resource / 2];
    const part = owner === undefined ? 0 : resource - owner.resource;
    const isPart = owner?.kind === "task" && part !== Part.Siblings;
    const kind = isPart ? this.kindOf(owner) : undefined;
    const key =
      kind !== undefined
        ? FIRST_FREE_RESOURCE + 16 * kind + part
        : owner?.kind === "protected"
          ? owner.name
          : owner
            ? -1
            : Math.min(resource, FIRST_FREE_RESOURCE - 1);
    let number = this.resourceNumbers.get(key);
    if (number === undefined) this.resourceNumbers.set(key, (number = this.users.push(new Users(kind)) - 1));
    return 4 * number + (write ? WRITE : 0) + (isPart && owner === actor ? OWN : 0);
  }

  learn(kind: number, touch: Touch): void {
    const { touches, creators } = this.kinds[kind];
    if (touch === EVERYTHING || touches.has(touch)) return;
    touches.add(touch);
    this.edition++;
    const users = this.users[touch >> 2];
    if (touch & OWN) {
      users.ownUse = Math.max(users.ownUse, touch & WRITE ? 2 : 1);
    } else {
      (touch & WRITE ? users.writers : users.readers).add(kind);
      for (const creator of creators) this.learn(creator, touch);
    }
  }

  /** A task can do all that the tasks which it creates can. */
  learnCreation(creator: number, created: number): void {
    const { creators, touches } = this.kinds[created];
    if (creators.has(creator)) return;
    creators.add(creator);
    for (const touch of [...touches]) if (!(touch & OWN)) this.learn(creator, touch);
  }

  predictionFor(task: Task, kind = this.kindOf(task)): Prediction {
    const { site, frames, call, completed, activation, accepted, state } = task;
    const stage =
      (call ? 1 : 0) + (completed ? 2 : 0) + (activation ? 4 : 0) + (accepted ? 8 : 0) + (state === "ready" ? 16 : 0);
    const key = (site + 1) * 128 + stage + 32 * (frames.length & 3);
    const { steps } = this.kinds[kind];
    let prediction = steps.get(key);
    if (prediction === undefined) steps.set(key, (prediction = new Prediction()));
    return prediction;
  }

  rivalsOf(prediction: Prediction): readonly boolean[] {
    if (prediction.edition !== this.edition || prediction.rivals.length !== this.kinds.length) {
      prediction.rivals = this.kinds.map((_, kind) =>
        [...prediction.touches].some((touch) => this.conflicts(touch, kind)),
      );
      prediction.edition = this.edition;
    }
    return prediction.rivals;
  }

  /** Whether a task of that kind may ever do what does not commute with `touch`, which another task makes. */
  conflicts(touch: Touch, kind: number): boolean {
    if (touch === EVERYTHING) return true;
    const { readers, writers, owner, ownUse } = this.users[touch >> 2];
    if (writers.has(kind) || (touch & WRITE && readers.has(kind))) return true;
    return !(touch & OWN) && owner === kind && ownUse >= (touch & WRITE ? 1 : 2);
  }
}
