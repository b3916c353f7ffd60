/** Lists and counts in messages. */

/** Such as `A, B and C`. */
export function listOf(words: readonly string[], conjunction = "and"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

/** `listOf`, with at most six items spelled out. */
export function listed(items: readonly string[], conjunction = "and"): string {
  return listOf(items.length > 6 ? [...items.slice(0, 5), `${items.length - 5} more`] : items, conjunction);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count === 0 ? "no" : count} ${count === 1 ? noun : plural}`;
}
