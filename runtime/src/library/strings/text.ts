// The operations that Strings.Fixed, Bounded and Unbounded share (RM A.4.3), on text indexed from 1.
import type { Kernel } from "../../kernel";
import { type Bodies, mapBodies, plain, pure, without } from "../builtin";
import { indexError, lengthError, patternError } from "../predefined-exceptions";
import { comparisons } from "../whole-numbers";
import { type CharacterMapping, type CharacterSet, contains, translate } from "./maps";

/**
 * A character's position, a String, or a bounded or unbounded string. The last two are JavaScript strings too, except
 * that the empty one is always null, which makes it the default value and lets predefined equality work.
 */
export type Text = number | string | null;

export function textOf(value: Text): string {
  return typeof value === "number" ? String.fromCodePoint(value) : (value ?? "");
}

// The positions of the literals of Ada.Strings: Alignment, Truncation and Trim_End all start with Left and Right.
const LEFT = 0;
const RIGHT = 1;
const INSIDE = 0;
const OUTSIDE = 1;
const FORWARD = 0;
const BACKWARD = 1;

const BLANK: CharacterSet = [0x20, 0x21];

function checkIndex(k: Kernel, index: number, last: number): void {
  if (index < 1 || index > last) indexError(k, "the position is outside the string");
}

/** The part of `source` that a search from `from` covers, and how many characters come before it. */
function searched(k: Kernel, source: Text, from: number, going: number): [part: string, offset: number] {
  const text = textOf(source);
  if (text === "") return ["", 0];
  // Like GNAT, a search may start just outside the end that it moves away from.
  if (going === FORWARD ? from < 1 : from > text.length) checkIndex(k, from, text.length);
  return going === FORWARD ? [text.slice(from - 1), from - 1] : [text.slice(0, Math.max(from, 0)), 0];
}

function shifted(index: number, offset: number): number {
  return index === 0 ? 0 : index + offset;
}

function indexOfPattern(k: Kernel, source: Text, pattern: string, going: number, mapping: CharacterMapping): number {
  if (pattern === "") patternError(k, "the pattern is empty");
  const text = translate(textOf(source), mapping);
  return (going === FORWARD ? text.indexOf(pattern) : text.lastIndexOf(pattern)) + 1;
}

function indexInSet(source: Text, set: CharacterSet, test: number, going: number): number {
  const text = textOf(source);
  for (let step = 0; step < text.length; step++) {
    const index = going === FORWARD ? step : text.length - 1 - step;
    if (contains(set, text.charCodeAt(index)) === (test === INSIDE)) return index + 1;
  }
  return 0;
}

function indexInSetFrom(k: Kernel, source: Text, set: CharacterSet, from: number, test: number, going: number): number {
  const [part, offset] = searched(k, source, from, going);
  return shifted(indexInSet(part, set, test, going), offset);
}

/** Where the token of Find_Token starts, or 0 if there is none. */
function tokenFirst(k: Kernel, source: Text, set: CharacterSet, from: number, test: number): number {
  if (textOf(source) !== "") checkIndex(k, from, textOf(source).length);
  return indexInSetFrom(k, source, set, from, test, FORWARD);
}

function tokenLast(k: Kernel, source: Text, set: CharacterSet, first: number, test: number): number {
  const after = indexInSetFrom(k, source, set, first, test === INSIDE ? OUTSIDE : INSIDE, FORWARD);
  return after === 0 ? textOf(source).length : after - 1;
}

function slice(k: Kernel, source: Text, low: number, high: number): string {
  const text = textOf(source);
  if (low > text.length + 1 || high > text.length) indexError(k, "the slice is outside the string");
  return text.slice(low - 1, high);
}

function replaceSlice(k: Kernel, source: Text, low: number, high: number, by: Text): string {
  const text = textOf(source);
  if (low > text.length + 1 || high < 0) indexError(k, "the slice is outside the string");
  return text.slice(0, Math.max(low - 1, 0)) + textOf(by) + text.slice(Math.max(high, low - 1));
}

function overwrite(k: Kernel, source: Text, position: number, item: string, overwritten: number): string {
  checkIndex(k, position, textOf(source).length + 1);
  return replaceSlice(k, source, position, position - 1 + overwritten, item);
}

function trim(source: Text, left: CharacterSet, right: CharacterSet): string {
  const first = indexInSet(source, left, OUTSIDE, FORWARD);
  return first === 0 ? "" : textOf(source).slice(first - 1, indexInSet(source, right, OUTSIDE, BACKWARD));
}

