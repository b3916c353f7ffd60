// The attributes of tasks, protected objects and entries (RM 9.9, C.7.1, D.5.2).
import { isTask } from "../../semantics/queries";
import type { Context } from "../core/context";
import { type Code, sequence } from "../core/text";
import type { Attribute } from "../expressions/attributes";
import { value } from "../expressions/expression";
import { instanceOf } from "../expressions/names";
import { resolveCall } from "../subprograms/callees";
import { entryNumberOf, handleOf, memberOf } from "./entry-calls";
import { callUsers, targetObject } from "./protected-units";

/** What GNAT gives a task that asks for no particular stack. */
const DEFAULT_STORAGE_SIZE = 2 * 1024 * 1024;

export function taskingAttribute(cx: Context, reference: Attribute): Code | undefined {
  const { name, prefix } = reference;
  if (prefix.kind === "callee")
    return name === "count" || name === "caller" ? entryAttribute(cx, reference) : undefined;
  if (prefix.kind === "entity") return undefined;
  const type = prefix.kind === "value" ? prefix.expression.type : prefix.subtype.type;
  const object = (): Code => (prefix.kind === "value" ? value(cx, prefix.expression) : instanceOf(cx, type));
  if (name === "priority") return `${object()}.$lock.priority`;
  if (!isTask(type)) return undefined;
  const status = (query: string): Code =>
    cx.holding(object(), (task) =>
      sequence(cx.blocking(`k.point(${cx.site(reference.at)})`), `(k.${query}(${task}.$task) ? 1 : 0)`),
    );
  switch (name) {
    case "identity":
      return `${object()}.$task`;
    case "callable":
      return status("isCallable");
    case "terminated":
      return status("isTerminated");
    case "storage_size":
      return prefix.kind === "value"
        ? `(${object()}.$storageSize ?? ${DEFAULT_STORAGE_SIZE})`
        : `${DEFAULT_STORAGE_SIZE}`;
    default:
      return undefined;
  }
}

function entryAttribute(cx: Context, { name, prefix, at }: Attribute): Code | undefined {
  if (prefix.kind !== "callee") return undefined;
  const { target } = resolveCall(cx, { at, callee: prefix.callee, arguments: [] });
  if (target.kind !== "concurrent") return undefined;
  const entry = target.subprogram;
  if (name === "caller") {
    cx.program.table(callUsers).add(entry);
    return cx.bindings.has(entry) ? `${cx.bindings.get(entry)}.caller` : undefined;
  }
  return cx.holding(targetObject(cx, target), (object) =>
    sequence(
      isTask(entry.concurrentType!) ? cx.blocking(`k.point(${cx.site(at)})`) : "",
      `k.count(${handleOf(object, entry)}, ${entryNumberOf(entry)}, ${memberOf(cx, entry, target.index, object)})`,
    ),
  );
}
