// What a call finally runs, through renamings and inheritance (RM 3.4(27), 3.9.2(20), 8.5.4).
import { isCompletedInBody } from "../../semantics/declarations/subprograms";
import type { Call, Callee, Expression, Profile, Subprogram, SubprogramCallee, Type } from "../../semantics/model";
import {
  designatedOf,
  dispatchTargetOf,
  isAnonymousAccess,
  isClassWide,
  isTagged,
  ultimateSubprogramOf,
} from "../../semantics/queries";
import { type Span } from "../../syntax/source";
import { isIncorporated, keepPredefined, primitiveEqualityOf } from "../composites/equality";
import type { Context } from "../core/context";
import { Code, statementsOf, type Statements } from "../core/text";
import { value } from "../expressions/expression";
import { boundTo } from "../expressions/names";
import { isWrapped, elaborationCheck } from "./bodies";
import { hasClassWideOperand } from "./dispatching";

export type Target =
  /** It has a body, in Ada or built in. */
  | { readonly kind: "direct"; readonly subprogram: Subprogram }
  | { readonly kind: "dispatching"; readonly subprogram: Subprogram }
  | ({ readonly kind: "concurrent" } & Omit<SubprogramCallee, "kind">)
  | { readonly kind: "access"; readonly pointer: Expression; readonly profile: Profile }
  /** An operator, a literal or an attribute. */
  | { readonly kind: "expression"; readonly expression: Expression };

export interface Resolved {
  readonly target: Target;
  readonly operands: readonly Expression[];
  /** That the renamings-as-body on the way have been elaborated (RM 3.11(10.1)). */
  readonly checks?: readonly Code[];
}

/** The parts of a renamed name, which the renaming evaluates. */
function evaluatedPartsOf(callee: Callee): Expression[] {
  if (callee.kind === "access") return [callee.pointer];
  return callee.kind === "subprogram" ? [callee.target, callee.index].filter((part) => part !== undefined) : [];
}

export function elaborateRenaming(cx: Context, { implementation }: Subprogram): Statements {
  if (implementation.kind !== "renaming") return "";
  const { target } = implementation;
  const present = (part: Expression): Code =>
    target.kind === "access" ? `${value(cx, part)} ?? accessError(${cx.site()})` : value(cx, part);
  return statementsOf(...evaluatedPartsOf(target).map((part) => `${cx.variable(part)} = ${present(part)}`));
}

function renamedCallee(cx: Context, callee: Callee): Callee {
  const saved = (part: Expression): Expression => boundTo(cx, cx.name(part), part.type.baseSubtype);
  if (callee.kind === "access") return { ...callee, pointer: saved(callee.pointer) };
  if (callee.kind !== "subprogram") return callee;
  return { ...callee, target: callee.target && saved(callee.target), index: callee.index && saved(callee.index) };
}

function isDispatchingOperation(subprogram: Subprogram): boolean {
  return subprogram.controllingType?.primitives.includes(subprogram) === true || subprogram.overriddenBy !== undefined;
}

/** A renaming that precedes the overriding of an inherited operation keeps the inherited one (RM 8.5.4(8)). */
function overriderOf(subprogram: Subprogram, renaming: Subprogram | undefined): Subprogram | undefined {
  const { overriddenBy, controllingType } = subprogram;
  if (!overriddenBy || !controllingType) return undefined;
  if (renaming === overriddenBy) return undefined;
  return precedes(renaming, overriddenBy) ? undefined : overriddenBy;
}

function precedes(renaming: Subprogram | undefined, overriding: Subprogram): boolean {
  if (!renaming || renaming.owner !== overriding.owner || isCompletedInBody(renaming.implementation)) return false;
  return renaming.at.source === overriding.at.source && renaming.at.start < overriding.at.start;
}

class Resolution {
  readonly checks: Code[] = [];
  private renaming: Subprogram | undefined;

  constructor(
    private readonly cx: Context,
    private readonly at: Span,
    private readonly result: Type | undefined,
    private dispatches: boolean,
  ) {}

  callee(callee: Callee, operands: readonly Expression[]): Resolved {
    const { at } = this;
    const type = this.renaming?.result?.type ?? this.result!;
    const computed = (expression: Expression): Resolved => ({ target: { kind: "expression", expression }, operands });
    switch (callee.kind) {
      case "subprogram":
        return this.named(callee, operands);
      case "access":
        return { target: callee, operands };
      case "operator": {
        const operation: Expression = {
          kind: "operator",
          operator: callee.operator,
          operands: [...operands],
          type,
          at,
        };
        const own = primitiveEqualityOf(operands[0].type);
        if (own && precedes(this.renaming, own)) keepPredefined(operation);
        return computed(operation);
      }
      case "literal":
        return computed({ kind: "literal", value: BigInt(callee.position), type, at });
      case "attribute": {
        const prefix = { kind: "subtype", subtype: callee.subtype } as const;
        return computed({ kind: "attribute", name: callee.name, prefix, arguments: [...operands], type, at });
      }
      case "unknown":
        return computed({ kind: "unknown", parts: [], type, at });
    }
  }

