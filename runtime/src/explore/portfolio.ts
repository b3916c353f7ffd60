// Runs the searches of one thread by turns, and decides which of them are still of use.
//
// Turns are measured in work, not in time, so a program gets the same report on every machine that has time enough.
import type { Program } from "../kernel";
import { type Engine, sampleSchedules, searchOutputs, searchSchedules } from "./schedule-searches";
import { ModelChange, type SearchBounds, Session } from "./session";
import { ALL_REDUCTIONS, StateSearch } from "./states/state-search";
import { isFault, noTallies, sums, type Tallies, type Tally, type Timing } from "./tally";

/** After its first finding a search goes on this long, for others. */
const MILLISECONDS_AFTER_A_FINDING = 500;
const MILLISECONDS_FOR_OUTPUTS = 500;
/** How long late tasks are tried at random, once nothing is left that could prove them harmless. */
const MILLISECONDS_OF_LATE_SAMPLES = 2000;
/** The systematic search is alone for this much work, which is enough for most small programs. */
const HEAD_START = 20_000;
const STATE_MEMORY = 450 * 2 ** 20;

export interface PortfolioOptions extends SearchBounds {
  readonly milliseconds?: number;
  /** A wall clock, in milliseconds. */
  now(): number;
  /** Whether this thread runs whole schedules; by default it does. */
  readonly runsSchedules?: boolean;
  /** The build whose frames are data, if this thread searches states. */
  readonly stateProgram?: Program;
  /** Bytes for the states. */
  readonly memory?: number;
}

interface Entry {
  readonly engine: Engine;
  /** Its share of the work, as things stand. */
  readonly weight: (tallies: Tallies) => number;
  readonly proves?: Timing;
  work: number;
}

/** States go on beyond any bound on schedules. */
export function allowsStates({ schedules, depth, until }: SearchBounds): boolean {
  return schedules === undefined && depth === undefined && until === undefined;
}

function isDecided({ isComplete, knowsStarvation }: Tally): boolean {
  return isComplete && knowsStarvation;
}

export class Portfolio {
  /** What other threads have found. */
  others: Tallies = noTallies();
  /** Whether another thread may yet come to a proof. */
  awaitsOthers = false;
  private readonly sessions: Record<Timing, Session>;
  private readonly first: Timing;
  private readonly budgetEnd: number;
  private entries: Entry[];
  /** When each stage that has a time of its own began. */
  private readonly stages = new Map<string, number>();

  constructor(
    program: Program,
    private readonly options: PortfolioOptions,
  ) {
    this.budgetEnd = options.now() + (options.milliseconds ?? Infinity);
    const isOverdue = (): boolean => options.now() >= this.budgetEnd;
    const sessionFor = (timing: Timing): Session => new Session(program, timing, options, isOverdue);
    this.sessions = { exact: sessionFor("exact"), late: sessionFor("late") };
    this.first = options.anyTiming ? "late" : "exact";
    this.entries = this.allEntries();
  }

  get own(): Tallies {
    return { exact: this.sessions.exact.tally, late: this.sessions.late.tally };
  }

  get tallies(): Tallies {
    return sums(this.own, this.others);
  }

  /** Searches for about that long, and says whether there is more to do here, or only to wait for others. */
  advance(milliseconds: number): "busy" | "waiting" | "done" {
    const { now, schedules = Infinity } = this.options;
    const end = now() + milliseconds;
    const { exact, late } = this.own;
    let [weights, news] = [[] as number[], ""];
    for (let turn = 0; turn === 0 || now() < end; turn++) {
      const latest = `${exact.findings.length} ${late.findings.length} ${this.entries.length} ${exact.isComplete}`;
      if (latest !== news || turn % 64 === 0) weights = this.weights();
      news = latest;
      if (exact.schedules + late.schedules >= schedules || (turn > 0 && now() >= this.budgetEnd)) return "done";
      const entry = this.neediest(weights);
      if (entry === undefined) return this.awaitsOthers && this.isOpen(this.tallies) ? "waiting" : "done";
      this.giveTurn(entry, weights[this.entries.indexOf(entry)]);
    }
    return now() < this.budgetEnd ? "busy" : "done";
  }

  private weights(): number[] {
    const { tallies } = this;
    const hasFault = tallies[this.first].findings.some(isFault);
    if (hasFault && !this.lasts("fault", MILLISECONDS_AFTER_A_FINDING)) return [];
    return this.entries.map(({ weight }) => weight(tallies));
  }

  private isOpen(tallies: Tallies): boolean {
    const { first } = this;
    return !tallies[first].findings.some(isFault) && (this.wants(first, tallies) || this.wants("late", tallies));
  }

