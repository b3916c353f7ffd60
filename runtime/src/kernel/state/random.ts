// A small seeded generator of pseudo-random numbers: a Weyl sequence through a 32-bit mixing function.

export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = (mix(seed) ^ mix(Math.floor(seed / 2 ** 32) + 1)) | 0;
  }

  /** An integer from 0 to `bound - 1`, for a bound up to 2 ** 32. */
  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return Math.floor((mix(this.state) / 2 ** 32) * bound);
  }
}
