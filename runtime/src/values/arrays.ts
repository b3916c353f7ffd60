// Operations on arrays (RM 3.6, 4.1, 4.5, 5.2). Those on composite components take the components' own operation.
import type { Whole } from "../kernel";
import { indexError, lengthError, rangeError } from "./checks";
import { NO_SITE, raise, type Site, STORAGE_ERROR } from "./exceptions";
import { add, subtract, toWhole, wrapToBits } from "./integers";
import { reserveMemory } from "./memory";
import { AdaArray, type Elements } from "./representation";

type Inner = readonly Whole[] | null;
type Copy = (element: unknown) => unknown;

/** Makes room for a number of elements, each zero or null. */
export type Storage = (length: number) => Elements;

const MOST_SCALARS = 2 ** 30;
const MOST_OBJECTS = 2 ** 25;

function room(length: number, limit: number, elementBytes: number): number {
  if (!(length <= limit)) raise(STORAGE_ERROR, "object too large", NO_SITE);
  reserveMemory(length * elementBytes);
  return length;
}

export const ofBytes: Storage = (length) => new Uint8Array(room(length, MOST_SCALARS, 1));
export const ofUint16: Storage = (length) => new Uint16Array(room(length, MOST_SCALARS, 2));
export const ofInt32: Storage = (length) => new Int32Array(room(length, MOST_SCALARS, 4));
export const ofUint32: Storage = (length) => new Uint32Array(room(length, MOST_SCALARS, 4));
export const ofFloats: Storage = (length) => new Float64Array(room(length, MOST_SCALARS, 8));
export const ofWholes: Storage = (length) => new Array(room(length, MOST_OBJECTS, 8)).fill(0);
export const ofObjects: Storage = (length) => new Array(room(length, MOST_OBJECTS, 8)).fill(null);

export function rangeLength(first: Whole, last: Whole): Whole {
  return last < first ? 0 : add(subtract(last, first), 1);
}

function countOf(first: Whole, last: Whole, inner: Inner): number {
  let count = Number(rangeLength(first, last));
  for (let at = 0; inner !== null && at < inner.length; at += 2) count *= Number(rangeLength(inner[at], inner[at + 1]));
  return count;
}

export function newArray(storage: Storage, first: Whole, last: Whole, inner: Inner = null): AdaArray {
  const length = countOf(first, last, inner);
  return new AdaArray(storage(length), 0, length, first, last, inner);
}

export function filled(array: AdaArray, element: number): AdaArray {
  if (element !== 0) array.data.fill(element);
  return array;
}

/** The last bound of `length` elements from `first` on, which must lie in the index subtype. */
export function lastOf(first: Whole, length: number, indexFirst: Whole, indexLast: Whole, site: Site): Whole {
  const last = add(first, length - 1);
  return length > 0 && (first < indexFirst || last > indexLast) ? rangeError(site) : last;
}

export function arrayOf(storage: Storage, first: Whole, elements: ArrayLike<unknown>): AdaArray {
  const { length } = elements;
  const data = storage(length);
  for (let at = 0; at < length; at++) data[at] = elements[at];
  return new AdaArray(data, 0, length, first, add(first, length - 1), null);
}

/** Where in `data` a component of a one-dimensional array lies, when the index type has at most 32 bits. */
export function at(array: AdaArray, index: number, site: Site): number {
  const first = array.first as number;
  return index >= first && index <= (array.last as number) ? index - first + array.offset : indexError(site);
}

export function atTwo(array: AdaArray, row: number, column: number, site: Site): number {
  const [first, inner] = [array.first as number, array.inner as number[]];
  if (row < first || row > array.last || column < inner[0] || column > inner[1]) indexError(site);
  return (row - first) * (inner[1] - inner[0] + 1) + column - inner[0];
}

export function atAny(array: AdaArray, indexes: readonly Whole[], site: Site): number {
  const bounds = boundsOf(array);
  let position = 0;
  indexes.forEach((index, dimension) => {
    const [first, last] = [bounds[2 * dimension], bounds[2 * dimension + 1]];
    if (index < first || index > last) indexError(site);
    position = position * Number(rangeLength(first, last)) + Number(subtract(index, first));
  });
  return position + array.offset;
}

export function boundsOf(array: AdaArray): Whole[] {
  return [array.first, array.last, ...(array.inner ?? [])];
}

export function slice(array: AdaArray, low: Whole, high: Whole, site: Site): AdaArray {
  if (high < low) return new AdaArray(array.data, 0, 0, low, high, null);
  if (low < array.first || high > array.last) rangeError(site);
  const offset = array.offset + Number(subtract(low, array.first));
  return new AdaArray(array.data, offset, Number(rangeLength(low, high)), low, high, null);
}

export function hasBounds(array: AdaArray, first: Whole, last: Whole, inner: Inner = null): boolean {
  return (
    array.first === first && array.last === last && (inner?.every((bound, at) => bound === array.inner![at]) ?? true)
  );
}

function hasLengths(array: AdaArray, first: Whole, last: Whole, inner: Inner): boolean {
  if (rangeLength(array.first, array.last) !== rangeLength(first, last)) return false;
  for (let at = 0; inner !== null && at < inner.length; at += 2) {
    if (rangeLength(array.inner![at], array.inner![at + 1]) !== rangeLength(inner[at], inner[at + 1])) return false;
  }
  return true;
}

export function sameLengths(left: AdaArray, right: AdaArray): boolean {
  return left.inner === null ? left.length === right.length : hasLengths(left, right.first, right.last, right.inner);
}

