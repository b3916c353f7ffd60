// Task and protected types, their bodies, and the creation of their objects (RM 9.1, 9.4).
import { EMPTY_DOMAIN } from "../../../../runtime/src/kernel";
import type { ConcurrentBody, ConcurrentShape, Expression, Subprogram, Type } from "../../semantics/model";
import { aspectOf, concurrentShapeOf, definingTypeOf } from "../../semantics/queries";
import type { Span } from "../../syntax/source";
import type { Context } from "../core/context";
import { type Code, quoted, type Statements, statementsOf } from "../core/text";
import { declarationsOf } from "../declarations/declarations";
import { value } from "../expressions/expression";
import { instanceOf } from "../expressions/names";
import { imageOf } from "../scalars/images";
import { block } from "../statements/blocks";
import { entriesOf } from "./entry-calls";
import { cpuOf } from "./processors";
import { externalOperation, protectedEntryProperties } from "./protected-units";
import { mayBeVictim } from "../watching/abort-points";

/** System.Any_Priority and System.Priority end here. */
const LAST_PRIORITIES = { priority: 97, interrupt_priority: 98 };

function descriptorOf(cx: Context, type: Type): Code {
  return cx.name(definingTypeOf(type), "type");
}

function entryProperties(cx: Context, entry: Subprogram): string[] {
  const limit =
    aspectOf(entry, "max_entry_queue_length")?.value ??
    aspectOf(entry, "max_queue_length")?.value ??
    aspectOf(entry.concurrentType!, "max_entry_queue_length")?.value;
  return [
    `name: ${quoted(entry.name)}`,
    ...(entry.family ? [`memberImage: (member) => ${imageOf(cx, "member", entry.family.type)}.trim()`] : []),
    ...(limit && limit.value !== -1n ? [`maxQueueLength: ${value(cx, limit)}`] : []),
  ];
}

function interruptHandlersOf({ operations }: ConcurrentShape): Subprogram[] {
  return operations.filter(({ aspects }) => aspects.has("interrupt_handler") || aspects.has("attach_handler"));
}

export function endOf(at: Span): Span {
  return { ...at, start: at.end - 1 };
}

/** The types that a debugger can ask about, by the `typeIndex` of their descriptors. */
export const concurrentTypes = (): Type[] => [];

export function elaborateConcurrentType(cx: Context, type: Type): Statements {
  const shape = concurrentShapeOf(type)!;
  const isTask = shape.kind === "task";
  const entries = entriesOf(type).map(
    (entry) =>
      `{ ${[...entryProperties(cx, entry), ...(isTask ? [] : protectedEntryProperties(cx, entry))].join(", ")} }`,
  );
  const ready = cx.variable(type, "ready");
  const properties = isTask
    ? `site: ${cx.site(shape.body?.at ?? type.at)}, end: ${cx.site(endOf(shape.body?.at ?? type.at))}, hasDiscriminants: ${type.discriminants.length > 0}, mayBeVictim: ${mayBeVictim(cx.program, type)}, body: null, isElaborated: () => ${ready}`
    : `exclusiveFunctions: ${type.aspects.has("exclusive_functions")}, hasInterruptHandlers: ${interruptHandlersOf(shape).length > 0}`;
  const index = cx.program.table(concurrentTypes).push(type) - 1;
  return `${ready} = false;\n${cx.variable(type, "type")} = { entries: [${entries.join(", ")}], ${properties}, typeIndex: ${index} };\n`;
}

export function elaborateConcurrentBody(outer: Context, body: ConcurrentBody): Statements {
  const { type } = body;
  const shape = concurrentShapeOf(type)!;
  const ready = `${outer.name(type, "ready")} = true;\n`;
  if (shape.kind === "protected") return declarationsOf(outer.inRegion(shape.unit), body.declarations) + ready;
  const anchor = outer.program.anchor(body, outer);
  const { name } = outer.program.demand(outer.name(type, "body"), body, (inner) => {
    const cx = inner.inRegion(shape.unit, type.currentInstance ? [type.currentInstance] : []);
    const start = { master: `${cx.name(type, "task")}.body`, activated: statementsOf(cx.blocking("k.activated()")) };
    return {
      parameters: [instanceOf(cx, type), cx.name(type, "task")],
      body: cx.framed({ of: type, at: body.at }, () => block(cx, body, start)),
    };
  });
  return `${anchor}${descriptorOf(outer, type)}.body = ${name};\n${ready}`;
}

function priorityOf(cx: Context, type: Type): Code | undefined {
  const key = aspectOf(type, "priority") ? "priority" : "interrupt_priority";
  const aspect = aspectOf(type, key);
  if (!aspect?.value) return aspect && `${LAST_PRIORITIES[key]}`;
  const last = concurrentShapeOf(type)!.kind === "task" ? LAST_PRIORITIES[key] : LAST_PRIORITIES.interrupt_priority;
  return `inRange(${value(cx, aspect.value)}, 0, ${last}, ${cx.site(aspect.at)})`;
}

/** RM D.16.1(20). */
function domainOf(cx: Context, domain: Expression): Code {
  const error = 'predefinedException("SYSTEM.MULTIPROCESSORS.DISPATCHING_DOMAINS.DISPATCHING_DOMAIN_ERROR")';
  return cx.after(
    value(cx, domain),
    (name) => `(${name} === ${EMPTY_DOMAIN} && raise(${error}, "the task's domain has no processor", home.site))`,
  );
}

/** The last step in the initialization of `object`, in `home`. */
export function creation(cx: Context, type: Type): Statements {
  const shape = concurrentShapeOf(type)!;
  const priority = priorityOf(cx, type);
  const common = `${descriptorOf(cx, type)}, object, home.name, home.master`;
  const given = (key: string): Expression | undefined => aspectOf(type, key)?.value;
  const cpu = cpuOf(cx, given("cpu"));
  if (shape.kind === "task") {
    const aspects = [
      ...(priority ? [`priority: ${priority}`] : []),
      ...(cpu ? [`cpu: ${cpu}`] : []),
      ...(given("dispatching_domain") ? [`domain: ${domainOf(cx, given("dispatching_domain")!)}`] : []),
      ...(given("relative_deadline") ? [`relativeDeadline: ${value(cx, given("relative_deadline")!)}`] : []),
    ];
    const size = given("storage_size") ? `object.$storageSize = ${value(cx, given("storage_size")!)};\n` : "";
    return `${size}object.$task = k.createTask(${common}, home.chain, home.site, { ${aspects.join(", ")} });\n`;
  }
  const attachments = interruptHandlersOf(shape).flatMap((handler) => {
    const interrupt = handler.aspects.get("attach_handler")?.value;
    const operation = `toHandler(bindOperation(k, object, ${externalOperation(cx, handler).name}, ${quoted(handler.name)}))`;
    return interrupt ? [`k.attachHandler(object.$lock, ${value(cx, interrupt)}, ${operation}, home.site)`] : [];
  });
  return statementsOf(`object.$lock = k.createProtected(${common}, home.site, ${priority}, ${cpu})`, ...attachments);
}
