/** Direct and expanded names (RM 4.1, 4.1.3(10-13)), and the meanings of the entities that they denote. */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type * as model from "../model";
import { concurrentShapeOf, keyOf, packageDenotedBy } from "../queries";
import type { Scope } from "../scope";
import { constantValue } from "../static";
import { salvage } from "./choosing";
import { namedNumberValue } from "./literals";
import { Cost, meaningsOfKind, mistake, unknownMeaning, valueOfType } from "./meanings";
import type { Meaning, Operand, Value } from "./meanings";
import { reportError, reportAmbiguity, reportMisuse } from "./messages";
import { operandFrom, operandOf } from "./operands";
import { operatorSymbolMeaning } from "./operators";
import { reportUndeclared, reportUndeclaredIn } from "./suggestions";
import { encloses, enclosing } from "./views";

/** A name being resolved. `before` records the references of its prefix. */
interface Occurrence {
  readonly at: Span;
  readonly selector: ast.Identifier;
  readonly before?: () => void;
  readonly scope: Scope;
}

function refer({ before, scope, selector }: Occurrence, entity: model.Entity, role: model.Reference["role"]): void {
  before?.();
  scope.refer(selector, entity, role);
}

function isOverloadable({ kind }: model.Entity): boolean {
  return kind === "subprogram" || kind === "literal";
}

export function directNameMeanings(name: ast.Identifier, scope: Scope): Meaning[] {
  const entities = scope.lookUp(name.key);
  const meanings = meaningsOfEntities(entities, { at: name, selector: name, scope });
  if (name.key[0] === '"') {
    meanings.push(operatorSymbolMeaning(name, entities, scope));
    return scope.hasUnknownOperators ? [...meanings, unknownMeaning([], Cost.Unseen)] : meanings;
  }
  if (entities.length === 0) {
    return [scope.hasUnknownNames || !name.key ? unknownMeaning([]) : mistake(() => reportUndeclared(name, scope))];
  }
  if (scope.hasUnknownNames && isOverloadable(entities[0])) meanings.push(unknownMeaning([], Cost.Unseen));
  return meanings;
}

function meaningsOfEntities(entities: readonly model.Entity[], name: Occurrence): Meaning[] {
  const meanings: Meaning[] = [];
  for (const entity of entities) {
    const lastOverload = entity.kind === "unknown" && meanings.length > 0;
    meanings.push(lastOverload ? unknownMeaning([], Cost.Unseen) : meaningOfEntity(entity, name));
    if (entity.kind === "subtype") {
      const instance = name.scope.currentInstanceOf(entity);
      if (instance) meanings.push(valueNamed(entity, instance.subtype.type, name, () => objectName(instance, name.at)));
    }
  }
  return meanings;
}

export function objectName(object: model.ObjectEntity, at: Span, value = object.value): model.Expression {
  return { kind: "object", at, type: object.subtype.type, object, value };
}

/** RM 4.9(24): a deferred constant is static only where its full declaration is visible. */
function staticValueAt(object: model.ObjectEntity, scope: Scope): model.StaticValue | undefined {
  const mayBeDeferred = object.value === undefined && object.role === "declared" && object.initial?.value !== undefined;
  return mayBeDeferred && encloses(object.owner, scope) ? constantValue(object) : object.value;
}

function valueNamed(entity: model.Entity, type: model.Type, name: Occurrence, build: () => model.Expression): Value {
  return {
    kind: "value",
    types: [type],
    cost: 0,
    entity,
    build: () => {
      refer(name, entity, "use");
      return build();
    },
  };
}

function meaningOfEntity(entity: model.Entity, name: Occurrence): Meaning {
  const { at } = name;
  switch (entity.kind) {
    case "object":
      return valueNamed(entity, entity.subtype.type, name, () =>
        objectName(entity, at, staticValueAt(entity, name.scope)),
      );
    case "literal":
      return valueNamed(entity, entity.type, name, () => ({
        kind: "literal",
        at,
        type: entity.type,
        value: BigInt(entity.position),
      }));
    case "number": {
      const { value } = entity;
      if (value === undefined || typeof value === "string") return mistake(() => refer(name, entity, "use"));
      const number = namedNumberValue(value, at, name.scope);
      const build: Value["build"] = (want) => {
        refer(name, entity, "use");
        return number.build(want);
      };
      return { ...number, entity, build };
    }
    case "component":
    case "discriminant": {
      const { type } = entity.subtype;
      const instance = entity.of.currentInstance;
      if (!instance) return mistake(() => refer(name, entity, "use"));
      const prefix = objectName(instance, at);
      return valueNamed(entity, type, name, () => ({ kind: "component", at, type, prefix, component: entity }));
    }
    case "subprogram":
      return {
        kind: "callable",
        cost: 0,
        profile: entity,
        subprogram: entity,
        family: entity.family,
        bind: (role) => {
          refer(name, entity, role);
          return { callee: { kind: "subprogram", subprogram: entity } };
        },
      };
    case "unknown":
      return mistake(() => refer(name, entity, "use"));
    default:
      return { kind: "entity", cost: 0, entity, refer: () => refer(name, entity, "use") };
  }
}

