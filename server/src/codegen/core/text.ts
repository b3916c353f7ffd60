// Pieces of JavaScript text. Every expression that the generator passes around can be an operand as it stands.

/** A JavaScript expression. */
export type Code = string;

/** Zero or more JavaScript statements. */
export type Statements = string;

/** The only way in which the user's text reaches the program, but for `mangle`. */
export function quoted(text: string): Code {
  return JSON.stringify(text);
}

/** An Ada identifier or operator symbol as part of a JavaScript identifier. Distinct identifiers stay distinct. */
export function mangle(name: string): string {
  if (name.startsWith('"')) return "operator";
  return name.toLowerCase().replace(/[^a-z\d_]/g, (character) => `$${character.charCodeAt(0).toString(16)}$`);
}

export function whole(value: bigint): Code {
  const digits = Number.isSafeInteger(Number(value)) ? `${value}` : `${value}n`;
  return value < 0n ? `(${digits})` : digits;
}

/** Evaluates the parts that are not empty, and gives the last. */
export function sequence(...parts: Code[]): Code {
  const present = parts.filter((part) => part !== "");
  return present.length > 1 ? `(${present.join(", ")})` : (present[0] ?? "");
}

export function statementsOf(...effects: Code[]): Statements {
  return effects.map((effect) => (effect === "" ? "" : `${effect};\n`)).join("");
}

export function allOf(conditions: Code[]): Code {
  const open = conditions.filter((condition) => condition !== "true");
  return open.length > 1 ? `(${open.join(" && ")})` : (open[0] ?? "true");
}

export function anyOf(conditions: Code[]): Code {
  return conditions.length > 1 ? `(${conditions.join(" || ")})` : (conditions[0] ?? "false");
}

/** Evaluates `failure` unless `condition` holds. */
export function require(condition: Code, failure: Code): Code {
  return condition === "true" ? "" : `(${condition} || ${failure})`;
}

/** A variable or a number, which can be mentioned twice. */
export function isSimple(code: Code): boolean {
  return /^(?:[\w$]+|\(-\d+\))$/.test(code);
}
