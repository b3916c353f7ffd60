// How Put lays out numbers and enumeration literals (RM A.10.8-A.10.10).
import type { Whole } from "../../kernel";

export function integerImage(item: Whole, width: number, base: number): string {
  if (base === 10) return String(item).padStart(width);
  const digits = (item < 0 ? -item : item).toString(base).toUpperCase();
  return `${item < 0 ? "-" : ""}${base}#${digits}#`.padStart(width);
}

/** `set` is the position of Lower_Case or Upper_Case. A character literal keeps its case. */
export function literalImage(image: string, width: number, set: number): string {
  return (set === 0 && !image.startsWith("'") ? image.toLowerCase() : image).padEnd(width);
}
