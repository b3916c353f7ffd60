/** How a task or protected type implements the operations of its interfaces (RM 9.1(9.5-9.9), 9.4(11.4-11.13)). */
import type { ConcurrentShape, Subprogram, Type } from "../../semantics/model";
import {
  ancestorsOf,
  hasUnknownTypes,
  isAbstractSubprogram,
  isTypeConformant,
  isUnknown,
  keyOf,
  originOf,
  prefixedProfileOf,
} from "../../semantics/queries";
import type * as ast from "../../syntax/ast";
import { addInterfaceOperations } from "../fixes/interface-operations";
import { removeIndicator, reverseIndicator } from "../fixes/declarations";
import type { Place, Rule } from "../rule";
import { declaredHere, describeSubprogram, describeType, listOf } from "../wording";
import { checkProfile } from "./conformance";
import { isFirstParameterOf, updatesFirstParameter } from "./operands";
import { checkImplementationKind } from "./synchronization";

export const interfaces: Rule = {
  concurrentType: checkImplementations,
  body(body, place) {
    if (body.kind !== "subprogramBody" || !body.written) return;
    const { subprogram, syntax } = body;
    const type = subprogram.concurrentType;
    if (!type || !("indicator" in syntax)) return;
    const implementsOne = type.primitives.some(({ implementedBy }) => implementedBy === subprogram);
    checkIndicator(subprogram, syntax, implementsOne, type, place);
  },
};

function checkImplementations(type: Type, shape: ConcurrentShape, place: Place): void {
  const explicit = type.primitives.filter(({ implementation }) => implementation.kind !== "inherited");
  const inherited = type.primitives.flatMap((each) => (explicit.includes(each) ? each.overrides : [each]));
  const faulty = new Set<string>();
  for (const operation of shape.operations) {
    const implemented = inherited.filter((each) => correspond(each, operation, type));
    const isSound =
      checkIndicator(operation, operation.syntax, implemented.length > 0, type, place) &&
      implemented.every((each) => checkImplementation(operation, each, place)) &&
      (type.progenitors.length === 0 || checkRivals(operation, explicit, type, place));
    if (!isSound) faulty.add(keyOf(operation.name));
  }
  const missing = inherited.filter(
    (each) =>
      isAbstractSubprogram(each) &&
      type.primitives.includes(each) &&
      !hasUnknownTypes(each) &&
      !faulty.has(keyOf(each.name)) &&
      !shape.operations.some((operation) => correspond(each, operation, type)),
  );
  if (missing.length > 0) reportMissing(missing, type, shape, place);
}

/** RM 9.1(9.2), 9.4(11.1): the primitive, as a prefixed view, has the name and the types of the operation. */
function correspond(primitive: Subprogram, operation: Subprogram, type: Type): boolean {
  if (operation.family || keyOf(primitive.name) !== keyOf(operation.name)) return false;
  return isFirstParameterOf(primitive, type) && isTypeConformant(prefixedProfileOf(primitive), operation);
}

/** RM 9.4(11.10-11.12), 9.5.2(13.1-13.3). */
function checkIndicator(
  operation: Subprogram,
  syntax: ast.Declaration | undefined,
  implementsOne: boolean,
  type: Type,
  place: Place,
): boolean {
  const indicator = syntax && "indicator" in syntax ? syntax.indicator : undefined;
  if (!indicator || operation.family || indicator.not !== implementsOne) return true;
  if (hasUnknownTypes(operation) || ancestorsOf(type).some(isUnknown)) return true;
  const message = implementsOne
    ? `${describeSubprogram(operation)} is marked "not overriding", but it implements an operation of an interface`
    : `${describeSubprogram(operation)} is marked "overriding", but it implements no operation of an interface`;
  const namesake = type.primitives.find(({ name }) => keyOf(name) === keyOf(operation.name));
  place.report("overriding-indicator", indicator, message, {
    notes: namesake && !implementsOne ? [`The inherited ${namesake.name} has other parameter or result types.`] : [],
    rm: operation.form === "entry" ? "9.5.2(13.1-13.3)" : "9.4(11.10-11.12)",
    related: namesake ? [declaredHere(originOf(namesake))] : [],
    fixes: implementsOne ? [reverseIndicator(indicator)] : namesake ? [] : [removeIndicator(indicator)],
  });
  return false;
}

function checkImplementation(operation: Subprogram, inherited: Subprogram, place: Place): boolean {
  const isProtected = operation.concurrentType?.shape.kind === "protected";
  const origin = originOf(inherited);
  return (
    (!isProtected || checkFirstParameter(operation, origin, place)) &&
    checkProfile(
      {
        written: operation,
        at: operation.syntax ?? operation.at,
        subject: `${describeSubprogram(operation)} differs from the interface operation that it implements`,
        expected: { ...prefixedProfileOf(inherited), name: origin.name, at: origin.at },
        level: "subtype",
        rm: isProtected ? "9.4(11.7)" : "9.1(9.8)",
      },
      place,
    ) &&
    checkImplementationKind(operation, inherited, place)
  );
}

/** RM 9.4(11.9). */
function checkFirstParameter(operation: Subprogram, origin: Subprogram, place: Place): boolean {
  const reads = operation.form === "function";
  if (updatesFirstParameter(origin) !== reads) return true;
  const [first] = origin.parameters;
  const message = `${describeSubprogram(operation)} cannot implement ${origin.name}, whose parameter ${first.name}`;
  place.report("interface-parameter-mode", operation.at, `${message} is ${reads ? "updatable" : "read-only"}`, {
    notes: [
      reads
        ? `A protected function only reads its object. In the interface, make ${first.name} "in" or "access constant".`
        : `A protected ${operation.form} may change its object. In the interface, make ${first.name} "in out" or "access".`,
    ],
    related: [declaredHere(first)],
  });
  return false;
}

/** RM 9.1(9.5), 9.4(11.4): `Object.Name` would mean both. */
function checkRivals(operation: Subprogram, explicit: readonly Subprogram[], type: Type, place: Place): boolean {
  const rival = explicit.find((each) => correspond(each, operation, type) && !hasUnknownTypes(each));
  if (!rival) return true;
  const [earlier, later] = rival.at.start < operation.at.start ? [rival, operation] : [operation, rival];
  const message = `${describeSubprogram(later)} conflicts with ${describeSubprogram(earlier)}`;
  place.report("conflicting-operation", later.at, message, {
    notes: [`The call Object.${operation.name} would mean both. Remove or rename one of them.`],
    rm: type.shape.kind === "task" ? "9.1(9.5)" : "9.4(11.4)",
    related: [declaredHere(earlier)],
  });
  return false;
}

function reportMissing(missing: readonly Subprogram[], type: Type, shape: ConcurrentShape, place: Place): void {
  const names = listOf([...new Set(missing.map(({ name }) => name))]);
  const means = shape.kind === "task" ? "an entry" : "a protected operation";
  place.report("unimplemented-operation", shape.syntax.name, `${describeType(type)} does not implement ${names}`, {
    notes: [`Declare ${means} with that name and all parameters but the first, or override it after the type.`],
    rm: shape.kind === "task" ? "9.1(9.9)" : "9.4(11.8)",
    related: missing.map((each) => declaredHere(originOf(each))),
    fixes: addInterfaceOperations(missing, type, shape, place),
  });
}
