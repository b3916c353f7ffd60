// What must hold of every run, judged from its events and snapshots, over random programs, policies and seeds.
import assert from "node:assert/strict";
import fc from "fast-check";
import { decodeToken, Run } from "../../runtime/src/kernel";
import type { Configuration, KernelEvent, RunOptions, Snapshot } from "../../runtime/src/kernel";
import { plans, type Plan } from "./plan";
import { finalState, programOf } from "./plan-program";

interface Trace {
  readonly run: Run;
  readonly events: KernelEvent[];
}

const CONFIGURATIONS: Configuration[] = [
  {},
  { dispatching: "fifo", locking: "ceiling" },
  { dispatching: "round-robin" },
  { dispatching: "non-preemptive" },
  { dispatching: "fifo", locking: "inheritance", queuing: "ordered-fifo" },
  { processors: 2 },
  { processors: 2, dispatching: "fifo", locking: "ceiling" },
  { processors: 3, dispatching: "round-robin" },
];

/** `observe` is called each time the program yields. */
function trace(plan: Plan, options: RunOptions, observe?: (run: Run) => void): Trace {
  const events: KernelEvent[] = [];
  const run = new Run(
    programOf(plan),
    { write() {}, read: () => null, listen: (event) => events.push(event) },
    options,
  );
  for (let yields = 0; run.advance(1).kind !== "finished"; yields++) {
    assert.ok(yields < 5000, "the run does not end");
    observe?.(run);
  }
  if (run.outcome?.kind === "failed") throw run.outcome.error;
  return { run, events };
}

function holds(name: string, check: (plan: Plan, options: RunOptions) => void, extra: Configuration = {}): void {
  const priorities = fc.array(fc.constantFrom(47, 48, 49), { minLength: 4, maxLength: 4 });
  const property = fc.property(
    plans(4, 4, ["exit", "spin", "poll"]),
    fc.constantFrom(...CONFIGURATIONS),
    priorities,
    fc.array(fc.nat(3), { minLength: 4, maxLength: 4 }),
    fc.nat(1000),
    (plan, chosen, priorities, wishes, seed) => {
      const configuration = { ...chosen, ...extra };
      const cpus = wishes.map((cpu) => cpu % ((configuration.processors ?? 0) + 1));
      check({ ...plan, priorities, cpus, configuration }, { seed });
    },
  );
  it(name, () => fc.assert(property, { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? 250) }));
}

function checkExclusion({ events }: Trace): void {
  const inside = new Map<number, { task: number; shared: boolean }[]>();
  for (const event of events) {
    if (event.kind !== "lock" && event.kind !== "unlock") continue;
    const others = inside.get(event.object) ?? [];
    if (event.kind === "lock") {
      assert.ok(others.every(({ shared }) => shared && event.shared));
      inside.set(event.object, [...others, event]);
    } else {
      const place = others.findIndex(({ task }) => task === event.task);
      assert.ok(place >= 0);
      inside.set(event.object, others.toSpliced(place, 1));
    }
  }
}

function checkBarriers({ objects }: Snapshot): void {
  for (const { holder, entries } of objects) {
    if (holder === null) assert.ok(entries.every(({ open, queue }) => !open || queue.length === 0));
  }
}

/** A task with an asynchronous select can have several calls at once, so these keep to plans without one. */
function hasOneCallPerTask(plan: Plan): boolean {
  return !JSON.stringify(plan).includes("transfer");
}

function checkOrderOfService({ events }: Trace, priorityOf: (task: number) => number): void {
  const queues = new Map<string, number[]>();
  for (const event of events) {
    if (!("caller" in event)) continue;
    const queue = queues.get(event.entry) ?? [];
    const others = queue.filter((caller) => caller !== event.caller);
    if (event.kind === "accept" || event.kind === "entry-body") {
      const [first = event.caller] = queue.toSorted((a, b) => priorityOf(b) - priorityOf(a));
      assert.equal(event.caller, first);
    }
    queues.set(event.entry, event.kind === "queue" ? [...others, event.caller] : others);
  }
}

