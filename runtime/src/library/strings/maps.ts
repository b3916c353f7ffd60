// Character sets and mappings (RM A.4.2). Equal values are one object, so that predefined equality works.
import type { Kernel } from "../../kernel";
import { type Bodies, plain, pure } from "../builtin";
import { translationError } from "../predefined-exceptions";

/** The ascending positions at which membership changes, starting outside; null is the empty set. */
export type CharacterSet = readonly number[] | null;

/** The characters that change, in ascending order; null is the identity. */
export type CharacterMapping = ReadonlyMap<string, string> | null;

const knownSets = new Map<string, CharacterSet>([["", null]]);
const knownMappings = new Map<string, CharacterMapping>([["", null]]);

function interned<Value>(known: Map<string, Value | null>, key: string, value: Value): Value | null {
  if (!known.has(key)) known.set(key, value);
  return known.get(key) ?? null;
}

export function contains(set: CharacterSet, position: number): boolean {
  return set !== null && set.findLastIndex((edge) => edge <= position) % 2 === 0;
}

/** The set of the positions that pass `test`, whose answer changes only at `edges`. */
export function setOf(edges: Iterable<number>, test: (position: number) => boolean): CharacterSet {
  const changes: number[] = [];
  for (const edge of [...new Set(edges)].sort((left, right) => left - right)) {
    if (test(edge) !== (changes.length % 2 === 1)) changes.push(edge);
  }
  return interned(knownSets, changes.join(), changes);
}

function combine(
  left: CharacterSet,
  right: CharacterSet,
  keep: (left: boolean, right: boolean) => boolean,
): CharacterSet {
  return setOf([...(left ?? []), ...(right ?? [])], (edge) => keep(contains(left, edge), contains(right, edge)));
}

function difference(left: CharacterSet, right: CharacterSet): CharacterSet {
  return combine(left, right, (inLeft, inRight) => inLeft && !inRight);
}

function spanSet(low: number, high: number): CharacterSet {
  return setOf([low, high + 1], (position) => position >= low && position <= high);
}

function sequenceSet(sequence: string): CharacterSet {
  const members = new Set(Array.from(sequence, (character) => character.codePointAt(0) ?? 0));
  return setOf(
    [...members].flatMap((position) => [position, position + 1]),
    (position) => members.has(position),
  );
}

function sequenceOf(set: CharacterSet): string {
  let sequence = "";
  for (let index = 0; set !== null && index < set.length; index += 2) {
    for (let position = set[index]; position < set[index + 1]; position++) sequence += String.fromCodePoint(position);
  }
  return sequence;
}

export function mappingOf(pairs: readonly (readonly [from: string, to: string])[]): CharacterMapping {
  const changes = pairs.filter(([from, to]) => from !== to).sort(([left], [right]) => (left < right ? -1 : 1));
  return interned(knownMappings, changes.flat().join(""), new Map(changes));
}

function toMapping(k: Kernel, from: string, to: string): CharacterMapping {
  const [sources, targets] = [[...from], [...to]];
  if (sources.length !== targets.length) translationError(k, "From and To differ in length");
  if (new Set(sources).size !== sources.length) translationError(k, "From repeats a character");
  return mappingOf(sources.map((source, index) => [source, targets[index]]));
}

export function translate(text: string, mapping: CharacterMapping): string {
  return mapping === null ? text : Array.from(text, (character) => mapping.get(character) ?? character).join("");
}

export const maps: Bodies = {
  span: pure(spanSet),
  singleton: pure((position: number) => spanSet(position, position)),
  sequence_set: pure(sequenceSet),
  to_sequence: pure(sequenceOf),
  range_count: pure((set: CharacterSet) => (set?.length ?? 0) / 2),
  range_low: pure((set: readonly number[], index: number) => set[2 * index - 2]),
  range_high: pure((set: readonly number[], index: number) => set[2 * index - 1] - 1),
  and: pure((left: CharacterSet, right: CharacterSet) => combine(left, right, (a, b) => a && b)),
  or: pure((left: CharacterSet, right: CharacterSet) => combine(left, right, (a, b) => a || b)),
  xor: pure((left: CharacterSet, right: CharacterSet) => combine(left, right, (a, b) => a !== b)),
  difference: pure(difference),
  is_in: pure((position: number, set: CharacterSet) => contains(set, position)),
  is_subset: pure((elements: CharacterSet, set: CharacterSet) => difference(elements, set) === null),
  to_mapping: plain(toMapping),
  value: pure((mapping: CharacterMapping, position: number) =>
    translate(String.fromCodePoint(position), mapping).codePointAt(0),
  ),
  to_domain: pure((mapping: CharacterMapping) => [...(mapping?.keys() ?? [])].join("")),
  to_range: pure((mapping: CharacterMapping) => [...(mapping?.values() ?? [])].join("")),
};
