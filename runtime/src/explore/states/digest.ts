// A 64-bit hash, in two halves of 32 bits that are mixed with different constants.

export function mixLow(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  const second = Math.imul(first ^ (first >>> 15), 0x846ca68b);
  return second ^ (second >>> 16);
}

export function mixHigh(value: number): number {
  const first = Math.imul(value ^ (value >>> 17), 0xed5ad4bb);
  const second = Math.imul(first ^ (first >>> 11), 0xac4c1b51);
  const third = Math.imul(second ^ (second >>> 15), 0x31848bab);
  return third ^ (third >>> 14);
}

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

/** The sum of the hashes of pairs of a field and its value, so their order does not count. */
export class Digest {
  low = 0;
  high = 0;
  private readonly numbers = new Map<unknown, number>();

  /** How many strings and other names it has met. */
  get names(): number {
    return this.numbers.size;
  }

  begin(seed: number): void {
    this.low = mixLow(seed + 1);
    this.high = mixHigh(seed + 1);
  }

  /** @param sign -1 takes a pair out again */
  addPair(first: number, second: number, sign = 1): void {
    this.low = (this.low + Math.imul(sign, mixLow(mixHigh(first + 0x3c6ef372) ^ second))) | 0;
    this.high = (this.high + Math.imul(sign, mixHigh(mixLow(first + 0x1b873593) + second))) | 0;
  }

  addNumber(field: number, value: number, sign = 1): void {
    if ((value | 0) === value) return this.addPair(field, value, sign);
    double[0] = value;
    this.addPair(field ^ 0x40000000, halves[0], sign);
    this.addPair(field ^ 0x20000000, halves[1], sign);
  }

  /** For a value that is equal only to itself, such as a string, a big integer, a function or an exception. */
  addValue(field: number, value: unknown, sign = 1): void {
    if (value === null || value === undefined) return;
    if (typeof value === "number") return this.addNumber(field, value, sign);
    if (typeof value === "boolean") return this.addPair(field + 1, value ? 1 : 0, sign);
    let number = this.numbers.get(value);
    if (number === undefined) this.numbers.set(value, (number = this.numbers.size));
    this.addPair(field ^ 0x10000000, number, sign);
  }
}
