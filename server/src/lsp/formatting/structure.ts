/** Where a line belongs that starts a declaration, a statement or a part of one, as in the manual's own examples. */
import type { Page } from "./page";
import type { Piece } from "./trees";

/** The first is the formatter's own choice. An author who took one of the others keeps it. */
export type Columns = readonly number[];

/** The items that do not end with a semicolon. */
const OPEN_ITEMS = /^(label|guard|case_alternative|variant|exception_handlers?|select_arm)$/;
/** A guard follows the word that opens its alternative, and a few pragmas at most. */
const GUARD_PLACES = 8;
const HAS_PARTS = /^(\w+_body|(package|task|protected)_declaration|case_statement|variant_part)$/;
const ALIGNED_WORDS = /^(begin|end|else|elsif|then|loop|do|declare|and)$/;

/** A declaration, a statement or an alternative. */
export function isItem({ type, children }: Piece): boolean {
  let last = children.at(-1);
  while (last && last.children.length > 0) last = last.children.at(-1);
  return last?.type === ";" || OPEN_ITEMS.test(type);
}

export function itemAround({ parent }: Piece): Piece | undefined {
  let around = parent;
  while (around?.parent && !isItem(around)) around = around.parent;
  return around?.parent && around;
}

/** The largest piece that starts with the token. */
export function startedBy(token: Piece): Piece {
  let piece = token;
  while (piece.index === 0 && piece.parent?.parent) piece = piece.parent;
  return piece;
}

function isNamed({ type, children }: Piece): boolean {
  return /^(loop|block)_statement$/.test(type) && children[1].type === ":";
}

/** Where a construct's `end` belongs. Its contents are one step further in. */
function marginsOf(construct: Piece, page: Page): Columns {
  const { type, children, parent } = construct;
  if (parent && (type === "exception_handlers" || type === "select_arm")) return marginsOf(parent, page);
  if (type === "declare_expression") return [page.column(construct), page.margin(construct)];
  const word = type.startsWith("record_") && children.find((child) => child.type === "record");
  if (!word) return [page.margin(isNamed(construct) ? children[2] : construct), page.column(construct)];
  const declaration = type === "record_definition" ? (itemAround(construct) ?? construct) : construct;
  return page.startsLine(word) ? [page.margin(word)] : [page.margin(declaration), page.margin(word)];
}

function itemColumns(item: Piece, parent: Piece, page: Page): Columns {
  const isUnit = /^(private_unit|subunit|generic_declaration)$/.test(parent.type) && item === parent.children.at(-1);
  if (isUnit || item.type === "exception_handlers" || item.type === "select_arm") return marginsOf(parent, page);
  const guard =
    parent.type === "select_arm" &&
    parent.children.slice(0, Math.min(item.index, GUARD_PLACES)).find(({ type }) => type === "guard");
  const margins = marginsOf(guard || parent, page);
  const columns = margins.map((margin) => margin + page.step);
  return item.type === "label" ? [...columns, ...margins] : columns;
}

function wordColumns(word: Piece, parent: Piece, page: Page): Columns | undefined {
  const { type, index } = word;
  const margin = page.margin(parent);
  if (parent.children[index - 1].type === "overriding_indicator") return [margin];
  if (index === 2 && isNamed(parent)) return [margin, margin + page.step];
  if (type === "record" && parent.type === "record_representation_clause") return [margin + page.step, margin];
  if (type === "record_definition" && word.children[0].type === "record") {
    const outer = page.margin(itemAround(word) ?? parent);
    return [outer + page.step, outer, outer + 2];
  }
  const divides = (type === "is" || type === "private") && HAS_PARTS.test(parent.type);
  const holdsItems = isItem(parent) || /^(record_definition|declare_expression)$/.test(parent.type);
  return divides || (holdsItems && ALIGNED_WORDS.test(type)) ? marginsOf(parent, page) : undefined;
}

/** Undefined for a line that only goes on with the one before. */
export function structuralColumns(token: Piece, page: Page): Columns | undefined {
  const piece = startedBy(token);
  const { parent } = piece;
  if (!parent?.parent) return [0];
  if (isItem(piece)) return itemColumns(piece, parent, page);
  // What was made up only to close the text says nothing of what will be typed.
  return token.start < token.end ? wordColumns(piece, parent, page) : undefined;
}
