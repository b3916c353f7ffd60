// Parameter passing (RM 6.2, 6.4.1).
//
// A function takes: the current instance, if it is a protected operation; its parameters; the level of each access
// parameter; and a `Home` if its result needs one. It returns its result and then the values of the parameters that are
// copied back: as they are if there is one in all, else in an array.
import type { Expression, ObjectEntity, Subtype } from "../../semantics/model";
import {
  aspectOf,
  booleanAspectOf,
  constraintOf,
  isAccess,
  isElementary,
  isLimited,
  isTagged,
  rootOf,
} from "../../semantics/queries";
import { fixesDiscriminants, isMutable } from "../composites/fields";
import { assigning, copyOf } from "../composites/operations";
import type { Context } from "../core/context";
import { type Code, sequence } from "../core/text";
import { carriesLevel, levelOfAccess } from "../expressions/accessibility";
import { convertValue } from "../expressions/conversions";
import { value } from "../expressions/expression";
import { isName, placeOf, referenceTo } from "../expressions/names";
import { belongsTo, checked, constrainedTo, valueFor } from "../subtypes/checks";
import { isConstrainedDereference, nominalSubtypeOf } from "../subtypes/nominal";
import { predicateCheck } from "../subtypes/predicates";
import { accesses } from "../watching/accesses";
import { isAtomic } from "../watching/atomics";
import { asView } from "../watching/privacy";
import { isPassedAsCopy } from "../watching/watched-accesses";
import { viewInvariantCheck } from "./invariants";

export function isCopiedBack({ mode = "in", subtype, aliased }: ObjectEntity): boolean {
  return mode !== "in" && isElementary(subtype.type) && !aliased;
}

export function returnedTogether(codes: readonly Code[]): Code {
  return codes.length > 1 ? `[${codes.join(", ")}]` : (codes[0] ?? "");
}

/** The actual parameters of one call. */
export class Actuals {
  /** What must be evaluated before `values`. */
  readonly effects: Code[] = [];
  readonly values: Code[] = [];
  readonly levels: Code[] = [];
  /** By the position of the parameter: what stores its final value. */
  readonly copiesBack = new Map<number, (result: Code) => Code>();
  /** What follows the call for the composite variables that were passed. */
  readonly checks: Code[] = [];
  /** Takes the result, and the final values of the parameters that are copied back. */
  postcondition: ((result: Code, finals: ReadonlyMap<number, Code>) => Code) | undefined;
  private readonly pinned: Code[] = [];
  private readonly cx: Context;

  constructor(cx: Context) {
    this.cx = cx.with({ anonymousMaster: (tasks) => cx.temporaries.use(tasks), controllingTag: undefined });
  }

  pass(position: number, formal: ObjectEntity, actual: Expression, context?: Context): void {
    const cx = context?.with({ anonymousMaster: this.cx.anonymousMaster }) ?? this.cx;
    const { subtype, mode = "in" } = formal;
    if (mode !== "in" && needsAtomicCopy(cx, formal, actual)) return this.byAtomicCopy(position, formal, actual);
    if (!isPassedAsCopy(cx, formal, actual)) asView(cx, actual);
    if (carriesLevel(formal)) this.levels[position] = levelOfAccess(cx, actual);
    if (isCopiedBack(formal)) this.values[position] = this.byCopy(position, formal, actual);
    else if (formal.aliased && isElementary(subtype.type)) this.values[position] = referenceTo(cx, actual);
    else if (mode === "in") this.values[position] = valueFor(cx, actual, subtype);
    else this.values[position] = this.byReference(formal, actual);
  }

  /** Evaluates one of the values now, so that it can be mentioned again. */
  hold(position: number): Code {
    return (this.values[position] = this.cx.hold(this.values[position], this.effects));
  }

  holdAll(): Code[] {
    return this.values.map((_, position) => this.hold(position));
  }

  list(): Code[] {
    return [...this.values, ...this.levels.filter((level) => level !== undefined)];
  }

  /** The call, then the copying back. Gives the result of a function. */
  around(bare: Code, isFunction: boolean): Code {
    const call = this.pinning(bare);
    const positions = [...this.copiesBack.keys()].sort((a, b) => a - b);
    if (positions.length === 0 && this.checks.length === 0 && !this.postcondition)
      return sequence(...this.effects, call);
    const effects = [...this.effects];
    const returned = this.cx.snapshot(call, effects);
    const part = (at: number): Code => (positions.length + Number(isFunction) > 1 ? `${returned}[${at}]` : returned);
    const finals = new Map(positions.map((position, at) => [position, part(at + Number(isFunction))]));
    const stores = [...finals].map(([position, code]) => this.copiesBack.get(position)!(code));
    return sequence(
      ...effects,
      this.postcondition?.(part(0), finals) ?? "",
      ...stores,
      ...this.checks,
      isFunction ? part(0) : "",
    );
  }

  /** RM 6.4.1(16): a variable cannot change its discriminants through a view that is constrained. */
  private pinning(call: Code): Code {
    if (this.pinned.length === 0) return call;
    const pins = this.pinned.map((name, at) => `const was${at} = ${name}.$constrained;\n${name}.$constrained = 1;\n`);
    const releases = this.pinned.map((name, at) => `${name}.$constrained = was${at};`).reverse();
    return this.cx.enclosed(`${pins.join("")}try { return ${call}; } finally { ${releases.join(" ")} }\n`);
  }

