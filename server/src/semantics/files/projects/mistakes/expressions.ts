/** Checks the expressions of a project file, as far as its own text tells their kinds. */
import { textOf } from "../../../../syntax/source";
import type { Kind } from "./attributes";
import { type Cursor, isString, Mistake, type Token } from "./cursor";

export interface Variable {
  /** Undefined where that cannot be told. */
  readonly kind?: Kind;
  readonly type?: StringType;
}

export interface StringType {
  readonly name: string;
  readonly literals: readonly string[];
}

export interface Value extends Variable {
  /** Set if it is a string literal, or a list: those of its items that are. */
  readonly literals?: readonly Token[];
}

export class Expressions {
  constructor(
    private readonly cursor: Cursor,
    /** Throws if the name surely is no variable. */
    private readonly variable: (name: Token) => Variable | undefined,
  ) {}

  read(): Value {
    let value = this.term();
    while (this.cursor.skip("&")) {
      const first = this.cursor.next;
      if (this.term().kind === "list" && value.kind === "string") {
        const advice = 'Put the string in parentheses, as in ("a") & ("b").';
        throw new Mistake(this.cursor.since(first), "a list cannot be joined to a string", advice);
      }
      value = { kind: value.kind };
    }
    return value;
  }

  /** What stands in the parentheses after an attribute's name. */
  index(): void {
    if (!this.cursor.skip("others")) this.read();
    this.cursor.expect(")");
  }

  private term(): Value {
    const { cursor } = this;
    if (isString(cursor.next)) {
      const literal = cursor.take();
      // The number of a unit in a file of several.
      if (cursor.skip("at")) cursor.take();
      return { kind: "string", literals: [literal] };
    }
    if (cursor.skip("(")) return { kind: "list", literals: this.items().flatMap(({ literals = [] }) => literals) };
    if (cursor.next.key === "'") throw new Mistake(cursor.next, "a string needs double quotes");
    const name = cursor.name("a string, a list or a name");
    if (cursor.skip("(")) {
      this.items();
      return {};
    }
    if (!cursor.skip("'")) return this.variable(name) ?? {};
    if (!/^\p{L}/u.test(cursor.next.key)) throw cursor.unexpected(`an attribute of ${textOf(name)}`);
    cursor.take();
    if (cursor.skip("(")) this.index();
    return {};
  }

  private items(): Value[] {
    const items: Value[] = [];
    if (this.cursor.skip(")")) return items;
    do items.push(this.read());
    while (this.cursor.expect(",", ")") === ",");
    return items;
  }
}
