import assert from "node:assert/strict";
import fc from "fast-check";
import { decodeToken, encodeToken, hashSources, type Schedule } from "../../runtime/src/kernel";

const overrides = fc
  .array(fc.tuple(fc.nat(), fc.integer({ min: -64, max: 1_000_000 })))
  .map((pairs) => pairs.toSorted(([a], [b]) => a - b));

const common = {
  seed: fc.maxSafeInteger(),
  strict: fc.boolean(),
  anyTiming: fc.boolean(),
  interleaveOutput: fc.boolean(),
  startTime: fc.nat(),
  overrides,
};

const firstRevision = fc
  .record({ ...common, model: fc.constantFrom("processor", "explorer") })
  .map((schedule) => ({ ...schedule, revision: 1, creeps: false, loopsRun: false, timePasses: [], cycle: null }));

const cycles = fc
  .record({ first: fc.nat(), last: fc.integer({ min: 1 }), tasks: fc.array(fc.nat()), inevitable: fc.boolean() })
  .map((cycle) => ({ ...cycle, last: cycle.first + cycle.last }));

const secondRevision = fc.record({
  ...common,
  model: fc.constant("explorer"),
  revision: fc.constant(2),
  creeps: fc.boolean(),
  loopsRun: fc.constant(true),
  timePasses: fc.array(fc.nat()),
  cycle: fc.option(cycles),
});

const schedules: fc.Arbitrary<Schedule> = fc.oneof(firstRevision, secondRevision);

describe("replay tokens", () => {
  const token = encodeToken(fc.sample(schedules, { seed: 1, numRuns: 1 })[0], 7);

  it("hold a whole schedule", () => {
    const property = fc.property(schedules, (schedule) => {
      assert.deepEqual(decodeToken(encodeToken(schedule, 7), 7), { ...schedule });
    });
    fc.assert(property, { seed: 1 });
  });

  it("are refused with the reason", () => {
    assert.throws(() => decodeToken(token, 8), /made for other sources/);
    assert.throws(() => decodeToken(token.slice(0, -3), 7), /damaged or cut short/);
    assert.throws(() => decodeToken(token.replace(/^r\d-/, "r3-"), 7), /has format 3/);
    assert.throws(() => decodeToken("42", 7), /not a replay token/);
  });

  it("do not depend on the order of the files or on their line endings", () => {
    assert.equal(hashSources(["a\r\n", "b"]), hashSources(["b", "a\n"]));
    assert.notEqual(hashSources(["a", "b"]), hashSources(["a", "c"]));
  });
});
