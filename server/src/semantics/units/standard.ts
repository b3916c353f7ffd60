/** Package Standard (RM A.1), with the numeric types of GNAT on 64-bit Linux. */
import { Source, type Span } from "../../syntax/source";
import {
  constrainFirstSubtype,
  literalOf,
  type Naming,
  newObject,
  newPackage,
  newSubtype,
  newType,
} from "../declarations/build";
import type * as model from "../model";
import { keyOf } from "../queries";
import type { Standard } from "../scope";
import { Part, partsOf } from "../visibility/part";

const INTEGER_BITS = {
  Short_Short_Integer: 8n,
  Short_Integer: 16n,
  Long_Integer: 64n,
  Long_Long_Integer: 64n,
  Long_Long_Long_Integer: 128n,
};
const FLOAT_DIGITS = { Short_Float: 6, Long_Float: 15, Long_Long_Float: 18 };
const CONTROL_NAMES =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US";
/** The other constants of package ASCII (RM J.5), but for the letters. */
const GRAPHIC_NAMES = {
  DEL: "\x7f",
  Exclam: "!",
  Quotation: '"',
  Sharp: "#",
  Dollar: "$",
  Percent: "%",
  Ampersand: "&",
  Colon: ":",
  Semicolon: ";",
  Query: "?",
  At_Sign: "@",
  L_Bracket: "[",
  Back_Slash: "\\",
  R_Bracket: "]",
  Circumflex: "^",
  Underline: "_",
  Grave: "`",
  L_Brace: "{",
  Bar: "|",
  R_Brace: "}",
  Tilde: "~",
};

const at: Span = { source: new Source("Standard", "", true), start: 0, end: 0 };

class Builder {
  readonly package: model.Package;
  private readonly part: Part;

  constructor(name: string, owner: model.Package | undefined) {
    this.package = newPackage({ name, at, owner });
    this.part = partsOf(this.package).visible = new Part(this.package, "visible");
  }

  named(name: string): Naming {
    return { name, at, owner: this.package };
  }

  add<Entity extends model.Entity>(entity: Entity): Entity {
    this.part.add(keyOf(entity.name), entity);
    return entity;
  }

  type(name: string, shape: model.Shape, low?: model.StaticValue, high?: model.StaticValue): model.Subtype {
    const type = newType(this.named(name), shape);
    if (low !== undefined && high !== undefined) constrainFirstSubtype(type, low, high);
    return this.add(type.firstSubtype);
  }

  integer(name: string, bits: bigint): model.Subtype {
    const [first, last] = [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n];
    return this.type(name, { kind: "signed", first, last }, first, last);
  }

  integersFrom(name: string, low: bigint, integer: model.Subtype): model.Subtype {
    const { type } = integer;
    const subtype = newSubtype(this.named(name), type, integer);
    subtype.constraint = {
      kind: "range",
      range: { kind: "bounds", at, type, low: literalOf(low, type, at), high: literalOf(2n ** 31n - 1n, type, at) },
    };
    return this.add(subtype);
  }

  boolean(): model.Subtype {
    const literals: model.EnumerationLiteral[] = [];
    const subtype = this.type("Boolean", { kind: "enumeration", literals, boolean: true }, 0n, 1n);
    ["False", "True"].forEach((name, position) =>
      literals.push(this.add({ kind: "literal", ...this.named(name), type: subtype.type, position })),
    );
    return subtype;
  }

  character(name: string, last: number): model.Subtype {
    return this.type(name, { kind: "character", last }, 0n, BigInt(last));
  }

  duration(): model.Subtype {
    const small = { numerator: 1n, denominator: 10n ** 9n };
    const [first, last] = [-(2n ** 63n), 2n ** 63n - 1n];
    const low = { numerator: first / 2n ** 9n, denominator: 5n ** 9n };
    return this.type("Duration", { kind: "fixed", small, delta: small, first, last }, low, {
      ...small,
      numerator: last,
    });
  }

  /** A type that has no name in the language. */
  unnamed(name: string, shape: model.Shape): model.Subtype {
    return newType(this.named(name), shape).firstSubtype;
  }
}

function asciiIn(standard: model.Package, character: model.Subtype): model.Package {
  const ascii = new Builder("ASCII", standard);
  const positions: [string, number][] = [
    ...CONTROL_NAMES.split(" ").map((name, position): [string, number] => [name, position]),
    ...Object.entries(GRAPHIC_NAMES).map(([name, text]): [string, number] => [name, text.charCodeAt(0)]),
    ...Array.from({ length: 26 }, (_, i): [string, number] => [`LC_${String.fromCharCode(65 + i)}`, 97 + i]),
  ];
  for (const [name, position] of positions) {
    const value = BigInt(position);
    ascii.add({
      ...newObject(ascii.named(name), "declared", character),
      constant: true,
      value,
      initial: literalOf(value, character.type, at),
    });
  }
  return ascii.package;
}

export function createStandard(): Standard {
  const standard = new Builder("Standard", undefined);
  const integer = standard.integer("Integer", 32n);
  const positive = standard.integersFrom("Positive", 1n, integer);
  const stringOf = (name: string, component: model.Subtype): model.Subtype =>
    standard.type(name, { kind: "array", indexes: [positive], component, aliasedComponents: false });
  const character = standard.character("Character", 0xff);
  const wideCharacter = standard.character("Wide_Character", 0xffff);
  const wideWideCharacter = standard.character("Wide_Wide_Character", 0x7fffffff);
  for (const [name, bits] of Object.entries(INTEGER_BITS)) standard.integer(name, bits);
  for (const [name, digits] of Object.entries(FLOAT_DIGITS)) standard.type(name, { kind: "float", digits });
  const [constraintError] = ["Constraint_Error", "Program_Error", "Storage_Error", "Tasking_Error"].map((name) =>
    standard.add<model.ExceptionEntity>({ kind: "exception", ...standard.named(name) }),
  );
  standard.add({ kind: "exception", ...standard.named("Numeric_Error"), renames: constraintError });
  standard.add(asciiIn(standard.package, character));
  return {
    package: standard.add(standard.package),
    boolean: standard.boolean(),
    integer,
    natural: standard.integersFrom("Natural", 0n, integer),
    positive,
    float: standard.type("Float", { kind: "float", digits: 6 }),
    duration: standard.duration(),
    character,
    wideCharacter,
    wideWideCharacter,
    string: stringOf("String", character),
    wideString: stringOf("Wide_String", wideCharacter),
    wideWideString: stringOf("Wide_Wide_String", wideWideCharacter),
    universalInteger: standard.unnamed("universal_integer", { kind: "universal", of: "integer" }),
    universalReal: standard.unnamed("universal_real", { kind: "universal", of: "real" }),
    universalFixed: standard.unnamed("universal_fixed", { kind: "universal", of: "fixed" }),
    universalAccess: standard.unnamed("universal_access", { kind: "universal", of: "access" }),
    unknown: standard.unnamed("unknown", { kind: "unknown" }),
  };
}
