// The explorer's public face: the searches of one thread, and the report on those of all threads.
import type { Program } from "../kernel";
import { Portfolio, type PortfolioOptions } from "./portfolio";
import { type Report, reportOf } from "./report";

export { allowsStates, Portfolio, type PortfolioOptions } from "./portfolio";
export { type Limitation, type Report, reportOf } from "./report";
export type { SearchBounds } from "./session";
export type { StoryLine } from "./story";
export { sums, type Tallies, Tally } from "./tally";
export type { ReportedFinding } from "./witness";

/** A whole search on this thread. */
export function explore(program: Program, options: PortfolioOptions): Report {
  const portfolio = new Portfolio(program, options);
  while (portfolio.advance(Infinity) === "busy");
  return reportOf(program, options, portfolio.tallies);
}
