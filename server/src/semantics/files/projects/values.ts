/** The values of a project file. Where the scenario is not known, a name has every value that it might have. */

/** Undefined for an attribute that has not been set. */
export type Value = string | readonly string[] | undefined;

export type Possible = readonly Value[];

/** Stands for text that cannot be known, so that it survives concatenation. No file name holds it. */
export const UNKNOWN = "\0";

/** Past these a value counts as unknown, so that no project file can take long to read. */
const MAX_POSSIBILITIES = 64;
const MAX_LENGTH = 20_000;

export function isKnown(value: Value): value is string {
  return typeof value === "string" && !value.includes(UNKNOWN);
}

export function itemsOf(value: Value): readonly string[] {
  return typeof value === "string" ? [value] : (value ?? []);
}

export function distinct(values: Possible): Possible {
  if (values.length < 2) return values;
  const kept = [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
  return kept.length > MAX_POSSIBILITIES ? [UNKNOWN] : kept;
}

export function combined(left: Possible, right: Possible, combine: (left: Value, right: Value) => Value): Possible {
  const values = left.flatMap((one) => right.map((other) => combine(one, other)));
  return distinct(values.map((value) => ((value?.length ?? 0) > MAX_LENGTH ? UNKNOWN : value)));
}

export function concatenation(left: Value, right: Value): Value {
  if (left === undefined || right === undefined) return left ?? right;
  return typeof left === "string" && typeof right === "string" ? left + right : [...itemsOf(left), ...itemsOf(right)];
}

/** Variables by `name` or `package.name`, and attributes by `package'name(index)`. */
export type Definitions = Map<string, Possible>;

const SYNONYMS: Readonly<Record<string, string>> = {
  specification: "spec",
  implementation: "body",
  specification_suffix: "spec_suffix",
  implementation_suffix: "body_suffix",
  locally_removed_files: "excluded_source_files",
};

/** `owner` is a package, or empty for the project itself. Only the names of externals keep their letter case. */
export function attributeKey(owner: string, name: string, index?: string): string {
  const key = `${owner}'${Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : name}`;
  return index === undefined ? key : `${key}(${name === "external" ? index : index.toLowerCase()})`;
}

/** What holds after one of several alternatives, when it is not known which. */
export function merged(alternatives: readonly Definitions[]): Definitions {
  const keys = new Set(alternatives.flatMap((each) => [...each.keys()]));
  const valuesOf = (key: string): Possible => distinct(alternatives.flatMap((each) => each.get(key) ?? [undefined]));
  return new Map([...keys].map((key) => [key, valuesOf(key)]));
}
