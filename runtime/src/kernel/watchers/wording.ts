// Words that findings and views share.

/** "A", "A and B", "A, B, C and 7 more". */
export function listNames(names: readonly string[], conjunction = "and", total = names.length): string {
  const shown = total > 4 ? [...names.slice(0, 3), `${total - 3} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}
