/** The tokens of a project file. Words are in lower case, and a dotted name is one word. */

const TOKEN = /--.*|"(?:[^"\n]|"")*"|[\p{L}\w]+(?:\s*\.\s*[\p{L}\w]+)*|:=|=>|\S/gu;

export class Tokens {
  private readonly tokens: string[];
  private position = 0;

  constructor(text: string) {
    this.tokens = (text.match(TOKEN) ?? [])
      .filter((token) => !token.startsWith("--"))
      .map((token) => (isString(token) ? token : token.replace(/\s/g, "").toLowerCase()));
  }

  /** Empty at the end of the text. */
  peek(): string {
    return this.tokens[this.position] ?? "";
  }

  next(): string {
    return this.tokens[this.position++] ?? "";
  }

  skip(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }

  /** Passes all up to and with `end`, or to the end of the declaration, and gives what came before it. */
  upTo(end: string): string[] {
    const passed: string[] = [];
    for (let token; ![end, ";", ""].includes((token = this.next()));) passed.push(token);
    return passed;
  }
}

export function isString(token: string): boolean {
  return token.length > 1 && token.startsWith('"');
}

export function unquoted(token: string): string {
  return token.slice(1, -1).replaceAll('""', '"');
}

export function stringsAmong(tokens: readonly string[]): string[] {
  return tokens.filter(isString).map(unquoted);
}
