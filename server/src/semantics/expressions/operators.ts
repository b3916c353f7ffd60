/** Operators: the user-defined ones as calls, and the predefined ones that they do not hide (RM 4.5, 6.6). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type * as model from "../model";
import { isAnonymousAccess, isUniversal, isUnknown, specificOf, typesConform } from "../queries";
import type { Scope } from "../scope";
import { callableOf, callMeaning, operandsOf } from "./calls";
import { buildOption, computed, resolvePart, valued } from "./choosing";
import { isDynamicallyTagged, tagFromContext } from "./dispatching";
import { fit, fitAll, memoized, valueFit } from "./matching";
import { cheapest, Cost, mistake, NO_FIT, optionsOf, typesAmong, unknownMeaning } from "./meanings";
import type { Actual, Applicable, Meaning, Operand, Option, Step, Value } from "./meanings";
import { typedOperand } from "./operands";
import { reportInvisibleOperator, reportNoOperator } from "./operator-errors";
import { isOperator, isRelational, signaturesOf, type Signature } from "./predefined-operators";
import { checkStaticValue, maybeUnevaluated } from "./static-checks";
import { encloses, isBooleanView, viewOf } from "./views";

/** One use of an operator. */
export interface Operation {
  readonly operator: model.Operator;
  readonly operands: readonly Operand[];
  readonly at: Span;
  readonly symbolAt: Span;
  /** The visible user-defined operators with that symbol. */
  readonly declared: readonly model.Subprogram[];
  /** The P of `P."+"`, and what records the references of that prefix. */
  readonly region?: model.Region;
  readonly before?: () => void;
  readonly scope: Scope;
}

function subprogramsAmong(entities: readonly model.Entity[]): model.Subprogram[] {
  return entities.filter((entity) => entity.kind === "subprogram");
}

export function operatorMeanings(
  operator: model.Operator,
  operands: Operand[],
  at: Span,
  symbolAt: Span,
  scope: Scope,
): Meaning[] {
  const declared = subprogramsAmong(scope.lookUp(`"${operator}"`));
  const actuals = operands.map((operand) => ({ operand }));
  return meaningsOf({ operator, operands, at, symbolAt, declared, scope }, actuals);
}

/** An operator symbol as a name: called as `"+" (A, B)`, renamed, or passed to a generic. */
export function operatorSymbolMeaning(
  symbolAt: ast.Identifier,
  entities: readonly model.Entity[],
  scope: Scope,
  region?: model.Region,
  before?: () => void,
): Applicable {
  const operator = symbolAt.key.slice(1, -1) as model.Operator;
  const named = { operator, symbolAt, declared: subprogramsAmong(entities), region, before, scope };
  return {
    kind: "applicable",
    cost: Cost.LessPreferred,
    apply: (actuals, at) => {
      const reversed = actuals.length === 2 && actuals[0].name?.key === "right";
      return meaningsOf({ ...named, at, operands: operandsOf(reversed ? actuals.toReversed() : actuals) }, actuals);
    },
    asCallee: ({ parameters, result }) => {
      if (!result || !isOperator(operator, parameters.length)) return undefined;
      const operands = parameters.map(({ subtype }) => typedOperand(subtype.type, symbolAt, scope));
      const values = predefinedValues({ ...named, declared: [], operands, at: symbolAt });
      if (!values.some((value) => valueFit(value, result.type, scope) < NO_FIT)) return undefined;
      before?.();
      return { kind: "operator", operator };
    },
  };
}

