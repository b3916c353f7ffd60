/** The pairs of accesses, or of waits, that two threads can make with nothing to order them. */
import {
  Guard,
  type Access,
  type Moment,
  type Sync,
  type Thread,
  type Trace,
  type Variable,
  type Visit,
} from "./model";
import { excludeEachOther, isWithin, lineageOf, Ordering, type Filter } from "./ordering";
import { mayOverlap, mustOverlap } from "./places";

/** Bound the work on a variable that many places use: the pairs that are compared, and those that are searched. */
const MOST_COMPARISONS = 50_000;
const MOST_PAIRS = 200;

export interface Conflict<Side extends Moment> {
  readonly sides: readonly [Side, Side];
}

export class Conflicts {
  private readonly ordering: Ordering;

  constructor(
    private readonly trace: Trace,
    /** Only the pairs whose first side passes are wanted. */
    private readonly isWanted: (side: Moment) => boolean,
  ) {
    this.ordering = new Ordering(trace);
  }

  /** One for each variable (RM 9.10(11)). */
  races(): Conflict<Access>[] {
    return this.trace.variables.flatMap((variable) => {
      if (!variable.accesses.some(({ kind }) => kind !== "read")) return [];
      const plain = variable.accesses.filter(({ place }) => !place.isAtomic && !place.hasAtomicElements);
      const writesFirst = plain.toSorted((one, other) => Number(one.kind === "read") - Number(other.kind === "read"));
      return this.firstAmong(writesFirst, writesFirst, variable, isRace) ?? [];
    });
  }

  /** An atomic is read and then written, while another thread writes it. */
  lostUpdates(): Conflict<Access>[] {
    return this.trace.variables.flatMap((variable) => {
      const writes = variable.accesses.filter(({ place, kind }) => place.isAtomic && kind !== "read");
      const updates = writes.filter(({ kind }) => kind === "update");
      // A test such as `Count < 10` makes no turns among those who count, unless they wait in a loop of its own.
      const isWait = ({ thread, loop }: Sync): boolean =>
        updates.some((update) => update.thread === thread && !isWithin(update.loop, loop));
      const counts: Filter = (sync) => !sync.isMeasure || sync.channel.place?.variable !== variable || isWait(sync);
      return this.firstAmong(updates, writes, variable, isRace, counts) ?? [];
    });
  }

  /** One for each object and operation among `waits`. */
  sharedWaits(waits: readonly Visit[]): Conflict<Visit>[] {
    const groups = new Map<Variable, Visit[]>();
    for (const wait of waits)
      if (wait.place) groups.set(wait.place.variable, [...(groups.get(wait.place.variable) ?? []), wait]);
    return [...groups].flatMap(([variable, visits]) => {
      const isShared = (one: Visit, other: Visit): boolean =>
        one.operation === other.operation && !!one.place && !!other.place && mustOverlap(one.place, other.place);
      // To be served is no signal to the other waiter that it may come.
      const isService = ({ channel, operation }: Sync): boolean =>
        channel.place?.variable === variable && visits.some((visit) => visit.operation === operation);
      // Nor does a value hold a task back from a wait that it comes to in any case.
      const isInPassing = ({ flow, operation, thread, loop }: Sync): boolean =>
        flow !== undefined &&
        operation?.form !== "entry" &&
        visits.some((visit) => visit.thread === thread && visit.guard === Guard.Always && isWithin(visit.loop, loop));
      const counts: Filter = (sync) => !isService(sync) && !isInPassing(sync);
      return this.firstAmong(visits, visits, variable, isShared, counts) ?? [];
    });
  }

  private firstAmong<Side extends Moment>(
    firsts: readonly Side[],
    seconds: readonly Side[],
    variable: Variable,
    clash: (one: Side, other: Side) => boolean,
    counts?: Filter,
  ): Conflict<Side> | undefined {
    const byThread = new Map<Thread, Side[]>();
    for (const side of seconds) {
      if (!byThread.has(side.thread)) byThread.set(side.thread, []);
      byThread.get(side.thread)?.push(side);
    }
    let [comparisons, pairs] = [0, 0];
    for (const one of firsts.filter(this.isWanted)) {
      for (const [thread, others] of byThread) {
        if (thread === one.thread ? !isRepeated(thread, variable) : isMadeOnce(thread, one.thread)) continue;
        for (const other of others) {
          if (++comparisons > MOST_COMPARISONS) return undefined;
          if (!clash(one, other) || (one.guard === Guard.Chosen && other.guard === Guard.Chosen)) continue;
          if (++pairs > MOST_PAIRS) return undefined;
          if (!excludeEachOther(one, other) && !this.ordering.couldOrder(one, other, counts))
            return { sides: [one, other] };
        }
      }
    }
    return undefined;
  }
}

function isRace(one: Access, other: Access): boolean {
  if ((one.kind === "read" && other.kind === "read") || !mustOverlap(one.place, other.place)) return false;
  // Such as the tasks of a search, of which only one finds.
  if ([one, other].every(({ kind, guard }) => kind === "write" && guard !== Guard.Always)) return false;
  return !one.locks.some((lock) =>
    other.locks.some(
      ({ type, place, isExclusive }) =>
        type === lock.type && (isExclusive || lock.isExclusive) && mayOverlap(place, lock.place),
    ),
  );
}

/** Whether several of the tasks that the thread stands for see the same elaboration of the variable. */
function isRepeated(thread: Thread, { home, loopDepth }: Variable): boolean {
  for (const { isMany, repeatedBy, activation } of lineageOf(thread)) {
    if (thread === home) return false;
    if (isMany || (repeatedBy && (activation?.thread !== home || repeatedBy.depth > loopDepth))) return true;
    if (activation) thread = activation.thread;
  }
  return false;
}

/** Two calls reach one allocator under a condition, which may let only the first through. */
function isMadeOnce({ creation: one }: Thread, { creation: other }: Thread): boolean {
  return !!one && !!other && one.at === other.at && one.guard !== Guard.Always && one.frame !== other.frame;
}
