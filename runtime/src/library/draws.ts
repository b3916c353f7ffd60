// Random numbers in the explorer's model. Where few values matter, each is tried, so that a proof holds for any.
import type { DrawUse, Kernel } from "../kernel";

/** A range with more values is not gone through. */
const MOST_VALUES = 64;
const MOST_DELAYS = 8;

/** The values to try among `count`, as offsets from the first; undefined if there are too many. */
export function offsetsFor(k: Kernel, use: DrawUse | null, count: bigint): bigint[] | undefined {
  const all = (length: number): bigint[] => Array.from({ length }, (_, offset) => BigInt(offset));
  if (use === "output" || (use === "delay" && k.timeIsLocal)) return [count / 2n];
  if (use === "delay") return count <= MOST_DELAYS ? all(Number(count)) : some(k, [count / 2n, 0n, count - 1n]);
  if (count <= MOST_VALUES) return all(Number(count));
  return use !== null && "modulus" in use && use.modulus <= MOST_VALUES ? all(use.modulus) : undefined;
}

/** The same for a number from 0.0 to 1.0. */
export function fractionsFor(k: Kernel, use: DrawUse | null): number[] | undefined {
  if (use === "output" || (use === "delay" && k.timeIsLocal)) return [0.5];
  if (use === "delay") return some(k, [0.5, 0, 1]);
  if (use === null || !("threshold" in use)) return undefined;
  const threshold = Math.fround(use.threshold);
  return threshold > 0 && threshold < 1 ? [0, 1, threshold] : [0, 1];
}

/** Only the search in which a delay may take any time stands for all the lengths. */
function some<Value>(k: Kernel, values: Value[]): Value[] {
  k.history.delaysAtRandom = true;
  k.approximate("a random number decides the length of a delay");
  return values;
}

/**
 * One of the values that `candidates` gives; undefined if the generator's own sequence has to decide.
 * @param word the generator's next number, which makes the first schedule look like a plain run
 */
export function anyOf<Value>(
  k: Kernel,
  word: number,
  candidates: (use: DrawUse | null) => Value[] | undefined,
): Value | undefined {
  if (!k.revised || k.inspecting) return undefined;
  const { drawUse } = k.current;
  k.current.drawUse = null;
  const values = k.program.facts?.repeatsDraws ? undefined : candidates(drawUse);
  if (values === undefined)
    return void k.approximate("the program draws random numbers from too wide a range to try them all");
  k.step.drew ||= values.length > 1;
  return values[(k.choices.choose(values.length) + (k.schedule.loopsRun ? 0 : word)) % values.length];
}