function meaningsOf(written: Operation, actuals: Actual[]): Meaning[] {
  const { operands, at, symbolAt, scope } = written;
  let doubt = scope.hasUnknownOperators && !written.region ? Cost.Unseen : NO_FIT;
  for (const operand of operands) doubt = Math.min(doubt, operand.doubt);
  if (doubt < Cost.Unseen) return [{ kind: "unknown", cost: doubt, parts: operands, explain: written.before }];
  const meanings: Meaning[] = [];
  const declared: model.Subprogram[] = [];
  for (const subprogram of written.declared) {
    if (subprogram.parameters.length !== operands.length) continue;
    const callable = callableOf(subprogram, (role) => {
      written.before?.();
      scope.refer(symbolAt, subprogram, role);
    });
    const call = callMeaning(callable, actuals, at, scope);
    if (!call || isHiddenByPredefined(subprogram, written)) continue;
    declared.push(subprogram);
    // RM 8.6(29): the operators of the root numeric types are preferred.
    const yields = operands.every((operand) => typesAmong([operand]).some(isUniversal));
    meanings.push(yields ? { ...call, cost: call.cost + Cost.LessPreferred } : call);
  }
  const operation = written.declared.length === 0 ? written : { ...written, declared };
  const namesFit = actuals.every(({ name }) => !name || name.key === "left" || name.key === "right");
  if (namesFit && isOperator(operation.operator, operands.length)) meanings.push(...predefinedValues(operation));
  if (doubt < NO_FIT) meanings.push(unknownMeaning(operands, doubt));
  return meanings.length > 0 ? meanings : [mistake(() => reportNoOperator(operation), operands)];
}

function hasSignature({ parameters }: model.Subprogram, signature: Signature): boolean {
  return signature.every((type, index) => typesConform(parameters[index].subtype.type, type));
}

/** RM 8.4(10): a use clause does not bring in the homograph of a predefined operator that is directly visible. */
function isHiddenByPredefined(subprogram: model.Subprogram, { operator, operands, region, scope }: Operation): boolean {
  if (region || !subprogram.result || encloses(subprogram.owner, scope)) return false;
  const relational = isRelational(operator);
  if (relational && subprogram.result.type !== scope.standard.boolean.type) return false;
  const { type } = relational ? subprogram.parameters[0].subtype : subprogram.result;
  if (type.owner === subprogram.owner || type !== specificOf(type) || isAnonymousAccess(type) || isUnknown(type))
    return false;
  if (!encloses(type.owner, scope)) return false;
  return signaturesOf(operator, operands.length, type, scope).some((each) => hasSignature(subprogram, each));
}

function predefinedValues(operation: Operation): Value[] {
  if (isRelational(operation.operator)) {
    const suggested = comparisons(operation, typesAmong(operation.operands));
    return suggested.length > 0 ? suggested : comparisons(operation, typesInView(operation));
  }
  const values = [closedOperator(operation), fixedProduct(operation)];
  return values.filter((value) => value !== undefined);
}

/** The cheapest form of the type's operator that takes the operands and is not overridden. */
function bestSignature(
  operation: Operation,
  type: model.Type,
  result: model.Type,
): { signature?: Signature; cost: number } {
  const { operator, operands, declared, scope } = operation;
  let best: Signature | undefined;
  let least = NO_FIT;
  for (const signature of signaturesOf(operator, operands.length, type, scope)) {
    let cost = operands.length === 2 ? fit(operands[1], signature[1], scope) : 0;
    if (cost < least) cost += fit(operands[0], signature[0], scope);
    if (cost >= least || declared.some((each) => each.result?.type === result && hasSignature(each, signature)))
      continue;
    best = signature;
    least = cost;
  }
  return { signature: best, cost: best ? least + visibilityCost(operation, type) : NO_FIT };
}

function visibilityCost({ operands, region, scope }: Operation, type: model.Type): number {
  if (isUniversal(type) || isAnonymousAccess(type))
    return region && region !== scope.standard.package ? Cost.Lenient : 0;
  if (region) return type.owner === region ? Cost.Exact : Cost.Lenient;
  if (type.owner === scope.standard.package || scope.seesOperatorsOf(type)) return Cost.Exact;
  return typesAmong(operands).some((each) => specificOf(each) === type) ? Cost.Illegal : Cost.Lenient;
}

function operatorStep(operation: Operation, of: model.Type, signature: Signature, type: model.Type): Step {
  const { operator, operands, at, scope } = operation;
  operation.before?.();
  const finish = (first: model.Expression): model.Expression => {
    let built = operands.length === 1 ? [first] : [first, resolvePart(operands[1], { type: signature[1] }, scope)];
    if (of.tagged && built.some(isDynamicallyTagged)) built = built.map(tagFromContext);
    const node = computed({ kind: "operator", at, type, operator, operands: built }, scope);
    if (node.value === undefined) for (const operand of built) checkStaticValue(operand, scope);
    return node;
  };
  if (visibilityCost(operation, of) === Cost.Illegal) reportInvisibleOperator(operation, of);
  return { kind: "step", first: operands[0], want: { type: signature[0] }, finish };
}

