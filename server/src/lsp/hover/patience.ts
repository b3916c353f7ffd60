/**
 * Some of what a hover tells needs calls to be followed, which in a large project takes seconds at first. That is done
 * in slices. After a few the hover is given without it, and the work goes on, for the next hover.
 */
import type { Hover, TextDocumentPositionParams } from "vscode-languageserver";
import { workers } from "../../host";
import { withAllowance } from "../../semantics/incremental/allowance";
import type { Project } from "../project";
import { hover } from "./hover";

/** In the unit of an allowance. */
const SLICE = 15_000;
/** Each slice begins the search again. They grow, so that the work surely ends. */
const SLICE_GROWTH = 1.01;
/** A hover waits for the least number of slices, and for more while there is time. */
const AWAITED = { least: 2, most: 8, milliseconds: 200 };

/** Gives undefined if the work is not done yet. */
export type Attempt = <Result>(work: () => Result) => Result | undefined;

export class PatientHovers {
  private latest: TextDocumentPositionParams | undefined;

  constructor(
    private readonly project: Project,
    private readonly onFault: (error: unknown) => void,
  ) {}

  async at(params: TextDocumentPositionParams): Promise<Hover | null> {
    this.latest = params;
    const slices = this.slicesOf(params);
    let answer: Hover | null = null;
    const deadline = performance.now() + AWAITED.milliseconds;
    for (let count = 0; count < (performance.now() < deadline ? AWAITED.most : AWAITED.least); count++) {
      const slice = await slices.next();
      if (slice.done) return answer;
      answer = slice.value;
    }
    void drain(slices).catch(this.onFault);
    return answer;
  }

  /** The hover as it stands after each slice. An edit of its file, or another hover, ends the work. */
  private async *slicesOf(params: TextDocumentPositionParams): AsyncGenerator<Hover | null> {
    const { project } = this;
    const { text } = project.cursorOf(params).source;
    for (let allowance = SLICE; ; allowance *= SLICE_GROWTH) {
      let isComplete = true;
      const attempt: Attempt = (work) => {
        const done = withAllowance(allowance, () => ({ result: work() }));
        isComplete &&= done !== undefined;
        return done?.result;
      };
      yield hover(project, project.cursorOf(params), attempt);
      if (isComplete) return;
      await workers.nextTurn();
      if (this.latest !== params || project.cursorOf(params).source.text !== text) return;
    }
  }
}

async function drain(slices: AsyncIterator<unknown>): Promise<void> {
  while (!(await slices.next()).done);
}
