/** What can be folded: constructs that close with `end`, alternatives, context clauses and blocks of comment. */
import { FoldingRangeKind, type FoldingRange } from "vscode-languageserver";
import type { Node } from "../../syntax/ast";
import type { Source } from "../../syntax/source";
import { positionOf } from "../places";
import type { Project } from "../project";
import { childrenOf, treeOf } from "../text/nodes";

/** The line of the `end` stays in sight. */
const ENDED: ReadonlySet<Node["kind"]> = new Set([
  ...(["package", "packageBody", "subprogramBody", "concurrent", "concurrentBody", "entryBody", "type"] as const),
  ...(["if", "case", "loop", "block", "parallelBlock", "extendedReturn", "accept", "select"] as const),
]);

function commentBlocks(source: Source): FoldingRange[] {
  const blocks: FoldingRange[] = [];
  for (let line = 0; line < source.lineStarts.length; line++) {
    if (!/^\s*--/.test(source.lineText(line + 1))) continue;
    const last = blocks.at(-1);
    if (last?.endLine === line - 1) last.endLine = line;
    else blocks.push({ startLine: line, endLine: line, kind: FoldingRangeKind.Comment });
  }
  return blocks;
}

export function foldingRanges(project: Project, source: Source): FoldingRange[] {
  const lineAt = (offset: number): number => positionOf(source, offset).line;
  const ranges = commentBlocks(source);
  const visit = (node: Node): void => {
    const isAlternative = node.kind === "handler" || node.kind === "selectAlternative";
    if (isAlternative || ENDED.has(node.kind)) {
      ranges.push({ startLine: lineAt(node.start), endLine: lineAt(node.end) - (isAlternative ? 0 : 1) });
    }
    childrenOf(node).forEach(visit);
  };
  for (const { context, item, synthetic } of treeOf(project, source).units) {
    const [first, last] = [context[0], context.at(-1)];
    if (last)
      ranges.push({ startLine: lineAt(first.start), endLine: lineAt(last.end), kind: FoldingRangeKind.Imports });
    (synthetic ? childrenOf(item) : [item]).forEach(visit);
  }
  const byStart = new Map(
    ranges
      .filter((each) => each.endLine > each.startLine)
      .reverse()
      .map((each) => [each.startLine, each]),
  );
  return [...byStart.values()].sort((a, b) => a.startLine - b.startLine);
}
