/** Pragmas (RM 2.8, J.15). One that is not listed here is kept by name, and its arguments are not resolved. */
import type * as ast from "../../syntax/ast";
import { resolveExpression } from "../expressions";
import type * as model from "../model";
import { keyOf } from "../queries";
import type { Scope } from "../scope";
import { type Place, placeOf } from "../visibility/place";
import { applyAspect, type AspectBearer, expectedFor, setAspect, wordOf } from "./aspects";
import { newObject, newSubprogram, type Draft } from "./build";
import { registerPrimitive } from "./primitives";

const ASSERTIONS = new Set(["assert", "assume", "assert_and_cut", "loop_invariant"]);
/** They give their value to the task, protected unit or subprogram that they stand in. */
const OF_ENCLOSING_UNIT = new Set([
  "priority",
  "interrupt_priority",
  "cpu",
  "storage_size",
  "relative_deadline",
  "dispatching_domain",
]);
const OF_LIBRARY_UNIT = new Set(["pure", "preelaborate", "elaborate_body"]);
/** They set the Boolean aspect of their name on each entity that they name. */
const OF_NAMED_ENTITIES = new Set(
  (
    "inline no_return pack atomic volatile independent atomic_components volatile_components independent_components " +
    "unchecked_union discard_names preelaborable_initialization asynchronous interrupt_handler unreferenced"
  ).split(" "),
);
const INTERFACING = new Set(["import", "interface", "export", "convention"]);
/** Their numeric arguments are static and may stand in a configuration file. */
const WITH_NUMBERS = new Set(["restrictions", "restriction_warnings", "priority_specific_dispatching", "time_slice"]);

interface Reading {
  readonly syntax: ast.Pragma;
  readonly arguments: Draft<model.PragmaArgument>[];
  readonly place: Place;
}

/** `earlier` are the declarations before it in its list. */
export function resolvePragma(
  syntax: ast.Pragma,
  scope: Scope,
  earlier: readonly model.Declaration[] = [],
): model.PragmaUse {
  const name = syntax.name.key;
  const reading: Reading = {
    syntax,
    arguments: syntax.arguments.map((argument) => ({
      at: argument,
      name: wordOf(argument.choices[0]),
      word: wordOf(argument.value),
    })),
    place: placeOf(scope),
  };
  if (ASSERTIONS.has(name)) resolveAssertion(reading);
  else if (OF_ENCLOSING_UNIT.has(name)) setOnEnclosingUnit(reading);
  else if (OF_LIBRARY_UNIT.has(name)) setOnLibraryUnit(reading);
  else if (OF_NAMED_ENTITIES.has(name)) setOnNamedEntities(reading);
  else if (INTERFACING.has(name)) setInterfacing(reading);
  else if (name === "cpp_constructor") importConstructor(reading);
  else if (WITH_NUMBERS.has(name)) resolveNumbers(reading);
  else if (name === "attach_handler") attachHandler(reading);
  else if (name === "provide_shift_operators") provideShifts(reading);
  else if (name === "precondition" || name === "postcondition") setContract(reading, earlier);
  return { kind: "pragma", at: syntax, name, arguments: reading.arguments };
}

function resolveAssertion({ syntax, arguments: resolved, place }: Reading): void {
  resolved.forEach((argument, i) => {
    const isMessage = argument.name ? argument.name === "message" : i > 0;
    argument.value = resolveExpression(syntax.arguments[i].value, isMessage ? place.standard.string : "boolean", place);
  });
}

function resolveNumbers({ syntax, arguments: resolved, place }: Reading): void {
  resolved.forEach((argument, i) => {
    const { value } = syntax.arguments[i];
    const isLimit = argument.name?.startsWith("max_") || (syntax.name.key === "priority_specific_dispatching" && i > 0);
    if (isLimit || syntax.name.key === "time_slice")
      argument.value = place.attempt(() => resolveExpression(value, "numeric", place));
  });
}

function setOnEnclosingUnit({ syntax, arguments: [argument], place }: Reading): void {
  const { key } = syntax.name;
  const { region } = place;
  const expected = expectedFor(key, undefined, place);
  if (argument && expected) argument.value = resolveExpression(syntax.arguments[0].value, expected, place);
  const isInDefinition = region.kind === "concurrentUnit" && place.part.kind !== "body";
  const bearer = isInDefinition ? region.type.firstSubtype : region.kind === "subprogram" ? region : undefined;
  if (bearer) setAspect(bearer, key, { at: syntax, value: argument?.value }, place);
}