  private byReference({ subtype, mode }: ObjectEntity, actual: Expression): Code {
    const { cx } = this;
    const isView = actual.kind === "conversion";
    const code =
      mode === "out"
        ? constrainedTo(cx, value(cx, isView ? { ...actual, subtype: unpredicated(actual.subtype) } : actual), subtype)
        : valueFor(cx, actual, subtype);
    const variable = isView ? actual.operand : actual;
    const nominal = nominalSubtypeOf(variable);
    const name = cx.routine.temporary();
    const checks = sequence(
      isView ? viewInvariantCheck(cx, name, variable.type, actual.type) : "",
      nominal && nominal !== subtype ? predicateCheck(cx, name, nominal) : "",
    );
    const pins =
      isMutable(variable.type) &&
      !(nominal && fixesDiscriminants(nominal)) &&
      !isTagged(variable.type) &&
      (fixesDiscriminants(subtype) ||
        isConstrainedDereference(variable) ||
        (isView && fixesDiscriminants(actual.subtype)));
    if (!checks && !pins) return code;
    this.effects.push(`${name} = ${code}`);
    if (checks) this.checks.push(checks);
    if (pins) this.pinned.push(name);
    return name;
  }

  /** The callee works on a copy, which then overwrites whatever other tasks have stored meanwhile. */
  private byAtomicCopy(position: number, { subtype }: ObjectEntity, actual: Expression): void {
    const { cx } = this;
    const { type } = actual;
    const variable = cx.snapshot(value(cx, asView(cx, { ...actual })), this.effects);
    const copy = cx.snapshot(copyOf(cx, valueFor(cx, actual, subtype), type), this.effects);
    const assign = (source: Code): Code => `${assigning(cx, type).name}(${variable}, ${source}, ${cx.site()})`;
    this.values[position] = copy;
    this.checks.push(accesses(cx).compositeStore(cx, actual, variable, copy, assign));
  }

  private byCopy(position: number, formal: ObjectEntity, actual: Expression): Code {
    const { cx } = this;
    const conversions: Subtype[] = [];
    let variable = actual;
    for (; variable.kind === "conversion"; variable = variable.operand) conversions.unshift(variable.subtype);
    if (!isName(variable)) return cx.refuse(actual.at, "an out parameter that is not a variable");
    const name = variable;
    const place = placeOf(cx, name, this.effects);
    const nominal = nominalSubtypeOf(name) ?? name.type.baseSubtype;
    const types = [name.type, ...conversions.map(({ type }) => type)];
    this.copiesBack.set(position, (result) => {
      let code = result;
      for (let at = conversions.length - 1; at > 0; at--)
        code = convertValue(cx, code, types[at + 1], conversions[at - 1]);
      const known = { subtype: formal.subtype };
      return accesses(cx).store(
        cx,
        name,
        place,
        conversions.length > 0 ? convertValue(cx, code, types[1], nominal) : checked(cx, code, nominal, known),
      );
    });
    if (formal.mode === "out") return initialOutValue(cx, place.code, name, formal);
    const converted = conversions.reduce(
      (code, to, at) => convertValue(cx, code, types[at], to),
      accesses(cx).load(cx, name, place),
    );
    return checked(cx, converted, formal.subtype, { subtype: conversions.at(-1) ?? nominal });
  }
}

function hasNoEffects(name: Expression): boolean {
  if (name.kind === "index") return name.indexes.every(hasNoEffects) && hasNoEffects(name.prefix);
  return name.kind === "component" ? hasNoEffects(name.prefix) : name.kind === "object" || name.value !== undefined;
}

/** RM C.6(19): a composite atomic variable goes by copy to a formal that is not atomic. Its name is evaluated twice. */
function needsAtomicCopy(cx: Context, { subtype, aliased }: ObjectEntity, actual: Expression): boolean {
  const { type } = subtype;
  if (cx.predefined || aliased || isElementary(type) || !isAtomic(actual) || !hasNoEffects(actual)) return false;
  return !booleanAspectOf(type, "atomic") && !isLimited(type) && !isTagged(type) && !isMutable(type);
}

/** RM 6.4.1(13-15): passed in without any check. A scalar that was never set is passed back as it came. */
function initialOutValue(cx: Context, code: Code, variable: Expression, { subtype }: ObjectEntity): Code {
  if (variable.type === subtype.type) return code;
  if (isAccess(subtype.type)) {
    // RM 6.4.1(13.2): null, unless the value is one of the formal's type.
    return cx.holding(
      code,
      (name) => `(${belongsTo(cx, name, variable.type, subtype.type.baseSubtype)} ? ${name} : null)`,
    );
  }
  if (!aspectOf(subtype.type, "default_value")) return "0";
  const isRelated = rootOf(variable.type) === rootOf(subtype.type) && aspectOf(variable.type, "default_value");
  return isRelated ? code : `raiseAt(PROGRAM_ERROR, "the operand of the conversion may have no value", ${cx.site()})`;
}

/** RM 4.6(51): the conversion of an `out` parameter checks no predicate. */
function unpredicated(subtype: Subtype): Subtype {
  return { ...subtype, mark: undefined, constraint: constraintOf(subtype), aspects: new Map() };
}
