/** Walks statements in the order of the text, each loop once and each arm that can be taken. */
import type { ExpressionOf, HandledStatements, Iteration, Statement, StatementOf } from "../model";
import { coversValue, isByReference } from "../queries";
import { traceCall, traceRequeue } from "./calls";
import { runHook, startThread } from "./creation";
import { declareObject, traceBlock } from "./declarations";
import { addressed, guardOf, valueOf } from "./expressions";
import { Guard, type Channel, type Thread, type Visit } from "./model";
import { asElement, boundsOf, everyElementOf, newObjectPlace, placeOf } from "./names";
import { mayOverlap, mustOverlap, selected } from "./places";
import { waysOutOf } from "./summaries";
import type { Tracer } from "./tracer";
import { decide, PERSONAL, UNKNOWN, type Value } from "./values";

/** False when control cannot reach their end. */
function traceStatements(t: Tracer, statements: readonly Statement[]): boolean {
  const firstLabel = statements.findIndex(({ kind }) => kind === "label");
  let goesOn = true;
  const walk = (part: readonly Statement[]): void => {
    for (const statement of part) if (goesOn || statement.kind === "label") goesOn = traceStatement(t, statement);
  };
  walk(firstLabel < 0 ? statements : statements.slice(0, firstLabel));
  // A goto may come back to it.
  if (firstLabel >= 0) t.repeatedly(() => walk(statements.slice(firstLabel)));
  return goesOn;
}

export function traceHandled(t: Tracer, { statements, handlers }: HandledStatements): boolean {
  const goesOn = traceStatements(t, statements);
  const guard = statements.at(-1)?.kind === "raise" && handlers.length === 1 ? Guard.Always : Guard.Conditional;
  const { leftUnder } = t;
  for (const { exceptions, at, statements: handler } of handlers) {
    t.within(guard, {}, 0, () => {
      // It tells that the called task has ended.
      if (exceptions !== "others" && exceptions.some(({ name }) => name === "Tasking_Error"))
        t.sync("acquire", { topic: "end" }, at);
      traceStatements(t, handler);
    });
  }
  t.leftUnder = leftUnder;
  return goesOn || handlers.length > 0;
}

function traceStatement(t: Tracer, statement: Statement): boolean {
  t.spendFuel();
  const { at } = statement;
  switch (statement.kind) {
    case "assignment":
      assign(t, statement);
      return true;
    case "call":
      traceCall(t, statement);
      return true;
    case "if":
      return traceIf(t, statement);
    case "case":
      return traceCase(t, statement);
    case "loop":
      traceLoop(t, statement);
      return true;
    case "block":
      return traceBlock(t, statement, at);
    case "exit": {
      const condition = statement.condition ? valueOf(t, statement.condition) : { known: 1n };
      decide(condition);
      return condition.known !== 1n;
    }
    case "return":
      if (statement.value) t.results.push(valueOf(t, statement.value));
      return leave(t);
    case "extendedReturn": {
      const place = declareObject(t, statement.object);
      traceHandled(t, statement);
      t.results.push({ flows: place && [place.variable.flow], isPersonal: place?.variable.isPersonal });
      return leave(t);
    }
    case "raise":
      if (statement.message) valueOf(t, statement.message);
      // The caller can learn from the exception what the protected object holds.
      for (const { outside } of t.locks) outside.decide();
      return leave(t);
    case "goto":
      return leave(t);
    case "requeue":
      traceRequeue(t, statement);
      return leave(t);
    case "accept":
      traceAccept(t, statement);
      return true;
    case "delay":
      valueOf(t, statement.time);
      return true;
    case "abort":
      for (const task of statement.tasks) placeOf(t, task);
      t.sync("acquire", { topic: "end" }, at);
      return true;
    case "selectiveAccept":
      traceSelect(t, statement);
      return true;
    case "timedCall":
      traceCall(t, statement.call);
      t.within(Guard.Chosen, {}, 0, () => traceStatements(t, statement.statements));
      t.within(Guard.Chosen, {}, 1, () => traceStatements(t, statement.otherwise));
      return true;
    case "asynchronousSelect":
      traceAsynchronousSelect(t, statement);
      return true;
    case "pragma":
      if (statement.name === "assert" && statement.arguments[0]?.value)
        decide(valueOf(t, statement.arguments[0].value));
      return true;
    case "unknown":
      for (const part of statement.parts) decide(addressed(t, part));
      t.unseen(at);
      t.within(Guard.Chosen, {}, 0, () => traceStatements(t, statement.statements));
      return true;
    case "null":
    case "label":
      return true;
  }
}

