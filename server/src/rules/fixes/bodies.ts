/** Fixes that write a missing body. Each goes last in its declarative part, where it freezes nothing too early. */
import type { Block, ConcurrentBody, ConcurrentShape, Package, Subprogram, Type } from "../../semantics/model";
import type { Edit, Fix } from "../../syntax/diagnostic";
import { contains, textOf, type Span } from "../../syntax/source";
import { endOfWord, indented, innerIndentationOf, linesAfter } from "./layout";

/** An operation as text. `parameters` are specifications; `family` is the index range of an entry family. */
export interface Outline {
  readonly form: Subprogram["form"];
  readonly name: string;
  readonly parameters: readonly string[];
  readonly family?: string;
  readonly result?: string;
}

/** `packages` are those around the unit whose bodies are missing too, outermost first. */
export function writeUnitBody(
  type: Type,
  shape: ConcurrentShape,
  packages: readonly Package[],
  part: Block & { readonly at: Span },
): Fix {
  const contents =
    shape.kind === "task"
      ? ["begin", ...indented(["null;"])]
      : indented(bodiesOf(shape.operations.flatMap(outlineOf)).slice(1));
  let lines = [`${shape.kind} body ${type.name} is`, ...contents, `end ${type.name};`];
  for (const { name } of packages.toReversed()) lines = [`package body ${name} is`, ...indented(lines), `end ${name};`];
  return { title: `Write the body of ${type.name}`, edits: [appendTo(part, ["", ...lines])] };
}

export function writeOperationBodies(operations: readonly Subprogram[], body: ConcurrentBody): Fix {
  const title = operations.length === 1 ? `Write the body of ${operations[0].name}` : "Write the missing bodies";
  return { title, edits: [appendTo(body, bodiesOf(operations.flatMap(outlineOf)))] };
}

export function appendTo({ at, declarations }: Block & { readonly at: Span }, lines: readonly string[]): Edit {
  const ends = declarations.filter((each) => contains(at, each.at)).map((each) => each.at.end);
  const offset = ends.length > 0 ? ends.reduce((a, b) => Math.max(a, b)) : (endOfWord(at, "is") ?? at.start);
  return linesAfter(at.source, offset, innerIndentationOf(at), lines);
}

export function specificationOf({ form, name, parameters, family, result }: Outline): string {
  const formalPart = parameters.length > 0 ? ` (${parameters.join("; ")})` : "";
  return `${form} ${name}${family ? ` (${family})` : ""}${formalPart}${result ? ` return ${result}` : ""}`;
}

/** Each after an empty line. */
export function bodiesOf(outlines: readonly Outline[]): string[] {
  return outlines.flatMap((outline) => {
    const { form, name, family, parameters } = outline;
    const index = parameters.some((each) => /\bindex\b/i.test(each)) ? "Family_Index" : "Index";
    const specification = specificationOf({ ...outline, family: family && `for ${index} in ${family}` });
    const statement = form === "function" ? 'return raise Program_Error with "not written yet";' : "null;";
    return [
      "",
      `${specification}${form === "entry" ? " when True" : ""} is`,
      "begin",
      ...indented([statement]),
      `end ${name};`,
    ];
  });
}

function outlineOf({ form, name, syntax }: Subprogram): Outline[] {
  if (syntax?.kind !== "entry" && syntax?.kind !== "subprogram") return [];
  const family = syntax.kind === "entry" && syntax.family ? textOf(syntax.family) : undefined;
  const result = syntax.kind === "subprogram" && syntax.result ? textOf(syntax.result) : undefined;
  return [{ form, name, family, result, parameters: syntax.parameters.map(textOf) }];
}
