// Each kind of search by itself, on the text of an Ada program. Tests load this through bundled-searches.ts.
import path from "node:path";
import { type Engine, sampleSchedules, searchSchedules } from "../../runtime/src/explore/schedule-searches";
import { Session } from "../../runtime/src/explore/session";
import { type Reductions, StateSearch } from "../../runtime/src/explore/states/state-search";
import type { Tally, Timing } from "../../runtime/src/explore/tally";
import type { Program } from "../../runtime/src/kernel";
import { generate, type GenerateOptions, loadProgram } from "../../server/src/codegen";
import { withSavedFrames } from "../../server/src/codegen/states/build";
import { legalPartition, refuseIfAny } from "../../server/src/run/compile";

export { explore } from "../../runtime/src/explore";
export { loadParser } from "../../server/src/syntax";

const STATE_MEMORY = 2 ** 28;

export function buildsOf(text: string, more: GenerateOptions = {}) {
  const file = path.resolve("main.adb");
  const { partition } = legalPartition({ files: [file], buffers: [{ path: file, text }] });
  const generated = generate(partition, { races: true, ...more });
  refuseIfAny(generated.refusals);
  let forStates: Program | undefined;
  return {
    program: loadProgram(generated),
    get stateProgram(): Program {
      return (forStates ??= loadProgram(withSavedFrames(generate(partition, { races: true, states: true, ...more }))!));
    },
  };
}

export type Builds = ReturnType<typeof buildsOf>;

/** It stops after that many states or schedules. */
function tallyOf({ program }: Builds, timing: Timing, most: number, engineFor: (session: Session) => Engine): Tally {
  const session = new Session(program, timing, { anyTiming: timing === "late", depth: 2000 }, () => true);
  const [engine, { tally }] = [engineFor(session), session];
  while (tally.states + tally.schedules < most && !engine.next().done);
  return tally;
}

export function byStates(builds: Builds, timing: Timing, most: number, reductions: Reductions): Tally {
  return tallyOf(builds, timing, most, (session) =>
    new StateSearch(builds.stateProgram, session, STATE_MEMORY, reductions).run(),
  );
}

export function bySchedules(builds: Builds, timing: Timing, most: number): Tally {
  return tallyOf(builds, timing, most, (session) => searchSchedules(session, false));
}

export function bySamples(builds: Builds, timing: Timing, most: number): Tally {
  return tallyOf(builds, timing, most, (session) => sampleSchedules(session, 1, 1));
}