function checkNoCallIsLost({ run, events }: Trace): void {
  const made = events.filter(({ kind }) => kind === "call").length;
  const ended = events.filter(({ kind }) => kind === "end-call" || kind === "cancel").length;
  const { tasks, objects } = run.snapshot();
  const queued = [...tasks, ...objects].flatMap(({ entries }) => entries.flatMap(({ queue }) => queue)).length;
  // A run can be stuck with a call on its way: at a lock, or in a rendezvous with a task that is held.
  if (tasks.every(({ status }) => status !== "at-lock" && status !== "held")) assert.equal(made, ended + queued);
  if (run.outcome?.kind === "completed") assert.equal(made, ended);
}

/** The tasks that have each processor, and those that wait for one, as the events alone tell. */
function checkDispatching(plan: Plan, { events }: Trace): void {
  const seats = new Map<number, number>();
  const ready = new Set([1]);
  const assigned = new Map<number, number>();
  events.forEach((event, index) => {
    if (event.kind === "create-task" && /^T\d/.test(event.name))
      assigned.set(event.created, plan.cpus![Number(event.name[1])]);
    if (event.kind === "wake") ready.add(event.woken);
    if (event.kind === "block" || event.kind === "terminate") ready.delete(event.task);
    if (event.kind === "block" || event.kind === "terminate" || event.kind === "vacate") {
      for (const [cpu, task] of seats) if (task === event.task) seats.delete(cpu);
    }
    if (event.kind === "switch") {
      assert.ok(ready.has(event.task) && ![...seats.values()].includes(event.task), "a task has two processors");
      assert.equal(event.cpu, assigned.get(event.task) || event.cpu);
      seats.set(event.cpu, event.task);
    }
    if ((events[index + 1]?.time ?? 0) <= event.time) return;
    for (const task of ready) {
      if ([...seats.values()].includes(task) || !assigned.has(task)) continue;
      const cpu = assigned.get(task);
      assert.ok(
        cpu ? seats.has(cpu) : seats.size === plan.configuration!.processors,
        "a processor idles while a task is ready for it",
      );
    }
  });
}

describe("the kernel's invariants", () => {
  holds("only readers share a protected object", (plan, options) => checkExclusion(trace(plan, options)));

  holds("no caller waits on an open barrier once the lock is free", (plan, options) => {
    trace(plan, options, (run) => checkBarriers(run.snapshot()));
  });

  holds("calls are served in order of arrival", (plan, options) => {
    fc.pre(hasOneCallPerTask(plan));
    checkOrderOfService(trace(plan, options), () => 0);
  });

  holds(
    "calls are served in order of priority under Priority_Queuing",
    (plan, options) => {
      fc.pre(hasOneCallPerTask(plan) && !/block|hold/.test(JSON.stringify(plan)));
      const result = trace(plan, options);
      const { tasks } = result.run.snapshot();
      checkOrderOfService(result, (task) => tasks.find(({ id }) => id === task)?.basePriority ?? NaN);
    },
    { queuing: "priority" },
  );

  holds(
    "a task runs on one processor at a time, its own, and none idles that could run it",
    (plan, options) => checkDispatching(plan, trace(plan, options)),
    { processors: 3 },
  );

  holds("each call ends once, or is still queued", (plan, options) => checkNoCallIsLost(trace(plan, options)));

  holds("no task outlives its master", (plan, options) => {
    const { run } = trace(plan, options);
    if (run.outcome?.kind === "completed")
      assert.ok(run.snapshot().tasks.every(({ status }) => status === "terminated"));
  });

  holds("the same seed gives the same trace, with snapshots or without", (plan, options) => {
    assert.deepEqual(trace(plan, options, (run) => run.snapshot()).events, trace(plan, options).events);
  });

  holds("a token repeats a run whose tasks were forced", (plan, options) => {
    let yields = 0;
    const forced = trace(plan, options, (run) => ++yields % 3 === 0 && run.runNext(4 + (yields % 4)));
    const replayed = trace(plan, decodeToken(forced.run.token(), 1));
    assert.deepEqual(replayed.events, forced.events);
    assert.equal(finalState(replayed.run.kernel), finalState(forced.run.kernel));
  });
});
