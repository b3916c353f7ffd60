/** The rules that warn, by how far they look. */
import { aborts } from "../hazards/aborts";
import { acceptWork } from "../hazards/accept-work";
import { endlessDependents } from "../hazards/endless-dependents";
import { priorityRanges } from "../hazards/priority-ranges";
import { silentDeaths } from "../hazards/silent-deaths";
import { traced } from "../hazards/traced";
import type { Rule } from "../rule";
import { barriers } from "./barriers";
import { blocking } from "./blocking";
import { ceilings } from "./ceilings";
import { selfCalls } from "./self-calls";
import { currentTask, nullTaskIds } from "./task-ids";
import { unacceptedEntries } from "./unaccepted-entries";

/** What these say of a body does not depend on the inside of any other. */
export const LOCAL_WARNINGS: readonly Rule[] = [nullTaskIds, priorityRanges];

/** These follow calls, and need the whole text of the file. */
export const CALL_WARNINGS: readonly Rule[] = [
  blocking,
  selfCalls,
  ceilings,
  barriers,
  unacceptedEntries,
  currentTask,
  traced,
  endlessDependents,
  aborts,
  acceptWork,
  silentDeaths,
];
