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

/** So many draws from wide ranges may give an end of theirs. More would skew a program's statistics. */
const MOST_EXTREME_DRAWS = 3;

/** No proof can come of such a draw, but faults like the ends of a range. */
function tooWide<Value>(k: Kernel, ends: readonly Value[]): Value | undefined {
  const line = k.program.sites[k.site]?.line;
  k.approximate(
    `the random number${line ? ` at line ${line}` : ""} has more than ${MOST_VALUES} values that may matter`,
  );
  const draws = k.state(tooWide, () => ({ count: 0 }));
  if (draws.count === MOST_EXTREME_DRAWS) return undefined;
  draws.count++;
  return ends[k.choices.choose(ends.length + 1) - 1];
}

/**
 * One of the values that `candidates` gives; undefined if the generator's own sequence has to decide.
 * @param word the generator's next number, which makes the first schedule look like a plain run
 */
export function anyOf<Value>(
  k: Kernel,
  word: number,
  candidates: (use: DrawUse | null) => Value[] | undefined,
  ends: readonly Value[],
): Value | undefined {
  if (!k.revised || k.inspecting) return undefined;
  const { drawUse } = k.current;
  k.current.drawUse = null;
  if (k.program.facts?.repeatsDraws && drawUse !== "delay" && drawUse !== "output")
    return void k.approximate("the program sets a generator's state, so its random numbers cannot be varied");
  const values = candidates(drawUse);
  if (values === undefined) return tooWide(k, ends);
  k.step.drew ||= values.length > 1;
  return values[(k.choices.choose(values.length) + (k.schedule.loopsRun ? 0 : word)) % values.length];
}
