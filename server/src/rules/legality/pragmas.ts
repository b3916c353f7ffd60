/** The tasking pragmas: where they stand, and the form of their arguments (RM 9.10.1, D.2.2, D.3, D.4, D.13, J.15). */
import type { ConcurrentShape, PragmaUse } from "../../semantics/model";
import { keyOf } from "../../semantics/queries";
import { textOf } from "../../syntax/source";
import type { Place, Rule } from "../rule";
import { listOf } from "../wording";
import { HOLDERS, PLACEMENTS, type Holder } from "./aspect-table";

export const pragmas: Rule = {
  unit(unit, place) {
    const leading = unit === place.file.units[0] ? place.file.configuration : [];
    for (const pragma of [...leading, ...unit.pragmas]) checkPolicy(pragma, place);
  },
  concurrentType(_type, shape, place) {
    for (const pragma of shape.pragmas) {
      if (checkPragma(pragma, shape.kind, place) && pragma.name.endsWith("_handler"))
        checkHandler(pragma, shape, place);
    }
  },
  pragma(pragma, place) {
    const body = place.enclosing.at(-1);
    const isInSubprogram = body?.kind === "subprogramBody" && body.subprogram.form !== "entry";
    const position = isInSubprogram ? body.declarations.indexOf(pragma) : -1;
    if (!checkPragma(pragma, position < 0 ? undefined : "subprogram", place) || !isInSubprogram) return;
    const first = body.declarations.find((each) => each.kind === "pragma" && each.name === pragma.name);
    const placement = PLACEMENTS.get(pragma.name);
    if (!placement?.pragma || !first || first === pragma) return;
    place.report("misplaced-aspect", pragma.at, `${body.subprogram.name} already has its ${placement.spelling}`, {
      rm: "13.1(9)",
      related: [{ at: first.at, message: "it is given here" }],
    });
  },
};

const DISPATCHING_POLICIES = [
  "FIFO_Within_Priorities",
  "Round_Robin_Within_Priorities",
  "EDF_Within_Priorities",
  "EDF_Across_Priorities",
];

/** The configuration pragmas, with the manual's choices for the first argument, and then GNAT's own. */
const CONFIGURATIONS = new Map<string, { choices?: string[]; others?: string[]; rm: string }>([
  ["detect_blocking", { rm: "H.5(4)" }],
  ["queuing_policy", { choices: ["FIFO_Queuing", "Ordered_FIFO_Queuing", "Priority_Queuing"], rm: "D.4(4)" }],
  [
    "locking_policy",
    { choices: ["Ceiling_Locking"], others: ["Inheritance_Locking", "Concurrent_Readers_Locking"], rm: "D.3(4)" },
  ],
  [
    "task_dispatching_policy",
    { choices: [...DISPATCHING_POLICIES, "Non_Preemptive_FIFO_Within_Priorities"], rm: "D.2.2(3.3)" },
  ],
  ["priority_specific_dispatching", { choices: DISPATCHING_POLICIES, rm: "D.2.2(3.3)" }],
  [
    "profile",
    {
      choices: ["Ravenscar", "Jorvik", "No_Implementation_Extensions"],
      others: ["GNAT_Extended_Ravenscar", "GNAT_Ravenscar_EDF", "Restricted", "Rational"],
      rm: "13.12(12)",
    },
  ],
]);

function checkPolicy({ name, at, arguments: [policy, first, last] }: PragmaUse, place: Place): void {
  const { choices, others = [], rm } = CONFIGURATIONS.get(name) ?? {};
  if (!choices) return;
  const [low, high] = [first?.value?.value, last?.value?.value];
  if (![...choices, ...others].some((choice) => keyOf(choice) === policy?.word)) {
    place.report("aspect-value", policy?.at ?? at, `this pragma takes ${listOf(choices, "or")}`, { rm });
  } else if (typeof low === "bigint" && typeof high === "bigint" && low > high) {
    place.report("aspect-value", last.at, `the range of priorities ${low} .. ${high} is empty`, { rm: "D.2.2(3.4)" });
  }
}

/** Tells whether the pragma is sound. */
function checkPragma({ name, at, arguments: values }: PragmaUse, holder: Holder | undefined, place: Place): boolean {
  const configuration = CONFIGURATIONS.get(name);
  const { spelling, pragma } = PLACEMENTS.get(name) ?? {};
  if (configuration) {
    place.report("misplaced-aspect", at, "this pragma holds for the whole program, so it cannot stand inside a unit", {
      notes: ["Move it to the head of the file, or to gnat.adc."],
      rm: "10.1.5(8)",
    });
  } else if (pragma && !(holder && pragma.within.includes(holder))) {
    const allowed = pragma.within.flatMap((each) => HOLDERS[each].part ?? []);
    const message = `pragma ${spelling} must stand directly in ${listOf(allowed, "or")}`;
    place.report("misplaced-aspect", at, message, { rm: "J.15" });
  } else if (pragma && !pragma.counts.includes(values.length)) {
    const noun = pragma.counts.includes(2) ? "arguments" : "argument";
    place.report("aspect-value", at, `pragma ${spelling} takes ${pragma.counts.join(" or ")} ${noun}`, { rm: "J.15" });
  } else {
    return true;
  }
  return false;
}

function checkHandler({ name, arguments: [handler] }: PragmaUse, shape: ConcurrentShape, place: Place): void {
  if (!PLACEMENTS.has(name)) return;
  const key = handler.word?.split(".").at(-1);
  const isHandler = shape.operations.some(
    (each) => keyOf(each.name) === key && each.form === "procedure" && each.parameters.length === 0,
  );
  if (isHandler) return;
  const message = `${textOf(handler.at)} is not a procedure of ${shape.unit.name} with no parameters`;
  place.report("aspect-value", handler.at, message, { rm: "J.15.7(5)" });
}
