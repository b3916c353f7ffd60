// Arrays of scalars lie outside the engine's heap, and so outside its limit. The host is asked before they grow much.

const BYTES_BETWEEN_QUESTIONS = 2 ** 24;

/** Of the thread, and no part of any run's state. */
const meter = { unasked: 0, requireRoom: undefined as ((bytes: number) => void) | undefined };

/** @param requireRoom throws if the thread cannot have that many more bytes */
export function limitMemory(requireRoom: ((bytes: number) => void) | undefined): void {
  meter.requireRoom = requireRoom;
}

export function reserveMemory(bytes: number): void {
  if ((meter.unasked += bytes) < BYTES_BETWEEN_QUESTIONS) return;
  meter.unasked = 0;
  meter.requireRoom?.(bytes);
}
