/** The search of states, on a thread of its own beside the search of schedules. */
import { Portfolio, type SearchBounds, sums, type Tallies, Tally } from "../../../runtime/src/explore";
import type { Program } from "../../../runtime/src/kernel";
import { type GeneratedProgram, loadProgram } from "../codegen/loading";
import { type Port, workers } from "../host";
import { failureOf } from "./failure";
import type { Order } from "./order";
import type { Signals } from "./signals";

const MILLISECONDS_BETWEEN_NEWS = 30;

export interface Share {
  readonly generated: GeneratedProgram;
  /** The same program, generated for a search of states. */
  readonly forStates: GeneratedProgram;
  readonly bounds: SearchBounds;
  /** What is known already. */
  readonly others: Tallies;
}

interface News {
  readonly tallies: Tallies;
  readonly isLast: boolean;
}

const NOT_REWRITTEN = "a part of the program is too large or too deeply nested for its states to be saved";

/** Undefined if the program cannot be rewritten. */
export async function loadForStates(generated: GeneratedProgram): Promise<Program | undefined> {
  const rewritten = (await import("../codegen/states/build")).withSavedFrames(generated);
  return rewritten && loadProgram(rewritten);
}

/** Runs in the new thread, until its searches are over or the thread is ended. */
export async function serveShare({ generated, forStates, bounds, others }: Share, port: Port): Promise<void> {
  const stateProgram = await loadForStates(forStates);
  const options = { ...bounds, stateProgram, runsSchedules: false, now: () => performance.now() };
  const portfolio = Object.assign(new Portfolio(loadProgram(generated), options), { others });
  if (stateProgram === undefined) portfolio.own.exact.obstacle = portfolio.own.late.obstacle = NOT_REWRITTEN;
  for (let isLast = false; !isLast;) {
    isLast = portfolio.advance(MILLISECONDS_BETWEEN_NEWS) !== "busy";
    port.post({ tallies: portfolio.own, isLast } satisfies News);
  }
}

/** Starts the thread, and keeps `portfolio` told of what it finds. */
export class StateThread {
  private readonly worker: ReturnType<typeof workers.start>;

  constructor(
    private readonly portfolio: Portfolio,
    readonly share: Share,
    signals: Signals,
  ) {
    const earlier = portfolio.others;
    const message = ({ tallies, isLast }: News): void => {
      portfolio.others = sums(earlier, tallies);
      portfolio.awaitsOthers = !isLast;
    };
    portfolio.awaitsOthers = true;
    this.worker = workers.start({ message, error: (error) => this.fail(error) });
    this.worker.post({ share, signals: signals.buffer } satisfies Order<Share>);
  }

  end(): void {
    this.worker.terminate();
  }

  /** What the schedules find still stands. */
  private fail(error: unknown): void {
    const { portfolio } = this;
    const { cause, message } = failureOf(error);
    const obstacle =
      cause === "memory" ? "its states fill the memory that the search may use" : message.replace(/\.$/, "");
    portfolio.awaitsOthers = false;
    portfolio.others = sums(portfolio.others, {
      exact: { ...new Tally(), obstacle },
      late: { ...new Tally(), obstacle },
    });
  }
}
