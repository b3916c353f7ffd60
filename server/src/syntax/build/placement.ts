/** Says which declarations may stand where. The grammar takes any of them in any declarative part. */
import type { Declaration, DeclarationOf, Expression, Identifier } from "../ast";
import type { Span } from "../source";
import type { Reader } from "./reader";

export type Place =
  | "body"
  | "package"
  | "task"
  | "protected"
  | "protected body"
  | "record"
  | "generic formal part"
  | "declare expression";

interface Fault {
  readonly message: string;
  readonly note: string;
  readonly rm: string;
  /** The declaration makes sense as it is, so the later layers may see it. */
  readonly keep?: boolean;
}

/** Gives the declaration back, or reports it and gives an error node that hides its names. */
export function placed(r: Reader, item: Declaration, place: Place): Declaration {
  if (item.kind === "pragma" || item.kind === "error") return item;
  const fault = faultOf(item, place);
  if (!fault) return item;
  const names = declaredNames(item);
  const { source, start, end } = item;
  const heading: Span = { source, start, end: names.at(-1)?.end ?? end };
  if (!fault.keep) r.withdraw(heading);
  r.report(heading, fault.message, { code: "misplaced-declaration", notes: [fault.note], rm: fault.rm });
  return fault.keep ? item : { kind: "error", source, start, end, names };
}

function faultOf(item: Declaration, place: Place): Fault | undefined {
  if (item.kind === "object" && item.mode && place !== "generic formal part") {
    return { message: `an object has no mode`, note: `Remove "${item.mode}".`, rm: "3.3.1(2)", keep: true };
  }
  const general = childNameFault(item) ?? (item.kind === "type" ? typeFault(item, place) : undefined);
  if (general) return general;
  switch (place) {
    case "body":
      return entryFault(item);
    case "package":
      return entryFault(item) ?? packageFault(item);
    case "task":
      return taskFault(item);
    case "protected":
      return protectedFault(item);
    case "protected body":
      return protectedBodyFault(item);
    case "record":
      return componentFault(item);
    case "generic formal part":
      if (item.kind !== "namedNumber" && !(item.kind === "object" && (item.constant || item.renames))) return undefined;
      return cannotStand(item, "a generic formal part", 'Write it as "Name : in Subtype".', "12.4(2)");
    case "declare expression":
      if (item.kind === "object" && (item.constant || item.renames)) return undefined;
      return cannotStand(item, "a declare expression", "It may hold only constants and renamings.", "4.5.9(3)");
  }
}

function cannotStand(item: Declaration, where: string, note: string, rm: string): Fault {
  return { message: `${described(item)} cannot stand in ${where}`, note, rm };
}

function childNameFault(item: Declaration): Fault | undefined {
  const unit = item.kind === "generic" ? item.unit : item;
  if (!("parent" in unit && unit.parent)) return undefined;
  const message = "only a library unit can have a name with a dot in it";
  return { message, note: `Call it ${unit.name.text}, or move it out to be a child unit.`, rm: "6.1(8)", keep: true };
}

/** The grammar reads formal and ordinary types by one rule. */
function typeFault(item: DeclarationOf<"type">, place: Place): Fault | undefined {
  const kinds = typeKinds(item);
  if (place === "generic formal part") {
    if (kinds !== "ordinary") return undefined;
    const note = "A formal type names a class of types, as in (<>), range <> or private.";
    return cannotStand(item, "a generic formal part", note, "12.5(3)");
  }
  if (kinds !== "formal") return undefined;
  const message = `${described(item)} is written as a formal type, which only a generic formal part can declare`;
  return { message, note: "Give its values, range or precision in place of <>.", rm: "12.5(2)" };
}

function typeKinds({ definition, default: fallback }: DeclarationOf<"type">): "formal" | "ordinary" | "either" {
  const byBox = ({ kind }: Expression): "formal" | "ordinary" => (kind === "box" ? "formal" : "ordinary");
  switch (definition.kind) {
    case "discrete":
      return "formal";
    case "enumeration":
    case "record":
      return "ordinary";
    case "signed":
      return byBox(definition.range);
    case "modular":
      return byBox(definition.modulus);
    case "float":
      return byBox(definition.digits);
    case "fixed":
      return byBox(definition.delta);
    default:
      if (definition.kind === "derived" && typeof definition.extension === "object") return "ordinary";
      return fallback ? "formal" : "either";
  }
}

