// Runs a plan on the kernel, with the calls that generated code would make.
import { services, type EntryCall, type Kernel, type Master, type Program } from "../../runtime/src/kernel";
import type { ProtectedObject, ProtectedType, Steps, Task, TaskType } from "../../runtime/src/kernel";
import { ASSERTION_ERROR, handled, raise, TASKING_ERROR } from "../../runtime/src/values/exceptions";
import type { Action, EntryName, Plan, Requeue } from "./plan";

const SITE = 0;
const PLAIN = { text: "Plain", variable: "Plain", site: SITE, couldBeAtomic: true };
const SECOND = 1e9;

type ActionOf<Kind extends Action["kind"]> = Action & { kind: Kind };

interface Parameters {
  readonly who: number;
  requeue: Requeue | undefined;
  result: number;
}

/** The state of one run. */
class World {
  readonly values: number[];
  readonly atomics = [0, 0];
  readonly variables = [0, 0];
  readonly objects: ProtectedObject[] = [];
  readonly tasks: Task[] = [];
  /** What each task has seen. */
  readonly records: number[][];
  readonly suspension: services.SuspensionObject;

  constructor(
    readonly k: Kernel,
    plan: Plan,
  ) {
    this.values = Array.from({ length: plan.objects }, () => 0);
    this.records = [plan.main, ...plan.tasks].map(() => []);
    this.suspension = services.createSuspensionObject(k);
  }

  targetOf({ on, target }: EntryName): Task | ProtectedObject {
    return on === "task" ? this.tasks[target] : this.objects[target];
  }

  /** The result depends on the order of the updates. */
  update(object: number, who: number): number {
    this.k.assigned(true);
    return (this.values[object] = 8 * this.values[object] + 2 * who + 1 - (this.values[object] % 2));
  }

  answer(call: EntryCall, result: number): void {
    const parameters = call.parameters as Parameters;
    const { requeue } = parameters;
    parameters.result = result;
    parameters.requeue = undefined;
    if (requeue === undefined) return;
    const target = this.targetOf(requeue.name);
    const internal = target === call.target && target.kind === "protected";
    this.k.requeue(call, internal ? null : target, requeue.name.entry, 0, requeue.withAbort, SITE);
  }

  protectedType(object: number): ProtectedType {
    const entries = ["Even", "Odd"].map((name, parity) => ({
      name,
      site: SITE,
      barrierText: name,
      barrier: () => this.values[object] % 2 === parity,
      body: (_data: unknown, parameters: unknown, _member: unknown, call: EntryCall) =>
        this.answer(call, this.update(object, (parameters as Parameters).who)),
    }));
    return { entries };
  }
}

/** The code of one task. */
class Actor {
  private readonly k: Kernel;

  constructor(
    private readonly world: World,
    private readonly who: number,
    private readonly record = world.records[who],
  ) {
    this.k = world.k;
  }

  taskType(body: readonly Action[]): TaskType {
    const start = function* (actor: Actor): Steps {
      if (actor.k.activated()) yield;
      yield* actor.all(body);
    };
    return { entries: [{ name: "First" }, { name: "Second" }], site: SITE, body: () => start(this) };
  }

  *all(actions: readonly Action[]): Steps {
    for (const action of actions) {
      try {
        yield* this.one(action);
      } catch (caught) {
        if (handled(caught).identity !== TASKING_ERROR) throw caught;
        this.see(-1);
      }
    }
  }

  /** A master with the tasks that `declare` creates. */
  *master(declare: (master: Master, chain: Task[]) => void, body: readonly Action[]): Steps {
    const { k } = this;
    const master = k.enterMaster();
    try {
      const chain: Task[] = [];
      declare(master, chain);
      if (k.activate(chain, SITE)) yield;
      yield* this.all(body);
    } finally {
      if (k.leaveMaster(master, SITE)) yield;
    }
  }

  private see(value: number | boolean): void {
    this.k.assigned(true);
    this.record.push(Number(value));
  }

  private *one(action: Action): Steps {
    const { k, world } = this;
    switch (action.kind) {
      case "update":
      case "inspect":
        return yield* this.protectedCall(action);
      case "call":
        return yield* this.call(action);
      case "select":
        return yield* this.select(action.entries, action.or);
      case "serve":
        for (;;) yield* this.select([0, 1], "terminate");
      case "load":
      case "store":
      case "spin":
      case "poll":
      case "peek":
      case "poke":
        return yield* this.access(action.kind, action.variable);
      case "delay":
        if (k.delay(k.after(action.time * SECOND), SITE)) yield;
        return;
      case "abort":
        return yield* services.abortTask(k, world.tasks[action.task]);
      case "callable":
        return this.see(yield* services.isCallable(k, world.tasks[action.task]));
      case "terminated":
        return this.see(yield* services.isTerminated(k, world.tasks[action.task]));
      case "hold":
        return yield* services.hold(k, world.tasks[action.task]);
      case "continue":
        return yield* services.continueTask(k, world.tasks[action.task]);
      case "count":
        if (k.point(SITE)) yield;
        return this.see(k.count(k.current, action.entry, 0));
      case "transfer":
        return yield* this.transfer(action);
      case "block":
        return yield* this.block(action.body);
      case "signal":
        return yield* services.setTrue(k, world.suspension);
      case "suspend":
        return yield* services.suspendUntilTrue(k, world.suspension);
      case "print":
        return k.print(`${this.who}\n`);
      case "check":
        return this.record.at(-1) === 0 ? raise(ASSERTION_ERROR, "", 1 + this.who) : undefined;
      case "exit":
        if (k.point(SITE)) yield;
        k.exit(0);
    }
  }