/** `text` cut to `length` by dropping characters on one side, or Length_Error. */
function truncate(k: Kernel, text: string, length: number, drop: number): string {
  if (text.length <= length) return text;
  if (drop === LEFT) return text.slice(text.length - length);
  if (drop === RIGHT) return text.slice(0, length);
  return lengthError(k, `${text.length} characters do not fit in ${length}`);
}

/** What Move assigns to a target of `length` characters. */
function fitted(k: Kernel, source: string, length: number, drop: number, justify: number, pad: number): string {
  const padding = textOf(pad);
  const excess = source.length - length;
  if (excess <= 0) {
    const before = justify === LEFT ? 0 : justify === RIGHT ? -excess : Math.floor(-excess / 2);
    return (padding.repeat(before) + source).padEnd(length, padding);
  }
  // Padding may be dropped even when Drop is Error (RM A.4.3(54-55)).
  if (drop > RIGHT && justify === LEFT && source.endsWith(padding.repeat(excess))) return source.slice(0, length);
  if (drop > RIGHT && justify === RIGHT && source.startsWith(padding.repeat(excess))) return source.slice(excess);
  return truncate(k, source, length, drop);
}

const transformations = {
  copy: (_k, source: Text) => textOf(source),
  blanks: (_k, length: number) => " ".repeat(length),
  concatenate: (_k, left: Text, right: Text) => textOf(left) + textOf(right),
  repeat: (_k, count: number, item: Text) => textOf(item).repeat(count),
  truncate,
  slice,
  replace_slice: replaceSlice,
  replace_element: (k, source: Text, index: number, by: Text) => {
    checkIndex(k, index, textOf(source).length);
    return replaceSlice(k, source, index, index, by);
  },
  insert: (k, source: Text, before: number, item: string) => overwrite(k, source, before, item, 0),
  overwrite: (k, source: Text, position: number, item: string) => overwrite(k, source, position, item, item.length),
  delete: (k, source: Text, from: number, through: number) =>
    from > through ? textOf(source) : replaceSlice(k, source, from, through, ""),
  translate: (_k, source: Text, mapping: CharacterMapping) => translate(textOf(source), mapping),
  trim: (_k, source: Text, side: number) => trim(source, side === RIGHT ? null : BLANK, side === LEFT ? null : BLANK),
  trim_sets: (_k, source: Text, left: CharacterSet, right: CharacterSet) => trim(source, left, right),
  head: (_k, source: Text, count: number, pad: Text) => textOf(source).slice(0, count).padEnd(count, textOf(pad)),
  tail: (k, source: Text, count: number, pad: Text) =>
    truncate(k, textOf(source), count, LEFT).padStart(count, textOf(pad)),
} satisfies Record<string, Transformation>;

type Transformation = (k: Kernel, ...parameters: never[]) => string;

/** Queries, and the transformations that return a String. */
export const text: Bodies = {
  ...mapBodies(
    without<Transformation>(transformations, "blanks", "concatenate", "truncate", "slice", "replace_element"),
    plain,
  ),
  ...mapBodies(comparisons, (compare) => pure((left: Text, right: Text) => compare(textOf(left), textOf(right)))),
  equal: pure((left: Text, right: Text) => textOf(left) === textOf(right)),
  length: pure((source: Text) => textOf(source).length),
  element: plain((k, source: Text, index: number) => {
    checkIndex(k, index, textOf(source).length);
    return textOf(source).charCodeAt(index - 1);
  }),
  fitted: plain(fitted),
  index: plain(indexOfPattern),
  index_from: plain((k, source: Text, pattern: string, from: number, going: number, mapping: CharacterMapping) => {
    const [part, offset] = searched(k, source, from, going);
    return shifted(indexOfPattern(k, part, pattern, going, mapping), offset);
  }),
  index_in_set: pure(indexInSet),
  index_in_set_from: plain(indexInSetFrom),
  index_non_blank: pure((source: Text, going: number) => indexInSet(source, BLANK, OUTSIDE, going)),
  index_non_blank_from: plain((k, source: Text, from: number, going: number) =>
    indexInSetFrom(k, source, BLANK, from, OUTSIDE, going),
  ),
  count: plain((k, source: Text, pattern: string, mapping: CharacterMapping) => {
    if (pattern === "") patternError(k, "the pattern is empty");
    return translate(textOf(source), mapping).split(pattern).length - 1;
  }),
  count_in_set: pure(
    (source: Text, set: CharacterSet) => [...textOf(source)].filter((item) => contains(set, item.charCodeAt(0))).length,
  ),
  token_first: plain(tokenFirst),
  token_last: plain(tokenLast),
};

/** The transformations that return a bounded or unbounded string. */
export const unbounded: Bodies = mapBodies<Transformation>(transformations, (transform) =>
  plain((k, ...parameters) => transform(k, ...parameters) || null),
);
