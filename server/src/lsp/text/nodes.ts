/** Finds the syntax at a place. */
import { forEachChild, parse } from "../../syntax";
import type { Named, Node, SourceFile } from "../../syntax/ast";
import { textOf, type Source } from "../../syntax/source";
import { touches, type Cursor } from "../places";
import type { Project } from "../project";

const trees = new WeakMap<Source, SourceFile>();

/** An open file has its tree already. Any other is only parsed, which costs less than its analysis. */
export function treeOf(project: Project, source: Source): SourceFile {
  if (project.open.has(source.path)) return project.workspace.analyze(source.path).syntax;
  const tree = trees.get(source) ?? parse(source);
  trees.set(source, tree);
  return tree;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** The nodes around the cursor, from the innermost to the compilation unit. */
export function nodesAt(project: Project, { source, offset }: Cursor): Node[] {
  const { pragmas, units } = treeOf(project, source);
  const nodes: Node[] = [];
  for (let level: Node[] = [...units, ...pragmas]; ;) {
    const node = level.findLast((each) => touches(each, offset));
    if (!node) return nodes.reverse();
    nodes.push(node);
    level = childrenOf(node);
  }
}

/** With its parent's, for a child unit. */
export function declaredName({ parent, name }: Named): string {
  return parent ? `${textOf(parent)}.${name.text}` : name.text;
}
