/** The declaration of an entity as the hover shows it: as it is written, without bodies and private parts. */
import type { Entity } from "../../semantics/model";
import type { Node } from "../../syntax/ast";
import { textOf, type Span } from "../../syntax/source";
import { formalText, profileText } from "../completion/profiles";
import { declarationOf } from "../navigation/occurrences";
import type { Project } from "../project";
import { nodesAt } from "../text/nodes";

const MOST_LINES = 20;

export interface Written {
  readonly text: string;
  /** The stretch whose comment documents it, if it has one to itself. */
  readonly commented?: Span;
}

/** Where the profile or the name of a declaration ends. */
function headEnd(node: Node & { readonly name: Span }): number {
  if ("result" in node && node.result) return node.result.end;
  const last = "parameters" in node ? node.parameters.at(-1) : undefined;
  return last ? node.source.text.indexOf(")", last.end) + 1 : node.name.end;
}

function shownEnd(node: Node): number {
  switch (node.kind) {
    case "generic":
      return shownEnd(node.unit);
    case "subprogram":
      // The aspects of a predefined one only tie it to the run-time library.
      return node.source.predefined && node.is === "declared" ? headEnd(node) : node.end;
    case "subprogramBody":
    case "entryBody":
    case "accept":
    case "package":
    case "packageBody":
    case "concurrentBody":
      return headEnd(node);
    case "concurrent":
      return node.privateAt?.start ?? node.end;
    default:
      return node.end;
  }
}

function excerpt(span: Span): string {
  const margin = new RegExp(`^[ \\t]{0,${span.source.position(span.start).column - 1}}`);
  const lines = textOf(span)
    .split(/\r\n?|\n/)
    .filter((line) => !/^\s*(--|$)/.test(line))
    .map((line) => line.replace(margin, "").trimEnd());
  return (lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "   ..."] : lines).join("\n");
}

/** For what has no declaration to itself, such as a loop parameter. */
function described(entity: Entity): string {
  if (entity.kind === "literal") return `${entity.name} : ${entity.type.name}`;
  if (entity.kind === "subprogram") return `${entity.form} ${entity.name}${profileText(entity)}`;
  return formalText(entity);
}

export function writtenForm(project: Project, entity: Entity): Written {
  const { source, start, end } = declarationOf(entity);
  const [, parent, outer]: (Node | undefined)[] = start < end ? nodesAt(project, { source, offset: start }) : [];
  const isOwn = parent && ("aspects" in parent || parent.kind === "namedNumber") && parent.kind !== "iteration";
  if (!isOwn || (entity.kind === "object" && entity.role === "entryIndex")) return { text: described(entity) };
  const node = outer?.kind === "generic" && outer.unit === parent ? outer : parent;
  const shown = { source, start: node.start, end: shownEnd(node) };
  const isSubprogram = node.kind === "subprogram";
  const commented = node.kind === "parameter" ? undefined : isSubprogram ? node : shown;
  return { text: excerpt(shown), commented };
}
