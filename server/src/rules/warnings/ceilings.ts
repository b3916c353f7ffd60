/** A call on a protected object whose ceiling is below the caller's priority (RM D.3(13)). */
import type {
  AnalyzedFile,
  Aspects,
  Call,
  ConcurrentBody,
  Expression,
  SubprogramBody,
  Type,
} from "../../semantics/model";
import { definingTypeOf, isNamed, ultimateSubprogramOf } from "../../semantics/queries";
import {
  handlesInterrupts,
  LAST_INTERRUPT_PRIORITY,
  LAST_PRIORITY,
  nameOf,
  priorityAspectOf,
  type Trace,
} from "../../semantics/sharing";
import type { Span } from "../../syntax/source";
import { priorityGivenBy } from "../hazards/priority-ranges";
import { chainTo, placeIn } from "../hazards/sides";
import { configurationOf } from "../restrictions/configuration";
import type { Place, Rule } from "../rule";
import { capitalized, describeType, headOf, shortName } from "../wording";
import { actionsOf, findingsOf } from "./actions";
import { evidenceOf, placesAlong, placesOf, sentenceAlong } from "./trails";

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
  call: checkTimingHandler,
};

interface Priority {
  readonly value: bigint;
  /** Absent for a default. */
  readonly at?: Span;
  /** It comes from literals alone, and so is the same on every target. */
  readonly isLiteral?: boolean;
}

function priorityOf(aspects: Aspects): Priority | undefined {
  const aspect = priorityAspectOf(aspects);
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
  return configurationOf(file).locksByCeiling && !handlesInterrupts(type) ? { value: LAST_PRIORITY } : undefined;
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

const ORIGINS = { static: "", discriminant: "", default: "the default " };

/** The priorities that belong to an object and not to its type: from a discriminant, or inherited from a creator. */
export function checkObjectCeilings({ visits }: Trace, place: Place): void {
  const { source } = place.file.syntax;
  const { locksByCeiling } = configurationOf(place.file);
  for (const visit of visits) {
    const { priority, ceiling, operation, actor, locks, place: object } = visit;
    if (!priority || !ceiling || !isAbove(priority, ceiling)) continue;
    const origins = [priority.origin, ceiling.origin];
    const isOfTypes = !origins.includes("discriminant") && priority.origin === "static";
    if (isOfTypes || (origins.includes("default") && !locksByCeiling)) continue;
    const chain = chainTo({ moment: visit, action: `calls ${shortName(operation)}` });
    const at = chain[0].at.source === source ? headOf(chain[0].at) : placeIn(source, visit);
    if (!at || [...chain, ...(ceiling.at ? [{ at: ceiling.at }] : [])].some((link) => changesPriorities(link.at)))
      continue;
    const name = object ? nameOf(object) : operation.concurrentType?.name;
    const caller = locks.length > 0 ? describeType(locks[locks.length - 1].type) : actor;
    const message = `${caller} runs at ${ORIGINS[priority.origin]}priority ${priority.value}, above the ceiling ${ceiling.value} of ${name}`;
    place.report("ceiling-violation", at, message, {
      notes: [
        ...(chain.length > 1 ? [`${capitalized(actor)} ${sentenceAlong(chain)}`] : []),
        `Under ceiling locking the call raises Program_Error. Raise the ceiling of ${name}, or give the caller a lower priority.`,
      ],
      related: [...placesAlong(chain.slice(1)), ...(ceiling.at ? [{ at: ceiling.at, message: "the ceiling" }] : [])],
    });
  }
}

/** The clock's interrupt runs the handler of a timing event (RM D.15(14)). */
function checkTimingHandler({ callee, arguments: values }: Call, place: Place): void {
  const handler = values.at(-1)?.value;
  const access = handler?.kind === "object" && handler.object.constant ? handler.object.initial : handler;
  const named = access?.kind === "attribute" && access.prefix.kind === "callee" ? access.prefix.callee : undefined;
  if (named?.kind !== "subprogram") return;
  const type = named.subprogram.concurrentType;
  if (!handler || !type || callee.kind !== "subprogram" || !configurationOf(place.file).locksByCeiling) return;
  const given = named.target?.kind === "object" ? priorityGivenBy(named.target.object.subtype) : undefined;
  const ceiling = typeof given?.value === "bigint" ? { value: given.value, at: given.at } : ceilingOf(type, place.file);
  if (!ceiling || ceiling.value >= LAST_INTERRUPT_PRIORITY) return;
  if (!isNamed(ultimateSubprogramOf(callee.subprogram), "ada.real_time.timing_events.set_handler")) return;
  const message = `the handler of a timing event needs the ceiling Interrupt_Priority'Last, but ${type.name} has ${ceiling.value}`;
  place.report("ceiling-violation", handler.at, message, {
    notes: [
      `Set_Handler raises Program_Error. Give ${type.name} the aspect Interrupt_Priority => System.Interrupt_Priority'Last.`,
    ],
    related: [
      { at: ceiling.at ?? type.at, message: ceiling.at ? "the ceiling" : `${type.name} has the default ceiling` },
    ],
    rm: "D.15(14)",
  });
}
