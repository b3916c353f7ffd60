import assert from "node:assert/strict";
import { rowsOf, type Row } from "../../client/tasks-view/rows";
import type { ObjectSnapshot, Snapshot, TaskSnapshot } from "../../runtime/src/kernel";

function task(id: number, image: string, more: Partial<TaskSnapshot> = {}): TaskSnapshot {
  const plain = {
    status: "calling",
    state: "waiting",
    parent: 1,
    basePriority: 5,
    priority: 5,
    abnormal: false,
  } as const;
  return { id, name: image, image, ...plain, waitsFor: [], site: -1, entries: [], ...more };
}

function buffer(queue: number[], more: Partial<ObjectSnapshot> = {}): ObjectSnapshot {
  const entries = [{ name: "Put", open: false, barrier: "not\n   Full", queue, site: 0 }];
  return { id: 0, name: "Buffer", site: 0, ceiling: 9, holder: null, readers: [], atLock: [], entries, ...more };
}

function allRows(snapshot: Snapshot): Row[] {
  const { tasks, objects } = rowsOf(snapshot);
  return [...tasks, ...objects];
}

function drawn(rows: Row[], indent = ""): string[] {
  return rows.flatMap(({ label, description, children, collapsed }) => [
    `${indent}${label}${description ? `: ${description}` : ""}`,
    ...(collapsed ? [] : drawn(children?.() ?? [], `${indent}  `)),
  ]);
}

describe("the rows of Tasks and Queues", () => {
  const main = task(1, "main", { parent: null });

  it("show tasks under their masters, and objects with their lock, queues and components", () => {
    const server = task(2, "server", { priority: 9, entries: [{ name: "Ping", open: true, queue: [], site: 0 }] });
    const tasks = [
      main,
      server,
      task(3, "helper", { parent: 2 }),
      task(4, "gone", { status: "terminated", state: "terminated" }),
    ];
    const objects = [buffer([3, 1], { holder: 2, atLock: [1], components: [{ name: "Full", value: "True" }] })];
    assert.deepEqual(drawn(allRows({ time: 0, current: 1, tasks, objects, cycle: [] })), [
      "main: waiting · priority 5",
      "  server: waiting · priority 9 (base 5)",
      "    Ping: accepting",
      "    helper: waiting · priority 5",
      "  gone: terminated",
      "Buffer: held by server · ceiling 9",
      "  Put: when not Full: closed · 2 queued",
      "    1. helper",
      "    2. main",
      "  Waiting for the lock",
      "    1. main",
      "  Full: = True",
    ]);
  });

  it("show a select's guards, and a caller whose entry body another task runs", () => {
    const guarded = { name: "Withdraw", open: false, barrier: "Balance >= 10", queue: [], site: 0 };
    const entries = [{ name: "Put", open: true, barrier: "True", queue: [], serving: [2], site: 0 }];
    const tasks = [main, task(2, "teller", { entries: [guarded] })];
    const rows = drawn(
      allRows({ time: 0, current: 1, tasks, objects: [buffer([], { holder: 1, entries })], cycle: [] }),
    );
    assert.deepEqual(
      [rows[2], rows.at(-1)],
      ["    Withdraw: when Balance >= 10: closed", "    teller: being served by main"],
    );
  });

  it("stay few with 100,000 callers, and reach the last of them", () => {
    const callers = Array.from({ length: 100_000 }, (_, index) => task(index + 2, `caller_${index + 1}`));
    const rows = allRows({
      time: 0,
      current: 1,
      tasks: [main, ...callers],
      objects: [buffer(callers.map(({ id }) => id))],
      cycle: [],
    });
    let last = rows[rows.length - 1];
    while (last.children) last = last.children().at(-1) ?? assert.fail();
    assert.equal(drawn(rows).length, 23);
    assert.equal(last.label, "100000. caller_100000");
  });
});
