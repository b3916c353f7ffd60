/** A call on a protected object whose static ceiling is below the caller's static priority (RM D.3(13)). */
import type { AnalyzedFile, Aspects, ConcurrentBody, Expression, SubprogramBody, Type } from "../../semantics/model";
import { definingTypeOf } from "../../semantics/queries";
import type { Span } from "../../syntax/source";
import { configurationOf } from "../restrictions/configuration";
import type { Place, Rule } from "../rule";
import { describeType, headOf } from "../wording";
import { actionsOf, findingsOf } from "./actions";
import { evidenceOf, placesOf } from "./trails";

export const ceilings: Rule = {
  body(body, place) {
    if (body.kind === "packageBody") return;
    if (body.kind === "subprogramBody") {
      // The priority of a subprogram counts only when it is the main one.
      if (place.enclosing.length > 0) return;
      checkCalls(body, `procedure ${body.subprogram.name}`, priorityOf(body.subprogram.aspects), place);
      return;
    }
    const { type } = body;
    if (type.shape.kind === "protected") {
      const ceiling = ceilingOf(type, place.file);
      for (const action of ceiling ? actionsOf(body) : [])
        checkCalls(action.body, describeType(type), ceiling, place, body);
    } else {
      checkCalls(body, describeType(type), priorityOf(type.aspects), place);
    }
  },
};

interface Priority {
  readonly value: bigint;
  /** Absent for a default. */
  readonly at?: Span;
  /** It comes from literals alone, and so is the same on every target. */
  readonly isLiteral?: boolean;
}

/** The last values of System.Priority and System.Interrupt_Priority. */
const LAST_PRIORITY = 97n;
const LAST_INTERRUPT_PRIORITY = 98n;

function priorityOf(aspects: Aspects): Priority | undefined {
  const aspect = aspects.get("interrupt_priority") ?? aspects.get("priority");
  const value = aspect?.value ? aspect.value.value : LAST_INTERRUPT_PRIORITY;
  return aspect && typeof value === "bigint" ? { value, at: aspect.at, isLiteral: isLiteral(aspect.value) } : undefined;
}

function isLiteral(expression: Expression | undefined): boolean {
  switch (expression?.kind) {
    case "literal":
      return true;
    case "operator":
      return expression.operands.every(isLiteral);
    case "object":
      return !expression.object.at.source.predefined && isLiteral(expression.object.initial);
    default:
      return false;
  }
}

/** The default of RM D.3(11) is taken only where the program asks for ceiling locking. */
function ceilingOf(type: Type, file: AnalyzedFile): Priority | undefined {
  const { aspects, shape } = definingTypeOf(type);
  if (shape.kind !== "protected") return undefined;
  if (aspects.has("priority") || aspects.has("interrupt_priority")) return priorityOf(aspects);
  const handlesInterrupts = shape.operations.some(
    (each) => each.aspects.has("attach_handler") || each.aspects.has("interrupt_handler"),
  );
  return configurationOf(file).locksByCeiling && !handlesInterrupts ? { value: LAST_PRIORITY } : undefined;
}

/** A program with higher priorities is for another target, whose defaults and bounds are not known. */
function isAbove(priority: Priority, ceiling: Priority): boolean {
  return priority.value > ceiling.value && (ceiling.isLiteral === true || priority.value <= LAST_INTERRUPT_PRIORITY);
}

function checkCalls(
  body: SubprogramBody | ConcurrentBody,
  caller: string,
  priority: Priority | undefined,
  place: Place,
  closed?: ConcurrentBody,
): void {
  if (!priority || changesPriorities(body.at)) return;
  for (const { fact, trail } of findingsOf(body, place, closed)) {
    const ceiling = typeof fact === "string" ? undefined : ceilingOf(fact.type, place.file);
    if (typeof fact === "string" || !ceiling || !isAbove(priority, ceiling)) continue;
    const message = `${caller} runs at priority ${priority.value}, above the ceiling ${ceiling.value} of ${fact.name}`;
    place.report("ceiling-violation", headOf(trail.step.at), message, {
      notes: [
        ...evidenceOf(trail),
        `Under ceiling locking the call raises Program_Error. Raise the ceiling of ${fact.name}.`,
      ],
      related: [...placesOf(trail.rest), ...(ceiling.at ? [{ at: ceiling.at, message: "the ceiling" }] : [])],
    });
  }
}

function changesPriorities({ source }: Span): boolean {
  return /\bdynamic_priorities\b|'priority\s*:=/i.test(source.text);
}
