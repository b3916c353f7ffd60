// S'Value (RM 3.5): from an image back to a scalar value.
import type { Whole } from "../kernel";
import { CONSTRAINT_ERROR, raise, type Site } from "./exceptions";
import { CONTROL_NAMES } from "./images";
import { toWhole } from "./integers";
import { type Fraction, nearestNumber, quotient } from "./reals";

function badImage(text: string, site: Site): never {
  raise(CONSTRAINT_ERROR, `bad input for 'Value: "${text}"`, site);
}

function trimmed(text: string): string {
  return text.replace(/^ +| +$/g, "");
}

export function enumerationValue(images: readonly string[], text: string, site: Site): number {
  const image = trimmed(text);
  const position = images.indexOf(image.startsWith("'") ? image : upperCase(image));
  return position >= 0 ? position : badImage(text, site);
}

/** Upper case, letter for letter: an identifier's image keeps its length and stays in its character set. */
export function upperCase(identifier: string): string {
  return identifier.replace(/[^ßÿµ]+/gu, (letters) => letters.toUpperCase());
}

export function characterValue(text: string, last: number, site: Site): number {
  const image = trimmed(text);
  const literal = /^'(.)'$/su.exec(image)?.[1].codePointAt(0);
  const hex = /^hex_([\da-f]{8})$/i.exec(image)?.[1];
  const named = [...CONTROL_NAMES].find(([, name]) => name === image.toUpperCase())?.[0];
  const position = literal ?? (hex === undefined ? named : parseInt(hex, 16));
  const nongraphic = literal !== undefined && literal !== 173 && CONTROL_NAMES.has(literal);
  return position === undefined || position > last || nongraphic ? badImage(text, site) : position;
}

const DIGITS = String.raw`\d(?:_?\d)*`;
const BASED = String.raw`[\da-f](?:_?[\da-f])*`;
const NUMBER = new RegExp(
  String.raw`^(?<sign>[+-]?)(?:(?<base>${DIGITS})(?<mark>[#:])(?<based>${BASED}(?:\.(?:${BASED})?)?|\.${BASED})\k<mark>` +
    String.raw`|(?<decimal>${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS}))(?:e(?<exponent>[+-]?${DIGITS}))?$`,
  "i",
);

/** Any greater exponent is out of every type's range, or gives zero. */
const GREATEST_EXPONENT = 20_000;

export function scanNumber(text: string, real: boolean, site: Site): Fraction {
  const parts = NUMBER.exec(trimmed(text))?.groups ?? badImage(text, site);
  const plain = (digits: string): string => digits.replaceAll("_", "");
  const base = BigInt(plain(parts.base ?? "10"));
  const [whole, fraction] = plain(parts.based ?? parts.decimal).split(".");
  if (base < 2n || base > 16n) badImage(text, site);
  if (!real && (fraction !== undefined || parts.exponent?.startsWith("-"))) badImage(text, site);
  let value = 0n;
  for (const character of whole + (fraction ?? "")) {
    const digit = BigInt(parseInt(character, 16));
    value = digit < base ? value * base + digit : badImage(text, site);
  }
  if (parts.sign === "-") value = -value;
  const exponent = Number(plain(parts.exponent ?? "0")) - (fraction?.length ?? 0);
  const scale = base ** BigInt(Math.min(Math.abs(exponent), GREATEST_EXPONENT));
  return exponent < 0 ? [value, scale] : [value * scale, 1n];
}

export function integerValue(text: string, first: Whole, last: Whole, site: Site): Whole {
  const [value] = scanNumber(text, false, site);
  return value >= first && value <= last ? toWhole(value) : badImage(text, site);
}

export function floatValue(text: string, site: Site): number {
  const value = nearestNumber(...scanNumber(text, true, site));
  return value === 0 && trimmed(text).startsWith("-") ? -0 : value;
}

/** In smalls of `numerator / denominator`. */
export function fixedValue(text: string, numerator: Whole, denominator: Whole, site: Site): Whole {
  const [top, bottom] = scanNumber(text, true, site);
  return quotient(toWhole(top * BigInt(denominator)), toWhole(bottom * BigInt(numerator)), true, site);
}
