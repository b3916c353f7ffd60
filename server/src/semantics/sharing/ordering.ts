/**
 * Whether anything could order two moments (RM 9.10). It errs towards yes: a signal counts if some run might send it
 * after the one and receive it before the other.
 */
import type { Channel, Loop, Moment, Sync, Thread, Trace, Variable } from "./model";
import { mayOverlap } from "./places";

/** Tells the signals that a rule does not count. */
export type Filter = (sync: Sync) => boolean;

export function lineageOf(thread: Thread): Thread[] {
  const lineage = [thread];
  for (const { activation } of lineage) if (activation) lineage.push(activation.thread);
  return lineage;
}

function isEffective({ flow }: Sync): boolean {
  return !flow || flow.isDecisive;
}

function connects(sent: Channel, received: Channel): boolean {
  if (sent.topic === "any" || received.topic === "any") return true;
  return sent.topic === received.topic && sent.side === received.side && mayOverlap(sent.place, received.place);
}

/** The moments are in different arms of one statement, or belong to tasks that were created there. */
export function excludeEachOther(one: Moment, other: Moment): boolean {
  const armsOf = (moment: Moment): Map<object, number> => {
    const arms = new Map<object, number>();
    for (let each: Moment | undefined = moment; each; each = each.thread.activation) {
      // Two tasks of one array take their own ways.
      if (each === moment && one.thread === other.thread) continue;
      for (let branch = each.branch; branch; branch = branch.outer) arms.set(branch.choice, branch.arm);
    }
    return arms;
  };
  const arms = armsOf(one);
  return [...armsOf(other)].some(([choice, arm]) => (arms.get(choice) ?? arm) !== arm);
}

/** The start of the outermost loop around the moment that began after `floor`: the earliest code that may follow it. */
function earliestAfter({ index, loop }: Moment, floor: number): number {
  let earliest = index;
  for (let each: Loop | undefined = loop; each && each.start > floor; each = each.outer) earliest = each.start;
  return earliest;
}

/** A stretch of a thread that may come after the first moment. Its loops bring in the code from `from` on. */
interface Stretch {
  readonly thread: Thread;
  readonly index: number;
  readonly from: number;
  readonly until: number;
}

/** How many signals the searches of one trace may look at. After that, anything could be ordered. */
const MOST_WORK = 2_000_000;

export class Ordering {
  work = 0;
  private readonly syncs: readonly Sync[];
  /** A signal's channel, widened where its other end must lie in code that was not traced. */
  private readonly channels = new Map<Sync, Channel>();
  private readonly receivers = new Map<Sync, Sync[]>();

  constructor(private readonly trace: Trace) {
    this.syncs = trace.threads.flatMap(({ syncs }) => syncs).filter(isEffective);
  }

  /** Two moments of one thread belong to two of the tasks that it stands for. */
  couldOrder(one: Moment, other: Moment, counts: Filter = () => true): boolean {
    if (this.work > MOST_WORK) return true;
    const blind = this.blindOperationBefore(one, other);
    const precedes = (first: Moment, second: Moment): boolean => {
      const isBlind = ({ operation, thread, kind }: Sync): boolean =>
        blind !== undefined && operation === blind && thread === first.thread && kind === "release";
      return new Search(first, second, this, (sync) => !isBlind(sync) && counts(sync)).finds();
    };
    return precedes(one, other) || (one !== other && precedes(other, one));
  }

  /**
   * Like tasks that come to the same code by one operation, and leave it by the same, are not kept apart by it: what
   * lets one of them out lets another in.
   */
  private blindOperationBefore(one: Moment, other: Moment): Sync["operation"] {
    if (one.thread.type !== other.thread.type) return undefined;
    const [ours, theirs] = [one, other].map(({ thread, index, branch, guard, loop }) => {
      const signals = thread.syncs.filter((sync) => isEffective(sync) && sync.until === undefined);
      const position = signals.findLastIndex((sync) => sync.index < index);
      const [before, after] = [signals.at(position), signals.at(position + 1)];
      const isStraight = position >= 0 && before?.isBlind && before.branch === branch && before.guard === guard;
      const isInAccept = before?.channel.side === "call" && after?.at === before.at;
      return isStraight && !isInAccept && isWithin(loop, before.loop) ? { position, before } : undefined;
    });
    return ours?.position === theirs?.position && ours?.before.at === theirs?.before.at
      ? ours?.before.operation
      : undefined;
  }

  receiversOf(release: Sync): Sync[] {
    let receivers = this.receivers.get(release);
    if (!receivers) {
      const channel = this.channelOf(release);
      this.work += this.syncs.length;
      receivers = this.syncs.filter((sync) => sync.kind === "acquire" && connects(channel, this.channelOf(sync)));
      this.receivers.set(release, receivers);
    }
    return receivers;
  }

  private channelOf(sync: Sync): Channel {
    let channel = this.channels.get(sync);
    if (!channel) this.channels.set(sync, (channel = this.hasUnseenEnd(sync) ? { topic: "any" } : sync.channel));
    return channel;
  }

