/** What the predefined subprograms do to their parameters and to other tasks, by the manual's word (RM A(3), 9.10). */
import type { Span } from "../../syntax/source";
import { definedNameOf, languageDefinedEffectOf } from "../calls";
import type { ObjectEntity, Subprogram, Type } from "../model";
import { designatedOf, fullName, hasPart, isElementary, isSynchronized, rootOf } from "../queries";
import { invoke, type Actual } from "./calls";
import { startHandler } from "./creation";
import { load } from "./expressions";
import type { Place } from "./model";
import { elementOf } from "./names";
import { selected } from "./places";
import type { Tracer } from "./tracer";
import { blend, decide, PERSONAL, UNKNOWN, type Value } from "./values";

interface LibraryCall {
  readonly t: Tracer;
  readonly subprogram: Subprogram;
  /** Its simple name, in lower case. */
  readonly name: string;
  readonly actuals: readonly Actual[];
  readonly at: Span;
}

/** The first pattern that the expanded name matches says how the call is traced. */
const BEHAVIOURS: readonly [RegExp, (call: LibraryCall) => Value][] = [
  [/^ada\.synchronous_(task_control|barriers)\.|^gnat\.task_lock\./, signal],
  [/^system\.atomic_operations\./, atomicOperation],
  [/^ada\.task_identification\.(is_terminated|is_callable|abort_task)$/, awaitEnd],
  [/^ada\.(task_identification|dynamic_priorities)\./, () => PERSONAL],
  [/^ada\.task_attributes\./, taskAttribute],
  [/^ada\.interrupts\.simulation\./, ({ t, at }) => (t.sync("release", { topic: "interrupt" }, at), UNKNOWN)],
  [/^ada\.asynchronous_task_control\./, ({ t, at }) => (t.unseen(at), PERSONAL)],
  [/^ada\.(real_time\.timing_events|execution_time\.\w+|interrupts|task_termination)\./, setHandler],
  [/^ada\.containers\.\w*(vectors|lists|maps|sets|trees)\./, containerOperation],
  [/unchecked_deallocation$/, free],
];

export function callLibrary(t: Tracer, subprogram: Subprogram, actuals: readonly Actual[], at: Span): Value {
  const expanded = definedNameOf(subprogram);
  const call = { t, subprogram, name: subprogram.name.toLowerCase(), actuals, at };
  const behaviour = BEHAVIOURS.find(([pattern]) => pattern.test(expanded))?.[1] ?? plainOperation;
  return behaviour(call);
}

function signal({ t, subprogram: operation, name, actuals, at }: LibraryCall): Value {
  const channel = { topic: "library", place: actuals[0]?.place } as const;
  if (name === "current_state") return t.observe(channel, at, { operation });
  const isBlind = name === "wait_for_release";
  if (name.startsWith("suspend")) t.visit(at, { operation, place: channel.place });
  else if (name !== "lock") t.sync("release", channel, at, { operation, isBlind });
  if (!/^(set_|unlock)/.test(name)) t.sync("acquire", channel, at, { operation, isBlind });
  const notified = isBlind ? actuals[1] : undefined;
  if (notified?.written) t.store("write", notified.place, PERSONAL, notified.written.type, notified.written.at);
  return UNKNOWN;
}

function atomicOperation({ t, name, actuals: [item, ...others], at }: LibraryCall): Value {
  if (name === "is_lock_free" || !item?.written) return UNKNOWN;
  const place = item.place && { ...item.place, isAtomic: true };
  const answer = { ...t.observe({ topic: "atomic", place }, at), isPersonal: true };
  t.store("write", place, UNKNOWN, item.written.type, at);
  if (!place) t.sync("release", { topic: "atomic" }, at);
  for (const { place: prior } of others) prior?.variable.flow.take(answer);
  return answer;
}

/** The operations on an attribute are atomic (RM C.7.2(16)), so one for another task is a signal. */
function taskAttribute({ t, name, actuals, at }: LibraryCall): Value {
  const task = actuals.at(-1)?.written;
  if (task?.at.source.predefined === false && name !== "value") t.sync("release", { topic: "library" }, at);
  return name === "value" ? { ...t.observe({ topic: "library" }, at), isPersonal: true } : PERSONAL;
}

function awaitEnd({ t, at }: LibraryCall): Value {
  t.sync("acquire", { topic: "end" }, at);
  return UNKNOWN;
}

function setHandler({ t, subprogram, name, actuals, at }: LibraryCall): Value {
  const unit = definedNameOf(subprogram).split(".")[1];
  const kind = unit === "interrupts" ? "interrupt" : unit === "task_termination" ? "termination" : "timing";
  // Cancelling or asking may tell that the handler has run, and will not run again.
  if (/^(cancel|detach|current)_handler$/.test(name)) t.unseen(at);
  for (const { operation } of actuals.map(({ value }) => value)) {
    if (operation) startHandler(t, operation.subprogram, operation.object, { kind, creation: t.now(at) });
  }
  return PERSONAL;
}

