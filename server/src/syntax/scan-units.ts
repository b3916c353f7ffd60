/** Lists the units in a file without parsing it, by counting what opens and what ends. For the workspace index. */

export interface ScannedUnit {
  /** The full name as written, with a subunit's parent: `Ada.Text_IO`. */
  readonly name: string;
  /** `name` in lower case. */
  readonly key: string;
  /** A subprogram body is a `body`, though it may have no spec. */
  readonly part: "spec" | "body" | "subunit";
}

const GAP = String.raw`\s*(?:--[^\r\n]*[\r\n]\s*){0,1000}`;
const NAME = String.raw`(?:[\w\xaa-\uffff]+|"[^"]+")`;
const FULL_NAME = `(${NAME}(?:${GAP}\\.${GAP}${NAME})*)`;
const WORDS = "procedure|function|package|task|protected|entry|separate|accept|declare|begin|end|is|do|with|access";

/** What hides words, then what matters. An apostrophe after a name or `)` is not a character literal. */
const MARK = new RegExp(String.raw`--.*|^[ \t]*#.*|"[^"\r\n]*"|(?<![\w)])'.'|([();])|\b(${WORDS})\b`, "gim");

const UNIT_NAME = new RegExp(`${GAP}(body\\b${GAP})?${FULL_NAME}`, "iy");
const PARENT_NAME = new RegExp(`${GAP}\\(${GAP}${FULL_NAME}`, "iy");
const ENDS_STATEMENT = new RegExp(`${GAP}(if|loop|case|record|select|return|do)\\b`, "iy");
const HAS_NO_END = new RegExp(`${GAP}((separate|abstract|null|new)\\b|[([<])`, "iy");
const IS_STUB = new RegExp(`${GAP}separate\\b`, "iy");
const NAMES_A_FORMAL = new RegExp(`${GAP}(protected\\b${GAP})?(procedure|function|package)\\b`, "iy");

export function scanUnits(text: string): ScannedUnit[] {
  return new Scanner(text).scan();
}

class Scanner {
  private readonly units: ScannedUnit[] = [];
  /** For each construct that awaits its `end`, whether a `begin` may still belong to it. */
  private readonly open: boolean[] = [];
  /** The word that started the current declaration or statement, if it is one that an `is` or `do` may open. */
  private heading = "";
  private parent = "";
  private position = 0;

  constructor(private readonly text: string) {}

  scan(): ScannedUnit[] {
    let parentheses = 0;
    for (;;) {
      MARK.lastIndex = this.position;
      const mark = MARK.exec(this.text);
      if (!mark) return this.units;
      this.position = MARK.lastIndex;
      if (mark[1] === "(") parentheses++;
      else if (mark[1] === ")") parentheses = Math.max(0, parentheses - 1);
      else if (parentheses > 0) continue;
      else if (mark[1]) this.heading = "";
      else if (mark[2]) this.word(mark[2].toLowerCase());
    }
  }

  private next(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text);
  }

  private word(word: string): void {
    const { open } = this;
    switch (word) {
      case "with":
      case "access":
        if (this.next(NAMES_A_FORMAL)) this.position = NAMES_A_FORMAL.lastIndex;
        return;
      case "separate":
        if (open.length === 0) this.parent = this.next(PARENT_NAME)?.[1] ?? "";
        return;
      case "is":
        return this.is();
      case "do":
        if (this.heading === "accept") open.push(false);
        this.heading = "";
        return;
      case "declare":
        open.push(true);
        return;
      case "begin":
        if (open.at(-1)) open.pop();
        open.push(false);
        return;
      case "end":
        if (!this.next(ENDS_STATEMENT)) open.pop();
        return;
      default:
        if (open.length === 0 && this.heading === "") this.addUnit(word);
        this.heading ||= word;
    }
  }

  private addUnit(word: string): void {
    const found = this.next(UNIT_NAME);
    if (!found || !(this.parent || /^(procedure|function|package)$/.test(word))) return;
    const name = (this.parent ? `${this.parent}.${found[2]}` : found[2]).replace(/--.*|\s/g, "");
    this.units.push({ name, key: name.toLowerCase(), part: this.parent ? "subunit" : found[1] ? "body" : "spec" });
    this.parent = "";
  }

  private is(): void {
    const { heading, units } = this;
    this.heading = "";
    const isConcurrent = heading === "task" || heading === "protected";
    if (heading === "" || this.next(isConcurrent ? IS_STUB : HAS_NO_END)) return;
    const isLibrarySubprogram = this.open.length === 0 && (heading === "procedure" || heading === "function");
    if (isLibrarySubprogram && units.at(-1)?.part === "spec") units.push({ ...units.pop()!, part: "body" });
    this.open.push(true);
  }
}
