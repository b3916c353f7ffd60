/** The rules that compare what different tasks do. They share one trace of the file's program. */
import { Conflicts, traceOf } from "../../semantics/sharing";
import { configurationOf } from "../restrictions/configuration";
import type { Rule } from "../rule";
import { checkObjectCeilings } from "../warnings/ceilings";
import { checkSharedData } from "./shared-data";
import { placeIn } from "./sides";
import { checkWaiters } from "./waiters";

export const traced: Rule = {
  unit(unit, place) {
    const { workspace, file, calls } = place;
    if (unit !== file.units[0] || file.syntax.source.predefined) return;
    const trace = traceOf(workspace, file, calls, { locksByCeiling: configurationOf(file).locksByCeiling });
    if (!trace) return;
    const conflicts = new Conflicts(trace, (side) => placeIn(file.syntax.source, side) !== undefined);
    checkSharedData(conflicts, place);
    checkWaiters(trace, conflicts, place);
    checkObjectCeilings(trace, place);
  },
};
