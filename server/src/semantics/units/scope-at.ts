/** The scope at an offset of an analysed unit, for completion and for the debugger. */
import { forEachChild } from "../../syntax";
import type * as ast from "../../syntax/ast";
import type { Source } from "../../syntax/source";
import type { Compilation } from "../visibility/compilation";
import { Part } from "../visibility/part";
import { Place } from "../visibility/place";

/** The key in `Compilation.places` of the region that a construct opens around the offset. */
function placeKeyOf(node: ast.Node, offset: number): object | number | undefined {
  if ("privatePart" in node) return node.privateAt && offset > node.privateAt.start ? node.privatePart : node.visible;
  if ("declarations" in node) return node.declarations;
  if ("iteration" in node) return node.iteration?.parameter.start;
  switch (node.kind) {
    case "generic":
      return node.formals;
    case "accept":
      return node.parameters;
    case "handler":
      return node.occurrence?.start;
    case "extendedReturn":
      return node.object.names[0]?.start;
    case "subprogram":
      return node.expression;
    default:
      return undefined;
  }
}

export function innermostPlace(
  unit: ast.CompilationUnit,
  offset: number,
  places: Compilation["places"],
): Place | undefined {
  let place = places.get(unit);
  for (let node: ast.Node | undefined = unit; node;) {
    const key = placeKeyOf(node, offset);
    place = (key === undefined ? undefined : places.get(key)) ?? place;
    const parent: ast.Node = node;
    node = undefined;
    forEachChild(parent, (child) => {
      // The blank after the last statement of a handler still belongs to it.
      if (child.start <= offset && (offset < child.end || child.kind === "handler")) node = child;
    });
  }
  return place;
}

function partBefore(part: Part, source: Source, offset: number): Part {
  const earlier = Object.assign(new Part(part.region, part.kind), { ...part, names: new Map() });
  for (const [key, entities] of part.names) {
    const declared = entities.filter(
      ({ at, kind }) => at.source !== source || at.start <= offset || kind === "statementName",
    );
    if (declared.length > 0) earlier.names.set(key, declared);
  }
  return earlier;
}

/** The same chain without what is declared after the offset, reporting to `compilation`. */
export function placeBefore(place: Place, source: Source, offset: number, compilation: Compilation): Place {
  const outer = place.outer && placeBefore(place.outer, source, offset, compilation);
  const { continues, privateOnly, inPrivate, instanceOf } = place;
  return new Place(partBefore(place.part, source, offset), outer, {
    continues,
    privateOnly,
    inPrivate,
    instanceOf,
    compilation,
  });
}