/** What follows in this body runs only if this jump was not taken. */
function leave(t: Tracer): false {
  t.leftUnder = Math.max(t.leftUnder, t.guard);
  return false;
}

function assign(t: Tracer, { target, value }: StatementOf<"assignment">): void {
  const outer = t.assignment;
  const assignment = { place: placeOf(t, target), isUpdate: false };
  t.assignment = assignment;
  const made = valueOf(t, value);
  t.assignment = outer;
  const { place } = assignment;
  runHook(t, "finalize", place, target.type, target.at);
  t.store(assignment.isUpdate ? "update" : "write", place, made, target.type, target.at);
  runHook(t, "adjust", place, target.type, target.at);
  const isReceived =
    value.kind === "object" && value.object.owner?.kind === "statementName" && value.object.role === "parameter";
  if (
    place &&
    isReceived &&
    /^(once|onePlace)$/.test(place.variable.changes ?? "") &&
    (made.target || made.known !== undefined)
  ) {
    place.variable.received = { value: made, moment: t.now(target.at) };
  }
  const isAtomic = target.type.aspects.has("atomic") || (target.kind === "component" && isAtomicComponent(target));
  if (!place && isAtomic) t.sync("release", { topic: "atomic" }, target.at);
}

function isAtomicComponent({ component }: ExpressionOf<"component">): boolean {
  return component.kind === "component" && component.aspects.has("atomic");
}

function traceIf(t: Tracer, { branches, otherwise = [] }: StatementOf<"if">): boolean {
  const choice = {};
  let guard = Guard.Always;
  let goesOn = false;
  for (const [arm, { condition, statements }] of [
    ...branches,
    { condition: undefined, statements: otherwise },
  ].entries()) {
    const evaluate = (): Value => (condition ? valueOf(t, condition) : { known: 1n });
    const test = guard === Guard.Always ? evaluate() : t.within(guard, {}, 0, evaluate);
    if (test.known === 0n) continue;
    guard = Math.max(guard, guardOf(test));
    if (guard === Guard.Always) return traceStatements(t, statements);
    goesOn = t.within(guard, choice, arm, () => traceStatements(t, statements)) || goesOn;
    if (test.known === 1n) break;
  }
  return goesOn;
}

function traceCase(t: Tracer, { selector, alternatives }: StatementOf<"case">): boolean {
  const value = valueOf(t, selector, true);
  const { known } = value;
  const taken =
    known === undefined
      ? undefined
      : alternatives.find(({ choices }) => choices.some((each) => coversValue(each, known)));
  if (taken) return traceStatements(t, taken.statements);
  const [guard, choice] = [Math.max(guardOf(value), Guard.Conditional), {}];
  return alternatives
    .map(({ statements }, arm) => t.within(guard, choice, arm, () => traceStatements(t, statements)))
    .includes(true);
}

function traceLoop(t: Tracer, loop: StatementOf<"loop">): void {
  const { iteration, condition, statements } = loop;
  if (iteration) return iterate(t, iteration, waysOutOf(loop).length === 0, () => traceStatements(t, statements));
  t.repeatedly(() => {
    const test = condition ? valueOf(t, condition) : UNKNOWN;
    decide(test);
    if (test.known !== 0n) traceStatements(t, statements);
  });
}

/** `isThorough`: the body runs for every value. */
export function iterate(t: Tracer, iteration: Iteration, isThorough: boolean, walkBody: () => void): void {
  const { parameter, filter } = iteration;
  const walk = (): void => (filter ? t.within(guardOf(valueOf(t, filter)), {}, 0, walkBody) : walkBody());
  const fixed = (value: Value): void => t.bind(parameter, newObjectPlace(t, parameter, { value }));
  switch (iteration.kind) {
    case "range": {
      const { range } = iteration;
      const bounds = boundsOf(t, range);
      if (bounds && bounds.low > bounds.high) return;
      const named = range.kind === "arrayRange" && range.prefix.kind === "value" ? range.prefix.expression : undefined;
      const sweep = isThorough ? { bounds, array: named && placeOf(t, named), context: t.context } : undefined;
      const isOnce = bounds !== undefined && bounds.low === bounds.high;
      fixed(isOnce ? { known: bounds.low } : { sweep });
      return isOnce ? walk() : t.repeatedly(walk);
    }
    case "array": {
      const array = placeOf(t, iteration.array);
      const element = array && (isThorough ? everyElementOf(array) : selected(array, { kind: "element" }));
      t.bind(parameter, array && element && asElement(element, array, iteration.array.type));
      return t.repeatedly(walk);
    }
    case "iterator": {
      const [container] = iteration.setUp.map((object) => declareObject(t, object));
      const isElement = iteration.element && container && container.variable.type.at.source.predefined;
      t.bind(parameter, isElement ? selected(container, { kind: "element", isEvery: isThorough }) : undefined);
      return t.repeatedly(walk);
    }
    case "unknown":
      for (const part of iteration.parts) addressed(t, part);
      return t.repeatedly(walk);
  }
}