  private neediest(weights: readonly number[]): Entry | undefined {
    let best: Entry | undefined;
    this.entries.forEach((entry, at) => {
      if (weights[at] > 0 && (best === undefined || entry.work < best.work)) best = entry;
    });
    // One that has not been wanted gets no credit for its wait.
    for (const entry of this.entries) entry.work = Math.max(entry.work, best?.work ?? 0);
    return best;
  }

  private giveTurn(entry: Entry, weight: number): void {
    try {
      const turn = entry.engine.next();
      if (turn.done) this.entries = this.entries.filter((other) => other !== entry);
      else entry.work += turn.value / weight;
    } catch (error) {
      if (!(error instanceof ModelChange)) throw error;
      for (const tally of Object.values(this.own)) Object.assign(tally, { creeps: true, isComplete: false });
      this.entries = this.allEntries();
    }
  }

  /** Whether a stage, which begins when this is first asked, still has time. */
  private lasts(stage: string, milliseconds: number): boolean {
    const now = this.options.now();
    if (!this.stages.has(stage)) this.stages.set(stage, now);
    return now < this.stages.get(stage)! + milliseconds;
  }

  /** Whether anything is still to be learned under that timing. */
  private wants(timing: Timing, tallies: Tallies): boolean {
    const { exact, late } = tallies;
    const isLateClean = !late.findings.some(isFault);
    if (timing === this.first) {
      // Late tasks can do all that punctual ones can, but they tell little of starvation.
      const isCovered = isDecided(late) && isLateClean && (!late.isByStates || late.delaysAtRandom);
      return !isDecided(tallies[timing]) && !isCovered;
    }
    if (!exact.setsTimers || exact.findings.some(isFault) || isDecided(late)) return false;
    return isLateClean || this.lasts("warning", MILLISECONDS_AFTER_A_FINDING);
  }

  /** A proof for late tasks waits its turn, unless random delays rule out one for exact timing. */
  private wantsProof(timing: Timing, tallies: Tallies): boolean {
    const { exact } = tallies;
    const isDue = timing === this.first || isDecided(exact) || exact.delaysAtRandom || exact.obstacle !== null;
    return isDue && this.wants(timing, tallies);
  }

  private allEntries(): Entry[] {
    const timings: Timing[] = this.first === "late" ? ["late"] : ["exact", "late"];
    const { stateProgram, runsSchedules = true } = this.options;
    return timings.flatMap((timing) => [
      ...(runsSchedules ? this.scheduleEntries(timing) : []),
      ...(stateProgram ? [this.stateEntry(timing, stateProgram)] : []),
    ]);
  }

  private scheduleEntries(timing: Timing): Entry[] {
    const { options } = this;
    const session = this.sessions[timing];
    const isBounded = options.depth !== undefined || options.until !== undefined;
    const systematic = (tallies: Tallies): number =>
      !tallies[timing].isComplete && this.wantsProof(timing, tallies) ? 4 : 0;
    const outputs = ({ [timing]: tally }: Tallies): number => {
      if (timing !== this.first || !tally.isComplete || tally.allOutputs || tally.cut > 0) return 0;
      return options.wantsOutputs || this.lasts("outputs", MILLISECONDS_FOR_OUTPUTS) ? 4 : 0;
    };
    return [
      { engine: searchSchedules(session, isBounded), weight: systematic, proves: timing, work: 0 },
      {
        engine: sampleSchedules(session, 1, 1),
        weight: (tallies) => this.weightOfSamples(timing, tallies),
        work: HEAD_START / 4,
      },
      { engine: searchOutputs(session), weight: outputs, work: 0 },
    ];
  }

  private weightOfSamples(timing: Timing, tallies: Tallies): number {
    if (tallies[timing].isComplete || !this.wants(timing, tallies)) return 0;
    const mayBeProved = this.awaitsOthers || this.entries.some(({ proves }) => proves === timing);
    // Samples alone never come to an end.
    if (!mayBeProved && this.budgetEnd === Infinity) return 0;
    if (timing === this.first) return 3;
    if (!tallies.exact.isComplete) return 1;
    return mayBeProved || this.lasts("late samples", MILLISECONDS_OF_LATE_SAMPLES) ? 3 : 0;
  }

  private stateEntry(timing: Timing, program: Program): Entry {
    const search = new StateSearch(program, this.sessions[timing], this.options.memory ?? STATE_MEMORY, ALL_REDUCTIONS);
    const weight = (tallies: Tallies): number => {
      // Once it has no hope of a proof, it yields to the one that may have.
      return !this.wantsProof(timing, tallies) ? 0 : tallies[timing].obstacle === null ? 12 : 1;
    };
    return { engine: search.run(), weight, proves: timing, work: HEAD_START / 4 };
  }
}