function entryFault(item: Declaration): Fault | undefined {
  if (item.kind === "entryBody") {
    const message = `${described(item)} can stand only in a protected body`;
    return { message, note: "A task serves its entries with accept statements.", rm: "9.4(8)" };
  }
  if (item.kind !== "entry") return undefined;
  const message = `${described(item)} can be declared only in the declaration of a task or protected unit`;
  return { message, note: "Move it there, or make it a procedure.", rm: "9.5.2(2)" };
}

function packageFault(item: Declaration): Fault | undefined {
  if (!/Body$|^stub$|Stub$/.test(item.kind)) return undefined;
  const note = 'Move it to the package body. If this is meant to be the body, write "package body".';
  return { ...cannotStand(item, "a package declaration", note, "7.1(3)"), keep: true };
}

function taskFault(item: Declaration): Fault | undefined {
  if (item.kind === "entry" || item.kind === "representation") return undefined;
  const advice = item.kind === "entryBody" ? "Write an accept statement in the task body." : "Move this to its body.";
  return cannotStand(item, "a task declaration", `A task declares only entries. ${advice}`, "9.1(5)");
}

function protectedFault(item: Declaration): Fault | undefined {
  if (item.kind === "entry" || item.kind === "representation") return undefined;
  if (item.kind === "subprogram" && item.is === "declared") return undefined;
  if (item.kind === "object" || item.kind === "namedNumber") return componentFault(item);
  const isCompletion = /^(subprogramBody|entryBody)$/.test(item.kind) || isInlineCompletion(item);
  const note = isCompletion
    ? "Declare the operation here, and complete it in the protected body."
    : "It may hold only entries, subprogram declarations and components. Declare this before the protected unit.";
  return cannotStand(item, "a protected declaration", note, "9.4(5)");
}

function isInlineCompletion(item: Declaration): boolean {
  return item.kind === "subprogram" && (item.is === "null" || item.is === "expression");
}

/** An object is left to the rules, which can offer to move it to the private part. */
function protectedBodyFault(item: Declaration): Fault | undefined {
  if (/^(subprogramBody|entryBody|representation|object)$/.test(item.kind) || isInlineCompletion(item))
    return undefined;
  if (item.kind === "subprogram" && item.is === "declared") return undefined;
  const note =
    item.kind === "entry"
      ? "Declare it in the protected declaration. Here it needs a barrier and a body."
      : "It may hold only subprograms and entry bodies. Declare this outside it, or inside one operation.";
  return cannotStand(item, "a protected body", note, "9.4(8)");
}

function componentFault(item: Declaration): Fault | undefined {
  const rm = "3.8(6)";
  if (item.kind === "namedNumber" || (item.kind === "object" && (item.constant || item.renames))) {
    const message = `the component ${item.names[0].text} cannot be a constant or a renaming`;
    return { message, note: "Declare it before the type, or make it a plain component.", rm };
  }
  if (item.kind !== "object" || item.subtype?.kind !== "array") return undefined;
  const message = `the component ${item.names[0].text} needs an array type that has a name`;
  return { message, note: "Declare the array type first, and use its name here.", rm, keep: true };
}

function declaredNames(item: Declaration): Identifier[] {
  if (item.kind === "generic") return declaredNames(item.unit);
  if (item.kind === "use" || item.kind === "representation" || item.kind === "recordRepresentation") return [];
  if (item.kind === "type" && item.definition.kind === "enumeration") return [...item.definition.literals, item.name];
  return "name" in item ? [item.name] : (item.names ?? []);
}

const SUBPROGRAM_WORDS: Record<DeclarationOf<"subprogram">["is"], string> = {
  declared: "",
  abstract: "abstract ",
  null: "null ",
  expression: "expression ",
  renaming: "renamed ",
};

/** Such as `the procedure Put`. */
function described(item: Declaration): string {
  const name = declaredNames(item).at(-1)?.text;
  switch (item.kind) {
    case "use":
      return "a use clause";
    case "representation":
    case "recordRepresentation":
      return "a representation clause";
    case "subprogram":
      return `the ${SUBPROGRAM_WORDS[item.is]}${item.form} ${name}`;
    case "concurrent":
      return `the ${item.form} unit ${name}`;
    case "subprogramBody":
    case "packageBody":
    case "concurrentBody":
    case "entryBody":
      return `the body of ${name}`;
    case "subprogramStub":
    case "stub":
      return `the stub of ${name}`;
    case "namedNumber":
      return `the constant ${name}`;
    case "instantiation":
      return `the instance ${name}`;
    case "packageRenaming":
    case "genericRenaming":
      return `the renaming ${name}`;
    case "generic":
      return `the generic unit ${name}`;
    default:
      return `the ${item.kind} ${name}`;
  }
}