/** The region that a prefix of an expanded name opens: a package, or a construct around the place (RM 4.1.3(11)). */
function regionOpenedBy(meaning: Meaning, scope: Scope): model.Region | undefined {
  const entity = meaning.kind === "callable" ? meaning.subprogram : "entity" in meaning ? meaning.entity : undefined;
  switch (entity?.kind) {
    case "package":
      return packageDenotedBy(entity);
    case "subprogram": {
      if (meaning.kind !== "callable" || meaning.parts) return undefined;
      const key = keyOf(entity.name);
      const isItsAccept = (region: model.Region): boolean =>
        entity.form === "entry" &&
        region.kind === "statementName" &&
        region.of === "accept" &&
        keyOf(region.name) === key;
      return enclosing(scope.region, (region) => region === entity || isItsAccept(region));
    }
    case "generic":
    case "statementName":
    case "concurrentUnit":
      return encloses(entity, scope) ? entity : undefined;
    case "subtype":
    case "object": {
      const shape = concurrentShapeOf(entity.kind === "subtype" ? entity.type : entity.subtype.type);
      // A subtype or a renaming of it is no name of the unit.
      const namesUnit =
        shape &&
        (entity.kind === "subtype" ? entity === shape.unit.type.firstSubtype : shape.single && !entity.renames);
      return namesUnit && encloses(shape.unit, scope) ? shape.unit : undefined;
    }
    default:
      return undefined;
  }
}

function isAcceptInNamesake(region: model.Region): boolean {
  const isAccept = (each: model.Region): boolean =>
    each.kind === "statementName" && each.of === "accept" && keyOf(each.name) === keyOf(region.name);
  return isAccept(region) && region.owner !== undefined && enclosing(region.owner, isAccept) !== undefined;
}

function referTo(meaning: Meaning): void {
  if (meaning.kind === "entity") meaning.refer();
  else if (meaning.kind === "callable") meaning.bind("use");
  else if (meaning.kind === "value") meaning.build({ type: meaning.types[0] });
}

/** Undefined when the prefix opens no region, so that the name selects from a value. */
export function expandedNameMeanings(
  syntax: ast.ExpressionOf<"selected">,
  prefix: Operand,
  scope: Scope,
): Meaning[] | undefined {
  for (const meaning of prefix.meanings) {
    const region = regionOpenedBy(meaning, scope);
    if (region && isAcceptInNamesake(region)) {
      const message = `${region.name} may name either of two enclosing accept statements`;
      return [mistake(() => reportError(scope, "ambiguous-name", prefix.at, message, { rm: "4.1.3(13)" }))];
    }
    if (region)
      return meaningsIn(region, { at: syntax, selector: syntax.selector, before: () => referTo(meaning), scope });
  }
  return undefined;
}

function meaningsIn(region: model.Region, name: Occurrence): Meaning[] {
  const { selector, scope } = name;
  const entities = scope.lookUpIn(region, selector.key);
  const meanings = meaningsOfEntities(entities, name);
  if (selector.key[0] === '"')
    return [...meanings, operatorSymbolMeaning(selector, entities, scope, region, name.before)];
  if (selector.key[0] === "'" && region === scope.standard.package) {
    const { type } = scope.standard.character;
    const value = BigInt(selector.key.codePointAt(1) ?? 0);
    return [valueOfType(type, () => ({ kind: "literal", at: name.at, type, value }))];
  }
  if (entities.length > 0) return meanings;
  return [
    mistake(() => {
      name.before?.();
      if (selector.key) reportUndeclaredIn(region, selector, scope);
    }),
  ];
}

/** The subtype that an operand denotes, with nothing recorded or reported. */
export function subtypeDenotedBy(operand: Operand): model.Subtype | undefined {
  for (const meaning of operand.meanings) {
    if (meaning.kind === "entity" && meaning.entity.kind === "subtype") return meaning.entity;
  }
  return undefined;
}

/** The one entity of a kind that a name must denote. `wanted` completes "X is not ...". */
export function resolveDenotation<Kind extends model.Entity["kind"]>(
  operand: Operand,
  kind: Kind,
  wanted: string,
  scope: Scope,
): Extract<model.Entity, { kind: Kind }> | undefined {
  const found = meaningsOfKind(operand, "entity").filter(({ entity }) => entity.kind === kind);
  if (found.length > 0) {
    if (found.length > 1) reportAmbiguity(operand, found, scope);
    found[0].refer();
    return found[0].entity as Extract<model.Entity, { kind: Kind }>;
  }
  reportMisuse(operand, wanted, scope);
  salvage(operand, scope);
  return undefined;
}

/** The original, never a renaming. */
export function resolveException(name: ast.Expression, scope: Scope): model.ExceptionEntity | undefined {
  let exception = resolveDenotation(operandOf(name, scope), "exception", "an exception", scope);
  while (exception?.renames) exception = exception.renames;
  return exception;
}

/** An operator symbol may be written as a string. */
export function nameOperand(name: ast.Expression, scope: Scope): Operand {
  if (name.kind !== "string" && name.kind !== "character") return operandOf(name, scope);
  const key = name.kind === "string" ? `"${name.value.toLowerCase()}"` : name.key;
  const { source, start, end } = name;
  const identifier: ast.Identifier = { kind: "identifier", source, start, end, text: key, key };
  if (name.kind === "character" && scope.lookUp(key).length === 0) return operandOf(name, scope);
  return operandFrom(name, directNameMeanings(identifier, scope), scope, identifier);
}

export function resolveEntities(name: ast.Expression, scope: Scope): readonly model.Entity[] {
  const operand = nameOperand(name, scope);
  const entities = new Set<model.Entity>();
  for (const meaning of operand.meanings) {
    const entity = meaning.kind === "callable" ? meaning.subprogram : "entity" in meaning ? meaning.entity : undefined;
    if (entity && entities.size === 0) referTo(meaning);
    if (entity) entities.add(entity);
  }
  if (entities.size > 0) return [...entities];
  reportMisuse(operand, "the name of a declaration", scope);
  salvage(operand, scope);
  return [{ kind: "unknown", name: "", at: name, owner: scope.region }];
}