  private named({ subprogram, target, index }: SubprogramCallee, operands: readonly Expression[]): Resolved {
    const ultimate = ultimateSubprogramOf(subprogram);
    const isOperation = subprogram.concurrentType !== undefined;
    if (isOperation && subprogram.implementation.kind !== "renaming") {
      return { target: { kind: "concurrent", subprogram: ultimate, target, index }, operands };
    }
    return this.subprogram(subprogram, target && !isOperation ? [target, ...operands] : operands);
  }

  private subprogram(subprogram: Subprogram, operands: readonly Expression[]): Resolved {
    const { implementation, implementedBy } = subprogram;
    if (implementation.kind === "negation") return this.negation(implementation.of, operands);
    if (isDispatchingOperation(subprogram)) {
      // An instance or a renamed prefixed view can bring class-wide operands to a call that had none (RM 12.5.1(23.2)).
      if (this.dispatches || hasClassWideOperand(subprogram, operands))
        return { target: { kind: "dispatching", subprogram }, operands };
      if (this.result && isClassWide(this.result) && subprogram.result?.type === subprogram.controllingType) {
        this.checks.push(`raiseAt(PROGRAM_ERROR, "nothing gives this call a tag to dispatch on", ${this.cx.site()})`);
      }
    }
    const overrider = overriderOf(subprogram, this.renaming);
    if (overrider) return this.subprogram(overrider, operands);
    if (isWrapped(subprogram) && this.cx.forwarded !== subprogram)
      return { target: { kind: "direct", subprogram }, operands };
    if (implementedBy) {
      const [first, ...rest] = operands;
      const designated = isAnonymousAccess(subprogram.parameters[0].subtype.type)
        ? designatedOf(first.type)
        : undefined;
      const target: Expression = designated
        ? { kind: "dereference", prefix: first, type: designated.type, at: first.at }
        : first;
      return { target: { kind: "concurrent", subprogram: implementedBy, target }, operands: rest };
    }
    if (isIncorporated(subprogram)) return this.callee({ kind: "operator", operator: "=" }, operands);
    if (implementation.kind === "inherited") return this.inherited(implementation.from, operands);
    if (implementation.kind !== "renaming") return { target: { kind: "direct", subprogram }, operands };
    this.renaming = subprogram;
    this.checks.push(elaborationCheck(this.cx, subprogram));
    return this.callee(renamedCallee(this.cx, implementation.target), operands);
  }

  private inherited(from: Subprogram, operands: readonly Expression[]): Resolved {
    this.renaming = undefined;
    this.dispatches = false;
    return this.subprogram(from, operands);
  }

  private negation(equals: Subprogram, operands: readonly Expression[]): Resolved {
    const { at } = this;
    const type = equals.result!.type;
    const call: Expression = {
      kind: "call",
      callee: { kind: "subprogram", subprogram: equals },
      arguments: operands.map((each) => ({ value: each, defaulted: false })),
      dispatching: this.dispatches ? "operand" : undefined,
      type,
      at,
    };
    return this.callee({ kind: "operator", operator: "not" }, [call]);
  }
}

/** In an inherited class-wide condition, an operation of the ancestor means that of the descendant (RM 6.1.1(18)). */
function inheritedCallee(cx: Context, call: Call): Subprogram | undefined {
  const { inheritance } = cx;
  if (!inheritance || call.dispatching || call.callee.kind !== "subprogram") return undefined;
  const { subprogram } = call.callee;
  const isOfFormal = ({ value: each }: Call["arguments"][number]): boolean =>
    (each.kind === "object" && cx.bindings.has(each.object)) ||
    each.kind === "attribute" ||
    each.kind === "dereference" ||
    each.kind === "call";
  const applies =
    subprogram.controllingType === inheritance.ancestor &&
    isTagged(inheritance.ancestor) &&
    call.arguments.some(isOfFormal);
  return applies ? (dispatchTargetOf(inheritance.descendant, subprogram) ?? subprogram) : undefined;
}

export function resolveCall(cx: Context, call: Call, result?: Type): Resolved {
  const inherited = inheritedCallee(cx, call);
  const dispatches = inherited
    ? cx.inheritance?.tag !== undefined
    : call.dispatching === "operand" || (result !== undefined && cx.controllingTag !== undefined);
  const callee: Callee = inherited ? { kind: "subprogram", subprogram: inherited } : call.callee;
  const resolution = new Resolution(cx, call.at, result, dispatches);
  return {
    ...resolution.callee(
      callee,
      call.arguments.map((each) => each.value),
    ),
    checks: resolution.checks,
  };
}

/** A call that passes the parameters of `profile` on, as they are. */
export function forwardingCall(callee: Callee, profile: Profile, at: Span): Call {
  const passed = profile.parameters.map((object) => ({
    value: { kind: "object", object, type: object.subtype.type, at } as const,
    defaulted: false,
  }));
  return { at, callee, arguments: passed };
}
