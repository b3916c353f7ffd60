/** The class that a type belongs to (RM 3.2). These look at the full view, whoever asks. */
import type { ConcurrentShape, Profile, Shape, Subtype, Type } from "../model";

/** The shape of the full view, looking through derivations that add no components. */
export function shapeOf(type: Type): Shape {
  return definingTypeOf(type).shape;
}

/** The nearest ancestor (or the type itself) that has a shape of its own. */
export function definingTypeOf(type: Type): Type {
  while (type.shape.kind === "derived" && type.parent) type = type.parent.type;
  return type;
}

/** The T of T'Class; any other type is its own. */
export function specificOf(type: Type): Type {
  return type.shape.kind === "classWide" ? type.shape.root : type;
}

export function isUnknown(type: Type): boolean {
  return shapeOf(specificOf(type)).kind === "unknown";
}

export function isClassWide(type: Type): boolean {
  return type.shape.kind === "classWide";
}

/** True of a class-wide type too. */
export function isTagged(type: Type): boolean {
  return specificOf(type).tagged;
}

export function isInterface(type: Type): boolean {
  return type.shape.kind === "interface";
}

export function isUniversal(type: Type): boolean {
  return type.shape.kind === "universal";
}

export function isBoolean(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "enumeration" && shape.boolean;
}

/** True of character types too. */
export function isEnumeration(type: Type): boolean {
  const { kind } = shapeOf(type);
  return kind === "enumeration" || kind === "character";
}

/** RM 3.5.2(1): an enumeration type with at least one character literal. */
export function isCharacter(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "character" || (shape.kind === "enumeration" && shape.literals.some((l) => l.name[0] === "'"));
}

export function isInteger(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "signed" || shape.kind === "modular" || (shape.kind === "universal" && shape.of === "integer");
}

export function isModular(type: Type): boolean {
  return shapeOf(type).kind === "modular";
}

export function isDiscrete(type: Type): boolean {
  return isInteger(type) || isEnumeration(type) || shapeOf(type).kind === "discrete";
}

export function isFloat(type: Type): boolean {
  return shapeOf(type).kind === "float";
}

export function isFixed(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "fixed" || (shape.kind === "universal" && shape.of === "fixed");
}

export function isReal(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "float" || isFixed(type) || (shape.kind === "universal" && shape.of === "real");
}

export function isNumeric(type: Type): boolean {
  return isInteger(type) || isReal(type);
}

export function isScalar(type: Type): boolean {
  return isDiscrete(type) || isReal(type);
}

/** To an object or to a subprogram. */
export function isAccess(type: Type): boolean {
  const shape = shapeOf(type);
  return (
    shape.kind === "access" ||
    shape.kind === "accessSubprogram" ||
    (shape.kind === "universal" && shape.of === "access")
  );
}

export function isAnonymousAccess(type: Type): boolean {
  const { shape } = type;
  return (shape.kind === "access" || shape.kind === "accessSubprogram") && shape.anonymous;
}

export function designatedOf(type: Type): Subtype | undefined {
  const shape = shapeOf(type);
  return shape.kind === "access" ? shape.designated : undefined;
}

export function isElementary(type: Type): boolean {
  return isScalar(type) || isAccess(type);
}

export function isArray(type: Type): boolean {
  return shapeOf(type).kind === "array";
}

/** RM 3.6.3(1): a one-dimensional array of a character type. */
export function isString(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "array" && shape.indexes.length === 1 && isCharacter(shape.component.type);
}

export function concurrentShapeOf(type: Type): ConcurrentShape | undefined {
  const shape = shapeOf(specificOf(type));
  return shape.kind === "task" || shape.kind === "protected" ? shape : undefined;
}

/** A task type or a task interface, or the class-wide type of one. */
export function isTask(type: Type): boolean {
  const shape = shapeOf(specificOf(type));
  return shape.kind === "task" || (shape.kind === "interface" && shape.form === "task");
}

/** A protected type or a protected interface, or the class-wide type of one. */
export function isProtected(type: Type): boolean {
  const shape = shapeOf(specificOf(type));
  return shape.kind === "protected" || (shape.kind === "interface" && shape.form === "protected");
}

/** A task or protected type, a synchronized, task or protected interface, or a synchronized private extension. */
export function isSynchronized(type: Type): boolean {
  const specific = specificOf(type);
  const shape = shapeOf(specific);
  if (shape.kind === "interface") return shape.form !== "plain" && shape.form !== "limited";
  return shape.kind === "task" || shape.kind === "protected" || specific.partialView?.synchronized === true;
}

/** The type itself, or the one that it designates if it is an anonymous access type (RM 3.2.3(1)). */
export function operandTypeOf(type: Type): Type {
  return type.shape.kind === "access" && type.shape.anonymous ? type.shape.designated.type : type;
}

/** Of the parameters, then of the result. */
export function operandTypesOf({ parameters, result }: Profile): Type[] {
  const types = parameters.map(({ subtype }) => operandTypeOf(subtype.type));
  if (result) types.push(operandTypeOf(result.type));
  return types;
}
