// Attribute references (RM 4.1.4). Those of scalar subtypes and of tasking have modules of their own.
import type { Expression, ExpressionOf, Subtype, Type } from "../../semantics/model";
import {
  aspectOf,
  constraintOf,
  designatedOf,
  discriminantsOf,
  isArray,
  isClassWide,
  isDefinite,
  isElementary,
  isScalar,
  isTagged,
  specificOf,
} from "../../semantics/queries";
import { alignmentOf, componentSizeOf, objectSizeOf, sizeOf } from "../../semantics/static";
import { type Placement, recordLayoutOf } from "../../semantics/static/layout";
import { arrayShapeOf, boundsOfPrefix } from "../composites/arrays";
import { fixesDiscriminants, isMutable, storedFieldsOf } from "../composites/fields";
import { temporaryObject } from "../composites/lifetimes";
import { externalTagOf, tagOfType } from "../composites/tags";
import type { Context } from "../core/context";
import { type Code, sequence } from "../core/text";
import { objectKindOf } from "../representation/kinds";
import { scalarSubtypeAttribute } from "../scalars/attributes";
import { imageAttribute, isImageAttribute } from "../scalars/images";
import { isFloating } from "../scalars/numbers";
import { identityOf } from "../statements/exceptions";
import { subprogramAccess } from "../subprograms/access-values";
import { inputAttribute } from "../subprograms/streams";
import { belongsTo, constraintFailure } from "../subtypes/checks";
import { inBaseBounds, indexBounds } from "../subtypes/constraints";
import { isConstantView, isConstrainedDereference, nominalSubtypeOf, unwrapped } from "../subtypes/nominal";
import { taskingAttribute } from "../tasking/attributes";
import { accessibilityCheck, levelOfObject } from "./accessibility";
import { value } from "./expression";
import { placeOf, referenceTo } from "./names";
import { poolOf, storageSizeOf } from "./storage-pools";
import { arrayOfText } from "./strings";
import { programFacts } from "../watching/facts";
import { asView } from "../watching/privacy";

export type Attribute = ExpressionOf<"attribute">;

export function attribute(cx: Context, reference: Attribute): Code {
  const { name, prefix, at } = reference;
  if (isImageAttribute(name)) return arrayOfText(imageAttribute(cx, reference), reference.type);
  if (prefix.kind === "value" && name !== "valid_scalars") asView(cx, prefix.expression);
  cx.program.table(programFacts).takesAddresses ||= !cx.predefined && /^(address|unrestricted_access)$/.test(name);
  const code =
    arrayAttribute(cx, reference) ??
    taskingAttribute(cx, reference) ??
    (prefix.kind === "value" ? objectAttribute(cx, reference, prefix.expression) : undefined) ??
    (prefix.kind === "subtype" ? subtypeAttribute(cx, reference, prefix.subtype) : entityAttribute(cx, reference));
  return code ?? cx.refuse(at, `the attribute ${name.replace(/(^|_)./g, (initial) => initial.toUpperCase())}`);
}

function arrayAttribute(cx: Context, { name, prefix, arguments: operands }: Attribute): Code | undefined {
  if (name !== "first" && name !== "last" && name !== "length") return undefined;
  if (prefix.kind === "subtype" && isScalar(prefix.subtype.type)) return undefined;
  const effects: Code[] = [];
  const { first, last } = boundsOfPrefix(cx, prefix, Number(operands[0]?.value ?? 1), effects);
  if (name !== "length") return sequence(...effects, name === "first" ? first : last);
  const vector =
    prefix.kind === "value" &&
    isArray(prefix.expression.type) &&
    arrayShapeOf(prefix.expression.type).indexes.length === 1;
  return sequence(...effects, vector ? first.replace(/first$/, "length") : `rangeLength(${first}, ${last})`);
}

