// Ada.Text_IO.Editing (RM F.3): picture strings, and the edited output that they describe.
import type { Kernel, Whole } from "../../kernel";
import { scaledDigits } from "../../values/images";
import { type Bodies, plain, pure } from "../builtin";
import { constraintError, layoutError, pictureError } from "../predefined-exceptions";
import { type Text, textOf } from "../strings/text";

const MAX_LENGTH = 50;
const INSERTION = "[_B0/]";

/** The parts of an expanded picture, from left to right. The lazy `lead` leaves a floating symbol to `field`. */
const PICTURE = new RegExp(
  String.raw`^(?<lead>[-+<]??${INSERTION}*?(?:\$|#+)??${INSERTION}*?)` +
    String.raw`(?<field>(?<floats>[-+<$#])${INSERTION}*\k<floats>(?:\k<floats>|${INSERTION})*|(?<hides>[Z*])(?:\k<hides>|${INSERTION})*|)` +
    String.raw`(?<fore>9[9_B0/]*|)(?:(?<radix>[.V])(?<aft>[9_B0/]*|(?:\k<floats>\k<hides>|${INSERTION})*))?` +
    String.raw`(?<trail>${INSERTION}*(?:\$|#+)?${INSERTION}*)(?<sign>[-+>]|CR|DB|)$`,
);

interface Parts {
  readonly lead: string;
  /** The zero suppression, or the floating sign or currency, of which `symbol` is the character. */
  readonly field: string;
  readonly symbol: string;
  readonly fore: string;
  readonly radix: string;
  readonly aft: string;
  readonly trail: string;
  readonly sign: string;
}

