// The two searches: the systematic one, which can end in a proof, and the random one.
import type { Program } from "../kernel";
import { Random } from "../kernel/state/random";
import { randomStrategy } from "./random-strategies";
import { Reduction } from "./reduction";
import type { Report } from "./report";
import { Session, type SearchOptions } from "./session";
import { Trial } from "./trial";

/** A depth-first search stays near the end of its first schedule, so a long one makes room for some random ones. */
const STEPS_BETWEEN_SAMPLES = 400_000;
const STEPS_OF_SAMPLES = 40_000;
/** Those have seeds of their own, apart from the ones that `sample` is given. */
const FIRST_INTERLEAVED_SEED = 2 ** 24;
const MILLISECONDS_FOR_OUTPUTS = 500;
const SHALLOWEST_SAMPLE = 100;

export interface SampleOptions extends SearchOptions {
  readonly firstSeed: number;
  readonly seedStride: number;
}

class Sampler {
  private longest = 1;

  constructor(
    private readonly session: Session,
    private seed: number,
    private readonly stride: number,
  ) {}

  runOne(): void {
    const { session, seed } = this;
    const random = new Random(seed);
    this.seed += this.stride;
    // Most faults of an endless program show early, so most of its schedules are kept short.
    const shallow = Math.max(SHALLOWEST_SAMPLE, Math.floor(session.depth / 2 ** random.below(12)));
    const steps = session.cut > 0 ? Math.min(session.depth, shallow) : session.depth;
    const subject = session.subjectWith({ seed, limits: { ...session.subject.options.limits, steps } });
    const trial = new Trial(subject, randomStrategy(random, Math.min(steps, this.longest)));
    session.count(trial, trial.finish());
    this.longest = Math.max(this.longest, trial.run.kernel.steps);
  }
}

export function sample(program: Program, options: SampleOptions): Report {
  const session = new Session(program, options);
  const sampler = new Sampler(session, options.firstSeed, options.seedStride);
  while (session.mayGoOn()) sampler.runOne();
  return session.report();
}

export function explore(program: Program, options: SearchOptions): Report {
  const session = new Session(program, options);
  const exhaustive = searchSchedules(session) && session.cut === 0 && session.doubt === null;
  const allOutputs = exhaustive && (!session.sharesOutput || searchOutputs(session));
  return session.report(exhaustive, allOutputs && !session.droppedOutput);
}

/** Returns whether it came to the end. */
function searchSchedules(session: Session): boolean {
  const reduction = new Reduction();
  const sampler = new Sampler(session, FIRST_INTERLEAVED_SEED, 1);
  let nextSamples = STEPS_BETWEEN_SAMPLES;
  while (session.mayGoOn()) {
    if (session.steps >= nextSamples) {
      sampler.runOne();
      if (session.steps >= nextSamples + STEPS_OF_SAMPLES) nextSamples = session.steps + STEPS_BETWEEN_SAMPLES;
      continue;
    }
    const trial = new Trial(session.subject, reduction);
    const outcome = trial.finish();
    session.count(trial, outcome, reduction.redundant);
    if (!reduction.advance(outcome)) return !reduction.overwhelmed;
  }
  return false;
}

/** Printing cannot change what a program does, so its order is left out of the proof, and is searched afterwards. */
function searchOutputs(session: Session): boolean {
  const reduction = new Reduction();
  const subject = session.subjectWith({ interleaveOutput: true });
  session.endWithin(MILLISECONDS_FOR_OUTPUTS);
  while (session.mayGoOn() && !session.droppedOutput) {
    const trial = new Trial(subject, reduction);
    const outcome = trial.finish();
    session.noteOutput(trial, outcome);
    if (outcome.kind === "limit" && !reduction.redundant) return false;
    if (!reduction.advance(outcome)) return true;
  }
  return false;
}
