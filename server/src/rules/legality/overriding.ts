/** Overriding by ordinary subprograms: indicators, conformance, and what must be overridden (RM 8.3.1, 3.9.2, 3.9.3). */
import type { Subprogram, Type } from "../../semantics/model";
import {
  ancestorsOf,
  componentsIn,
  hasUnknownTypes,
  isArray,
  isBoolean,
  isEnumeration,
  isInterface,
  isLimited,
  isNullProcedure,
  isNumeric,
  isScalar,
  isTypeConformant,
  isUnknown,
  keyOf,
  nonconformanceOf,
  operandTypesOf,
  originOf,
} from "../../semantics/queries";
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { removeIndicator, reverseIndicator } from "../fixes/declarations";
import type { Place, Rule } from "../rule";
import { declaredHere, describeType, headOf, listOf } from "../wording";
import { checkProfile } from "./conformance";

export const overriding: Rule = {
  subprogram(subprogram, place) {
    const { concurrentType, controllingType } = subprogram;
    if (controllingType && !concurrentType) checkDispatchingOperation(subprogram, controllingType, place);
  },
  type: checkOverridden,
};

/** RM 8.3.1. Those of entries and protected subprograms go with the interfaces. */
export const indicators: Rule = {
  subprogram: (subprogram, place) => checkIndicator(subprogram, subprogram.syntax, place),
  body(body, place) {
    if (body.kind === "subprogramBody" && body.written) checkIndicator(body.subprogram, body.syntax, place);
  },
  declaration(declaration, place) {
    if (declaration.kind !== "instance" || declaration.unit.kind !== "subprogram") return;
    checkIndicator(declaration.unit, declaration.unit.syntax, place);
  },
};

function checkIndicator(subprogram: Subprogram, syntax: ast.Declaration | undefined, place: Place): void {
  const indicator = syntax && "indicator" in syntax ? syntax.indicator : undefined;
  if (!indicator || subprogram.concurrentType) return;
  const { name, overrides, owner } = subprogram;
  if (!indicator.not && overrides.length > 0) return;
  const types = operandTypesOf(subprogram);
  if (types.some((type) => ancestorsOf(type).some(isUnknown))) return;
  const isInDoubt = (other: Subprogram): boolean =>
    keyOf(other.name) === keyOf(name) && hasUnknownTypes(other) && isTypeConformant(other, subprogram);
  if (hasUnknownTypes(subprogram) || types.some(({ primitives }) => primitives.some(isInDoubt))) return;
  const predefined = overridesPredefined(subprogram);
  if (indicator.not && (overrides.length > 0 || predefined)) {
    place.report("overriding-indicator", indicator, `${name} is marked "not overriding", but it overrides`, {
      related: overrides.slice(0, 1).map((each) => declaredHere(originOf(each))),
      fixes: [reverseIndicator(indicator)],
    });
  } else if (indicator.not && !types.some((type) => type.owner === owner)) {
    place.report("overriding-indicator", indicator, `${name} is not a primitive operation, so it takes no indicator`, {
      fixes: [removeIndicator(indicator)],
    });
  } else if (!indicator.not && overrides.length === 0 && predefined === false) {
    const namesake = types
      .flatMap(({ primitives }) => primitives)
      .find((each) => each.implementation.kind === "inherited" && keyOf(each.name) === keyOf(name));
    place.report("overriding-indicator", indicator, `${name} is marked "overriding", but it overrides nothing`, {
      notes: namesake ? [`The inherited ${namesake.name} has other parameter or result types.`] : [],
      related: namesake ? [declaredHere(originOf(namesake))] : [],
      fixes: namesake ? [] : [removeIndicator(indicator)],
    });
  }
}

/** The model lists neither predefined operators nor inherited literals among what is overridden. Undefined: it may. */
function overridesPredefined({ name, parameters, result, owner }: Subprogram): boolean | undefined {
  if (!result) return false;
  if (!name.startsWith('"')) return parameters.length === 0 && isEnumeration(result.type) ? undefined : false;
  const types = parameters.map(({ subtype }) => subtype.type);
  const [type] = types;
  if (!type || types.some((each) => each.partialView ?? each.formal)) return undefined;
  const isOfOwnType = type.owner === owner && types.every((each) => each === type);
  if (/^"\/?="$/.test(name)) return isOfOwnType && isBoolean(result.type) && !isLimited(type);
  if (isOfOwnType && isNumeric(type) && result.type === type && /^"(\+|-|abs)"$/i.test(name)) return true;
  return [...types, result.type].some((each) => each.owner === owner && (isScalar(each) || isArray(each)))
    ? undefined
    : false;
}

