// Values as the bits that a compiler would give them, for what reads one type's storage as another's.
import type { Whole } from "../kernel";
import { ofBytes } from "./arrays";
import { toWhole } from "./integers";

/** Where bit `index` of a scalar of `size` bits lies in storage: its byte, and its shift there. */
function placeOfBit(offset: number, size: number, index: number, bigEndian: boolean): [byte: number, shift: number] {
  const position = offset + (bigEndian ? size - 1 - index : index);
  return [Math.floor(position / 8), bigEndian ? 7 - (position % 8) : position % 8];
}

export function putBits(storage: Uint8Array, offset: number, size: number, bigEndian: boolean, value: Whole): void {
  if (size === 8 && offset % 8 === 0 && typeof value === "number") return void (storage[offset / 8] = value);
  let rest = BigInt.asUintN(size, BigInt(value));
  for (let index = 0; index < size; index++, rest >>= 1n) {
    const [byte, shift] = placeOfBit(offset, size, index, bigEndian);
    storage[byte] = (storage[byte] & ~(1 << shift)) | (Number(rest & 1n) << shift);
  }
}

/** As an unsigned number. What lies past the end of the storage is zero. */
export function getBits(storage: Uint8Array, offset: number, size: number, bigEndian: boolean): Whole {
  if (size === 8 && offset % 8 === 0) return storage[offset / 8] ?? 0;
  let bits = 0n;
  for (let index = size - 1; index >= 0; index--) {
    const [byte, shift] = placeOfBit(offset, size, index, bigEndian);
    bits = (bits << 1n) | BigInt((storage[byte] >> shift) & 1);
  }
  return toWhole(bits);
}

export function storageFor(bits: number): Uint8Array {
  return ofBytes(Math.ceil(bits / 8)) as Uint8Array;
}

export function overlay(storage: Uint8Array, offset: number, bytes: Uint8Array): void {
  bytes.forEach((byte, at) => putBits(storage, offset + 8 * at, 8, false, byte));
}

export function excerptOf(storage: Uint8Array, offset: number, bits: number): Uint8Array {
  return storageFor(bits).map((_, at) => getBits(storage, offset + 8 * at, 8, false) as number);
}