  private *protectedCall({ kind, object, inside }: ActionOf<"update" | "inspect">): Steps {
    const { k, world } = this;
    const target = world.objects[object];
    if (kind === "update" ? k.enter(target, "Update", SITE) : k.enterToRead(target, "Inspect", SITE)) yield;
    try {
      this.see(kind === "update" ? world.update(object, this.who) : world.values[object]);
      if (inside !== undefined && !(inside.kind === "update" && inside.object === object)) yield* this.one(inside);
    } finally {
      if (k.leave(target)) yield;
    }
  }

  private *call({ name, timeout, requeue }: ActionOf<"call">): Steps {
    const { k } = this;
    const parameters: Parameters = { who: this.who, requeue, result: -2 };
    const deadline = timeout === undefined ? Infinity : timeout === 0 ? -Infinity : k.after(timeout * SECOND);
    if (k.timedCall(this.world.targetOf(name), name.entry, 0, parameters, deadline, SITE)) yield;
    this.see(k.served ? parameters.result : -3);
  }

  private *select(entries: readonly number[], or: number | "terminate" | undefined): Steps {
    const { k } = this;
    if (k.current === k.environment) return raise(TASKING_ERROR, "the main program has no entries", SITE);
    k.beginSelect();
    for (const entry of entries) k.offerAccept(entry, entry, 0);
    if (or === "terminate") k.offerTerminate();
    else if (or !== undefined) k.offerDelay(2, or === 0 ? -Infinity : k.after(or * SECOND));
    if (k.select(SITE)) yield;
    const { alternative } = k;
    this.see(alternative);
    if (alternative === 2) return;
    this.see((k.accepted.parameters as Parameters).who);
    this.world.answer(k.accepted, this.record.length);
    if (k.endRendezvous(SITE)) yield;
  }

  private *access(kind: "load" | "store" | "spin" | "poll" | "peek" | "poke", variable: number): Steps {
    const { k } = this;
    const { atomics, variables } = this.world;
    if (kind === "peek") return k.read(variables, variable, PLAIN);
    if (kind === "poke") return k.write(variables, variable, PLAIN);
    if (kind === "store") {
      if (k.atomicWrite(atomics, variable, "Flag", SITE)) yield;
      k.assigned(atomics[variable] !== 1 + this.who);
      atomics[variable] = 1 + this.who;
      return;
    }
    for (const loop = k.beginLoop(SITE, false); ;) {
      if (k.atomicRead(atomics, variable, "Flag", SITE)) yield;
      if (kind === "load" || atomics[variable] !== 0) return this.see(atomics[variable]);
      if (kind === "poll" && k.delay(k.after(SECOND), SITE)) yield;
      if (k.iterate(loop)) yield;
    }
  }

  private *transfer({ trigger, body }: ActionOf<"transfer">): Steps {
    const { k } = this;
    const select = k.beginAsynchronousSelect(SITE);
    const parameters: Parameters = { who: this.who, requeue: undefined, result: -2 };
    try {
      const waits =
        typeof trigger === "number"
          ? k.triggerOnDelay(select, k.after(trigger * SECOND))
          : k.triggerOnCall(select, this.world.targetOf(trigger), trigger.entry, 0, parameters);
      if (waits) yield;
      if (select.started) yield* this.all(body);
    } catch (caught) {
      select.absorb(caught);
    } finally {
      if (k.endAsynchronousSelect(select)) yield;
    }
    this.see(select.triggered ? parameters.result : -3);
  }

  private block(body: readonly Action[]): Steps {
    const type = this.taskType(body);
    return this.master((master, chain) => this.k.createTask(type, null, "Inner", master, chain, SITE), []);
  }
}

const worlds = new WeakMap<Kernel, World>();

/** All that the run has computed. */
export function finalState(k: Kernel): string {
  const world = worlds.get(k);
  return JSON.stringify([world?.values, world?.atomics, world?.records]);
}

export function programOf(plan: Plan): Program {
  function* main(k: Kernel): Steps {
    const world = new World(k, plan);
    worlds.set(k, world);
    world.values.forEach((_, index) => {
      world.objects.push(k.createProtected(world.protectedType(index), null, `P${index}`, k.environment.body, SITE));
    });
    const declare = (master: Master, chain: Task[]): void =>
      plan.tasks.forEach((body, index) => {
        const type = new Actor(world, index + 1).taskType(body);
        const aspects = { priority: plan.priorities?.[index], cpu: plan.cpus?.[index] };
        world.tasks.push(k.createTask(type, null, `T${index}`, master, chain, SITE, aspects));
      });
    yield* new Actor(world, 0).master(declare, plan.main);
  }
  return { main, sites: [], configuration: plan.configuration ?? {}, sourceHash: 1 };
}
