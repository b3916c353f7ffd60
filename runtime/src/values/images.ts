// The images of scalar values (RM 4.10), as GNAT writes them.
import type { Kernel, Whole } from "../kernel";
import { addressOf } from "./access";
import { boundsOf, characterText, rangeLength, toText } from "./arrays";
import { type Fraction, fractionOf } from "./reals";
import type { AdaArray, AdaRecord } from "./representation";
import type { Tag } from "./tags";

export function integerImage(value: Whole): string {
  return value < 0 ? `${value}` : ` ${value}`;
}

export function enumerationImage(images: readonly string[], position: number): string {
  return images[position] ?? `${position}`;
}

const LOW_CONTROLS =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US";
const HIGH_CONTROLS =
  "DEL RESERVED_128 RESERVED_129 BPH NBH RESERVED_132 NEL SSA ESA HTS HTJ VTS PLD PLU RI SS2 SS3 DCS PU1 PU2 STS CCH " +
  "MW SPA EPA SOS RESERVED_153 SCI CSI ST OSC PM APC";

/** The names of the characters that have no literal, by position. */
export const CONTROL_NAMES: ReadonlyMap<number, string> = new Map([
  ...LOW_CONTROLS.split(" ").map((name, at) => [at, name] as const),
  ...HIGH_CONTROLS.split(" ").map((name, at) => [127 + at, name] as const),
  [173, "SOFT_HYPHEN"],
]);

/** @param widest the last position that the image's own string type can hold */
export function characterImage(position: number, widest = 255): string {
  const graphic = position <= Math.min(widest, 0x10ffff) && (position & 0xfffe) !== 0xfffe;
  const hex = `Hex_${position.toString(16).toUpperCase().padStart(8, "0")}`;
  return CONTROL_NAMES.get(position) ?? (graphic ? `'${characterText(position)}'` : hex);
}

/** The digits of the magnitude times ten to the `scale`, rounded away from zero at a half. */
export function scaledDigits([numerator, denominator]: Fraction, scale: number): string {
  const top = (numerator < 0n ? -numerator : numerator) * 10n ** BigInt(Math.max(scale, 0));
  const bottom = denominator * 10n ** BigInt(Math.max(-scale, 0));
  return `${(2n * top + bottom) / (2n * bottom)}`;
}

export function fixedImage(count: Whole, numerator: Whole, denominator: Whole, aft: number): string {
  const digits = scaledDigits([BigInt(count) * BigInt(numerator), BigInt(denominator)], aft).padStart(aft + 1, "0");
  return `${count < 0 ? "-" : " "}${digits.slice(0, -aft)}.${digits.slice(-aft)}`;
}

export function floatImage(value: number, precision: number): string {
  const digits = Math.max(precision, 2);
  if (Number.isNaN(value)) return "NaN".padEnd(digits + 5, "*");
  if (!Number.isFinite(value)) return (value < 0 ? "-Inf" : "+Inf").padEnd(digits + 5, "*");
  return scientificImage(fractionOf(value), value < 0 || Object.is(value, -0), digits);
}

/** The first `count` significant digits of the magnitude, rounded, and the power of ten of the first. */
export function significant(value: Fraction, count: number): [digits: string, exponent: number] {
  const [numerator, denominator] = value;
  if (numerator === 0n) return ["0".repeat(count), 0];
  for (let exponent = `${numerator}`.length - `${denominator}`.length - 2; ; exponent++) {
    const digits = scaledDigits(value, count - 1 - exponent);
    if (digits.length <= count) return [digits, exponent];
  }
}

export function scientificImage(value: Fraction, negative: boolean, digits: number): string {
  const [shown, exponent] = significant(value, digits);
  const sign = negative ? "-" : " ";
  return `${sign}${shown[0]}.${shown.slice(1)}E${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
}

export function stringImage(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** S'Width, for a type whose longest image may be that of any value. */
export function widestImage(first: number, last: number, image: (position: number) => string): number {
  let width = 0;
  // Beyond Latin-1, only the last character of a range can have a longer image than those before it.
  for (let position = first; position <= last; position++) {
    if (position > first + 0xffff) position = last;
    width = Math.max(width, image(position).length);
  }
  return width;
}

/** S'Width of an integer or fixed point subtype, whose longest image is that of a bound. */
export function widestBound(first: Whole, last: Whole, image: (value: Whole) => string): number {
  return last < first ? 0 : Math.max(image(first).length, image(last).length);
}

export function accessImage(k: Kernel, pointer: object | null): string {
  return pointer === null ? "null" : `(access ${addressOf(k, pointer, 0).toString(16)})`;
}

/** A composite image starts on a new line, and indents what follows its bracket. */
function bracketed(open: string, items: readonly string[], separator: string, close: string): string {
  return `\n${open}${items.join(separator).replace(/\n(?!\n)/g, "\n ")}${close}`;
}

/** @param components their images, in the order of the storage */
export function arrayImage(array: AdaArray, components: readonly string[], scalar: boolean): string {
  const bounds = boundsOf(array);
  let [rows, separator] = [components, scalar ? ", " : ",\n"];
  for (let at = bounds.length - 2; at > 0 && components.length > 0; at -= 2, separator = ",\n") {
    const [inner, length] = [rows, Number(rangeLength(bounds[at], bounds[at + 1]))];
    rows = Array.from({ length: inner.length / length }, (_, row) =>
      bracketed("[", inner.slice(row * length, (row + 1) * length), separator, "]"),
    );
  }
  return bracketed("[", rows, separator, "]");
}

/** @param unit says which task or protected object it is, if it is one */
export function recordImage(components: readonly string[], unit: string | null): string {
  if (unit !== null) return `(${unit}${components.length > 0 ? ` with ${components.join(", ")}` : ""})`;
  return components.length > 0 ? bracketed("(", components, ",\n", ")") : "(NULL RECORD)";
}

export function extensionImage(ancestor: string, components: readonly string[]): string {
  return bracketed("(", [components.length > 0 ? `${ancestor} with ${components.join(",\n")}` : ancestor], "", ")");
}

/**
 * Makes `blank`, a Root_Buffer_Type, into a buffer that collects its text in `$text`.
 * @param writers the slots of its abstract operations, which take a string but for New_Line
 * @param indentation the field that holds the current indentation
 */
export function textBuffer(blank: AdaRecord, root: Tag, writers: readonly string[], indentation: string): AdaRecord {
  const write = (buffer: AdaRecord, item?: AdaArray): void => {
    const text = buffer.$text as string;
    const margin = text.endsWith("\n") ? " ".repeat(buffer[indentation] as number) : "";
    buffer.$text = item ? text + margin + toText(item) : `${text}\n`;
  };
  const tag = Object.assign(Object.create(root), Object.fromEntries(writers.map((slot) => [slot, write])));
  return Object.assign(blank, { $tag: tag, $text: "" });
}
