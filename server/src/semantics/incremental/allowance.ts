/**
 * Lets long work be done in slices. All that is charged for is kept, so work that is given up and begun again gets
 * further each time. The unit is the cost of analysing one character, which does not depend on the machine's load.
 */

class Spent extends Error {}

const SPENT = new Spent("the allowance is spent");

let left = Infinity;

export function charge(cost: number): void {
  left -= cost;
}

/** For the places where nothing is half done. */
export function stopIfSpent(): void {
  if (left < 0) throw SPENT;
}

/** Undefined if the allowance did not suffice. */
export function withAllowance<Result>(allowance: number, work: () => Result): Result | undefined {
  left = allowance;
  try {
    return work();
  } catch (error) {
    if (error === SPENT) return undefined;
    throw error;
  } finally {
    left = Infinity;
  }
}