/** The entities of the current declarative region that an argument names; the generic's unit for a generic. */
function namedBy(name: ast.Expression | undefined, place: Place): AspectBearer[] {
  const key =
    name?.kind === "identifier"
      ? name.key
      : name?.kind === "selected"
        ? name.selector.key
        : name?.kind === "string"
          ? `"${name.value.toLowerCase()}"`
          : undefined;
  if (!name || !key) return [];
  const own = place.part.names.get(key);
  const entities = own?.length ? own : place.locals(key);
  const explicit = entities.filter((entity) => entity.kind !== "subprogram" || entity.syntax);
  if (explicit.length > 0)
    place.refer(name.kind === "selected" ? name.selector : name, explicit[explicit.length - 1], "use");
  return explicit
    .map((entity) => (entity.kind === "generic" ? entity.template : entity))
    .filter((entity) => "aspects" in entity);
}

function setOnLibraryUnit({ syntax, place }: Reading): void {
  const { region, part } = place;
  const units =
    part.kind === "visible" && region.kind === "package" ? [region] : namedBy(syntax.arguments[0]?.value, place);
  for (const unit of units) setAspect(unit, syntax.name.key, { at: syntax }, place);
}

function setOnNamedEntities({ syntax, place }: Reading): void {
  for (const { value } of syntax.arguments) {
    for (const entity of namedBy(value, place)) setAspect(entity, syntax.name.key, { at: syntax }, place);
  }
}

function argumentOf(syntax: ast.Pragma, name: string, position: number): ast.Expression | undefined {
  const positional: ast.Association | undefined = syntax.arguments[position];
  const named = syntax.arguments.find((argument) => wordOf(argument.choices[0]) === name);
  return (named ?? (positional?.choices.length === 0 ? positional : undefined))?.value;
}

/** GNAT's pragma imports a function, as a constructor of a C++ class. */
function importConstructor({ syntax, place }: Reading): void {
  for (const entity of namedBy(argumentOf(syntax, "entity", 0), place)) {
    if (entity.kind === "subprogram" && entity.implementation.kind === "pending")
      setAspect(entity, "import", { at: syntax }, place);
  }
}

function setInterfacing({ syntax, place }: Reading): void {
  const key = syntax.name.key === "interface" ? "import" : syntax.name.key;
  const name = argumentOf(syntax, "entity", 1);
  const externalName = argumentOf(syntax, "external_name", 2);
  // The private part may import what the visible part declares, beside an overload of its own.
  const entities = new Set([
    ...namedBy(name, place),
    ...(place.continues && place.outer && place.part.kind === "private" ? namedBy(name, place.outer) : []),
  ]);
  for (const entity of entities) {
    if (key === "import" && entity.kind === "subprogram" && entity.implementation.kind !== "pending") continue;
    setAspect(entity, "convention", { at: syntax, word: wordOf(argumentOf(syntax, "convention", 0)) }, place);
    if (externalName) applyAspect(entity, "external_name", externalName, syntax, place);
    if (key !== "convention") setAspect(entity, key, { at: syntax }, place);
  }
}

function attachHandler({ syntax, arguments: [, interrupt], place }: Reading): void {
  const expected = expectedFor("attach_handler", undefined, place);
  if (interrupt && expected) interrupt.value = resolveExpression(syntax.arguments[1].value, expected, place);
  const named = namedBy(syntax.arguments[0]?.value, place);
  const handler = named.find((entity) => entity.kind === "subprogram" && entity.parameters.length === 0) ?? named[0];
  if (handler) setAspect(handler, "attach_handler", { at: syntax, value: interrupt?.value }, place);
}

/** GNAT's pragmas for Pre and Post follow a declaration, or open a body. */
function setContract({ syntax, place }: Reading, earlier: readonly model.Declaration[]): void {
  const previous = earlier.findLast((declaration) => declaration.kind !== "pragma");
  const subprogram = previous?.kind === "subprogram" ? previous.subprogram : previous ? undefined : place.region;
  const condition = argumentOf(syntax, "check", 0);
  if (subprogram?.kind !== "subprogram" || !condition) return;
  applyAspect(subprogram, syntax.name.key === "precondition" ? "pre" : "post", condition, syntax, place);
}

const SHIFTS = ["Shift_Left", "Shift_Right", "Shift_Right_Arithmetic", "Rotate_Left", "Rotate_Right"];

/** GNAT's pragma declares the five functions that Interfaces has for its own types. */
function provideShifts({ syntax, place }: Reading): void {
  const [subtype] = namedBy(syntax.arguments[0]?.value, place);
  if (subtype?.kind !== "subtype") return;
  for (const name of SHIFTS) {
    const shift = newSubprogram({ name, at: syntax.name, owner: place.region, private: subtype.private }, "function");
    const parameter = (formal: string, of: model.Subtype): model.ObjectEntity => ({
      ...newObject({ name: formal, at: syntax.name, owner: shift }, "parameter", of),
      mode: "in",
      constant: true,
    });
    shift.parameters = [parameter("Value", subtype), parameter("Amount", place.standard.natural)];
    shift.result = subtype;
    shift.implementation = { kind: "intrinsic", key: keyOf(name) };
    place.introduce(keyOf(name), shift);
    registerPrimitive(shift, place);
  }
}
