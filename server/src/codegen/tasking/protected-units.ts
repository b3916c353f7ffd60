// Protected operations (RM 9.5.1, 9.5.2): their calls, and the barriers and bodies of entries.
import { Walker } from "../../semantics/calls/walk";
import type { Expression, Subprogram, SubprogramBody } from "../../semantics/model";
import { textOf } from "../../syntax/source";
import type { Callable } from "../core/compilation";
import type { Context, HomeSource } from "../core/context";
import { type Code, quoted } from "../core/text";
import { masterCondition, value } from "../expressions/expression";
import { instanceOf } from "../expressions/names";
import { block } from "../statements/blocks";
import { bodyOf, parameterNamesOf } from "../subprograms/bodies";
import type { Target } from "../subprograms/callees";
import { homeArgument } from "../subprograms/calls";
import { Actuals } from "../subprograms/parameters";
import { withInstance } from "../subtypes/constraints";
import { servingCall } from "./accepts";

export type ConcurrentTarget = Extract<Target, { kind: "concurrent" }>;

/** The task or protected object of a call: the current instance, if the call is internal. */
export function targetObject(cx: Context, { subprogram, target }: ConcurrentTarget): Code {
  return target ? value(cx, target) : instanceOf(cx, subprogram.concurrentType!);
}

/** The default expressions of an operation may name the discriminants of the object that is called. */
export function actualsFor(
  cx: Context,
  subprogram: Subprogram,
  object: Code,
  operands: readonly Expression[],
): Actuals {
  const [actuals, defaults] = [new Actuals(cx), withInstance(cx, subprogram.concurrentType!, object)];
  subprogram.parameters.forEach((formal, at) =>
    actuals.pass(at, formal, operands[at], operands[at].at === formal.initial?.at ? defaults : undefined),
  );
  return actuals;
}

/** A protected subprogram as a protected action. It takes the object and the caller's site first. */
export function externalOperation(cx: Context, subprogram: Subprogram): Callable {
  const type = subprogram.concurrentType!;
  return cx.program.demand(cx.name(subprogram, "external"), type, (inner) => {
    const names = parameterNamesOf(inner, subprogram);
    const enter = `k.${subprogram.result ? "enterToRead" : "enter"}(object.$lock, ${quoted(subprogram.name)}, site)`;
    const call = inner.call(bodyOf(inner, subprogram), "object", ...names);
    const action = `${inner.blocking(enter)};\ntry { return ${call}; } finally { ${inner.blocking("k.leave(object.$lock)")}; }\n`;
    return {
      parameters: ["object", "site", ...names],
      body: `${inner.name(type, "ready")} || elaborationError(site);\n${action}`,
    };
  });
}

export function protectedCall(
  cx: Context,
  target: ConcurrentTarget,
  operands: readonly Expression[],
  home: HomeSource,
): Code {
  const { subprogram } = target;
  const effects: Code[] = [];
  const object = cx.hold(targetObject(cx, target), effects);
  const actuals = actualsFor(cx, subprogram, object, operands);
  actuals.effects.unshift(...effects);
  const list = [...actuals.list(), ...homeArgument(cx, subprogram, home)];
  const call = target.target
    ? cx.call(externalOperation(cx, subprogram), object, cx.site(), ...list)
    : cx.call(bodyOf(cx, subprogram), object, ...list);
  return actuals.around(call, subprogram.result !== undefined);
}

class CallFinder extends Walker {
  found = false;

  override call(): void {
    this.found = true;
  }
}

/** The entries whose bodies need the kernel's `EntryCall`: for a requeue, or for the Caller attribute. */
export const callUsers = (): Set<Subprogram> => new Set();

/** The rest of the kernel's `ProtectedEntry`. */
export function protectedEntryProperties(cx: Context, entry: Subprogram): string[] {
  const { implementation } = entry;
  if (implementation.kind !== "body" || !implementation.body.barrier)
    return [`body: ${cx.refuse(entry.at, `${entry.name}, whose body is missing`)}`];
  const { body } = implementation;
  const barrier = body.barrier!;
  const finder = new CallFinder();
  finder.expression(barrier);
  const member = body.entryIndex ? cx.name(body.entryIndex) : "member";
  const test = cx.program.demand(cx.name(entry, "barrier"), entry, (inner) => ({
    parameters: [instanceOf(inner, entry.concurrentType!), member],
    body: `return !!${masterCondition(inner.with({ at: barrier.at }), barrier)};\n`,
  }));
  const served = entryBody(cx, body, member);
  const isSimple = cx.program.later(
    () =>
      `${!finder.found && !test.routine.yields && !served.routine.yields && !cx.program.table(callUsers).has(entry)}`,
  );
  return [
    `isSimple: ${isSimple}, barrierText: ${quoted(textOf(barrier.at))}, barrierHasEffects: ${finder.found}, site: ${cx.site(body.at)}`,
    `barrier: ${test.name}, body: ${served.name}`,
  ];
}

function entryBody(outer: Context, body: SubprogramBody, member: string): Callable {
  const { subprogram: entry, entryIndex, at } = body;
  const type = entry.concurrentType!;
  return outer.program.demand(outer.name(entry), entry, (inner) => {
    const objects = [type.currentInstance, entryIndex, ...entry.parameters].filter((each) => each !== undefined);
    const cx = inner.inRegion(entry, objects);
    const call = cx.name(entry, "call");
    return {
      parameters: [instanceOf(cx, type), "parameters", member, call],
      body: cx.framed({ of: entry, at }, () =>
        servingCall(cx, entry, entry.parameters, call, (serving) => block(serving, body), "parameters"),
      ),
    };
  });
}
