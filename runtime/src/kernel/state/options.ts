// What decides a run besides its program: the schedule, the limits and the host's wishes.

/**
 * The explorer's model decides how the choices of a run are numbered, so a token replays under the revision that made
 * it. The second watches more, and has more scheduling points.
 */
export type Revision = 1 | 2;

/** Moves `first` to `last` of a run can be repeated for ever. */
export interface CyclePlan {
  readonly first: number;
  readonly last: number;
  /** The ids of the tasks that wait all that time. */
  readonly tasks: readonly number[];
  /** Whether nothing that can happen from then on would release them. */
  readonly inevitable: boolean;
}

/** Everything besides the sources and the input that decides a run. A replay token holds exactly this. */
export interface Schedule {
  /** `processor` is one virtual processor with time slices. `explorer` needs a build with the exploration hooks. */
  readonly model: "processor" | "explorer";
  readonly revision: Revision;
  /** Varies the schedule of the `processor` model; with 0 every choice is the first. */
  readonly seed: number;
  /** Bounded errors raise Program_Error. */
  readonly strict: boolean;
  /** In the `explorer` model, a delay may expire at any point. */
  readonly anyTiming: boolean;
  /** In the `explorer` model, other tasks may run between two lines of output. */
  readonly interleaveOutput: boolean;
  /** In the `explorer` model, each reading of the clock is a little later than the one before. */
  readonly creeps: boolean;
  /** In the `explorer` model, a task whose loop changes nothing runs on, and the run goes by moves. */
  readonly loopsRun: boolean;
  /** With `loopsRun`: the moves after which time passes, although some task is ready. */
  readonly timePasses: readonly number[];
  readonly cycle: CyclePlan | null;
  /** What Calendar.Clock reads at the start, in seconds since 1970; 0 stands for a fixed date. */
  readonly startTime: number;
  /**
   * The decisions that differ from the model's own, in order: the decision's number, then the task id or choice. A
   * negative value fires the interrupt with that number.
   */
  readonly overrides: readonly (readonly [decision: number, value: number])[];
}

export interface Limits {
  /** Virtual time, in seconds. */
  readonly until?: number;
  /** Characters of output. */
  readonly output?: number;
  /** Tasks alive at once; by default 500,000. */
  readonly tasks?: number;
  /** Scheduling steps of the `explorer` model. */
  readonly steps?: number;
}

export interface RunOptions extends Partial<Schedule> {
  readonly limits?: Limits;
  /** What Ada.Command_Line gives the program. */
  readonly arguments?: readonly string[];
  /** `advance` returns `sleeping` before the clock jumps, so that the host can keep pace with real time. */
  readonly paced?: boolean;
  /** `advance` returns `finding` after each finding, with the state intact. */
  readonly stopOnFinding?: boolean;
  /** From this time on no loop is made to wait for polling. The run leaves its overrides where one would have been. */
  readonly sleeplessFrom?: number;
}