/** For operands that both take their type from the context, as in `new T = null`: every type that could be meant. */
function typesInView({ operands, scope }: Operation): model.Type[] {
  const adapts = ({ values }: Operand): boolean =>
    values.some(({ fit, types }) => fit !== undefined || types.some(isUniversal));
  if (!operands.every(adapts)) return [];
  const types = new Set<model.Type>();
  scope.keys(undefined, (_, entity) => {
    const type = entity.kind === "subtype" ? entity.type : entity.kind === "object" ? entity.subtype.type : undefined;
    if (type && !isUnknown(type) && !isAnonymousAccess(type) && scope.seesOperatorsOf(type)) types.add(type);
    return false;
  });
  return [...types];
}

function comparisons(operation: Operation, candidates: readonly model.Type[]): Value[] {
  const { operands, declared, scope } = operation;
  const { type: boolean } = scope.standard.boolean;
  const values: Value[] = [];
  for (const type of new Set(candidates.map(specificOf))) {
    // RM 4.5.2(9.1): one universal "=" serves all anonymous access types, unless the user has declared one.
    if (isAnonymousAccess(type) && (values.length > 0 || declared.some(takesAccessParameter))) continue;
    const { signature, cost } = bestSignature(operation, type, boolean);
    if (!signature) continue;
    // RM 8.6(29, 29.1): the operators of the universal types are preferred.
    if ((isAnonymousAccess(type) ? values.length === 0 : isUniversal(type)) && cost === 0) {
      return [
        {
          kind: "value",
          types: [boolean],
          cost,
          parts: operands,
          build: () => operatorStep(operation, type, signature, boolean),
        },
      ];
    }
    const uncertain = operands.some(({ values }) => values.some((value) => value.uncertain));
    const build = (): Step => operatorStep(operation, type, signature, boolean);
    values.push({ kind: "value", types: [boolean], cost, uncertain, parts: operands, build });
  }
  return values;
}

function takesAccessParameter({ parameters }: model.Subprogram): boolean {
  return parameters.some(({ subtype }) => isAnonymousAccess(subtype.type));
}

/** The `fit` of each operator in a chain, by its left operand's meanings. */
const fitsBelow = new WeakMap<Value, { readonly below?: Value; readonly asked: Set<model.Type> }>();

/** Makes a value whose `fit` asks its first operand in turn. The chain is asked from the bottom, to spare the stack. */
function chained(
  operands: readonly Operand[],
  compute: (type: model.Type) => number,
  build: Value["build"],
  suggesting = operands,
): Value {
  const answer = memoized(compute);
  const below = operands[0].values.find((each) => fitsBelow.has(each));
  const asked = new Set<model.Type>();
  const fit = (type: model.Type): number => {
    if (!asked.has(type)) {
      asked.add(type);
      const waiting: Value[] = [];
      for (let each = below; each && !fitsBelow.get(each)?.asked.has(type); each = fitsBelow.get(each)?.below)
        waiting.push(each);
      for (let each = waiting.pop(); each; each = waiting.pop()) each.fit?.(type);
    }
    return answer(type);
  };
  const types = typesAmong(suggesting).filter((type) => fit(type) < NO_FIT);
  const uncertain = operands.some(({ doubt, values }) => doubt < NO_FIT || values.some((value) => value.uncertain));
  const value: Value = { kind: "value", types, cost: 0, uncertain, parts: operands, fit, build };
  fitsBelow.set(value, { below, asked });
  return value;
}

/** Whether some type that no operand suggests could still have the operator, as an array type has for `X & Y`. */
function mayTakeOtherTypes({ operator, operands, scope }: Operation): boolean {
  const adapts = ({ values }: Operand): boolean =>
    values.some(({ fit, types }) => (fit && types.length === 0) || types.some(isUniversal));
  if (operator === "&") return true;
  if (operator === "*" || operator === "/")
    return (
      operands.every(adapts) ||
      (operands.some(adapts) && typesAmong(operands).includes(scope.standard.universalReal.type))
    );
  return operator === "**" ? adapts(operands[0]) : operands.every(adapts);
}

