// The storage of vectors (RM A.18.2): a row of slots, counted from 0. A slot is an Ada access value, or null if empty.
import type { Kernel } from "../../kernel";
import { type Bodies, plain, pure } from "../builtin";
import { constraintError } from "../predefined-exceptions";
import { Store } from "./store";

class Sequence extends Store {
  slots: unknown[] = [];
  reserved = 0;

  get length(): number {
    return this.slots.length;
  }
}

function checkOffset(k: Kernel, sequence: Sequence, offset: number): void {
  if (!(offset >= 0 && offset < sequence.noteRead(k).length)) constraintError(k, "Index is out of range");
}

function slotAt(k: Kernel, sequence: Sequence, offset: number): unknown {
  checkOffset(k, sequence, offset);
  return sequence.slots[offset];
}

function open(k: Kernel, sequence: Sequence, offset: number, count: number): void {
  if (!(offset >= 0 && offset <= sequence.length)) constraintError(k, "Before is out of range");
  const { slots } = sequence.change(k, count);
  for (let added = 0; added < count; added++) slots.push(null);
  if (offset + count < slots.length) slots.copyWithin(offset + count, offset).fill(null, offset, offset + count);
  // The capacity doubles, as GNAT's does.
  if (sequence.reserved === 0) sequence.reserved = slots.length;
  while (sequence.reserved < slots.length) sequence.reserved *= 2;
}

function swap(k: Kernel, sequence: Sequence, left: number, right: number): void {
  const [first, second] = [slotAt(k, sequence, left), slotAt(k, sequence, right)];
  sequence.slots[left] = second;
  sequence.slots[right] = first;
}

function clone(k: Kernel, sequence: Sequence): Sequence {
  const { bound, slots } = sequence.noteRead(k);
  return Object.assign(new Sequence(bound), { slots: slots.slice(), reserved: slots.length });
}

export const sequences: Bodies = {
  create: pure((bound: number) => new Sequence(bound)),
  clone: plain(clone),
  slot: plain(slotAt),
  element: plain(
    (k, sequence: Sequence, offset: number) =>
      slotAt(k, sequence, offset) ?? constraintError(k, "the element is empty"),
  ),
  set_slot: pure((sequence: Sequence, offset: number, slot: unknown) => void (sequence.slots[offset] = slot)),
  open: plain(open),
  close: plain((k, sequence: Sequence, offset: number, count: number) =>
    sequence.change(k).slots.splice(offset, count),
  ),
  swap: plain(swap),
  reverse: plain((k, sequence: Sequence) => sequence.change(k).slots.reverse()),
  capacity: pure((sequence: Sequence) => sequence.reserved),
  reserve: pure((sequence: Sequence, count: number) => void (sequence.reserved = Math.max(count, sequence.length))),
};
