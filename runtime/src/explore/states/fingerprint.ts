// Hashes all that decides a run's future. Objects are numbered in the order of a walk from the kernel, so their
// addresses do not count. The tasks that nothing tells apart are sorted by what they hold, so those that are alike can
// change places.
import { type Task, TimeSense } from "../../kernel";
import type { Carrier } from "../../kernel/state/locations";
import type { RunState } from "../../kernel/state/run-state";
import { Digest } from "./digest";
import type { Mirror } from "./mirror";
import type { Node } from "./nodes";
import type { Numbering, RaceKnowledge } from "./race-knowledge";

/** How much of time is hashed. */
export interface TimeView {
  readonly sense: TimeSense;
  /** A reading of the clock that is older than this is only "long ago". */
  readonly horizon: number;
}

interface Candidate {
  readonly task: Task;
  readonly node: Node;
  readonly kind: number;
  low: number;
  high: number;
  /** Equal only if the two can change places in the race detector's eyes too. */
  strict: number;
}

const LONG_AGO = -0.5;

function byContents(a: Candidate, b: Candidate): number {
  return a.kind - b.kind || a.low - b.low || a.high - b.high || a.task.id - b.task.id;
}

export class Fingerprint implements Numbering {
  low = 0;
  high = 0;
  /** The live tasks, in an order that is the same in all states with this fingerprint. */
  slots: Task[] = [];
  /** By slot: the first slot whose task can change places with it, which is often itself. */
  twins: number[] = [];
  carriers: Node[] = [];

  private readonly order: Node[] = [];
  private end = 0;
  private mark = 0;
  private readonly retained: Node[] = [];
  private readonly clock = new Digest();
  /** Tells the nodes of one trial from those of the others in the same state. */
  private trial = 0;
  private firstTrial = 0;
  private isEntangled = false;

  constructor(
    private readonly k: RunState,
    private readonly mirror: Mirror,
    private readonly races: RaceKnowledge,
    private readonly time: TimeView,
    private readonly kindOf: (task: Task) => number,
    private readonly isSymmetric: boolean,
  ) {}

  numberOf(object: object): number | undefined {
    const node = this.mirror.find(object);
    return node?.mark === this.mark ? node.number : undefined;
  }

  compute(): void {
    const { k, mirror, races } = this;
    const tasks = [...k.tasks.values()];
    mirror.update();
    const nodes = tasks.map((task) => mirror.nodeOf(task));
    this.mark++;
    this.end = this.low = this.high = this.retained.length = 0;
    if (!races.isEmpty) races.survey(tasks);
    this.walkFrom(mirror.root);
    if (k.policies.prioritiesBind) for (const task of this.timerOrder(tasks)) this.walkFrom(mirror.nodeOf(task));
    const rest = this.sorted(tasks, nodes);
    for (const { node } of rest) this.walkFrom(node);
    if (this.time.sense === TimeSense.Absolute) this.addTimes([0, 0]);
    if (!races.isEmpty) this.addRaces();
    this.fillSlots(nodes, rest);
  }

  /** Has the mirror forget what the state that was hashed last can no longer reach. */
  sweep(): void {
    this.keepRetained();
    this.mirror.sweep(this.mark);
  }

  /** On a processor, the handlers of timers that expire together run in the order in which they were set. */
  private timerOrder(tasks: readonly Task[]): Task[] {
    return tasks
      .filter(({ timerIndex }) => timerIndex >= 0)
      .sort((a, b) => a.wakeTime - b.wakeTime || a.timerOrder - b.timerOrder);
  }

  private sorted(tasks: readonly Task[], nodes: readonly Node[]): Candidate[] {
    const rest: Candidate[] = [];
    for (let at = 0; at < tasks.length; at++) {
      const [task, node] = [tasks[at], nodes[at]];
      if (node.mark !== this.mark) rest.push({ task, node, kind: this.kindOf(task), low: 0, high: 0, strict: task.id });
    }
    if (!this.isSymmetric) return rest;
    rest.sort(byContents);
    this.isEntangled = false;
    this.firstTrial = this.trial + 1;
    const alike = rest.filter(({ kind }, at) => rest[at - 1]?.kind === kind || rest[at + 1]?.kind === kind);
    if (alike.length === 0) return rest;
    // A task of a kind of its own is numbered first, since it may refer to one of the others.
    for (const each of rest) if (!alike.includes(each)) this.walkFrom(each.node);
    const free = alike.filter(({ node }) => node.mark !== this.mark);
    for (const each of free) each.node.trial = this.firstTrial;
    this.trial++;
    for (const each of free) this.tryOut(each);
    return free.sort(byContents);
  }