function free({ t, actuals: [pointer] }: LibraryCall): Value {
  const designated = pointer?.written && designatedOf(pointer.written.type)?.type;
  if (!pointer?.written || !designated) return UNKNOWN;
  const { written, place, value } = pointer;
  if (!hasPart(designated, isTaskSafe)) t.store("write", value.target, UNKNOWN, designated, written.at);
  t.store("write", place, UNKNOWN, written.type, written.at);
  return UNKNOWN;
}

const ON_ONE_ELEMENT = /^((constant_)?reference|(query_|update_|replace_)?element|replace|swap)$/;
const ON_THE_SHAPE =
  /^(length|is_empty|capacity|(first|last)(_index|_key)?|iterate|has_element|to_cursor|next|previous)$/;

/** Tasks may work on different elements of a container, as long as none changes its shape. */
function containerOperation(call: LibraryCall): Value {
  const { t, subprogram, name, actuals } = call;
  const [container, index, ...rest] = actuals;
  const isKeyed = /^(contains|find)$/.test(name) && /^key$/i.test(subprogram.parameters[1]?.name ?? "");
  const isOnElement = ON_ONE_ELEMENT.test(name) && index !== undefined && !/sets\./.test(definedNameOf(subprogram));
  if (!container?.place || !container.written || !/^container$/i.test(subprogram.parameters[0].name))
    return plainOperation(call);
  if (!isOnElement && !isKeyed && !ON_THE_SHAPE.test(name)) return plainOperation(call);
  const { place, written } = container;
  const others = plainOperation({ ...call, actuals: [{ value: UNKNOWN }, ...(index ? [index] : []), ...rest] });
  const shape = load(t, selected(place, { kind: "shape" }), written);
  if (!isOnElement) return blend([shape, others]);
  const element = elementOf(t, place, keyOf(index));
  if (name.endsWith("reference")) return { target: element };
  if (subprogram.parameters[0].mode === "in") return blend([load(t, element, written), others]);
  t.store("write", element, others, written.type, written.at);
  return UNKNOWN;
}

/** A literal string tells an element as well as a number does. */
function keyOf({ value, written }: Actual): Value {
  return written?.kind === "string"
    ? { known: written.positions.reduce((key, each) => (key << 21n) + BigInt(each), 1n) }
    : value;
}

/** Its operations are indivisible, or nothing changes it. */
function isTaskSafe(type: Type): boolean {
  const root = rootOf(type);
  const isTasking = /^(ada\.(synchronous_|real_time\.timing|execution_time\.\w+\.)|system\.multi)/i;
  return isSynchronized(type) || (root.at.source.predefined && isTasking.test(fullName(root)));
}

/** These change behind a parameter of mode `in`. */
function isChangedInPlace({ subprogram, name }: LibraryCall, { subtype: { type } }: ObjectEntity): boolean {
  if (type.name === "Generator") return name === "random" || name === "reset";
  return type.name === "File_Type" && languageDefinedEffectOf(subprogram) === "io" && !/^set_(in|out|err)/.test(name);
}

function plainOperation(call: LibraryCall): Value {
  const { t, subprogram, actuals, at } = call;
  const { parameters } = subprogram;
  const inputs = actuals.map(({ value, place, written }, index) => {
    const formal = parameters[index];
    const isRead = formal?.mode === "in" && written && place && !hasPart(written.type, isTaskSafe);
    return isRead && !isChangedInPlace(call, formal) ? load(t, place, written) : value;
  });
  const result = blend(inputs);
  actuals.forEach(({ value: { operation }, place, written }, index) => {
    const formal = parameters[index];
    if (operation) t.repeatedly(() => invoke(t, operation.subprogram, undefined, [], at));
    if (!formal || !written || hasPart(written.type, isTaskSafe)) return;
    if (formal.mode === "in" && !isChangedInPlace(call, formal)) return;
    const isUpdate = formal.mode !== "out" && (isElementary(written.type) || formal.mode === "in out");
    if (formal.mode !== "in" || place) t.store(isUpdate ? "update" : "write", place, result, written.type, written.at);
  });
  noteCurrentFile(call);
  if (subprogram.form !== "function") for (const { value } of actuals) if (value.target) decide(value);
  return result;
}

/** The default files are variables of Text_IO (RM A.10.3). Sharing one is common, and harmless until it is changed. */
function noteCurrentFile({ t, subprogram, name, at }: LibraryCall): void {
  if (!/text_io\./.test(definedNameOf(subprogram))) return;
  const file = /^(set_output|put|put_line|new_line)$/.test(name)
    ? "Current_Output"
    : /^(set_input|get|get_line)$/.test(name)
      ? "Current_Input"
      : undefined;
  const first = subprogram.parameters.at(0);
  const isSet = name.startsWith("set_");
  if (!file || !first || (!isSet && /^(file|to|from)$/i.test(first.name))) return;
  const { globals, environment } = t.world;
  const { type } = first.subtype;
  const place: Place =
    globals.get(file) ?? t.newPlace({ name: file, at: subprogram.at, type, home: environment, loopDepth: 0 });
  globals.set(file, place);
  t.access(isSet ? "write" : "read", place, type, at);
}
