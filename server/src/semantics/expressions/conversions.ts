/** Type conversions and qualified expressions (RM 4.6, 4.7). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type { Type } from "../model";
import * as queries from "../queries";
import type { Scope } from "../scope";
import { operandsOf } from "./calls";
import { adapted, CLASSES, resolveInClass, resolvePart, valued, wantOf } from "./choosing";
import { mistake, valueOfType, type Actual, type Meaning, type Operand } from "./meanings";
import { excerpt, reportError, typeName } from "./messages";
import { subtypeDenotedBy } from "./names";
import { operandOf } from "./operands";
import { resolveMarkOperand } from "./subtypes";
import { arrayViewOf, isAccessView, isNumericView } from "./views";

export function qualifiedMeanings(syntax: ast.ExpressionOf<"qualified">, scope: Scope): Meaning[] {
  const mark = operandOf(syntax.mark, scope);
  const { type } = subtypeDenotedBy(mark) ?? scope.standard.unknown;
  return [
    valueOfType(type, () => {
      const subtype = resolveMarkOperand(mark, scope);
      const inner = syntax.operand.kind === "parenthesized" ? syntax.operand.inner : syntax.operand;
      const operand = resolvePart(operandOf(inner, scope), wantOf(subtype), scope);
      return valued({ kind: "qualified", at: syntax, type, subtype, operand });
    }),
  ];
}

export function conversionMeaning(mark: Operand, actuals: Actual[], at: Span, scope: Scope): Meaning {
  const { type } = subtypeDenotedBy(mark) ?? scope.standard.unknown;
  if (actuals.length !== 1 || actuals[0].name) {
    const name = excerpt(mark.at);
    const notes = [`To make a value from its components, write ${name}'(...).`];
    const explain = (): void =>
      reportError(scope, "invalid-conversion", at, `a conversion to ${name} takes one operand`, { notes });
    return mistake(explain, [mark, ...operandsOf(actuals)]);
  }
  return valueOfType(type, ({ variable }) => {
    const subtype = resolveMarkOperand(mark, scope);
    const wanted = { ...CLASSES.any, fallback: () => type };
    let operand = resolveInClass(withoutAddresses(actuals[0].operand), wanted, scope, variable);
    if (operand.kind === "null") operand = adapted(operand, type);
    if (!isConvertible(operand.type, type, scope)) reportInconvertible(operand.type, type, at, scope);
    return valued({ kind: "conversion", at, type, subtype, operand, implicit: false });
  });
}

/** Where Address is known to be a number, GNAT still takes `A - B` for the Storage_Offset. */
function withoutAddresses(operand: Operand): Operand {
  if (operand.values.length < 2) return operand;
  const values = operand.values.filter(({ types }) => !types.some((type) => queries.isNamed(type, "system.address")));
  return values.length > 0 ? { ...operand, values } : operand;
}

function reportInconvertible(from: Type, to: Type, at: Span, scope: Scope): void {
  const { string } = scope.standard;
  const notes: string[] = [];
  if (to === string.type) notes.push("For the text of a value, use the Image attribute.");
  else if (from === string.type) notes.push(`To read a value from text, use ${to.name}'Value.`);
  else if (queries.isEnumeration(from) && queries.isInteger(to)) notes.push(`For its position, use ${from.name}'Pos.`);
  else if (queries.isInteger(from) && queries.isEnumeration(to))
    notes.push(`For the value at a position, use ${to.name}'Val.`);
  else if (queries.isTagged(to) && queries.isDescendant(to, from))
    notes.push("Only a class-wide value converts to a descendant.");
  const message = `type ${typeName(from)} cannot be converted to type ${typeName(to)}`;
  reportError(scope, "invalid-conversion", at, message, { notes, rm: "4.6(21)" });
}

/** RM 4.6(21-24), but for the rules on subtypes and accessibility. */
export function isConvertible(from: Type, to: Type, scope: Scope): boolean {
  if (from === to || queries.hasUnknownAncestor(from) || queries.hasUnknownAncestor(to)) return true;
  if (isNumericView(from, scope) && isNumericView(to, scope)) return true;
  if (queries.isTagged(from) && queries.isTagged(to)) return isTaggedConvertible(from, to);
  if (queries.rootOf(from) === queries.rootOf(to)) return true;
  const [source, target] = [arrayViewOf(from, scope), arrayViewOf(to, scope)];
  if (source && target) {
    return (
      source.indexes.length === target.indexes.length &&
      source.indexes.every(({ type }, index) => isConvertible(type, target.indexes[index].type, scope)) &&
      queries.typesConform(source.component.type, target.component.type)
    );
  }
  if (!isAccessView(from, scope) || !isAccessView(to, scope)) return false;
  const [given, needed] = [queries.shapeOf(from), queries.shapeOf(to)];
  if (given.kind === "accessSubprogram" && needed.kind === "accessSubprogram") {
    return given.protected === needed.protected && queries.isTypeConformant(given.profile, needed.profile);
  }
  const [designated, wanted] = [queries.designatedOf(from)?.type, queries.designatedOf(to)?.type];
  if (!designated || !wanted) return designated === wanted;
  if (queries.typesConform(designated, wanted)) return true;
  return (queries.isTagged(designated) || queries.isTagged(wanted)) && isConvertible(designated, wanted, scope);
}

function isTaggedConvertible(from: Type, to: Type): boolean {
  if (queries.isDescendant(from, to)) return true;
  // An untagged partial view, or a type derived from one, converts within its whole derivation class.
  const untaggedView = queries.ancestorsOf(from).some(({ partialView }) => partialView?.tagged === false);
  if (untaggedView && queries.rootOf(from) === queries.rootOf(to)) return true;
  if (!queries.isClassWide(from)) return false;
  return queries.isDescendant(to, from) || [from, to].some((type) => queries.isInterface(queries.specificOf(type)));
}