function objectAttribute(cx: Context, reference: Attribute, object: Expression): Code | undefined {
  const subtype = nominalSubtypeOf(object) ?? object.type.baseSubtype;
  const evaluated = (result: Code | number): Code => sequence(value(cx, object), `${result}`);
  switch (reference.name) {
    case "access":
      return sequence(
        accessibilityCheck(cx, levelOfObject(cx, object), reference.type),
        accessTo(cx, object, reference.type),
      );
    case "unchecked_access":
    case "unrestricted_access":
      return accessTo(cx, object, reference.type);
    case "tag":
      return `${value(cx, object)}.$tag`;
    case "constrained":
      return constrainedAttribute(cx, object);
    case "valid":
      return `(${cx.holding(value(cx, object), (name) => validity(cx, name, subtype))} ? 1 : 0)`;
    case "valid_scalars":
    case "initialized":
      return evaluated(1);
    case "address":
      return address(cx, object);
    case "size":
    case "object_size":
      return objectSize(cx, object, subtype);
    case "alignment":
      return evaluated(alignmentOf(subtype));
    case "component_size":
      return evaluated(componentSizeOf(subtype) ?? WORD);
    case "position":
      return evaluated(storageOffsetOf(object));
    case "first_bit":
      return evaluated((placementOf(object)?.offset ?? 0) % 8);
    case "last_bit":
      return `(${objectSize(cx, object, subtype)} + ${((placementOf(object)?.offset ?? 0) % 8) - 1})`;
    case "overlaps_storage":
    case "has_same_storage":
      return sharedStorage(cx, reference.name, object, reference.arguments[0]);
    case "enum_rep":
      return scalarSubtypeAttribute(cx, { ...reference, arguments: [object] }, subtype);
    default:
      return undefined;
  }
}

/** RM 3.10.2(30): an object of a tagged type is converted to the designated subtype. */
function accessTo(cx: Context, object: Expression, type: Type): Code {
  const designated = designatedOf(type);
  const converts = designated && isTagged(object.type) && designated !== nominalSubtypeOf(object);
  return cx.after(referenceTo(cx, object), (name) => (converts ? constraintFailure(cx, name, designated) : ""));
}

function validity(cx: Context, name: Code, subtype: Subtype): Code {
  const represented = isFloating(subtype.type) ? `Number.isFinite(${name})` : inBaseBounds(cx, name, subtype.type);
  return `(${represented} && ${belongsTo(cx, name, subtype.type, subtype)})`;
}

/** RM 3.7.2(3). */
function constrainedAttribute(cx: Context, object: Expression): Code {
  const subtype = nominalSubtypeOf(object);
  const known =
    !isMutable(object.type) ||
    isConstantView(object) ||
    isConstrainedDereference(object) ||
    (subtype && fixesDiscriminants(subtype));
  return known ? sequence(value(cx, object), "1") : `${value(cx, object)}.$constrained`;
}

/** The size, in bits, that is claimed for what has no static one. */
const WORD = 64;

function objectSize(cx: Context, object: Expression, subtype: Subtype): Code {
  const specified = object.kind === "object" ? aspectOf(object.object, "size")?.value : undefined;
  if (specified) return value(cx, specified);
  const placement = placementOf(object);
  if (placement) return sequence(value(cx, object), `${placement.size}`);
  if (isArray(object.type)) return `(${value(cx, object)}.length * ${componentSizeOf(subtype) ?? WORD})`;
  return sequence(value(cx, object), `${objectSizeOf(subtype) ?? WORD * (1 + storedFieldsOf(object.type).length)}`);
}

function placementOf(name: Expression): Placement | undefined {
  return name.kind === "component"
    ? recordLayoutOf(specificOf(name.prefix.type))?.placements.get(name.component)
    : undefined;
}

function storageOffsetOf(name: Expression): number {
  if (name.kind !== "component") return 0;
  const placement = placementOf(name);
  if (placement) return Math.floor(placement.offset / 8);
  const fields = storedFieldsOf(name.prefix.type);
  const before = fields.slice(0, Math.max(fields.indexOf(name.component), 0));
  return before.reduce((sum, { subtype }) => sum + Math.ceil((objectSizeOf(subtype) ?? WORD) / 8), 0);
}

function isInert(name: Expression): boolean {
  if (name.kind === "component" || name.kind === "dereference") return isInert(name.prefix);
  if (name.kind === "index") return [name.prefix, ...name.indexes].every(isInert);
  return name.kind === "object" || name.value !== undefined;
}