function checkDispatchingOperation(subprogram: Subprogram, type: Type, place: Place): void {
  const { name, implementation, overrides } = subprogram;
  const isAbstract = implementation.kind === "abstract";
  if (isInterface(type) && !isAbstract && type.primitives.includes(subprogram)) {
    if (isNullProcedure(subprogram) || implementation.kind === "renaming") return;
    place.report("interface-operation", subprogram.at, `${name} must be abstract or a null procedure`, {
      notes: [`It is an operation of ${describeType(type)}. Add "is abstract", or take ${type.name}'Class instead.`],
    });
  } else if (isAbstract && "unit" in type.shape) {
    place.report("interface-operation", subprogram.at, `${name} cannot be abstract: ${describeType(type)} is not`, {
      rm: type.shape.kind === "task" ? "9.1(9.7)" : "9.4(11.6)",
    });
  } else {
    overrides.every((inherited) => checkConformance(subprogram, inherited, type, place));
  }
}

/** RM 3.9.2(10). */
function checkConformance(subprogram: Subprogram, inherited: Subprogram, type: Type, place: Place): boolean {
  const difference = nonconformanceOf(subprogram, inherited, "subtype");
  // The subtype of a controlling operand is fixed by another rule.
  const operand = operandTypesOf(subprogram)[difference?.index ?? subprogram.parameters.length];
  if (!difference || (difference.what === "subtype" && operand === type)) return true;
  return checkProfile(
    {
      written: subprogram,
      at: subprogram.syntax ?? subprogram.at,
      subject: `${subprogram.name} differs from the operation that it overrides`,
      expected: { ...inherited, at: originOf(inherited).at },
      level: "subtype",
      rm: "3.9.2(10)",
    },
    place,
  );
}

/** RM 3.9.3(6), for a record extension. */
function checkOverridden(type: Type, at: Span, place: Place): void {
  if (type.shape.kind !== "record" || !type.parent || type.abstract || type.formal) return;
  // The constructors of an imported C++ class are not inherited.
  if (type.aspects.has("import")) return;
  const isNullExtension =
    componentsIn(type.shape.list).length === 0 && !type.discriminants.some(({ of }) => of === type);
  const missing = type.primitives.filter(
    (each) =>
      each.implementation.kind === "inherited" &&
      (inheritsAbstract(each) || (!isNullExtension && each.result?.type === type)) &&
      !hasUnknownTypes(each) &&
      !type.primitives.some((other) => other !== each && isAttemptAt(each, other)),
  );
  if (missing.length === 0 || ancestorsOf(type).some(isUnknown)) return;
  const names = listOf([...new Set(missing.map(({ name }) => name))]);
  place.report("unimplemented-operation", headOf(at), `type ${type.name} must override ${names}`, {
    notes: [`Declare an overriding subprogram after the type, or make ${type.name} abstract.`],
    rm: "3.9.3(6)",
    related: missing.map((each) => declaredHere(originOf(each))),
  });
}

/** A type that is not abstract, such as a formal one, answers for the operations that it passes on. */
function inheritsAbstract({ implementation, name }: Subprogram): boolean {
  if (implementation.kind !== "inherited") return implementation.kind === "abstract";
  const { controllingType } = implementation.from;
  const isOpen = controllingType !== undefined && (controllingType.abstract || isInterface(controllingType));
  return isOpen && name !== '"="' && name !== '"/="' && inheritsAbstract(implementation.from);
}

/** A homograph that has a body, or a namesake whose overriding indicator is reported instead. */
function isAttemptAt(inherited: Subprogram, other: Subprogram): boolean {
  if (keyOf(other.name) !== keyOf(inherited.name)) return false;
  if (isTypeConformant(inherited, other)) return !inheritsAbstract(other);
  return other.indicator === "overriding" && other.overrides.length === 0;
}
