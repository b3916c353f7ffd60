/** Who shares what: a trace of each task through the text, and the pairs of tasks that nothing orders. */
export { Conflicts, type Conflict } from "./conflicts";
export type { Access, Frame, Moment, Trace, Visit } from "./model";
export { nameOf } from "./places";
export { handlesInterrupts, LAST_INTERRUPT_PRIORITY, LAST_PRIORITY, priorityAspectOf } from "./priorities";
export { traceOf } from "./program";
export { completeUnitOf, Reach, unitOf } from "./reach";
export { statementsIn, waysOutOf } from "./summaries";
export { Conducts, type Deed, type Link } from "./conduct";
export { endlessnessOf, isEndless, spinIn } from "./endings";
export { usersOf, type Use } from "./users";
