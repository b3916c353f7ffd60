/** A static priority or ceiling that fails its check at run time (RM D.1(17), D.3(6), C.3.1(11), D.5.1, D.15(14)). */
import type { Call, Expression, Subtype, Type } from "../../semantics/model";
import {
  concurrentShapeOf,
  constraintOf,
  definingTypeOf,
  discriminantsOf,
  isNamed,
  ultimateSubprogramOf,
} from "../../semantics/queries";
import { handlesInterrupts, LAST_INTERRUPT_PRIORITY, LAST_PRIORITY, priorityAspectOf } from "../../semantics/sharing";
import type { Place, Rule } from "../rule";
import { describeType } from "../wording";

export const priorityRanges: Rule = {
  concurrentType(type, _shape, place) {
    checkPriority(type, priorityAspectOf(type.aspects)?.value, place);
  },
  object({ subtype, renames }, place) {
    if (!renames) checkDiscriminant(subtype, place);
  },
  expression(expression, place) {
    if (expression.kind === "allocator") checkDiscriminant(expression.subtype, place);
  },
  statement(statement, place) {
    if (
      statement.kind !== "assignment" ||
      statement.target.kind !== "attribute" ||
      statement.target.name !== "priority"
    )
      return;
    checkRange(statement.value, "a ceiling", ANY_PRIORITY, place, "D.5.2(3)");
  },
  call: checkSetPriority,
};

interface Allowed {
  readonly subtype: string;
  readonly low: bigint;
  readonly high: bigint;
}

const PRIORITY = { subtype: "Priority", low: 0n, high: LAST_PRIORITY };
const ANY_PRIORITY = { subtype: "Any_Priority", low: 0n, high: LAST_INTERRUPT_PRIORITY };
const INTERRUPT_PRIORITY = { subtype: "Interrupt_Priority", low: LAST_PRIORITY + 1n, high: LAST_INTERRUPT_PRIORITY };

function checkPriority(type: Type, value: Expression | undefined, place: Place): void {
  const isInterrupt = type.aspects.has("interrupt_priority");
  if (type.shape.kind === "task") {
    return checkRange(value, `the priority of ${describeType(type)}`, isInterrupt ? ANY_PRIORITY : PRIORITY, place);
  }
  const subject = `the ceiling of ${describeType(type)}`;
  if (!isInterrupt && handlesInterrupts(type)) {
    return checkRange(value, `${subject}, which handles an interrupt,`, INTERRUPT_PRIORITY, place, "C.3.1(11)");
  }
  checkRange(value, subject, isInterrupt ? INTERRUPT_PRIORITY : ANY_PRIORITY, place, "D.3(6)");
}

function checkDiscriminant(subtype: Subtype, place: Place): void {
  const value = priorityGivenBy(subtype);
  if (value) checkPriority(definingTypeOf(subtype.type), value, place);
}

/** The value in the constraint for the discriminant that is the type's priority or ceiling. */
export function priorityGivenBy(subtype: Subtype): Expression | undefined {
  const type = definingTypeOf(subtype.type);
  const given = concurrentShapeOf(type) && priorityAspectOf(type.aspects)?.value;
  const name = given?.kind === "conversion" ? given.operand : given;
  const constraint = name?.kind === "component" ? constraintOf(subtype) : undefined;
  if (name?.kind !== "component" || constraint?.kind !== "discriminant") return undefined;
  return constraint.values[discriminantsOf(type).findIndex((each) => each === name.component)];
}

function checkSetPriority({ callee, arguments: values }: Call, place: Place): void {
  if (
    callee.kind !== "subprogram" ||
    !isNamed(ultimateSubprogramOf(callee.subprogram), "ada.dynamic_priorities.set_priority")
  )
    return;
  checkRange(values[0].value, "a priority", ANY_PRIORITY, place, "D.5.1(4)");
}

function checkRange(
  expression: Expression | undefined,
  subject: string,
  allowed: Allowed,
  place: Place,
  rm?: string,
): void {
  const { subtype, low, high } = allowed;
  const value = expression?.value;
  if (!expression || typeof value !== "bigint" || (low <= value && value <= high)) return;
  if (value > high && isForAnotherTarget(place)) return;
  const exception = rm === "C.3.1(11)" && value <= high && value >= 0n ? "Program_Error" : "Constraint_Error";
  const advice =
    allowed === INTERRUPT_PRIORITY
      ? "Write Interrupt_Priority => System.Interrupt_Priority'Last."
      : allowed === PRIORITY && value === LAST_INTERRUPT_PRIORITY
        ? "Use the aspect Interrupt_Priority for it."
        : `Write it in terms of System.${subtype}'Last, which differs from target to target.`;
  place.report(
    "priority-range",
    expression.at,
    `${subject} must be in System.${subtype}, ${low} .. ${high}, but is ${value}`,
    {
      notes: [`With the priorities of GNAT on Linux this raises ${exception}. ${advice}`],
      rm,
    },
  );
}

/** A board has more priorities. Its code names units that are not here, or interrupts that Linux has not. */
function isForAnotherTarget({ file }: Place): boolean {
  const isMissing = file.units.some(({ withs }) => withs.some(({ unit }) => !unit));
  return isMissing || /\battach_handler\b(?![^;]*\bSIG)/i.test(file.syntax.source.text);
}
