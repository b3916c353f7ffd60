/** Makes a program's text, or a file's name, safe to quote in one line of our own messages. */

/** Controls other than the tab, line and paragraph separators, and the marks that reorder text. */
const HIDDEN = /[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function escaped(character: string): string {
  if (character === "\n") return "\\n";
  if (character === "\r") return "\\r";
  const digits = character.charCodeAt(0).toString(16);
  return digits.length > 2 ? `\\u${digits}` : `\\x${digits.padStart(2, "0")}`;
}

export function visible(text: string): string {
  return text.replace(HIDDEN, escaped);
}
