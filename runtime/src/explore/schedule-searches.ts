// The searches that run whole schedules: the systematic one, which can end in a proof, and the random one.
import type { Outcome, RunOptions } from "../kernel";
import { Random } from "../kernel/state/random";
import { randomStrategy } from "./random-strategies";
import { Reduction } from "./reduction";
import type { Session } from "./session";
import { type Subject, Trial } from "./trial";

/** A search that runs by turns. It yields the work that it has done, in steps of a schedule. */
export type Engine<Result = void> = Generator<number, Result>;

const SHALLOWEST_SAMPLE = 100;
const YIELDS_PER_TURN = 200;

/** To set a run up costs about as much as this many steps. */
const WORK_OF_A_START = 10;

/** Each search has a copy of the program, since their runs overlap. */
function subjectOf(session: Session, options?: RunOptions): Subject {
  return { ...session.subject(options), program: session.program.copy?.() ?? session.program };
}

/** A schedule that takes long gives the others their turns, and tells its findings as it goes. */
function* finish(trial: Trial, session: Session): Engine<Outcome> {
  const k = trial.run.kernel;
  for (;;) {
    const { steps } = k;
    const outcome = trial.advance(YIELDS_PER_TURN);
    if (outcome === null) session.noteRun(trial);
    yield WORK_OF_A_START + k.steps - steps;
    if (outcome !== null) return outcome;
  }
}

export function* sampleSchedules(session: Session, firstSeed: number, stride: number): Engine {
  const { depth, tally } = session;
  const { program } = subjectOf(session);
  let longest = 1;
  for (let seed = firstSeed; ; seed += stride) {
    const random = new Random(seed);
    // Most faults of an endless program show early, so most of its schedules are kept short.
    const shallow = Math.max(SHALLOWEST_SAMPLE, Math.floor(depth / 2 ** random.below(12)));
    const steps = tally.cut > 0 ? Math.min(depth, shallow) : depth;
    const trial = new Trial(
      { ...session.subject({ seed, limits: { steps } }), program },
      randomStrategy(random, Math.min(steps, longest)),
    );
    session.count(trial, yield* finish(trial, session));
    longest = Math.max(longest, trial.run.kernel.steps);
  }
}

/** @param isBounded whether the user has set the bounds, so that the search is of use although they cut it */
export function* searchSchedules(session: Session, isBounded: boolean): Engine {
  const reduction = new Reduction();
  const subject = subjectOf(session);
  let isWhole = true;
  for (;;) {
    const trial = new Trial(subject, reduction);
    const outcome = yield* finish(trial, session);
    const isCut = outcome.kind === "limit" && !reduction.redundant;
    session.count(trial, outcome, reduction.redundant);
    isWhole &&= !isCut && trial.run.kernel.approximation === null;
    if (isCut && !isBounded) return;
    if (!reduction.advance(outcome)) break;
  }
  if (!isWhole || reduction.overwhelmed) return;
  // Every schedule ends, so none can starve a task.
  const allOutputs = !session.sharesOutput && !session.droppedOutput;
  Object.assign(session.tally, { isComplete: true, knowsStarvation: true, isByStates: false, allOutputs });
}

/** Printing cannot change what a program does, so its order is left out of the proof, and is searched afterwards. */
export function* searchOutputs(session: Session): Engine {
  const reduction = new Reduction();
  const subject = subjectOf(session, { interleaveOutput: true });
  while (!session.droppedOutput) {
    const trial = new Trial(subject, reduction);
    const outcome = yield* finish(trial, session);
    session.noteOutput(trial, outcome);
    if ((outcome.kind === "limit" && !reduction.redundant) || trial.run.kernel.approximation !== null) return;
    if (!reduction.advance(outcome)) break;
  }
  session.tally.allOutputs = !session.droppedOutput && !reduction.overwhelmed;
}
