// One schedule of the program, run with no terminal: fixed input, and output kept as text.
import { Run, type Finding, type Host, type Outcome, type Program, type RunOptions, type Strategy } from "../kernel";

/** A program with all that stays the same from one schedule to the next. */
export interface Subject {
  readonly program: Program;
  readonly options: RunOptions;
  readonly input: string | undefined;
}

/** Findings of one kind on one variable, or else at one place, count as the same. */
export function keyOf({ kind, site, subject }: Finding): string {
  return `${kind} ${subject ?? site}`;
}

export class Trial implements Host {
  readonly run: Run;
  output = "";
  /** Whether more than one task has printed, so that the order of their lines may vary. */
  sharesOutput = false;
  /** Whether the program has asked for input, and none was given. */
  lackedInput = false;
  private readonly hasInput: boolean;
  private writer = 0;
  private input: string | null;

  constructor(
    { program, options, input }: Subject,
    strategy: Strategy | null,
    readonly listen?: Host["listen"],
  ) {
    this.input = input ?? null;
    this.hasInput = Boolean(input);
    this.run = new Run(program, this, options, strategy);
  }

  write(text: string, stream: "output" | "error"): void {
    if (stream === "error") return;
    const { id } = this.run.kernel.current;
    this.sharesOutput ||= this.writer !== 0 && this.writer !== id;
    this.writer = id;
    this.output += text;
  }

  read(): string | null {
    const { input } = this;
    this.input = null;
    this.lackedInput = !this.hasInput;
    return input;
  }

  /** Null until the run has ended. */
  advance(slice?: number): Outcome | null {
    const progress = this.run.advance(slice);
    if (progress.kind !== "finished") return null;
    if (progress.outcome.kind === "failed") throw progress.outcome.error;
    return progress.outcome;
  }

  finish(): Outcome {
    for (;;) {
      const outcome = this.advance();
      if (outcome !== null) return outcome;
    }
  }

  /** Runs up to the finding with this key, if it comes. It needs the option `stopOnFinding`. */
  reach(key: string): Finding | null {
    for (;;) {
      const progress = this.run.advance();
      if (progress.kind === "finished") return null;
      if (progress.kind === "finding" && keyOf(progress.finding) === key) return progress.finding;
    }
  }
}
