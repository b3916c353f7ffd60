/** What a run and a search share: the process that does the work, and the places where its results appear. */
import type { Views } from "../views";
import type { Findings } from "./findings";
import type { Jobs } from "./jobs";
import type { Transcript } from "./transcript";

export interface Stage {
  readonly jobs: Jobs;
  readonly transcript: Transcript;
  readonly findings: Findings;
  readonly views: Views;
}
