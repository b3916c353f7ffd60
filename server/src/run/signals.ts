/**
 * Memory that a job shares with its starter, because a busy worker reads no messages. A page from a plain web host
 * may share none. Each side then has its own, and a job hears of a stop only between its turns.
 */
const STOP = 0;
const UNHANDLED = 1;
const BYTES = 2 * Int32Array.BYTES_PER_ELEMENT;
/** A job waits while this many of its messages are unhandled, so that a slow reader costs no memory. */
const MOST_UNHANDLED = 64;

export class Signals {
  readonly areShared: boolean;
  private readonly cells: Int32Array;

  constructor(readonly buffer: ArrayBufferLike = new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(BYTES)) {
    this.cells = new Int32Array(buffer);
    this.areShared = !(buffer instanceof ArrayBuffer);
  }

  get stopRequested(): boolean {
    return Atomics.load(this.cells, STOP) !== 0;
  }

  requestStop(): void {
    Atomics.store(this.cells, STOP, 1);
    Atomics.notify(this.cells, STOP);
  }

  /** Sleeps, but no longer than until a stop is requested. */
  sleep(milliseconds: number): void {
    Atomics.wait(this.cells, STOP, 0, milliseconds);
  }

  notePosted(): void {
    if (!this.areShared) return;
    Atomics.add(this.cells, UNHANDLED, 1);
    for (let count; (count = Atomics.load(this.cells, UNHANDLED)) > MOST_UNHANDLED;) {
      Atomics.wait(this.cells, UNHANDLED, count);
    }
  }

  noteHandled(): void {
    Atomics.sub(this.cells, UNHANDLED, 1);
    Atomics.notify(this.cells, UNHANDLED);
  }
}
