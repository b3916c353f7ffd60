/** Reads a flat tree from left to right. The tree has no errors, so a builder can rely on its rule in grammar.js. */
import type { Identifier } from "../ast";
import type { Diagnostic } from "../diagnostic";
import { extensionWarning } from "../extensions";
import { MAX_NESTING } from "../limits";
import { lineOf, textOf, type Source, type Span } from "../source";
import type { FlatTree } from "../tree/flat-tree";

/** Reads the children of the node at `at`. */
export type Builder<Result> = (reader: Reader, at: Span) => Result;

export type Details = Partial<Pick<Diagnostic, "code" | "notes" | "rm" | "related" | "fixes">>;

export class TooDeep extends Error {
  constructor(
    readonly at: Span,
    readonly limit: "nesting" | "chain" = "nesting",
  ) {
    super(`past the ${limit} limit`);
  }
}

export class Reader {
  /** The next child's type; empty after the last. */
  type = "";
  /** Where the child before it ends. */
  lastEnd = 0;
  /** Whether the innermost enclosing body is a task's. */
  inTaskBody = false;
  /** Whether this is within the choices of a case statement. */
  inCaseChoices = false;
  /** Each spelling met so far, so that equal names share their strings. */
  readonly spellings = new Map<string, Pick<Identifier, "text" | "key">>();
  private index = 0;
  private limit: number;
  private nesting = 0;
  /** How many of the diagnostics came from recovery. */
  private readonly given: number;

  constructor(
    readonly source: Source,
    private readonly tree: FlatTree,
    readonly diagnostics: Diagnostic[],
    /** What text that recovery passed over seems to declare. */
    private readonly lostNames: readonly Span[] = [],
  ) {
    this.limit = tree.count;
    this.given = diagnostics.length;
    this.moveTo(0);
  }

  get start(): number {
    return this.type === "" ? this.lastEnd : this.tree.starts[this.index];
  }

  get end(): number {
    return this.type === "" ? this.lastEnd : this.tree.ends[this.index];
  }

  /** The place of the next child. */
  get here(): Span {
    return { source: this.source, start: this.start, end: this.end };
  }

  /** Recovery made the next child up, and has reported that. */
  get invented(): boolean {
    return this.start === this.end;
  }

  at(type: string): boolean {
    return this.type === type;
  }

  /** The type of the child after the next. */
  get following(): string {
    const after = this.tree.afters[this.index];
    return after < this.limit ? this.tree.typeNames[this.tree.types[after]] : "";
  }

  /** The types of the next child and of all after it. */
  get remaining(): string[] {
    const { types, typeNames, afters } = this.tree;
    const found: string[] = [];
    for (let index = this.index; index < this.limit; index = afters[index]) found.push(typeNames[types[index]]);
    return found;
  }

  /** Passes the next child, and gives its type. */
  skip(): string {
    const { type, index, tree } = this;
    this.lastEnd = tree.ends[index];
    this.moveTo(tree.afters[index]);
    return type;
  }

  accept(type: string): boolean {
    if (this.type !== type) return false;
    this.skip();
    return true;
  }

  /** Passes the next child, and gives its place. */
  take(): Span {
    const at = this.here;
    this.skip();
    return at;
  }

  since(start: number): Span {
    return { source: this.source, start, end: Math.max(start, this.lastEnd) };
  }

  read<Result>(build: Builder<Result>): Result {
    const at = this.here;
    const outer = this.enter();
    const result = build(this, at);
    this.leave(outer);
    return result;
  }

  /** `read`, for a construct that counts against the nesting limit. */
  readNested<Result>(build: Builder<Result>): Result {
    const at = this.here;
    if (++this.nesting > MAX_NESTING) throw new TooDeep(at);
    const outer = this.enter();
    const result = build(this, at);
    this.leave(outer);
    this.nesting--;
    return result;
  }

  /** Reads each of the next children that has this type. */
  readAll<Result>(type: string, build: Builder<Result>): Result[] {
    const results: Result[] = [];
    while (this.type === type) results.push(this.read(build));
    return results;
  }

  list<Item>(item: (reader: Reader) => Item, separator = ","): Item[] {
    const items = [item(this)];
    while (this.accept(separator)) items.push(item(this));
    return items;
  }

  /** Steps into the next child. Give the result to `leave`. */
  enter(): number {
    const outer = this.limit;
    this.limit = this.tree.afters[this.index];
    this.moveTo(this.index + 1);
    return outer;
  }

  leave(outer: number): void {
    const after = this.limit;
    this.lastEnd = this.tree.ends[after - 1];
    this.limit = outer;
    this.moveTo(after);
  }

  namesPassedOver(from: number, to: number): Identifier[] {
    return this.lostNames
      .filter(({ start }) => from <= start && start < to)
      .map((at) => ({ kind: "identifier", ...at, text: textOf(at), key: textOf(at).toLowerCase() }));
  }

  report({ source, start, end }: Span, message: string, details?: Details): void {
    this.diagnostics.push({ code: "syntax-error", severity: "error", at: { source, start, end }, message, ...details });
  }

  noteExtension(at: Span, what: string, standardForm: string): void {
    this.diagnostics.push(...extensionWarning(at, what, standardForm));
  }

  /** Whether recovery has reported a mistake on this line. */
  isMended(at: Span): boolean {
    return this.diagnostics
      .slice(0, this.given)
      .some((mend) => mend.code.startsWith("syntax") && lineOf(mend.at) === lineOf(at));
  }

  /** Takes back what the builders have just said about this place. */
  withdraw({ start, end }: Span): void {
    const at = this.diagnostics.length > this.given ? this.diagnostics.at(-1)!.at : undefined;
    if (at && start <= at.start && at.end <= end) this.diagnostics.pop();
  }

  private moveTo(index: number): void {
    this.index = index;
    this.type = index < this.limit ? this.tree.typeNames[this.tree.types[index]] : "";
  }
}
