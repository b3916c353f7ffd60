// Each build of a program, and how much of its result has to equal that of `run`.
//
// Under the scheduler of `run` the whole result counts: the output, the findings and the ending. Under the explorer's,
// tasks take other turns, so of a program with tasks only what does not depend on those is compared.
import { Trial } from "../../runtime/src/explore/trial";
import type { Outcome, Program, Run, RunOptions } from "../../runtime/src/kernel";
import { generate, type GenerateOptions, loadProgram } from "../../server/src/codegen";
import { withSavedFrames } from "../../server/src/codegen/states/build";
import { Execution } from "../../server/src/debug/execution";
import { Hooks } from "../../server/src/debug/instrumentation";
import { legalPartition, refuseIfAny } from "../../server/src/run/compile";
import { TIMED_OUT, within } from "../../server/src/run/watchdog";
import type { Case } from "./programs";

const MILLISECONDS_FOR_A_RUN = 30_000;

interface Result {
  readonly output: string;
  /** The findings, and then how the run ended. */
  readonly ending: readonly string[];
  /** Whether the explorer's scheduler had tasks to choose from. */
  readonly mayVary: boolean;
}

/** A result as lines, less what may differ. */
type View = (result: Result, mayVary: boolean) => readonly string[];

function resultOf(run: Run, finish: () => Outcome, output: () => string): Result {
  const outcome = within(MILLISECONDS_FOR_A_RUN, finish);
  if (outcome === TIMED_OUT) throw new Error("it does not end");
  if (outcome.kind === "failed") throw outcome.error;
  const { kernel, findings } = run;
  // Only the explorer's model looks for races.
  const faults = findings.filter(({ kind }) => kind !== "data-race");
  const places = faults.map(({ kind, site }) => `${kind} in line ${kernel.program.sites[site]?.line}`);
  return { output: output(), ending: [...places, JSON.stringify(outcome)], mayVary: kernel.concurrent };
}

function ran(program: Program, { input }: Case, options: RunOptions = {}): Result {
  const trial = new Trial({ program, input, options }, null);
  return resultOf(
    trial.run,
    () => trial.finish(),
    () => trial.output,
  );
}

function debugged(program: Program, { input }: Case): Result {
  const execution = new Execution(program, {}, input === undefined ? [null] : [input, null], () => {});
  let output = "";
  execution.goal = { write: (text, stream) => (output += stream === "output" ? text : "") };
  const finish = (): Outcome => {
    while (execution.run.outcome === null) execution.advance();
    return execution.run.outcome;
  };
  return resultOf(execution.run, finish, () => output);
}

function whole({ output, ending }: Result): string[] {
  return [...output.split("\n"), ...ending];
}

function inAnyOrder({ checksItself }: Case): View {
  return (result, mayVary) => {
    if (!mayVary) return whole(result);
    const { output, ending } = result;
    const lines = output.split("\n");
    return [...(checksItself ? lines.filter((line) => /^(FAILED|RESULT)/.test(line)) : lines.sort()), ...ending];
  };
}

/** The build for states leaves out values that are only printed, so of its output only the verdict counts. */
function withoutValues({ checksItself }: Case): View {
  return ({ output, ending }) => [...((checksItself && output.match(/^(FAILED|RESULT.*)/gm)) || []), ...ending];
}

function firstDifference(expected: readonly string[], actual: readonly string[]): string | undefined {
  const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
  return at < 0 ? undefined : `"${actual[at] ?? "(nothing)"}" where run has "${expected[at] ?? "(nothing)"}"`;
}

export const NO_SAVED_FRAMES = Symbol("its frames cannot be saved");

/** By build: how its result differs from that of `run`, if it does. */
export function differences(subject: Case): Map<string, string | typeof NO_SAVED_FRAMES | undefined> {
  const { partition } = legalPartition(subject.sources);
  const generated = (options: GenerateOptions): ReturnType<typeof generate> => {
    const result = generate(partition, options);
    refuseIfAny(result.refusals);
    return result;
  };
  const plain = generated({});
  const expected = ran(loadProgram(plain), subject);
  if (subject.checksItself && !/^RESULT: PASSED/m.test(expected.output)) throw new Error("it does not pass under run");
  const found = new Map<string, string | typeof NO_SAVED_FRAMES | undefined>();
  const compare = (build: string, view: View, run: () => Result | undefined): void => {
    try {
      const result = run();
      found.set(
        build,
        result ? firstDifference(view(expected, result.mayVary), view(result, result.mayVary)) : NO_SAVED_FRAMES,
      );
    } catch (error) {
      found.set(build, error instanceof Error ? error.message : String(error));
    }
  };
  let watched: Program | undefined;
  const forExploring = (): Program => (watched ??= loadProgram(generated({ races: true })));
  compare("explore's build, run's scheduler", whole, () => ran(forExploring(), subject));
  compare("explore's build and scheduler", inAnyOrder(subject), () =>
    ran(forExploring(), subject, { model: "explorer" }),
  );
  compare("the build for states, explore's scheduler", withoutValues(subject), () => {
    const saved = withSavedFrames(generated({ races: true, states: true }));
    return saved && ran(loadProgram(saved), subject, { model: "explorer" });
  });
  // The rewriting alone, so that every value is seen.
  compare("run's build with saved frames", whole, () => {
    const saved = withSavedFrames(plain);
    return saved && ran(loadProgram(saved), subject);
  });
  compare("the debugger's build", whole, () =>
    debugged(loadProgram(generated({ debug: new Hooks() }), { watches: true }), subject),
  );
  return found;
}