  private hasUnseenEnd({ channel, kind, operation, until }: Sync): boolean {
    const { topic, side, place } = channel;
    if (topic === "any" || topic === "end" || topic === "interrupt" || until !== undefined) return false;
    const isLocal = place && place.variable.serial >= 0 && !place.variable.isBorrowed && place.path.length === 0;
    if (!side && (this.trace.isWhole || isLocal)) return false;
    if ((this.work += this.syncs.length / 8) > MOST_WORK) return true;
    return !this.syncs.some(
      (other) =>
        other.kind !== kind &&
        other.channel.topic !== "any" &&
        (side !== undefined || !operation || other.operation !== operation) &&
        connects(channel, other.channel),
    );
  }
}

function ownVariableOf({ thread, channel: { place } }: Sync): Variable | undefined {
  const isOwn = place?.variable.home === thread && !place.variable.isBorrowed && place.path.length === 0;
  return isOwn ? place.variable : undefined;
}

export function isWithin(inner: Loop | undefined, outer: Loop | undefined): boolean {
  return inner === outer || (inner !== undefined && isWithin(inner.outer, outer));
}

/** Follows the signals that may be sent after one moment, to see whether any can arrive before another. */
class Search {
  private readonly stretches: Stretch[] = [];
  private isFound = false;
  private readonly passed = new Set<Sync | Thread | Moment>();
  /** A loop around the whole life of a task cannot bring its creator's earlier code into that life. */
  private readonly floors = new Map<Thread, number>();
  /** Where each creator of the first thread starts it: no signal from it can arrive earlier. */
  private readonly births = new Map<Thread, number>();

  constructor(
    private readonly first: Moment,
    private readonly second: Moment,
    private readonly ordering: Ordering,
    private readonly counts: Filter,
  ) {
    const lineage = lineageOf(first.thread);
    for (const thread of [...lineage, ...lineageOf(second.thread)]) {
      if (!thread.activation || thread.repeatedBy) continue;
      const { thread: creator, index } = thread.activation;
      this.floors.set(creator, Math.min(index, this.floors.get(creator) ?? Infinity));
      if (lineage.includes(thread)) this.births.set(creator, index);
    }
    if (lineage.every(({ isMany, repeatedBy }) => !isMany && !repeatedBy)) this.births.set(first.thread, Infinity);
  }

  finds(): boolean {
    this.reach(this.first);
    for (const stretch of this.stretches) {
      this.startFrom(stretch);
      if (!this.isFound) this.sendFrom(stretch);
      this.ordering.work += stretch.thread.syncs.length + 1;
      if (this.isFound || this.ordering.work > MOST_WORK) return true;
    }
    return false;
  }

  private reach(moment: Moment, until = Infinity): void {
    const { thread, index } = moment;
    const from = until < Infinity ? index : earliestAfter(moment, this.floors.get(thread) ?? -1);
    this.add({ thread, index, from, until });
  }

  private add(stretch: Stretch): void {
    const { second, stretches } = this;
    const { thread, from, until } = stretch;
    this.isFound ||= stretches.length > 0 && thread === second.thread && from < second.index && second.index < until;
    stretches.push(stretch);
  }

  private isNew(each: Sync | Thread | Moment): boolean {
    return !this.passed.has(each) && !!this.passed.add(each);
  }

  private sendFrom({ thread, from, until }: Stretch): void {
    for (const sync of thread.syncs) {
      if (sync.kind !== "release" || sync.index <= from || sync.index > until) continue;
      if (!this.counts(sync) || !this.isNew(sync)) continue;
      if (this.ordering.work > MOST_WORK) return;
      const own = ownVariableOf(sync);
      for (const receiver of this.ordering.receiversOf(sync)) {
        // A task's own object carries nothing to the others of its kind.
        if (own && receiver.thread === thread && ownVariableOf(receiver) === own) continue;
        const isTooEarly = receiver.index < (this.births.get(receiver.thread) ?? 0);
        if (isTooEarly || !this.counts(receiver) || !this.isNew(receiver)) continue;
        this.reach(receiver, receiver.until);
        if (this.isFound) return;
      }
    }
  }

  /** RM 9.10(3-5): activation and termination. */
  private startFrom({ thread, index, from, until }: Stretch): void {
    for (const child of thread.children) {
      const start = child.activation?.index ?? 0;
      const isLater = start > (child.repeatedBy ? from : index) && start <= until;
      if (isLater && this.isNew(child)) this.add({ thread: child, index: 0, from: 0, until: Infinity });
    }
    const { activated, activation, awaited } = thread;
    if (activated && activation && index < activated.index) this.resume(activation);
    if (awaited && until === Infinity) this.resume(awaited);
  }

  /** The creator goes on after waiting. The tasks that it activates together do not wait for each other. */
  private resume(moment: Moment): void {
    const { thread } = moment;
    let { index } = moment;
    for (const { activation } of thread.children) if (activation?.index === index + 1) index++;
    if (this.isNew(moment)) this.add({ thread, index, from: index, until: Infinity });
  }
}
