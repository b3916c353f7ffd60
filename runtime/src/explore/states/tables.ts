// Compact storage for millions of small numbers.
import { mixLow } from "./digest";

export class Column {
  length = 0;
  values = new Int32Array(64);

  push(value: number): number {
    if (this.length === this.values.length) {
      const wider = new Int32Array(Math.ceil(1.5 * this.length));
      wider.set(this.values);
      this.values = wider;
    }
    this.values[this.length] = value;
    return this.length++;
  }
}

export const NONE = -1;

/** Finds the number of an entry by its hash. Whoever keeps the entries says which one is meant. */
export class Index {
  private cells = new Int32Array(256).fill(NONE);
  private readonly hashes = new Column();

  get bytes(): number {
    return this.cells.byteLength + this.hashes.values.byteLength;
  }

  /** Gives the next number if no entry with that hash is `wanted`. */
  numberOf(hash: number, wanted: { is(entry: number): boolean }): number {
    const { cells, hashes } = this;
    const mask = cells.length - 1;
    let at = mixLow(hash) & mask;
    for (; cells[at] !== NONE; at = (at + 1) & mask) {
      if (hashes.values[cells[at]] === hash && wanted.is(cells[at])) return cells[at];
    }
    const entry = (cells[at] = hashes.push(hash));
    if (2 * hashes.length > cells.length) this.widen();
    return entry;
  }

  private widen(): void {
    const cells = (this.cells = new Int32Array(2 * this.cells.length).fill(NONE));
    const mask = cells.length - 1;
    for (let entry = 0; entry < this.hashes.length; entry++) {
      let at = mixLow(this.hashes.values[entry]) & mask;
      while (cells[at] !== NONE) at = (at + 1) & mask;
      cells[at] = entry;
    }
  }
}

/** Lists of numbers, each kept once. */
export class Lists {
  private readonly items = new Column();
  private readonly starts = new Column();
  private readonly index = new Index();
  private sought: readonly number[] = [];

  constructor() {
    this.starts.push(0);
  }

  get bytes(): number {
    return this.items.values.byteLength + this.starts.values.byteLength + this.index.bytes;
  }

  numberOf(list: readonly number[]): number {
    let hash = list.length;
    for (let at = 0; at < list.length; at++) hash = Math.imul(hash ^ (hash >>> 13) ^ list[at], 0x9e3779b1);
    this.sought = list;
    const number = this.index.numberOf(hash, this);
    if (number === this.starts.length - 1) {
      for (const item of list) this.items.push(item);
      this.starts.push(this.items.length);
    }
    return number;
  }

  is(number: number): boolean {
    const { sought } = this;
    const start = this.starts.values[number];
    if (this.lengthOf(number) !== sought.length) return false;
    for (let at = 0; at < sought.length; at++) if (this.items.values[start + at] !== sought[at]) return false;
    return true;
  }

  lengthOf(number: number): number {
    return this.starts.values[number + 1] - this.starts.values[number];
  }

  at(number: number, position: number): number {
    return this.items.values[this.starts.values[number] + position];
  }

  get(number: number): Int32Array {
    return this.items.values.subarray(this.starts.values[number], this.starts.values[number + 1]);
  }
}
