// Which accesses need no watching. An object is private only when that is shown, once all the code has been seen.
import type { Expression, ObjectEntity, Type } from "../../semantics/model";
import {
  componentsOf,
  hasPart,
  isArray,
  isElementary,
  isLimited,
  isProtected,
  isTagged,
  isTask,
} from "../../semantics/queries";
import { arrayShapeOf } from "../composites/arrays";
import { isMutable } from "../composites/fields";
import type { Compilation } from "../core/compilation";
import type { Context } from "../core/context";
import type { Routine } from "../core/routine";
import { type Code, type Statements } from "../core/text";
import { concurrentTypes } from "../tasking/objects";
import { programFacts } from "./facts";

/** Whether this is a build for exploring, in the current revision of the model. */
export function watchesAll({ options }: Compilation): boolean {
  return options.races === true && options.revision !== 1;
}

class Uses {
  /** The bodies that declare or name each object. */
  readonly bodies = new Map<ObjectEntity, Set<Routine>>();
  /** What renamings and the parameters of loops over arrays stand for. */
  readonly meanings = new Map<ObjectEntity, Expression>();
  /** The composite names that only denote their object, and do not read it. */
  readonly views = new Set<Expression>();
}

const uses = (): Uses => new Uses();

/** Marks an expression whose object is not read as a whole where it stands, and gives it back. */
export function asView(cx: Context, expression: Expression): Expression {
  if (!watchesAll(cx.program) || isElementary(expression.type)) return expression;
  cx.program.table(uses).views.add(expression);
  // A view gets no hook, but it still shows that this body reaches the object.
  exposureOf(cx, meaningOf(cx, expression));
  if ("operand" in expression) asView(cx, expression.operand);
  return expression;
}

export function isView(cx: Context, name: Expression): boolean {
  return cx.program.table(uses).views.has(name);
}

export function noteMeaning(cx: Context, object: ObjectEntity, meaning: Expression): void {
  if (watchesAll(cx.program)) cx.program.table(uses).meanings.set(object, meaning);
}

/** The name with each renaming in it replaced by what it renames. */
export function meaningOf(cx: Context, name: Expression): Expression {
  if (name.kind === "conversion" || name.kind === "qualified") return meaningOf(cx, name.operand);
  if (name.kind === "component" || name.kind === "index" || name.kind === "slice")
    return { ...name, prefix: meaningOf(cx, name.prefix) };
  const meaning = name.kind === "object" && (cx.program.table(uses).meanings.get(name.object) ?? name.object.renames);
  return meaning ? meaningOf(cx, meaning) : name;
}

/** What stands for a variable of JavaScript's, which has no holder, where the race detector wants one. */
export function standInFor(cx: Context, object: ObjectEntity): Code {
  return cx.name(object, "place");
}

/** Goes where objects come into being. */
export function introduce(cx: Context, objects: readonly ObjectEntity[]): Statements {
  if (!watchesAll(cx.program)) return "";
  const { bodies } = cx.program.table(uses);
  const made = objects.map((object) => {
    bodies.set(object, (bodies.get(object) ?? new Set()).add(cx.body));
    if (object.constant || object.aliased || !isElementary(object.subtype.type)) return "";
    const name = cx.variable(object, "place");
    const { watchesEveryAccess } = cx.program.options;
    return cx.program.later(() => (watchesEveryAccess || bodies.get(object)!.size > 1 ? `${name} = {};\n` : ""));
  });
  return made.join("");
}

/** Whether an access value can designate the object or a part of it (RM 3.10(9)). */
function isReferable(type: Type): boolean {
  if (isElementary(type)) return false;
  const hasAliasedPart = (part: Type): boolean =>
    isArray(part) ? arrayShapeOf(part).aliasedComponents : componentsOf(part).some(({ aliased }) => aliased);
  return isLimited(type) || hasPart(type, (part) => isTagged(part) || hasAliasedPart(part));
}

type Verdict = () => boolean;

const ALWAYS: Verdict = () => true;

/** An unrestricted reference can be to anything, and a trigger's parameter is in use beside the abortable part. */
function mayEscape({ program }: Context, type: Type): boolean {
  const { aborts, takesAddresses } = program.table(programFacts);
  return !isElementary(type) && (aborts || takesAddresses);
}

function exposureOfObject(cx: Context, object: ObjectEntity): Verdict | undefined {
  const { role, constant, aliased, subtype } = object;
  const { type } = subtype;
  const bodies = cx.program.table(uses).bodies.get(object);
  bodies?.add(cx.body);
  if (role === "currentInstance") return ALWAYS;
  if (isElementary(type)) return constant ? undefined : aliased ? ALWAYS : bodies && (() => bodies.size > 1);
  if (role === "parameter") return ALWAYS;
  if (constant && !isLimited(type)) return undefined;
  return aliased || !bodies || isReferable(type) ? ALWAYS : () => bodies.size > 1 || mayEscape(cx, type);
}

/** Undefined if the object cannot change. Otherwise a test for the end of the generation: whether two bodies reach it. */
export function exposureOf(cx: Context, name: Expression): Verdict | undefined {
  switch (name.kind) {
    case "object":
      return exposureOfObject(cx, name.object);
    case "component": {
      const { component, prefix, type } = name;
      if (component.kind === "discriminant") {
        const isConcurrentUnit = isTask(prefix.type) || isProtected(prefix.type);
        return isMutable(prefix.type) && !isConcurrentUnit ? exposureOf(cx, prefix) : undefined;
      }
      if (!isProtected(prefix.type)) return exposureOf(cx, prefix);
      // Only the holder of the lock can name it.
      return component.aliased || isReferable(type) ? ALWAYS : () => mayEscape(cx, type);
    }
    case "index":
    case "slice":
      return exposureOf(cx, name.prefix);
    default:
      // Anything else is a value of its own, or has been read on the way.
      return name.kind === "dereference" ? ALWAYS : undefined;
  }
}

/** Ada.Real_Time.Timing_Events and its like run handlers beside the program. */
const WITH_HANDLERS = /^ada\.(interrupts|real_time\.timing_events|execution_time\.)/;

const concurrency = (): { known?: boolean } => ({});

export function isConcurrent(program: Compilation): boolean {
  return (program.table(concurrency).known ??=
    program.table(concurrentTypes).some(isTask) || [...program.units].some((unit) => WITH_HANDLERS.test(unit)));
}

/**
 * Undefined if the object cannot change. Otherwise a test for the end of the generation: whether two tasks may reach it.
 * @param name a result of `meaningOf`
 */
export function sharingOf(cx: Context, name: Expression): Verdict | undefined {
  const isExposed = exposureOf(cx, name);
  if (cx.program.options.watchesEveryAccess) return isExposed && ALWAYS;
  return isExposed && (() => isConcurrent(cx.program) && isExposed());
}
