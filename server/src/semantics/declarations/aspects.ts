/** Aspect specifications (RM 13.1.1). An aspect that is not listed here is kept by name and not resolved. */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { resolveEntities, resolveExpression } from "../expressions";
import type * as model from "../model";
import { keyOf, shapeOf } from "../queries";
import type { TypeClass } from "../scope";
import type { Place } from "../visibility/place";
import { currentInstanceOf, newObject } from "./build";
import { enterProfile, enterSubprogram } from "./profiles";
import { setSmall } from "./scalar-types";

export type AspectBearer = Extract<model.Entity, { aspects: model.Aspects }>;

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

/** Boolean conditions, which may name what is declared later in the list. */
const ASSERTIONS = words(
  "pre post pre'class post'class predicate dynamic_predicate type_invariant type_invariant'class invariant",
);
const PREDICATES = words("predicate static_predicate dynamic_predicate predicate_failure");
const BOOLEANS = words(
  "import export inline no_return pack atomic volatile independent atomic_components volatile_components " +
    "independent_components full_access_only unchecked_union discard_names pure preelaborate elaborate_body nonblocking " +
    "exclusive_functions interrupt_handler yield static asynchronous",
);
const INTEGERS = words(
  "size object_size value_size component_size alignment stream_size storage_size machine_radix max_entry_queue_length",
);
const STRINGS = words("external_name link_name external_tag predicate_failure");
const NAMES = words(
  "read write input output read'class write'class input'class output'class put_image constant_indexing variable_indexing " +
    "default_iterator iterator_element implicit_dereference integer_literal real_literal string_literal",
);
const NAME_LISTS = words("aggregate iterable");
const LIBRARY_TYPES: ReadonlyMap<string, readonly [unit: string, type: string]> = new Map([
  ["address", ["system", "address"]],
  ["bit_order", ["system", "bit_order"]],
  ["scalar_storage_order", ["system", "bit_order"]],
  ["cpu", ["system.multiprocessors", "cpu_range"]],
  ["dispatching_domain", ["system.multiprocessors.dispatching_domains", "dispatching_domain"]],
  ["relative_deadline", ["ada.real_time", "time_span"]],
  ["attach_handler", ["ada.interrupts", "interrupt_id"]],
]);

/** What the value of an aspect, or of the pragma or clause of that name, must be. Undefined if it is no expression. */
export function expectedFor(
  key: string,
  entity: model.Entity | undefined,
  place: Place,
): model.Subtype | model.Type | TypeClass | undefined {
  if (ASSERTIONS.has(key) || key === "static_predicate") return "boolean";
  if (BOOLEANS.has(key)) return place.standard.boolean;
  if (INTEGERS.has(key)) return "integer";
  if (STRINGS.has(key)) return place.standard.string;
  const library = LIBRARY_TYPES.get(key);
  if (library) {
    const [found] = place.lookUpIn(place.predefinedUnit(library[0]), library[1]);
    return found?.kind === "subtype" ? found.type : place.standard.unknown;
  }
  const shape = entity?.kind === "subtype" ? shapeOf(entity.type) : undefined;
  switch (key) {
    case "priority":
    case "interrupt_priority":
      return place.standard.integer;
    case "small":
      return "real";
    case "storage_pool":
      return "any";
    case "default_value":
      return entity?.kind === "subtype" ? entity.type : undefined;
    case "default_component_value":
      return shape?.kind === "array" ? shape.component.type : undefined;
    default:
      return undefined;
  }
}

/** An identifier or dotted name, in lower case. */
export function wordOf(syntax: ast.Expression | undefined): string | undefined {
  if (syntax?.kind === "identifier") return syntax.key;
  const prefix = syntax?.kind === "selected" ? wordOf(syntax.prefix) : undefined;
  return prefix && syntax?.kind === "selected" ? `${prefix}.${syntax.selector.key}` : undefined;
}

/** The aspects of a first subtype are kept on its type, but for its predicates. */
export function setAspect(entity: AspectBearer, key: string, value: model.AspectValue, place: Place): void {
  const isTypeAspect = entity.kind === "subtype" && entity === entity.type.firstSubtype && !PREDICATES.has(key);
  const bearer: { aspects: model.Aspects } = isTypeAspect ? entity.type : entity;
  const aspects = new Map(bearer.aspects).set(key, conjoined(key, bearer.aspects.get(key), value));
  if (place.part.kind === "visible" || place.part.kind === "private") bearer.aspects = aspects;
  else place.compilation.assign(bearer, "aspects", aspects);
  const small = key === "small" ? value.value?.value : undefined;
  if (entity.kind === "subtype" && typeof small === "object") setSmall(entity.type, small);
  if (entity.kind === "subprogram" && aspects.has("import")) importSubprogram(entity);
}

