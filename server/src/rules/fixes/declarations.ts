/** Fixes to one declaration: its overriding indicator, a parameter's mode or name, or the part in which it stands. */
import type { AnalyzedFile, ObjectEntity, Reference } from "../../semantics/model";
import { keyOf } from "../../semantics/queries";
import { forEachChild } from "../../syntax";
import type * as ast from "../../syntax/ast";
import type { Fix } from "../../syntax/diagnostic";
import { contains, textOf, type Span } from "../../syntax/source";
import { indentationOf, indented, innerIndentationOf, linesAfter, removal } from "./layout";

export function removeIndicator(indicator: Span): Fix {
  return { title: `Remove "${textOf(indicator).toLowerCase()}"`, edits: [removal(indicator)] };
}

/** From "not overriding" to "overriding". */
export function reverseIndicator(indicator: Span): Fix {
  return { title: 'Change to "overriding"', edits: [{ at: indicator, text: "overriding" }] };
}

/**
 * Gives a parameter the mode of `wanted`. A body changes with its declaration.
 * There is no fix when the parameter shares its mode with another, or has a default that the mode forbids.
 */
export function changeMode(parameter: ObjectEntity, wanted: ObjectEntity, file: AnalyzedFile): Fix[] {
  const mode = wanted.mode ?? "in";
  const owner = parameter.owner?.kind === "subprogram" ? parameter.owner : undefined;
  const body =
    owner?.parameters.includes(parameter) && owner.implementation.kind === "body"
      ? owner.implementation.body
      : undefined;
  const twin = owner && body?.written?.parameters[owner.parameters.indexOf(parameter)];
  const specifications = [
    specificationOf(parameter, file.syntax.units),
    ...(twin && body ? [specificationOf(twin, [body.syntax])] : []),
  ];
  const edits = [];
  for (const specification of specifications) {
    if (!specification || specification.names.length > 1 || (specification.initial && mode !== "in")) return [];
    const { modeAt } = specification;
    edits.push({ at: modeAt, text: modeAt.start === modeAt.end ? `${mode} ` : mode });
  }
  return [{ title: `Change the mode of ${parameter.name} to "${mode}"`, edits }];
}

/**
 * Gives a parameter the name of `wanted`, with its uses in `construct`, the body or accept statement that has it.
 * There is no fix when the construct uses that name for something else.
 */
export function renameParameter(
  parameter: ObjectEntity,
  wanted: ObjectEntity,
  construct: Span,
  file: AnalyzedFile,
): Fix[] {
  const inside = file.references.filter(({ at }) => contains(construct, at));
  const spelt = (name: string): typeof inside => inside.filter(({ at }) => keyOf(textOf(at)) === keyOf(name));
  const isOwn = ({ entity }: Reference): boolean => entity === parameter || entity === wanted;
  const isSelected = ({ at }: Reference): boolean => at.source.text[at.start - 1] === ".";
  if (!spelt(wanted.name).every((each) => isOwn(each) || isSelected(each))) return [];
  const edits = spelt(parameter.name)
    .filter(isOwn)
    .map(({ at }) => ({ at, text: wanted.name }));
  return [{ title: `Rename ${parameter.name} to ${wanted.name}`, edits }];
}

function specificationOf({ at }: ObjectEntity, roots: readonly ast.Node[]): ast.Parameter | undefined {
  let node = roots.find((root) => contains(root, at));
  while (node && node.kind !== "parameter") {
    let inner: ast.Node | undefined;
    forEachChild(node, (child) => (inner = contains(child, at) ? child : inner));
    node = inner;
  }
  return node;
}

export function moveToPrivatePart(
  component: ast.DeclarationOf<"object">,
  unit: ast.DeclarationOf<"concurrent">,
): Fix[] {
  const { source, privateAt, visible, privatePart } = unit;
  const line = [textOf(component)];
  const last = privatePart.at(-1) ?? privateAt;
  const anchor = last ?? visible.findLast((item) => item !== component);
  if (!anchor || component.subtype?.kind === "array") return [];
  const insertion = last
    ? linesAfter(source, last.end, innerIndentationOf(unit), line)
    : linesAfter(source, anchor.end, indentationOf(unit), ["private", ...indented(line)]);
  const title = `Move ${component.names[0].text} to the private part`;
  const removed = removal(component);
  // Two edits that start at one place have no order.
  const edits =
    removed.at.start === insertion.at.start ? [{ at: removed.at, text: insertion.text }] : [insertion, removed];
  return [{ title, edits }];
}
