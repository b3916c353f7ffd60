/** Reads a command's words, and says clearly what is wrong with them. */
import { parseArgs } from "node:util";

export interface Option {
  readonly name: string;
  readonly short?: string;
  /** What its value is called in the help. A flag has none. */
  readonly value?: string;
  readonly help: string;
}

export class UsageError extends Error {}

export class Arguments {
  constructor(
    private readonly command: string,
    private readonly values: ReadonlyMap<string, string[]>,
    readonly operands: readonly string[],
    /** The words after `--`. */
    readonly rest: readonly string[],
  ) {}

  flag(name: string): boolean {
    return this.values.has(name);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** The first of `allowed` is the default. */
  choice<Word extends string>(name: string, allowed: readonly Word[]): Word {
    const text = this.text(name) ?? allowed[0];
    const word = allowed.find((candidate) => candidate === text);
    if (word === undefined) throw new UsageError(`--${name} takes one of ${allowed.join(", ")}, not "${text}"`);
    return word;
  }

  seconds(name: string): number | undefined {
    return this.number(name, "a number of seconds, such as 2.5", (value) => value >= 0 && Number.isFinite(value));
  }

  whole(name: string, least: number, most: number = Number.MAX_SAFE_INTEGER): number | undefined {
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    return this.number(
      name,
      `a whole number ${range}`,
      (value) => Number.isInteger(value) && value >= least && value <= most,
    );
  }

  /** The operands, of which there must be at least one. */
  paths(what: string, given: readonly string[] = [...this.operands, ...this.rest]): readonly string[] {
    if (given.length === 0)
      throw new UsageError(`${this.command} needs ${what}; see ada-tasking ${this.command} --help`);
    return given;
  }

  private number(name: string, expected: string, accepts: (value: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = Number(text.replaceAll("_", ""));
    if (text.trim() === "" || !accepts(value)) throw new UsageError(`--${name} takes ${expected}, not "${text}"`);
    return value;
  }
}

export function parseArguments(command: string, declared: readonly Option[], words: string[]): Arguments {
  const known = new Map([...declared, { name: "help", short: "h", help: "" }].map((option) => [option.name, option]));
  const options = Object.fromEntries(
    [...known.values()].map(({ name, short, value }: Option) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const values = new Map<string, string[]>();
  const operands: string[] = [];
  const rest: string[] = [];
  let positionals = operands;
  for (const token of parseArgs({ args: words, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "option-terminator") positionals = rest;
    else if (token.kind === "positional") positionals.push(token.value);
    else {
      const option: Option | undefined = known.get(token.name);
      if (!option) throw new UsageError(`${command} has no option ${token.rawName}; see ada-tasking ${command} --help`);
      if (option.value && token.value === undefined)
        throw new UsageError(`${token.rawName} needs a value: ${option.value}`);
      if (!option.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value`);
      values.set(token.name, [...(values.get(token.name) ?? []), token.value ?? ""]);
    }
  }
  return new Arguments(command, values, operands, rest);
}