/** An operator whose result has the type that it belongs to. One meaning stands for those of all types. */
function closedOperator(operation: Operation): Value | undefined {
  const { operator, operands, scope } = operation;
  const real = scope.standard.universalReal.type;
  // `2 * Pi` is computed in universal_real, and converts to any real type.
  const throughUniversal = (type: model.Type): number => {
    const { kind } = viewOf(type, scope);
    if ((kind !== "float" && kind !== "fixed") || !operator.match(/[*/]/)) return NO_FIT;
    return bestSignature(operation, real, real).cost + 2 * Cost.LessPreferred;
  };
  const value = chained(
    operands,
    (type) => {
      const { cost } = bestSignature(operation, type, type);
      return cost === 0 ? cost : Math.min(cost, throughUniversal(type));
    },
    ({ type }) => {
      const own = bestSignature(operation, type, type);
      if (own.signature && (own.cost === 0 || own.cost <= throughUniversal(type)))
        return operatorStep(operation, type, own.signature, type);
      return operatorStep(operation, real, bestSignature(operation, real, real).signature ?? [real, real], real);
    },
    operator === "**" ? operands.slice(0, 1) : operands,
  );
  if (value.types.length > 0) return value;
  const explain = (expected: model.Type | undefined): void => reportNoOperator(operation, expected);
  return mayTakeOtherTypes(operation) ? Object.assign(value, { explain }) : undefined;
}

/** RM 4.5.5(18): any two fixed-point values multiply and divide, giving universal_fixed. */
function fixedProduct(operation: Operation): Value | undefined {
  const { operator, operands, at, scope } = operation;
  if (operator !== "*" && operator !== "/") return undefined;
  const isFixed = ({ type }: Option): boolean => viewOf(type, scope).kind === "fixed";
  const suggested = operands.map((operand) => {
    const usable = optionsOf(operand).filter(
      (each) => isFixed(each) || each.type === scope.standard.universalReal.type,
    );
    return cheapest(usable, ({ cost }) => cost)[0] as Option | undefined;
  });
  // In `0.5 * Count / Span`, GNAT gives the product, which could be of any fixed-point type, that of Span.
  const [left, right] = suggested.map((own, at) => {
    const other = suggested[1 - at];
    if (own || !other || !isFixed(other)) return own;
    const value = operands[at].values.find((each) => each.fit && valueFit(each, other.type, scope) < NO_FIT);
    return value && { value, type: other.type, cost: valueFit(value, other.type, scope) + Cost.Lenient };
  });
  if (!left || !right || !(isFixed(left) || isFixed(right))) return undefined;
  const { type } = scope.standard.universalFixed;
  const ownsOperator = operation.declared.some(({ owner }) => owner === left.type.owner || owner === right.type.owner);
  return {
    kind: "value",
    types: [type, (isFixed(left) ? left : right).type],
    cost: left.cost + right.cost + (ownsOperator ? Cost.Lenient : 0),
    parts: operands,
    fit: (wanted) => (wanted === type ? 0 : viewOf(wanted, scope).kind === "fixed" ? Cost.LessPreferred : NO_FIT),
    build: () => {
      operation.before?.();
      const built = [buildOption(left, scope), buildOption(right, scope)];
      return computed({ kind: "operator", at, type, operator, operands: built }, scope);
    },
  };
}

export function shortCircuitMeanings(
  operator: "and then" | "or else",
  left: Operand,
  right: Operand,
  at: Span,
  scope: Scope,
): Meaning[] {
  const operands = [left, right];
  const build = ({ type }: { type: model.Type }): Step => ({
    kind: "step",
    first: left,
    want: { type },
    finish: (first) => {
      const decided = first.value === (operator === "or else" ? 1n : 0n);
      const second = maybeUnevaluated(decided, () => resolvePart(right, { type }, scope));
      return valued({ kind: "shortCircuit", at, type, operator, left: first, right: second });
    },
  });
  const value = chained(
    operands,
    (type) => (isBooleanView(type, scope) ? fitAll(operands, type, scope) : NO_FIT),
    build,
  );
  if (value.types.length > 0) return [value];
  // An operand is wrong or unknown. Taking it for Boolean puts the blame on it.
  const { type } = scope.standard.boolean;
  const fitAnyBoolean = (wanted: model.Type): number => (isBooleanView(wanted, scope) ? 0 : NO_FIT);
  return [{ kind: "value", types: [type], cost: 0, fit: fitAnyBoolean, build }];
}
