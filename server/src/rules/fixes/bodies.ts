/** Fixes that write a missing body. Each goes last in its declarative part, where it freezes nothing too early. */
import type { Block, ConcurrentBody, ConcurrentShape, Package, Subprogram, Type } from "../../semantics/model";
import type { Expression } from "../../syntax/ast";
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
      ? ["begin", ...indented(serving(shape.operations))]
      : indented(bodiesOf(shape.operations.flatMap(outlineOf)).slice(1));
  let lines = [`${shape.kind} body ${type.name} is`, ...contents, `end ${type.name};`];
  for (const { name } of packages.toReversed()) lines = [`package body ${name} is`, ...indented(lines), `end ${name};`];
  return { title: `Write the body of ${type.name}`, edits: [appendTo(part, ["", ...lines])] };
}

/** The statements of a task that accepts each of its entries for as long as anyone can call them. */
function serving(entries: readonly Subprogram[]): string[] {
  const alternatives = entries.flatMap(({ syntax }) => {
    if (syntax?.kind !== "entry") return [];
    const { name, family, parameters } = syntax;
    const index = family ? ` (${firstOf(family)})` : "";
    const heading = `accept ${name.text}${index}${formalPartOf(parameters.map(textOf))}`;
    const accept =
      parameters.length > 0 ? [`${heading} do`, ...indented(["null;"]), `end ${name.text};`] : [`${heading};`];
    return [...indented(accept), "or"];
  });
  if (alternatives.length === 0) return ["null;"];
  return ["loop", ...indented(["select", ...alternatives, ...indented(["terminate;"]), "end select;"]), "end loop;"];
}

/** The first value of a discrete subtype definition. */
function firstOf(range: Expression): string {
  if (range.kind === "range") return textOf(range.low);
  if (range.kind === "indication" && range.range) return firstOf(range.range);
  const text = textOf(range);
  return /'\s*range\b/i.test(text) ? text.replace(/'\s*range\b/i, "'First") : `${text}'First`;
}

function formalPartOf(parameters: readonly string[]): string {
  return parameters.length > 0 ? ` (${parameters.join("; ")})` : "";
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
  return `${form} ${name}${family ? ` (${family})` : ""}${formalPartOf(parameters)}${result ? ` return ${result}` : ""}`;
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
