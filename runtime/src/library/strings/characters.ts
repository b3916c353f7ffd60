// Classes and case of characters (RM A.3.2, A.3.5), conversions between widths, and the hash of a string.
import { type Bodies, mapBodies, pure, without } from "../builtin";
import { mappingOf, setOf } from "./maps";
import { type Text, textOf } from "./text";

const LATIN_1 = Array.from({ length: 256 }, (_, position) => position);

/** The classes that Maps.Constants has a set for, in which a few Unicode letters, such as the micro sign, are special. */
const constantClasses = {
  control: /\p{Cc}/u,
  graphic: /\P{Cc}/u,
  letter: /[a-zA-ZÀ-ÖØ-öø-ÿ]/,
  lower: /[a-zß-öø-ÿ]/,
  upper: /[A-ZÀ-ÖØ-Þ]/,
  basic: /[a-zA-ZÆæÐðÞþß]/,
  digit: /\d/,
  hexadecimal_digit: /[\da-fA-F]/,
  alphanumeric: /[\da-zA-ZÀ-ÖØ-öø-ÿ]/,
  special: /[^\p{Cc}\da-zA-ZÀ-ÖØ-öø-ÿ]/u,
  iso_646: /^\p{ASCII}*$/u,
};

const latin1Classes = {
  ...constantClasses,
  line_terminator: /[\n\v\f\r\x85\u2028\u2029]/,
  mark: /[\p{Mn}\p{Mc}]/u,
  other_format: /\p{Cf}/u,
  punctuation_connector: /\p{Pc}/u,
  space: /\p{Zs}/u,
  nfkc: /[^\xa0¨ª¯²³´µ¸¹º¼½¾]/,
};

const unicodeClasses = {
  ...without(latin1Classes, "iso_646"),
  graphic: /[^\p{Cc}\p{Co}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/u,
  letter: /[\p{L}\p{Nl}]/u,
  lower: /\p{Ll}/u,
  upper: /\p{Lu}/u,
  basic: { test: (character: string): boolean => /\p{L}/u.test(character) && toBasic(character) === character },
  digit: /\p{Nd}/u,
  alphanumeric: /[\p{L}\p{Nl}\p{Nd}]/u,
  special: /[^\p{Cc}\p{Co}\p{Cs}\p{Zl}\p{Zp}\p{L}\p{Nl}\p{Nd}]/u,
  nfkc: { test: (character: string): boolean => character.normalize("NFKC") === character },
};

function toBasic(character: string): string {
  if (character === "Ø" || character === "ø") return character === "Ø" ? "O" : "o";
  return /\p{L}/u.test(character) ? [...character.normalize("NFD")][0] : character;
}

type Conversion = (character: string) => string;

const conversions: Record<string, Conversion> = {
  lower: (character) => character.toLowerCase(),
  upper: (character) => character.toUpperCase(),
  basic: toBasic,
};

/** Keeps a character whose counterpart is several characters, or is past `last`. */
function limited(convert: Conversion, last: number): Conversion {
  return (character) => {
    const [result, ...more] = convert(character);
    return more.length === 0 && (result.codePointAt(0) ?? 0) <= last ? result : character;
  };
}

/** Applies `convert` to a character's position, or to each character of a string. */
function convertText(item: number | string, convert: Conversion): number | string | undefined {
  return typeof item === "number" ? convert(textOf(item)).codePointAt(0) : Array.from(item, convert).join("");
}

function prefixed(prefix: string, bodies: Bodies): Bodies {
  return Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`${prefix}_${name}`, body]));
}

function handling(classes: Record<string, Pick<RegExp, "test">>, last: number): Bodies {
  return {
    ...prefixed(
      "is",
      mapBodies(classes, (members) => pure((item: Text) => members.test(textOf(item)))),
    ),
    ...prefixed(
      "to",
      mapBodies(conversions, (convert) => pure((item: number | string) => convertText(item, limited(convert, last)))),
    ),
  };
}

function fitsIn(last: number, item: Text): boolean {
  return typeof item === "number" ? item <= last : [...textOf(item)].every((one) => (one.codePointAt(0) ?? 0) <= last);
}

function narrowed(last: number, item: number | string, substitute: number): number | string | undefined {
  if (typeof item === "number") return item <= last ? item : substitute;
  return convertText(item, (character) => (fitsIn(last, character) ? character : textOf(substitute)));
}

function folded(text: Text): string {
  return textOf(text).toLowerCase();
}

/** The sdbm hash, with which hashed containers of strings iterate in GNAT's order. */
function hash(text: string): number {
  let value = 0;
  for (let index = 0; index < text.length; index++) value = (Math.imul(value, 65599) + text.charCodeAt(index)) >>> 0;
  return value;
}

export const characters: Bodies = {
  ...handling(latin1Classes, 0xff),
  ...prefixed(
    "set",
    mapBodies(constantClasses, (members) =>
      pure(() => setOf([...LATIN_1, 256], (position) => position < 256 && members.test(textOf(position)))),
    ),
  ),
  ...prefixed(
    "mapping",
    mapBodies(conversions, (convert) =>
      pure(() => mappingOf(LATIN_1.map(textOf).map((character) => [character, limited(convert, 0xff)(character)]))),
    ),
  ),
  widen: pure((item: Text) => item),
  is_latin_1: pure((item: Text) => fitsIn(0xff, item)),
  is_wide: pure((item: Text) => fitsIn(0xffff, item)),
  to_iso_646: pure((item: number | string, substitute: number) => narrowed(0x7f, item, substitute)),
  to_latin_1: pure((item: number | string, substitute: number) => narrowed(0xff, item, substitute)),
  to_wide: pure((item: number | string, substitute: number) => narrowed(0xffff, item, substitute)),
  hash: pure((key: Text) => hash(textOf(key))),
  hash_case_insensitive: pure((key: Text) => hash(folded(key))),
  equal_case_insensitive: pure((left: Text, right: Text) => folded(left) === folded(right)),
  less_case_insensitive: pure((left: Text, right: Text) => folded(left) < folded(right)),
};

export const wideCharacters: Bodies = handling(unicodeClasses, 0x10ffff);
