// Parameter passing (RM 6.2, 6.4.1).
//
// A function takes: the current instance, if it is a protected operation; its parameters; the level of each access
// parameter; and a `Home` if its result needs one. It returns its result and then the values of the parameters that are
// copied back: as they are if there is one in all, else in an array.
import type { Expression, ObjectEntity, Profile, Subtype } from "../../semantics/model";
import { aspectOf, isAccess, isArray, isElementary } from "../../semantics/queries";
import type { Context } from "../core/context";
import { type Code, sequence } from "../core/text";
import { carriesLevel, levelOfAccess } from "../expressions/accessibility";
import { convertValue } from "../expressions/conversions";
import { value } from "../expressions/expression";
import { isName, placeOf, referenceTo } from "../expressions/names";
import { convertScalar } from "../scalars/conversions";
import { checked, constrainedTo, valueFor } from "../subtypes/checks";
import { nominalSubtypeOf } from "../subtypes/nominal";
import { load, store } from "../tasking/shared-variables";
import { invariantCheck } from "./invariants";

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
  /** The checks on view conversions that are passed by reference. */
  readonly checks: Code[] = [];
  private readonly cx: Context;

  constructor(cx: Context) {
    this.cx = cx.with({ anonymousMaster: (tasks) => cx.temporaries.use(tasks), controllingTag: undefined });
  }

  static of(cx: Context, { parameters }: Profile, operands: readonly Expression[]): Actuals {
    const actuals = new Actuals(cx);
    parameters.forEach((formal, position) => actuals.pass(position, formal, operands[position]));
    return actuals;
  }

  pass(position: number, formal: ObjectEntity, actual: Expression, context?: Context): void {
    const cx = context?.with({ anonymousMaster: this.cx.anonymousMaster }) ?? this.cx;
    const { subtype, mode = "in" } = formal;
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
  around(call: Code, isFunction: boolean): Code {
    const copies = [...this.copiesBack].sort(([a], [b]) => a - b).map(([, copy]) => copy);
    if (copies.length === 0)
      return sequence(
        ...this.effects,
        this.checks.length > 0 ? this.cx.after(call, () => sequence(...this.checks)) : call,
      );
    const effects = [...this.effects];
    const returned = this.cx.snapshot(call, effects);
    if (copies.length === 1 && !isFunction) return sequence(...effects, copies[0](returned), ...this.checks);
    const stores = copies.map((copy, at) => copy(`${returned}[${at + Number(isFunction)}]`));
    return sequence(...effects, ...stores, ...this.checks, isFunction ? `${returned}[0]` : "");
  }

  private byReference({ subtype, mode }: ObjectEntity, actual: Expression): Code {
    const { cx } = this;
    let code = mode === "out" ? constrainedTo(cx, value(cx, actual), subtype) : valueFor(cx, actual, subtype);
    if (actual.kind === "conversion" && !isArray(actual.type)) {
      const name = cx.routine.temporary();
      const check = invariantCheck(cx, name, actual.operand.type, actual.type);
      if (check) this.checks.push(check);
      if (check) code = `(${name} = ${code})`;
    }
    return code;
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
      return store(
        cx,
        name,
        place,
        conversions.length > 0 ? convertValue(cx, code, types[1], nominal) : checked(cx, code, nominal, known),
      );
    });
    if (formal.mode === "out") return initialOutValue(cx, place.code, name, formal);
    const converted = conversions.reduce(
      (code, to, at) => convertValue(cx, code, types[at], to),
      load(cx, name, place),
    );
    return checked(cx, converted, formal.subtype, { subtype: conversions.at(-1) ?? nominal });
  }
}

/** RM 6.4.1(13-15): passed in without any check. A scalar that was never set is passed back as it came. */
function initialOutValue(cx: Context, code: Code, variable: Expression, { subtype }: ObjectEntity): Code {
  if (isAccess(subtype.type) || variable.type === subtype.type) return code;
  return aspectOf(subtype.type, "default_value") ? convertScalar(cx, code, variable.type, subtype.type).code : "0";
}