  /** Hashes what only this task reaches so far, and leaves no trace. */
  private tryOut(candidate: Candidate): void {
    const { end, low, high, order, races } = this;
    const kept = this.retained.length;
    this.low = this.high = 0;
    this.trial++;
    this.walkFrom(candidate.node, true);
    let [knows, strict] = [0, 0];
    for (let at = end; at < this.end; at++) {
      const node = order[at];
      node.mark = 0;
      if (races.isEmpty || !node.version.isCarrier) continue;
      knows = (Math.imul(knows, 31) + races.signatureOf(node.object as Carrier, false)) | 0;
      strict = (Math.imul(strict, 31) + races.signatureOf(node.object as Carrier, true)) | 0;
    }
    candidate.low = this.low;
    candidate.high = this.high ^ knows;
    candidate.strict = strict;
    this.end = end;
    this.low = low;
    this.high = high;
    this.retained.length = kept;
  }

  private walkFrom(start: Node, isTrial = false): void {
    const { order, mark, retained } = this;
    let { end, low, high } = this;
    if (start.mark === mark) return this.add(start.number, 0);
    start.mark = mark;
    order[(start.number = end++)] = start;
    for (let at = start.number; at < end; at++) {
      const { version } = order[at];
      const { children, fields } = version;
      low = Math.imul(low ^ (low >>> 15) ^ version.low, 0x9e3779b1);
      high = Math.imul(((high << 13) | (high >>> 19)) + version.high, 0x85ebca6b);
      for (let index = 0; index < children.length; index++) {
        const child = children[index];
        if (child.version.blank) {
          retained.push(child);
          continue;
        }
        if (child.mark !== mark) {
          if (isTrial && this.belongsToOther(child)) continue;
          child.mark = mark;
          order[(child.number = end++)] = child;
        }
        low = Math.imul(low ^ (low >>> 15) ^ (child.number + (fields[index] << 19)), 0x9e3779b1);
        high = Math.imul(((high << 13) | (high >>> 19)) + fields[index] + (child.number << 17), 0x85ebca6b);
      }
      if (version.retained.length > 0) retained.push(...version.retained);
      if (version.times.length === 0) continue;
      this.low = low;
      this.high = high;
      this.addTimes(version.times);
      ({ low, high } = this);
    }
    this.end = end;
    this.low = low;
    this.high = high;
  }

  /** Whether a trial has come to another task that is being tried out. To meet in an object entangles them too. */
  private belongsToOther(node: Node): boolean {
    if (node.trial >= this.firstTrial) this.isEntangled = true;
    if (node.trial === this.firstTrial) return true;
    node.trial = this.trial;
    return false;
  }

  private add(low: number, high: number): void {
    this.low = Math.imul(this.low ^ (this.low >>> 15) ^ low, 0x9e3779b1);
    this.high = Math.imul(((this.high << 13) | (this.high >>> 19)) + high + low, 0x85ebca6b);
  }

  private addTimes(times: readonly number[]): void {
    const { clock, time } = this;
    clock.begin(0);
    for (let at = 0; at < times.length; at += 2) {
      const ahead = times[at + 1] - this.k.time;
      const isForgotten = (times[at] & 1) === 1 && -ahead > time.horizon;
      clock.addNumber(times[at], time.sense === TimeSense.None ? 0 : isForgotten ? LONG_AGO : ahead);
    }
    this.add(clock.low, clock.high);
  }

  private keepRetained(): void {
    const { retained, mark } = this;
    for (let node = retained.pop(); node !== undefined; node = retained.pop()) {
      if (node.mark === mark) continue;
      node.mark = mark;
      node.number = -1;
      for (const child of node.version.children) retained.push(child);
      for (const child of node.version.retained) retained.push(child);
    }
  }

  private addRaces(): void {
    this.keepRetained();
    this.carriers = [];
    for (let at = 0; at < this.end; at++) if (this.order[at].version.isCarrier) this.carriers.push(this.order[at]);
    this.races.hash(this);
    this.add(this.races.digest.low, this.races.digest.high);
  }

  private fillSlots(nodes: Node[], rest: readonly Candidate[]): void {
    this.slots = nodes.sort((a, b) => a.number - b.number).map(({ object }) => object as Task);
    this.twins = this.slots.map((_, slot) => slot);
    if (this.isEntangled) return;
    // The candidates were numbered last, in their order.
    const first = this.slots.length - rest.length;
    for (let at = 1; at < rest.length; at++) {
      const [a, b] = [rest[at - 1], rest[at]];
      const isTwin = a.kind === b.kind && a.low === b.low && a.high === b.high && a.strict === b.strict;
      if (isTwin && this.slots[first + at] === b.task) this.twins[first + at] = this.twins[first + at - 1];
    }
  }
}
