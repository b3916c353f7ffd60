// What the race detector knows, as a part of a state.
//
// Vector clocks grow without end, so an access is hashed by which tasks and objects are ordered after it. That can
// still multiply the states, so it is done only for the places in the text that have been seen to need it. Any other
// access is hashed by its owner alone: its task, or the protected object that it was made in. When another owner comes
// to such an access, its place is made exact and the search starts again.
import type { Task } from "../../kernel";
import type { Access, Carrier, Location, LocationJournal } from "../../kernel/state/locations";
import type { RunState } from "../../kernel/state/run-state";
import { hasSeen } from "../../kernel/watchers/races";
import type { Site } from "../../values/exceptions";
import { Digest, mixHigh, mixLow } from "./digest";

interface Change extends Pick<Location, "write" | "reads" | "clock"> {
  readonly location: Location;
}

/** The numbers of the objects in the state that is being hashed. */
export interface Numbering {
  /** Undefined for an object that can no longer be reached. */
  numberOf(object: object): number | undefined;
  readonly carriers: readonly { readonly object: object; readonly number: number }[];
}

const MANY = -2;

function ownerOf({ guard, task }: Access): object {
  return guard ?? task;
}

export class RaceKnowledge implements LocationJournal {
  /** Whether a place has been made exact since this was last cleared. */
  grew = false;
  readonly digest = new Digest();
  /** The locations that have been accessed. It is replaced, or only added to. */
  private active: Location[] = [];
  private readonly changes: (Change | Location[])[] = [];
  private readonly keys = new Map<unknown, number>();
  /** The exact accesses that some task is not yet ordered after. */
  private open: Access[] = [];
  private owned: Access[] = [];

  constructor(
    private readonly k: RunState,
    private readonly exact: Set<Site>,
  ) {}

  get position(): number {
    return this.changes.length;
  }

  get isEmpty(): boolean {
    return this.active.length === 0;
  }

  willChange(location: Location): void {
    const { write, reads, clock } = location;
    this.changes.push({ location, write, reads, clock });
    if (isUnused(location)) this.active.push(location);
  }

  conflicts(earlier: Access, guard: Access["guard"]): void {
    const isOwn = earlier.guard === null ? earlier.task === this.k.current : earlier.guard === guard;
    if (isOwn || this.exact.has(earlier.site)) return;
    this.exact.add(earlier.site);
    this.grew = true;
  }

  undo(position: number): void {
    while (this.changes.length > position) {
      const change = this.changes.pop()!;
      if (Array.isArray(change)) {
        this.active = change;
      } else {
        const { location, write, reads, clock } = change;
        location.write = write;
        location.reads = reads;
        location.clock = clock;
        if (isUnused(location)) this.active.pop();
      }
    }
  }

  /** Before a state is hashed. */
  survey(tasks: readonly Task[]): void {
    [this.open, this.owned] = [[], []];
    let [latest, wasOpen] = [undefined as Access | undefined, false];
    const note = (access: Access): void => {
      if (!this.exact.has(access.site)) return void (access.guard === null && this.owned.push(access));
      if (latest?.task !== access.task || latest.epoch !== access.epoch) {
        wasOpen = tasks.some((task) => task.state !== "unactivated" && !hasSeen(task, access));
        latest = access;
      }
      if (wasOpen) this.open.push(access);
    };
    for (const { write, reads } of this.active) {
      if (write !== null) note(write);
      if (!this.isReadByMany(reads)) reads.forEach(note);
      else for (const read of reads) if (this.exact.has(read.site)) note(read);
    }
  }

  /**
   * What tells `carrier` from one that is otherwise alike.
   * @param strictly whether accesses at one place count as different, which is safe, but depends on the way to the state
   */
  signatureOf(carrier: Carrier, strictly: boolean): number {
    let sum = 0;
    this.open.forEach((access, at) => hasSeen(carrier, access) && (sum += mixLow(strictly ? at + 1 : access.site + 2)));
    this.owned.forEach(({ task, site }, at) => task === carrier && (sum += mixHigh(strictly ? at + 1 : site + 2)));
    return sum | 0;
  }

  /** Leaves the hash in `digest`, and forgets the locations of the objects that are gone. */
  hash(numbering: Numbering): void {
    const { digest, open } = this;
    const holders = this.active.map(({ holder }) => numbering.numberOf(holder));
    if (holders.includes(undefined)) {
      this.changes.push(this.active);
      this.active = this.active.filter((_, at) => holders[at] !== undefined);
    }
    const names = holders
      .filter((number) => number !== undefined)
      .map((number, at) => this.nameOf(number, this.active[at]));
    const opened = new Set(open);
    let [latest, seenBy] = [undefined as Access | undefined, 0];
    const add = (name: number, access: Access, write: number): void => {
      if (!this.exact.has(access.site)) return digest.addPair(name + write, numbering.numberOf(ownerOf(access)) ?? -1);
      if (!opened.has(access)) return;
      if (latest?.task !== access.task || latest.epoch !== access.epoch)
        seenBy = this.seenBy((latest = access), numbering, names);
      digest.addPair(name + 2 + write, seenBy);
    };
    digest.begin(0);
    this.active.forEach(({ write, reads }, at) => {
      if (write !== null) add(names[at], write, 1);
      const byMany = this.isReadByMany(reads);
      if (byMany) digest.addPair(names[at], MANY);
      let hasOwner = byMany;
      for (const read of reads) {
        const isExact = this.exact.has(read.site);
        if (isExact || !hasOwner) add(names[at], read, 0);
        hasOwner ||= !isExact;
      }
    });
  }

  private seenBy(access: Access, { carriers }: Numbering, names: readonly number[]): number {
    let sum = 0;
    for (const { object, number } of carriers) if (hasSeen(object as Carrier, access)) sum += mixLow(number + 1);
    this.active.forEach((atomic, at) => hasSeen(atomic, access) && (sum += mixHigh(names[at])));
    return sum | 0;
  }

  /** Any write then conflicts with a read of another owner, so it does not matter who they are. */
  private isReadByMany(reads: readonly Access[]): boolean {
    if (reads.length < 2) return false;
    const loose = reads.filter(({ site }) => !this.exact.has(site));
    return loose.some((read) => ownerOf(read) !== ownerOf(loose[0]));
  }

  private nameOf(holder: number, { key }: Location): number {
    let number = typeof key === "number" ? key : this.keys.get(key);
    if (number === undefined) this.keys.set(key, (number = -1 - this.keys.size));
    return mixLow(mixHigh(holder + 2) + number) & ~3;
  }
}

function isUnused({ write, reads, clock }: Location): boolean {
  return write === null && reads.length === 0 && clock === null;
}
