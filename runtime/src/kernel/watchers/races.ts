// Finds data races: accesses to a variable that are not sequential by RM 9.10, judged with vector clocks.
import type { Site } from "../../values/exceptions";
import { Location, type Access, type Carrier, type VectorClock } from "../state/locations";
import type { Task } from "../state/task";
import { report } from "./findings";
import type { WatchedState } from "./watched-state";

function clockOf(task: Task): VectorClock {
  if (task.clock === null) {
    task.clock = [];
    for (let index = 0; index < task.index; index++) task.clock.push(0);
    task.clock.push(1);
  }
  return task.clock;
}

function merge(into: VectorClock, from: VectorClock): void {
  for (let index = 0; index < from.length; index++) {
    if (index >= into.length) into.push(from[index]);
    else if (from[index] > into[index]) into[index] = from[index];
  }
}

export class Races {
  constructor(private readonly k: WatchedState) {}

  release(task: Task, carrier: Carrier): void {
    const clock = clockOf(task);
    if (carrier.clock === null) carrier.clock = clock.slice();
    else merge(carrier.clock, clock);
    clock[task.index]++;
  }

  acquire(carrier: Carrier, task: Task): void {
    if (carrier.clock !== null) merge(clockOf(task), carrier.clock);
  }

  signal(from: Task, to: Task): void {
    clockOf(to);
    this.release(from, to);
  }

  locate(holder: object, key: string | number): Location {
    const locations = (this.k.locations ??= new WeakMap());
    let parts = locations.get(holder);
    if (parts === undefined) locations.set(holder, (parts = new Map()));
    let location = parts.get(key);
    if (location === undefined) parts.set(key, (location = new Location(this.k.newResourceAtFirstUse())));
    return location;
  }

  read(location: Location, name: string, site: Site): void {
    const task = this.k.current;
    const epoch = clockOf(task)[task.index];
    if (location.write !== null) this.check(location.write, "writes", "reads", name, site);
    const own = location.reads.find((access) => access.task === task);
    if (own === undefined) location.reads.push({ task, epoch, site, name });
    else if (own.epoch !== epoch) Object.assign(own, { epoch, site, name });
  }

  write(location: Location, name: string, site: Site): void {
    const task = this.k.current;
    if (location.write !== null) this.check(location.write, "writes", "writes", name, site);
    for (const read of location.reads) this.check(read, "reads", "writes", name, site);
    if (location.reads.length > 0) location.reads = [];
    location.write = { task, epoch: clockOf(task)[task.index], site, name };
  }

  private check(earlier: Access, earlierVerb: string, verb: string, name: string, site: Site): void {
    const { k } = this;
    if (earlier.epoch <= (clockOf(k.current)[earlier.task.index] ?? 0)) return;
    const other = `${earlier.task.name} ${earlierVerb} ${earlier.name}`;
    const line = k.program.sites[earlier.site]?.line;
    const message = `${k.current.name} ${verb} ${name} while ${other}${line === undefined ? "" : ` (line ${line})`}, and nothing orders the two`;
    const notes = [
      { message: `${other} here`, site: earlier.site },
      { message: "Put the variable in a protected object, or declare it Atomic.", site },
    ];
    report(k, { kind: "data-race", site, message, notes, rm: "9.10(11)" });
  }
}
