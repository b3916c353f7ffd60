// The rewriting of generators into frames of data, against the generators of JavaScript itself.
import assert from "node:assert/strict";
import * as savedFrames from "../../runtime/src/values/saved-frames";
import { withSavedFrames } from "../../server/src/codegen/states/build";
import type { GeneratedProgram } from "../../server/src/codegen";

type Frame = savedFrames.SavedFrame;
type Start = (log: (value: unknown) => unknown) => Generator<void, unknown>;

function sourceOf(body: string): GeneratedProgram {
  return { code: `return function* main(log) { ${body} };` } as GeneratedProgram;
}

function load({ code }: GeneratedProgram): Start {
  return (new Function("savedFrames", `"use strict"; ${code}`) as (support: object) => Start)(savedFrames);
}

function rewritten(body: string): Start {
  const program = withSavedFrames(sourceOf(body));
  assert.ok(program, "it was not rewritten");
  return load(program);
}

/** All that the generator does, if something is thrown into it at that yield. */
function historyOf(start: Start, throwAt = Infinity): unknown[] {
  const history: unknown[] = [];
  const frame = start((value) => (history.push(value), value));
  try {
    for (let step = frame.next(), yields = 0; ; step = yields++ === throwAt ? frame.throw("abort") : frame.next()) {
      if (step.done) return [...history, { returns: step.value }];
      history.push("yield");
    }
  } catch (thrown) {
    return [...history, { thrown }];
  }
}

const BODIES = {
  loops: `
    for (let i = 0; i < 4; i++) { if (i === 1) continue; yield; if (i === 2) break; log(i); }
    let n = 0;
    do { yield; if (n === 0) continue; log(n); } while (++n < 3);
    while ((yield, n--) > 1) log(n);
    for (const item of new Set([7, 8])) { yield; log(item); }
    return n;`,
  labels: `
    outer: for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) { yield; if (j > i) continue outer; if (i === 2) break outer; log([i, j]); }
    }
    block: { yield; for (const x of [1, 2]) if (log(x) === 1) break block; log("skipped"); }`,
  "a switch that falls through": `
    for (let i = 0; i < 4; i++) {
      switch (i) { case 0: yield; case 1: log(i); break; default: yield; continue; case 3: return i; }
      log("after");
    }`,
  "finally on each way out": `
    for (let i = 0; ; i++) {
      try {
        try { yield; if (i === 0) continue; if (i === 1) throw "inner"; if (i === 3) return log(i); }
        finally { yield; log("first"); i += 0; }
      } catch (error) { yield; log(error); } finally { log("second"); yield; if (i > 5) break; }
    }`,
  "a result that finally cannot change": `let x = 1; try { yield; return x; } finally { x = 2; yield; log(x); }`,
  "an exception in finally": `try { try { yield; return 1; } finally { yield; throw "late"; } } catch (e) { log(e); }`,
  "the order of operands": `
    let x = 1;
    const list = [x, (yield, x = 2), x];
    x += (yield, x = 10);
    return [list, x, log(0) && (yield, log("no")), log(null) ?? (yield, 5), x > 0 ? (yield, 1) : (yield, 2)];`,
  closures: `
    let count = 0;
    const add = (by) => (count += by);
    function* twice(by) { add(by); yield; return add(by); }
    log(yield* twice(2));
    count = 10;
    yield;
    return [yield* twice(1), count];`,
  "one name in two blocks": `let x = 1; { let x = 2; yield; log(x); } for (let i = 0; i < 2; i++) { let y; yield; log(y); y = i; } return x;`,
};

describe("frames as data", () => {
  for (const [name, body] of Object.entries(BODIES)) {
    it(`do what a generator does, with ${name}, wherever something is thrown in`, () => {
      const [native, saved] = [load(sourceOf(body)), rewritten(body)];
      const yields = historyOf(native).filter((each) => each === "yield").length;
      assert.ok(yields > 0 && saved(() => 0) instanceof savedFrames.SavedFrame);
      for (let throwAt = 0; throwAt <= yields; throwAt++)
        assert.deepEqual(historyOf(saved, throwAt), historyOf(native, throwAt));
    });
  }

  it("go on from a record that was saved earlier", () => {
    const logged: unknown[] = [];
    const body = "let sum = 0; for (let i = 1; ; i++) { try { sum += i; yield; } finally { log(sum); } }";
    const frame = rewritten(body)((value) => logged.push(value)) as unknown as Frame;
    const advance = (steps: number): void => void Array.from({ length: steps }, () => frame.next());
    advance(2);
    const { saved } = frame;
    advance(3);
    frame.saved = saved;
    advance(3);
    assert.deepEqual(logged, [1, 3, 6, 10, 3, 6, 10]);
  });

  it("are equal where only dead variables differ", () => {
    const body = "let n = 0; for (;;) { let dead = log(); log(dead); yield; n = 1 - n; }";
    let calls = 0;
    const frame = rewritten(body)(() => calls++) as unknown as Frame;
    const [first, second, third] = [1, 2, 3].map(() => (frame.next(), frame.saved));
    assert.deepEqual(third, first);
    assert.notDeepEqual(second, first);
  });

  it("are refused for a closure over a variable that each round makes anew", () => {
    assert.equal(withSavedFrames(sourceOf("for (let i = 0; i < 2; i++) { log(() => i); yield; }")), undefined);
  });
});
