// Finds data races: accesses to a variable that are not sequential by RM 9.10, judged with vector clocks.
import { NO_SITE } from "../../values/exceptions";
import {
  Location,
  WHOLE,
  type Access,
  type Carrier,
  type Key,
  type LocationJournal,
  type Mention,
  type VectorClock,
} from "../state/locations";
import type { ProtectedObject } from "../state/protected-object";
import type { Task } from "../state/task";
import { report } from "./findings";
import type { WatchedState } from "./watched-state";

function clockOf(task: Task): VectorClock {
  return (task.clock ??= Array.from({ length: task.index + 1 }, (_, index) => (index === task.index ? 1 : 0)));
}

function merged(clock: VectorClock, other: VectorClock): VectorClock {
  let result: number[] | undefined;
  for (let index = 0; index < other.length; index++) {
    if (index >= clock.length || other[index] > clock[index]) (result ??= clock.slice())[index] = other[index];
  }
  return result ?? clock;
}

export function hasSeen({ clock }: Carrier, { task, epoch }: Access): boolean {
  return clock !== null && task.index < clock.length && epoch <= clock[task.index];
}

function isOfMoment(access: Access | null | undefined, task: Task, epoch: number, guard: Access["guard"]): boolean {
  return access?.task === task && access.epoch === epoch && access.guard === guard;
}

export class Races {
  journal: LocationJournal | null = null;

  constructor(private readonly k: WatchedState) {}

  release(task: Task, carrier: Carrier): void {
    if (this.k.watchesNothing) return;
    const clock = clockOf(task);
    if (carrier instanceof Location) this.journal?.willChange(carrier);
    carrier.clock = carrier.clock === null ? clock : merged(clock, carrier.clock);
    const next = clock.slice();
    next[task.index]++;
    task.clock = next;
  }

  acquire({ clock }: Carrier, task: Task): void {
    if (clock !== null) task.clock = merged(clockOf(task), clock);
  }

  signal(from: Task, to: Task): void {
    this.k.concurrent = true;
    if (this.k.watchesNothing) return;
    clockOf(to);
    this.release(from, to);
  }

  /** The locations in an object that have been accessed. */
  partsOf(holder: object): Map<Key, Location> {
    const locations = (this.k.locations ??= new WeakMap());
    let parts = locations.get(holder);
    if (parts === undefined) locations.set(holder, (parts = new Map()));
    return parts;
  }

  locate(holder: object, key: Key, parts = this.partsOf(holder)): Location {
    let location = parts.get(key);
    if (location === undefined) parts.set(key, (location = new Location(this.k.newResourceAtFirstUse(), holder, key)));
    return location;
  }

  /** Checks an access against the earlier ones that overlap it, and remembers it. */
  access(holder: object, key: Key, write: boolean, mention: Mention): Location {
    const task = this.k.current;
    const parts = this.partsOf(holder);
    const location = this.locate(holder, key, parts);
    const object = task.actions.length > 0 ? task.actions[0] : null;
    const guard = write && object?.holder !== task ? null : object;
    if (key === WHOLE) for (const part of parts.values()) this.check(part, write, mention, guard);
    else this.check(location, write, mention, guard);
    if (typeof key === "number") this.check(parts.get(WHOLE), write, mention, guard);

    const epoch = clockOf(task)[task.index];
    const { reads } = location;
    // Whatever would race with this read races with that write too.
    if (!write && this.k.revised && isOfMoment(location.write, task, epoch, guard)) return location;
    const own = write ? (reads.length === 0 ? location.write : null) : reads.find((each) => each.task === task);
    if (isOfMoment(own, task, epoch, guard)) return location;
    const access = { task, epoch, site: mention.site === NO_SITE ? this.k.site : mention.site, mention, guard };
    this.journal?.willChange(location);
    if (write) location.overwrite(access);
    else location.reads = [...reads.filter((each) => each !== own), access];
    return location;
  }

  private check(location: Location | undefined, write: boolean, mention: Mention, guard: ProtectedObject | null): void {
    if (location === undefined) return;
    if (location.write !== null) this.compare(location.write, true, write, mention, guard);
    if (write) for (const read of location.reads) this.compare(read, false, write, mention, guard);
  }

  private compare(earlier: Access, wrote: boolean, write: boolean, mention: Mention, guard: Access["guard"]): void {
    const { current } = this.k;
    this.journal?.conflicts(earlier, guard);
    if (earlier.task === current || hasSeen(current, earlier)) return;
    const site = mention.site === NO_SITE ? this.k.site : mention.site;
    reportRace(this.k, earlier, wrote, { task: current, epoch: 0, site, mention, guard }, write);
  }
}

function variableOf(k: WatchedState, { mention, site }: Access): string {
  return mention.variable || (k.program.facts?.subjects[site] ?? "an object of the library");
}

function describe(k: WatchedState, access: Access, write: boolean): string {
  const { text, life } = access.mention;
  const verb = life === undefined ? (write ? "writes" : "reads") : !write ? "uses" : life === "task" ? "ends" : "frees";
  return `${access.task.name} ${verb} ${text || variableOf(k, access)}`;
}

function reportRace(k: WatchedState, earlier: Access, wrote: boolean, later: Access, write: boolean): void {
  const other = describe(k, earlier, wrote);
  const line = k.program.sites[earlier.site]?.line;
  const message = `${describe(k, later, write)} while ${other}${line === undefined ? "" : ` (line ${line})`}, and nothing orders the two`;
  const { life, couldBeAtomic } = later.mention;
  // Atomic would hide the race of two writers from us, and still lose an update.
  const isFlag = couldBeAtomic && earlier.mention.couldBeAtomic && wrote !== write && earlier.site !== later.site;
  const advice =
    life !== undefined
      ? "Let the task that uses it say when it has done so, by an entry call or through a protected object."
      : `Put the variable in a protected object${isFlag ? ", or declare it Atomic if only one task writes it" : ""}.`;
  const notes = [
    { message: `${other} here`, site: earlier.site },
    { message: advice, site: later.site },
  ];
  const [subject] = [variableOf(k, earlier), variableOf(k, later)].map((name) => name.toLowerCase()).sort();
  const common = { site: later.site, message, notes, subject };
  if (life === "task") report(k, { ...common, kind: "erroneous", site: earlier.site, rm: "C.7.1(18)" });
  else report(k, { ...common, kind: "data-race", rm: "9.10(11)" });
}