function expanded(picture: string): string {
  const repeat = (_: string, symbol: string, count: string): string =>
    symbol.repeat(Math.min(Number(count), MAX_LENGTH + 1));
  return picture.toUpperCase().replace(/([-+<$#Z*9_B0/])\( *(\d+)\)/g, repeat);
}

/** Undefined for a picture that breaks the syntax or the constraints of RM F.3.1. */
function partsOf(picture: string): Parts | undefined {
  const groups = picture.length <= MAX_LENGTH ? PICTURE.exec(picture)?.groups : undefined;
  if (!groups) return undefined;
  const { lead, field, floats = "", hides = "", fore, radix = "", aft = "", trail, sign } = groups;
  const left = /[-+<]/.exec(lead + floats)?.[0];
  const faults = [
    !field && !fore && !aft.includes("9"),
    fore !== "" && /[^9_B0/]/.test(aft),
    /^[_B0/]/.test(lead) && !/[$#]/.test(floats),
    /[-+<]/.test(floats) && lead !== "",
    [lead, floats, trail].filter((part) => /[$#]/.test(part)).length > 1,
    lead.includes("##") && !hides,
    left !== undefined && sign !== (left === "<" ? ">" : ""),
    left === undefined && sign === ">",
  ];
  return faults.includes(true) ? undefined : { lead, field, symbol: floats + hides, fore, radix, aft, trail, sign };
}

function isValid(picture: string, blankWhenZero: boolean): boolean {
  return partsOf(expanded(picture)) !== undefined && !(blankWhenZero && picture.includes("*"));
}

function lengthOf(picture: string, currency: string): number {
  return picture.length + (picture.includes("$") ? currency.length - 1 : 0) - Number(picture.includes("V"));
}

interface Style {
  readonly negative: boolean;
  readonly currency: string;
  readonly fill: string;
  readonly separator: string;
}

const SIGNS: Record<string, string> = { "+": "-", "-": "-", "<": "(", ">": ")", CR: "CR", DB: "DB" };

/** RM F.3.2(19-22): what stands for symbols that take no digit. Undefined for a currency that does not fit. */
function fixedText(symbols: string, { negative, currency, separator }: Style, padsLeft = true): string | undefined {
  if ((/#+/.exec(symbols)?.[0].length ?? Infinity) < currency.length) return undefined;
  return symbols.replace(/CR|DB|#+|[-+<>$_B]/g, (symbol) => {
    if (symbol in SIGNS) return negative ? SIGNS[symbol] : symbol === "+" ? "+" : " ".repeat(symbol.length);
    if (symbol === "_" || symbol === "B") return symbol === "_" ? separator : " ";
    return padsLeft ? currency.padStart(symbol.length) : currency.padEnd(symbol.length);
  });
}

/** RM F.3.2(34-60): the field, with the digits for which the nines had no room. */
function fieldText({ field, symbol }: Parts, excess: string, style: Style): string | undefined {
  const floats = !/[Z*]/.test(symbol);
  const digits = [...excess];
  let [text, start] = ["", field.length];
  while (digits.length > 0) {
    if (--start < Number(floats)) return undefined;
    text = (field[start] === symbol ? digits.pop()! : fixedText(field[start], style)!) + text;
  }
  if (field === "" || !floats) return (symbol === "*" ? style.fill : " ").repeat(start) + text;
  if (symbol === "#") return style.currency.length <= start ? style.currency.padStart(start) + text : undefined;
  return " ".repeat(start - 1) + fixedText(symbol, style) + text;
}

/** The magnitude before and after the point, rounded to that many places. */
function digitsOf(count: Whole, scale: number, places: number): [string, string] {
  const digits = scaledDigits([BigInt(count), 1n], places - scale).padStart(places, "0");
  return [digits.slice(0, digits.length - places), digits.slice(digits.length - places)];
}

/** RM F.3.2. Undefined for a layout error. */
function edited(
  count: Whole,
  scale: number,
  picture: string,
  blankWhenZero: boolean,
  marks: Omit<Style, "negative">,
  radixMark: string,
): string | undefined {
  const parts = partsOf(picture)!;
  const { lead, symbol, fore, radix, aft, trail, sign } = parts;
  const takesDigit = (character: string): boolean => character === "9" || character === symbol;
  const places = [...aft].filter(takesDigit).length;
  const [whole, fraction] = digitsOf(count, scale, places);
  const isZero = !/[1-9]/.test(whole + fraction);
  const style = { ...marks, negative: count < 0 && !isZero };
  const isAllField = !picture.includes("9");
  if (isZero && (blankWhenZero || (isAllField && symbol !== "*" && (radix === "" || aft !== ""))))
    return " ".repeat(lengthOf(picture, marks.currency));
  if (style.negative && !/[-+<]|CR|DB/.test(picture)) return undefined;

  const [before, after] = [[...whole.replace(/^0+/, "")], [...fraction]];
  const nines = [...fore].reverse().map((each) => (each === "9" ? (before.pop() ?? "0") : fixedText(each, style)));
  const decimals = [...aft].map((each) =>
    isZero && isAllField ? marks.fill : takesDigit(each) ? after.shift() : fixedText(each, style),
  );
  const pieces = [
    fixedText(lead, style),
    fieldText(parts, before.join(""), style),
    ...nines.reverse(),
    radix === "." ? radixMark : "",
    ...decimals,
    fixedText(trail + sign, style, radix === ""),
  ];
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

function image(
  k: Kernel,
  count: Whole,
  scale: number,
  picture: Text,
  blank: boolean,
  currency: string,
  fill: Text,
  separator: Text,
  radixMark: Text,
): string {
  if (currency === "") constraintError(k, "the currency is empty");
  if (picture === null) pictureError(k, "the picture has no value");
  const marks = { currency, fill: textOf(fill), separator: textOf(separator) };
  return (
    edited(count, scale, textOf(picture), blank, marks, textOf(radixMark)) ??
    layoutError(k, `the value does not fit the picture ${picture}`)
  );
}

export const editing: Bodies = {
  is_valid: pure(isValid),
  expand: plain((k, picture: string, blank: boolean) =>
    isValid(picture, blank) ? expanded(picture) : pictureError(k, `"${picture}" is not a valid picture`),
  ),
  length: pure((picture: Text, currency: string) => lengthOf(textOf(picture), currency)),
  image: plain(image),
};
