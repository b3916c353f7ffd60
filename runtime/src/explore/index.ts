// The explorer's public face: a systematic search, a random one, and the sum of their reports.
export { mergeReports, type Report, type ReportedFinding } from "./report";
export { explore, sample, type SampleOptions } from "./search";
export { DEFAULT_DEPTH, type SearchOptions } from "./session";
export type { StoryLine } from "./story";
