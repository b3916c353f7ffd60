// Replay tokens: a schedule in a few characters, bound to the sources that it was made for.
//
// A token is "r", the format's version, "-", and then numbers in a base-32 varint code: the flags, the hash of the
// sources, the seed, the start time, each override as a gap and a signed value, and a check number.
// Format 2, for the second revision of the explorer's model, has three lists before the overrides, each after its
// length: the moves after which time passes, the cycle's first and last move, and the tasks that wait in it.
import type { Revision, Schedule } from "./state/options";
import { mix } from "./state/random";

const LATEST: Revision = 2;
/** The first half ends a number; the second half says that more digits follow. */
const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_.";
const BASE = DIGITS.length / 2;
const FLAGS = {
  explorer: 1,
  strict: 2,
  anyTiming: 4,
  interleaveOutput: 8,
  negativeSeed: 16,
  creeps: 32,
  loopsRun: 64,
  inevitable: 128,
};

export class TokenError extends Error {}

/** The order of the files and their line endings do not matter. */
export function hashSources(texts: readonly string[]): number {
  let sum = 0;
  for (const text of texts) {
    let hash = 0x811c9dc5;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code !== 13) hash = Math.imul(hash ^ code, 0x01000193);
    }
    sum = (sum + mix(hash)) % 2 ** 30;
  }
  return sum;
}

function checkNumber(numbers: readonly number[]): number {
  return numbers.reduce((hash, number) => mix(hash + number + 1), 0) % BASE ** 2;
}

function encodeNumber(number: number): string {
  const rest = Math.floor(number / BASE);
  return rest === 0 ? DIGITS[number] : DIGITS[BASE + (number % BASE)] + encodeNumber(rest);
}

export function encodeToken(schedule: Schedule, sourceHash: number): string {
  const flags =
    (schedule.model === "explorer" ? FLAGS.explorer : 0) |
    (schedule.strict ? FLAGS.strict : 0) |
    (schedule.anyTiming ? FLAGS.anyTiming : 0) |
    (schedule.interleaveOutput ? FLAGS.interleaveOutput : 0) |
    (schedule.creeps ? FLAGS.creeps : 0) |
    (schedule.loopsRun ? FLAGS.loopsRun : 0) |
    (schedule.cycle?.inevitable ? FLAGS.inevitable : 0) |
    (schedule.seed < 0 ? FLAGS.negativeSeed : 0);
  const numbers = [flags, sourceHash, Math.abs(schedule.seed), Math.floor(schedule.startTime)];
  const { revision, timePasses, cycle } = schedule;
  const lists = revision === 1 ? [] : [timePasses, cycle ? [cycle.first, cycle.last] : [], cycle?.tasks ?? []];
  numbers.push(...lists.flatMap((list) => [list.length, ...list]));
  let previous = 0;
  for (const [decision, value] of schedule.overrides) {
    numbers.push(decision - previous, value < 0 ? 1 - 2 * value : 2 * value);
    previous = decision;
  }
  return `r${revision}-${[...numbers, checkNumber(numbers)].map(encodeNumber).join("")}`;
}

function decodeNumbers(text: string): number[] | null {
  const numbers: number[] = [];
  let number = 0;
  let weight = 1;
  for (const character of text) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0) return null;
    number += (digit % BASE) * weight;
    weight *= BASE;
    if (digit >= BASE) continue;
    numbers.push(number);
    number = 0;
    weight = 1;
  }
  const whole = weight === 1 && numbers.length >= 5;
  return whole && numbers.pop() === checkNumber(numbers) ? numbers : null;
}

/** Throws a `TokenError` unless the token is whole and, when `sourceHash` is given, made for those sources. */
export function decodeToken(token: string, sourceHash?: number): Schedule {
  const [, version, body] = /^r(\d+)-(.*)$/s.exec(token.trim()) ?? [];
  if (version === undefined)
    throw new TokenError(`"${token}" is not a replay token; one starts with "r1-" or "r${LATEST}-"`);
  const revision = Number(version);
  if (revision !== 1 && revision !== LATEST) {
    throw new TokenError(`this replay token has format ${version}, and this release reads formats 1 and ${LATEST}`);
  }
  const numbers = decodeNumbers(body);
  const [flags, hash, seed, startTime] = numbers?.splice(0, 4) ?? [];
  const takeList = (): number[] => (revision === 1 ? [] : (numbers?.splice(0, numbers.shift() ?? 0) ?? []));
  const [timePasses, [first, last], tasks] = [takeList(), takeList(), takeList()];
  if (numbers === null || numbers.length % 2 === 1 || last <= first)
    throw new TokenError("this replay token is damaged or cut short; copy it again, whole");
  if (sourceHash !== undefined && hash !== sourceHash) {
    throw new TokenError(
      "this replay token was made for other sources; undo the edit, or explore again for a new token",
    );
  }
  const overrides: [number, number][] = [];
  for (let index = 0, decision = 0; index < numbers.length; index += 2) {
    decision += numbers[index];
    const value = Math.floor(numbers[index + 1] / 2);
    overrides.push([decision, numbers[index + 1] % 2 === 1 ? -value : value]);
  }
  return {
    model: flags & FLAGS.explorer ? "explorer" : "processor",
    revision,
    seed: flags & FLAGS.negativeSeed ? -seed : seed,
    strict: (flags & FLAGS.strict) !== 0,
    anyTiming: (flags & FLAGS.anyTiming) !== 0,
    interleaveOutput: (flags & FLAGS.interleaveOutput) !== 0,
    creeps: (flags & FLAGS.creeps) !== 0,
    loopsRun: (flags & FLAGS.loopsRun) !== 0,
    timePasses,
    cycle: last === undefined ? null : { first, last, tasks, inevitable: (flags & FLAGS.inevitable) !== 0 },
    startTime,
    overrides,
  };
}