function address(cx: Context, object: Expression): Code {
  const name = unwrapped(object);
  const elementSize = (array: Expression): number => Math.ceil((componentSizeOf(array.type.firstSubtype) ?? WORD) / 8);
  if (name.kind === "object" && name.object.renames)
    return isElementary(name.type) ? address(cx, name.object.renames) : composite();
  if (name.kind === "component") {
    const start = `(${address(cx, name.prefix)} + ${storageOffsetOf(name)})`;
    // Only a name with no calls in it can be evaluated once more, for the sake of To_Pointer.
    return isInert(name.prefix) ? placed(start, referenceTo(cx, name)) : start;
  }
  if (name.kind === "index") {
    const effects: Code[] = [];
    const { holder, key } = placeOf(cx, name, effects).location!;
    const pointer = isElementary(name.type) ? `pointerTo(${holder}, ${key})` : `${holder}[${key}]`;
    return sequence(...effects, placed(`addressOf(k, ${holder}, ${key} * ${elementSize(name.prefix)})`, pointer));
  }
  if (name.kind === "object" && isElementary(name.type) && !name.object.aliased)
    return addressOfEntity(cx, name.object);
  return composite();

  function placed(start: Code, pointer: Code): Code {
    return `placedAt(k, ${start}, ${pointer}, ${objectKindOf(cx, name.type)})`;
  }

  function composite(): Code {
    if (!isArray(name.type)) return `addressOfObject(k, ${referenceTo(cx, name)}, ${objectKindOf(cx, name.type)})`;
    return cx.holding(
      value(cx, name),
      (array) => `addressOfObject(k, ${array}, ${objectKindOf(cx, name.type)}, ${elementSize(name)})`,
    );
  }
}

function addressOfEntity(cx: Context, entity: object): Code {
  return `addressOf(k, ${cx.program.constant(`{ ${cx.name(entity)}: 0 }`)}, 0)`;
}

function sharedStorage(cx: Context, name: string, left: Expression, right: Expression): Code {
  const extent = (object: Expression): Code => {
    const size = objectSize(cx, object, nominalSubtypeOf(object) ?? object.type.baseSubtype);
    return `${address(cx, object)}, ${size} / 8`;
  };
  return `(${name === "overlaps_storage" ? "overlaps" : "coincides"}(${extent(left)}, ${extent(right)}) ? 1 : 0)`;
}

function subtypeAttribute(cx: Context, reference: Attribute, subtype: Subtype): Code | undefined {
  const { type } = subtype;
  switch (reference.name) {
    case "tag":
      return tagOfType(cx, type);
    case "external_tag":
      return arrayOfText(externalTagOf(cx, type), reference.type);
    case "constrained":
      // RM J.4: of a private subtype.
      return constraintOf(subtype) || discriminantsOf(type).length === 0 ? "1" : "0";
    case "definite":
      return isDefinite(subtype) ? "1" : "0";
    case "size":
    case "value_size":
      return subtypeSize(cx, subtype, sizeOf(subtype));
    case "object_size":
      return subtypeSize(cx, subtype, objectSizeOf(subtype));
    case "max_size_in_storage_elements":
      return `Math.ceil(${subtypeSize(cx, subtype, objectSizeOf(subtype))} / 8)`;
    case "component_size":
      return `${componentSizeOf(subtype) ?? WORD}`;
    case "alignment":
    case "max_alignment_for_allocation":
      return `${alignmentOf(subtype)}`;
    case "storage_pool":
      return poolOf(type) && value(cx, poolOf(type)!);
    case "input":
      return temporaryObject(cx, type, (home) => inputAttribute(cx, reference, subtype, home));
    case "storage_size":
      return storageSizeOf(cx, type);
    default:
      return isScalar(type) ? scalarSubtypeAttribute(cx, reference, subtype) : undefined;
  }
}

function subtypeSize(cx: Context, subtype: Subtype, known: number | undefined): Code {
  if (known !== undefined) return `${known}`;
  const bounds = isArray(subtype.type) ? indexBounds(cx, subtype) : undefined;
  const lengths = bounds?.map(({ first, last }) => `Number(rangeLength(${first}, ${last}))`);
  if (lengths) return `(${lengths.join(" * ")} * ${componentSizeOf(subtype) ?? WORD})`;
  return `${isClassWide(subtype.type) || isElementary(subtype.type) ? WORD : WORD * (1 + storedFieldsOf(subtype.type).length)}`;
}

function entityAttribute(cx: Context, { name, prefix, type, arguments: operands }: Attribute): Code | undefined {
  if (name === "to_address") return `wrapToBits(${value(cx, operands[0])}, 64, false)`;
  if (prefix.kind === "callee") {
    const { callee } = prefix;
    if (name.endsWith("access")) return subprogramAccess(cx, callee, type);
    if (name === "result") return cx.bindings.get(RESULT);
    return name === "address"
      ? addressOfEntity(cx, callee.kind === "subprogram" ? callee.subprogram : callee)
      : undefined;
  }
  if (prefix.kind !== "entity") return undefined;
  const { entity } = prefix;
  if (name === "identity" && entity.kind === "exception") return identityOf(cx, entity);
  return name === "address" ? addressOfEntity(cx, entity) : undefined;
}

/** The key under which a postcondition's context binds F'Result. */
export const RESULT = {};