/** RM 9.10(6-7): the call signals the start of the accept statement, and its end signals the caller. */
function traceAccept(t: Tracer, accept: StatementOf<"accept">): void {
  const { entry, at, parameters, index } = accept;
  if (!entry) return t.unseen(at);
  const self = entry.concurrentType?.currentInstance;
  const channel: Channel = { topic: entry, place: self && t.boundPlace(self) };
  const details = { operation: entry, isBlind: true };
  if (index) decide(valueOf(t, index));
  t.sync("acquire", { ...channel, side: "call" }, at, details);
  const calls = t.world.visits.filter(
    ({ operation, place }) => operation === entry && mayOverlap(place, channel.place),
  );
  for (const [position, parameter] of parameters.entries()) {
    const value = parameter.mode === "in" ? agreedValue(t.thread, calls, position) : undefined;
    const place = newObjectPlace(t, parameter, { isPersonal: true, isBorrowed: true, value });
    if (parameter.mode !== "in") place?.variable.flow.decide();
    t.bind(parameter, place);
  }
  const { leftUnder } = t;
  traceHandled(t, accept);
  t.leftUnder = leftUnder;
  t.sync("release", { ...channel, side: "reply" }, at, details);
}

/** The argument that all the calls in sight pass, to each of the tasks that the thread stands for. */
function agreedValue({ isMany, activation }: Thread, calls: readonly Visit[], position: number): Value | undefined {
  const [first, ...others] = calls.map(({ values }) => values?.[position] ?? UNKNOWN);
  if (!first || (isMany && others.length === 0 && !calls[0].loop)) return undefined;
  const { known, target } = first;
  if (known !== undefined) return others.every((each) => each.known === known) ? { known } : undefined;
  const isOneObject =
    target && target.variable.loopDepth <= (activation?.loop?.depth ?? 0) && mustOverlap(target, target);
  return isOneObject && others.every((each) => each.target && mustOverlap(each.target, target))
    ? { target }
    : undefined;
}

function traceSelect(t: Tracer, { alternatives, otherwise = [] }: StatementOf<"selectiveAccept">): void {
  const choice = {};
  for (const [arm, { guard, head, statements }] of alternatives.entries()) {
    const test = guard ? valueOf(t, guard) : UNKNOWN;
    if (test.known === 0n || head.kind === "terminate") continue;
    t.within(Math.max(guardOf(test), Guard.Conditional), choice, arm, () => traceStatements(t, [head, ...statements]));
  }
  t.within(Guard.Conditional, choice, -1, () => traceStatements(t, otherwise));
}

/** The abortable part runs while the triggering call is served, which may write its parameters (RM 9.7.4(7)). */
function traceAsynchronousSelect(t: Tracer, select: StatementOf<"asynchronousSelect">): void {
  const { trigger, abortable, statements } = select;
  const entry = trigger.kind === "call" && trigger.callee.kind === "subprogram" ? trigger.callee.subprogram : undefined;
  const filled = (trigger.kind === "call" ? trigger.arguments : []).filter(
    ({ value }, index) => (entry?.parameters[index]?.mode ?? "in") !== "in" && isByReference(value.type),
  );
  traceStatement(t, trigger);
  const name = `the call of ${entry?.name}`;
  const call =
    filled.length === 0
      ? undefined
      : startThread(t, { kind: "call", name, creation: t.now(trigger.at) }, (served) => {
          for (const { value } of filled) served.store("write", placeOf(served, value), PERSONAL, value.type, value.at);
        });
  traceStatements(t, abortable);
  if (call) call.awaited = t.now(select.at);
  t.within(Guard.Chosen, {}, 0, () => traceStatements(t, statements));
}
