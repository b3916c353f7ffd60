// Lists of steps by key, latest first, from which the steps of an abandoned suffix are dropped cheaply.

export const END = -1;

export class StepLog {
  /** By entry. */
  readonly steps: number[] = [];
  readonly earlier: number[] = [];
  /** The latest marked entry of the same key, up to and including this one. */
  private readonly marks: number[] = [];
  private readonly authors: number[] = [];
  private readonly keys: number[] = [];
  private readonly heads: number[] = [];
  private length = 0;

  latest(key: number): number {
    return key < this.heads.length ? this.heads[key] : END;
  }

  latestMarked(key: number): number {
    const entry = this.latest(key);
    return entry === END ? END : this.marks[entry];
  }

  /** The step `author` lists `step`, which is usually itself. */
  add(key: number, author: number, marked: boolean, step = author): void {
    const entry = this.length++;
    while (this.heads.length <= key) this.heads.push(END);
    this.steps[entry] = step;
    this.authors[entry] = author;
    this.keys[entry] = key;
    this.earlier[entry] = this.heads[key];
    this.marks[entry] = marked ? entry : this.latestMarked(key);
    this.heads[key] = entry;
  }

  dropFrom(author: number): void {
    while (this.length > 0 && this.authors[this.length - 1] >= author) {
      const entry = --this.length;
      this.heads[this.keys[entry]] = this.earlier[entry];
    }
  }
}