function conjoined(key: string, earlier: model.AspectValue | undefined, later: model.AspectValue): model.AspectValue {
  const [left, right] = [earlier?.value, later.value];
  if (!ASSERTIONS.has(key) || !left || !right) return later;
  return {
    at: later.at,
    value: { kind: "shortCircuit", operator: "and then", at: right.at, type: right.type, left, right },
  };
}

/** An intrinsic is known by its External_Name, or else by its own name. */
function importSubprogram(subprogram: model.Subprogram): void {
  const { aspects, implementation } = subprogram;
  if (aspects.get("import")?.value?.value === 0n || !["pending", "imported", "intrinsic"].includes(implementation.kind))
    return;
  const name = aspects.get("external_name")?.value?.value;
  const key = typeof name === "string" ? name : keyOf(subprogram.name);
  subprogram.implementation =
    aspects.get("convention")?.word === "intrinsic" ? { kind: "intrinsic", key } : { kind: "imported" };
}

export function resolveDeferredAspects(place: Place): void {
  const { deferred } = place;
  place.deferred = undefined;
  for (const resolve of deferred ?? []) resolve();
}

/** Where an aspect's names are resolved: with the parameters of a subprogram, or the current instance of a subtype. */
function placeWithin(entity: AspectBearer, key: string, place: Place): Place {
  if (entity.kind === "subprogram") return enterSubprogram(entity, place);
  if (entity.kind !== "subtype") return place;
  const shape = shapeOf(entity.type);
  if (shape.kind === "accessSubprogram" && (key === "pre" || key === "post")) return enterProfile(shape.profile, place);
  if (entity === entity.type.firstSubtype) {
    const instance = currentInstanceOf(entity.type);
    if (PREDICATES.has(key)) entity.currentInstance = instance;
  } else entity.currentInstance ??= { ...newObject(entity, "currentInstance", entity), constant: true };
  return ASSERTIONS.has(key) || PREDICATES.has(key) ? place.open(place.region, "type", { instanceOf: entity }) : place;
}

/** What it names is declared later, but may be needed before the end of the list, so it is looked up on demand. */
function setNamingAspect(entity: AspectBearer, key: string, name: ast.Expression, place: Place, inside: Place): void {
  let settled: model.Entity[] | undefined;
  const lookUp = (): model.Entity[] => (name.kind === "identifier" ? [...inside.lookUp(name.key)] : []);
  const value: model.AspectValue = {
    at: name,
    get entities() {
      return settled ?? lookUp();
    },
  };
  setAspect(entity, key, value, place);
  (place.deferred ??= []).push(() => {
    const inherited =
      entity.kind === "subtype" ? entity.type.discriminants.filter((each) => keyOf(each.name) === wordOf(name)) : [];
    settled = key === "implicit_dereference" && inherited.length > 0 ? inherited : [...resolveEntities(name, inside)];
  });
}

/** `Pre => (Level => Condition)`, of GNAT 15. A level is off unless a policy names it. */
function isByAssertionLevel(syntax: ast.Expression | undefined): boolean {
  return (
    syntax?.kind === "aggregate" &&
    syntax.associations.every(({ choices }) => choices.length === 1 && choices[0].kind === "identifier")
  );
}

/** Sets one aspect from an aspect specification, a pragma or a clause. */
export function applyAspect(
  entity: AspectBearer,
  key: string,
  syntax: ast.Expression | undefined,
  at: Span,
  place: Place,
  inside: Place = place,
): void {
  if (ASSERTIONS.has(key) && isByAssertionLevel(syntax)) return;
  if (syntax && NAMES.has(key)) return setNamingAspect(entity, key, syntax, place, inside);
  if (syntax?.kind === "aggregate" && NAME_LISTS.has(key)) {
    for (const { choices, value } of syntax.associations)
      setNamingAspect(entity, `${key}.${wordOf(choices[0])}`, value, place, inside);
  }
  const expected = syntax && expectedFor(key, entity, place);
  if (!syntax || !expected) return setAspect(entity, key, { at, word: wordOf(syntax) }, place);
  const resolve = (): model.Expression => resolveExpression(syntax, expected, placeWithin(entity, key, inside));
  // A representation aspect takes effect at once if it can, since static expressions further on may depend on it.
  const value = ASSERTIONS.has(key) ? undefined : place.attempt(resolve);
  if (value) setAspect(entity, key, { at, value }, place);
  else (place.deferred ??= []).push(() => setAspect(entity, key, { at, value: resolve() }, place));
}

/** `place` is that of the declaration; `inside` also sees a type's discriminants and components. */
export function applyAspects(
  entity: AspectBearer,
  aspects: readonly ast.Aspect[],
  place: Place,
  inside: Place = place,
): void {
  for (const aspect of aspects) applyAspect(entity, aspect.key, aspect.value, aspect, place, inside);
}

/** No aspect of a task or protected body has a value that we need. */
export function resolveBodyAspects(aspects: readonly ast.Aspect[]): model.Aspects {
  return new Map(aspects.map((aspect) => [aspect.key, { at: aspect, word: wordOf(aspect.value) }]));
}
