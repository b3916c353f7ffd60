/** Where a line belongs that goes on with a declaration or a statement. The choices are those of GNAT's style. */
import type { Page } from "./page";
import { itemAround, startedBy } from "./structure";
import type { Piece } from "./trees";

const HANGING = 2;
/** How many earlier parts of each construct a line may line up with. */
const PARTS_IN_SIGHT = 8;

function isOpener({ type }: Piece): boolean {
  return type === "(" || type === "[";
}

/** The parenthesis or bracket that is open before the child of that index. Only a list's own is ever far away. */
function openerBefore({ children }: Piece, index: number): Piece | undefined {
  const opener = children.slice(0, Math.min(index, 3)).find(isOpener);
  const isClosed = opener && opener.index > 0 && children.slice(0, index).some(({ type }) => type === ")");
  return isClosed ? undefined : opener;
}

/** The piece and those around it, up to the parts of the item. */
function lineage(piece: Piece, item: Piece): Piece[] {
  const pieces: Piece[] = [];
  for (let each: Piece | undefined = piece; each && each !== item; each = each.parent) pieces.push(each);
  return pieces;
}

function innermostOpener(pieces: readonly Piece[]): Piece | undefined {
  for (const { parent, index } of pieces) {
    const opener = parent && openerBefore(parent, index);
    if (opener) return opener;
  }
  return undefined;
}

function inList(list: Piece, opener: Piece, piece: Piece, isWritten: boolean, page: Page): number {
  const first = list.children[opener.index + 1];
  const closes = isWritten && (piece.type === ")" || piece.type === "]");
  if (page.lineOf(first) > page.lineOf(opener)) {
    if (closes) return page.margin(opener);
    return first === piece ? page.margin(opener) + page.step : page.column(first);
  }
  if (closes) return page.column(opener);
  const earlier = list.children.slice(Math.max(first.index, piece.index - PARTS_IN_SIGHT), piece.index);
  return page.column(earlier.findLast((each) => !/^[,;]$/.test(each.type) && page.startsLine(each)) ?? first);
}

export function continuationColumn(token: Piece, page: Page): number {
  const piece = startedBy(token);
  const [parent, item] = [piece.parent, itemAround(piece)];
  if (!parent || !item) return 0;
  const opener = innermostOpener(lineage(piece, item));
  if (opener?.parent === parent) return inList(parent, opener, piece, token.start < token.end, page);
  const before = parent.children[piece.index - 1];
  const hanging = (opener ? page.column(parent) : page.margin(parent)) + HANGING;
  const [left] = parent.children;
  const isChain = parent.type === "binary_operation" && left.type === parent.type;
  const link = isChain && left.children.slice(1).find((each) => page.startsLine(each));
  if (link) return page.margin(link);
  if (parent.type === "binary_operation" && (opener || page.startsLine(parent))) return page.column(parent);
  if (piece.type === "=>") return opener ? page.column(parent) : page.margin(parent);
  if (piece.type === "return" && before.type === "formal_part" && page.startsLine(before))
    return page.column(before) + 1;
  if (parent.type === "if_expression")
    return page.column(parent) + (/^(then|else|elsif)$/.test(piece.type) ? 0 : page.step);
  if (parent.type === "case_expression" || parent.type === "declare_expression") return page.column(parent) + page.step;
  if (before.type === "," || before.type === "|" || piece.type === "|") {
    const first =
      parent.children.find(({ type }) => !/^(with|use|type|when|abort|limited|private)$/.test(type)) ?? parent;
    const isList = parent.type !== "membership";
    return isList ? Math.max(page.column(first) - (piece.type === "|" ? 2 : 0), page.margin(parent)) : hanging;
  }
  if (piece.type === "aspect_specification" && page.lineOf(piece.children[1]) > page.lineOf(piece))
    return page.margin(item);
  return opener || page.startsLine(parent) ? hanging : Math.min(hanging, page.margin(before) + HANGING);
}

function firstToken(piece: Piece): Piece {
  let first = piece;
  while (first.children.length > 0) [first] = first.children;
  return first;
}

/**
 * Whether the line, at that column, lines up with the construct that it belongs to, or with the line above it.
 * Authors align tables and long expressions in more ways than a formatter can guess.
 */
export function isAligned(
  column: number,
  [token, ...rest]: readonly Piece[],
  above: readonly Piece[],
  page: Page,
): boolean {
  const piece = startedBy(token);
  const item = itemAround(piece);
  if (!item) return false;
  const margin = page.margin(item);
  if (column <= margin) return column === margin && /^(is|with|renames|=>|\)|\])$/.test(token.type);
  // It lines up with the declarations around it.
  if (token.type === ":") return true;
  const hangsFrom = (anchor: number): boolean =>
    column >= anchor && column - anchor <= Math.max(page.step, HANGING + 1);
  for (const { parent, index } of lineage(piece, item)) {
    if (!parent) break;
    if (hangsFrom(page.column(parent)) || hangsFrom(page.margin(parent))) return true;
    const earlier = [
      ...parent.children.slice(1, 2),
      ...parent.children.slice(Math.max(0, index - PARTS_IN_SIGHT), index),
    ];
    if (earlier.some((part) => part.index < index && hangsFrom(page.column(firstToken(part))))) return true;
  }
  const edges = new Set(above.flatMap((each) => [page.column(each), -page.column({ start: each.end })]));
  const at = (offset: number): number => column + offset - token.start;
  return [token, ...rest.slice(0, 2)].some(({ start, end }) => edges.has(at(start)) || edges.has(-at(end)));
}