/** RM 4.6(37): the same components under other bounds. */
export function slide(array: AdaArray, site: Site, first: Whole, last: Whole, inner: Inner = null): AdaArray {
  if (hasBounds(array, first, last, inner)) return array;
  if (!hasLengths(array, first, last, inner)) lengthError(site);
  return new AdaArray(array.data, array.offset, array.length, first, last, inner);
}

export function copyArray(array: AdaArray, copy?: Copy): AdaArray {
  const { offset, length } = array;
  reserveMemory(length * (Array.isArray(array.data) ? 8 : array.data.BYTES_PER_ELEMENT));
  const data = array.data.slice(offset, offset + length);
  if (copy) for (let at = 0; at < length; at++) data[at] = copy(data[at]);
  return new AdaArray(data, 0, length, array.first, array.last, array.inner);
}

/** Below this, a loop is quicker than making a view of a typed array. */
const BULK_LENGTH = 64;

export function copyInto(target: Elements, to: number, source: AdaArray): void {
  const { data, offset, length } = source;
  if (target === data) data.copyWithin(to, offset, offset + length);
  else if (length > BULK_LENGTH && !Array.isArray(target) && !Array.isArray(data)) {
    target.set(data.subarray(offset, offset + length), to);
  } else for (let at = 0; at < length; at++) target[to + at] = data[offset + at];
}

export function assignArray(
  target: AdaArray,
  source: AdaArray,
  site: Site,
  assign?: (target: unknown, source: unknown, site: Site) => void,
): void {
  if (!sameLengths(target, source)) lengthError(site);
  if (!assign) return copyInto(target.data, target.offset, source);
  const backwards = target.data === source.data && target.offset > source.offset;
  for (let step = 0; step < target.length; step++) {
    const at = backwards ? target.length - 1 - step : step;
    assign(target.data[target.offset + at], source.data[source.offset + at], site);
  }
}

/** RM 4.5.3. `restarts` says that the ultimate ancestor is constrained, so that the result starts at `indexFirst`. */
export function concatenate(
  storage: Storage,
  left: AdaArray,
  right: AdaArray,
  restarts: boolean,
  indexFirst: Whole,
  indexLast: Whole,
  site: Site,
): AdaArray {
  if (left.length === 0) return copyArray(right);
  const first = restarts ? indexFirst : left.first;
  const result = newArray(storage, first, lastOf(first, left.length + right.length, indexFirst, indexLast, site));
  copyInto(result.data, 0, left);
  copyInto(result.data, left.length, right);
  return result;
}

/** Equality of arrays of elementary components. */
export function equalArrays(left: AdaArray, right: AdaArray): boolean {
  if (left.length === 0 && right.length === 0) return true;
  if (!sameLengths(left, right)) return false;
  for (let at = 0; at < left.length; at++)
    if (left.data[left.offset + at] !== right.data[right.offset + at]) return false;
  return true;
}

/** Negative, zero or positive, in lexicographic order. */
export function compareArrays(left: AdaArray, right: AdaArray): number {
  for (let at = 0; at < left.length && at < right.length; at++) {
    const [a, b] = [left.data[left.offset + at] as Whole, right.data[right.offset + at] as Whole];
    if (a !== b) return a < b ? -1 : 1;
  }
  return left.length - right.length;
}

/** A logical operator on arrays of Booleans. */
export function combineArrays(
  left: AdaArray,
  right: AdaArray,
  combine: (left: unknown, right: unknown) => number,
  site: Site,
): AdaArray {
  if (left.length !== right.length) lengthError(site);
  const result = copyArray(left);
  for (let at = 0; at < result.length; at++) result.data[at] = combine(result.data[at], right.data[right.offset + at]);
  return result;
}

export function fromText(text: string, storage: Storage = ofBytes, first: Whole = 1): AdaArray {
  if (storage === ofInt32)
    return arrayOf(
      storage,
      first,
      [...text].map((character) => character.codePointAt(0)),
    );
  const data = storage(text.length);
  for (let at = 0; at < text.length; at++) data[at] = text.charCodeAt(at);
  return new AdaArray(data, 0, text.length, first, add(first, text.length - 1), null);
}

export function characterText(position: number): string {
  return String.fromCodePoint(position <= 0x10ffff ? position : 0xfffd);
}

export function toText({ data, offset, length }: AdaArray): string {
  let text = "";
  for (let at = 0; at < length; at++) text += characterText(data[offset + at] as number);
  return text;
}

/** The index, in a dimension counted from 0, of the component at `position`. */
export function indexAt(array: AdaArray, position: number, dimension: number): Whole {
  const [first, last, ...inner] = boundsOf(array).slice(2 * dimension);
  return add(first, Math.floor(position / countOf(1, 1, inner)) % countOf(first, last, null));
}

/** The components, of `width` bits each, as one little-endian number. */
export function packBits({ data, offset, length }: AdaArray, width: number): Whole {
  let bits = 0n;
  for (let at = length - 1; at >= 0; at--)
    bits = (bits << BigInt(width)) | BigInt.asUintN(width, BigInt(data[offset + at] as Whole));
  return toWhole(bits);
}

export function unpackBits(bits: Whole, array: AdaArray, width: number, signed: boolean): AdaArray {
  for (let at = 0; at < array.length; at++)
    array.data[at] = wrapToBits(BigInt(bits) >> BigInt(at * width), width, signed);
  return array;
}

/** RM 5.5.2(11): where the component lies that comes at `position` when the first index varies fastest. */
export function columnMajor(array: AdaArray, position: number): number {
  if (array.inner === null) return position;
  const bounds = boundsOf(array);
  let result = 0;
  for (let at = 0, rest = position; at < bounds.length; at += 2) {
    const length = countOf(bounds[at], bounds[at + 1], null);
    result = result * length + (rest % length);
    rest = Math.floor(rest / length);
  }
  return result;
}
