// A component of a plain record is followed like a variable, unless something looks at such records as a whole.
import type { Call, Component, Declaration, Expression, Type } from "../../semantics/model";
import { componentsOf, hasPart, isScalar, isTagged, shapeOf, ultimateSubprogramOf } from "../../semantics/queries";

const OF_SHAPE = /^(first|last|length|range|(unchecked_)?access|identity|callable|terminated|constrained|old|result)$/;

export function isFollowed({ of, aliased, subtype, at }: Component): boolean {
  const isPlain = shapeOf(of).kind === "record" && !isTagged(of) && !at.source.predefined;
  return isPlain && !aliased && isScalar(subtype.type);
}

export function followedPartsOf(type: Type): Component[] {
  const found: Component[] = [];
  hasPart(type, (part) => {
    if (shapeOf(part).kind === "record") found.push(...componentsOf(part).filter(isFollowed));
    return false;
  });
  return found;
}

/** The operands of which every component may be looked at. */
export function inspectedBy(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "operator":
      return expression.operands;
    case "membership":
      return [expression.tested];
    case "attribute": {
      const { name, prefix, arguments: operands } = expression;
      return prefix.kind === "value" && !OF_SHAPE.test(name) ? [prefix.expression, ...operands] : operands;
    }
    default:
      return [];
  }
}

/** The same for a call of a body that is not the user's. */
export function inspectedIn({ callee, arguments: operands }: Call): readonly Expression[] {
  const called = callee.kind === "subprogram" ? ultimateSubprogramOf(callee.subprogram) : undefined;
  const isOwn = called && !called.at.source.predefined && /^(body|accepted)$/.test(called.implementation.kind);
  return isOwn ? [] : operands.map(({ value }) => value);
}

/** The types that a declaration hands to code that is not followed: the library's, or a dispatching "=". */
export function exposedBy(declaration: Declaration): Type[] {
  if (declaration.kind === "type") return isTagged(declaration.type) ? [declaration.type] : [];
  if (declaration.kind !== "instance" || !declaration.generic.at.source.predefined) return [];
  return declaration.actuals.flatMap((actual) => (actual.kind === "subtype" ? actual.subtype.type : []));
}
