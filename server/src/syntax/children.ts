/** Walks the syntax tree without knowing each kind of node. */
import type { Node } from "./ast";

/** Visits the nodes directly inside `node`, in the order of the text. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const children: Node[] = [];
  collect(node, children);
  children.sort((a, b) => a.start - b.start).forEach((child) => visit(child));
}

/** Looks through lists and through records that are not nodes, such as an aspect or the branch of an if. */
function collect(holder: object, children: Node[]): void {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    if (typeof value !== "object" || value === null || key === "source") continue;
    if ("kind" in value) children.push(value as Node);
    else collect(value, children);
  }
}
