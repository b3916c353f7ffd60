// The generators of Float_Random and Discrete_Random (RM A.5.2). Unless given an initiator, they follow the run's seed.
import type { Kernel, Whole } from "../kernel";
import { toWhole } from "../values/integers";
import { type Bodies, plain, pure } from "./builtin";
import { constraintError } from "./predefined-exceptions";
import { anyOf, fractionsFor, offsetsFor } from "./draws";

const WORD = 2 ** 32;

/** A Weyl sequence with a mixing function: every 32-bit state is valid, and the period is 2**32. */
export class RandomGenerator {
  constructor(public state: number) {}

  nextWord(k: Kernel): number {
    k.assigned(true);
    this.state = (this.state + 0x9e3779b9) >>> 0;
    return mix(this.state);
  }
}

function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return (second ^ (second >>> 15)) >>> 0;
}

/** Draws 32 bits more than the range needs, which leaves no bias that a program could see. */
function between(k: Kernel, generator: RandomGenerator, first: Whole, last: Whole): Whole {
  if (first > last) constraintError(k, "the range of random values is empty");
  const count = BigInt(last) - BigInt(first) + 1n;
  let bits = BigInt(generator.nextWord(k));
  const offset = anyOf(k, Number(bits), (use) => offsetsFor(k, use, count), [0n, count - 1n]);
  if (offset !== undefined) return toWhole(BigInt(first) + offset);
  for (let rest = count; rest > 0n; rest >>= 32n) bits = (bits << 32n) | BigInt(generator.nextWord(k));
  return toWhole(BigInt(first) + (bits % count));
}

function fraction(k: Kernel, generator: RandomGenerator): number {
  const word = generator.nextWord(k);
  return anyOf(k, word, (use) => fractionsFor(k, use), [0, 1]) ?? (word >>> 8) / 2 ** 24;
}

/** The explorer tries the values of a draw, so that which seed a task gets is no matter of order. */
function newSeed(k: Kernel, old: number): number {
  return k.revised ? mix(old + k.schedule.seed * 977 + k.current.id) : k.random(WORD);
}

export const random: Bodies = {
  // Generators that are never reset all give the same numbers, as they do with GNAT.
  create: plain(
    (k) =>
      new RandomGenerator(
        k.state(RandomGenerator, () => ({ seed: k.revised ? mix(k.schedule.seed) : k.random(WORD) })).seed,
      ),
  ),
  reset: plain((k, generator: RandomGenerator) => void (generator.state = newSeed(k, generator.state))),
  initiate: pure((generator: RandomGenerator, initiator: number) => void (generator.state = mix(initiator))),
  save: pure((generator: RandomGenerator) => generator.state),
  restore: pure((generator: RandomGenerator, state: number) => void (generator.state = state)),
  fraction: plain(fraction),
  between: plain(between),
};
