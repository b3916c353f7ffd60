// The built-in bodies under lists, maps and sets (RM A.18.3-A.18.9). A cursor is a node, and No_Element is null.
import type { Kernel } from "../../kernel";
import { type Bodies, plain, pure } from "../builtin";
import { constraintError, programError } from "../predefined-exceptions";
import { bucketCountFor, Chain, HashTable, Node, SortedChain, type Table } from "./tables";

type Cursor = Node | null;

function tableOf(k: Kernel, node: Node): Table {
  const table = node.table ?? k.erroneous("the cursor's element has been deleted", "A.18.4(80)", k.site);
  return table.noteRead(k);
}

function designated(k: Kernel, position: Cursor): Node {
  const node = position ?? constraintError(k, "the cursor is No_Element");
  tableOf(k, node);
  return node;
}

function within(k: Kernel, table: Table, position: Cursor): Cursor {
  if (position !== null && tableOf(k, position) !== table) programError(k, "the cursor belongs to another container");
  return position;
}

function withHash(from: Cursor, hash: number): Cursor {
  let node = from;
  while (node !== null && node.hash !== hash) node = node.next;
  return node;
}

export const nodes: Bodies = {
  create_chain: pure((bound: number) => new Chain(bound)),
  create_sorted: pure((bound: number) => new SortedChain(bound)),
  create_hashed: pure((bound: number, modulus: number) => new HashTable(bound, modulus)),
  clone: plain((k, table: Table) => table.noteRead(k).clone()),

  create: pure((key: unknown, item: unknown) => new Node(key, item ?? null)),
  create_item: pure((item: unknown) => new Node(null, item)),
  key: plain((k, position: Cursor) => designated(k, position).key),
  item: plain((k, position: Cursor) => designated(k, position).item),
  set_key: pure((node: Node, key: unknown) => void (node.key = key)),
  set_item: pure((node: Node, item: unknown) => void (node.item = item)),
  table: plain((k, position: Cursor) => designated(k, position).table),
  within: plain(within),
  member: plain((k, table: Table, position: Cursor) => within(k, table, designated(k, position))),

  first: plain((k, table: Table) => table.noteRead(k).first()),
  last: plain((k, chain: Chain) => chain.noteRead(k).tail),
  next: plain((k, position: Cursor) => position && tableOf(k, position).after(position)),
  previous: plain((k, position: Cursor) => position && designated(k, position).previous),
  unlink: plain((k, node: Node) => tableOf(k, node).change(k).unlink(node)),

  link: plain((k, chain: Chain, node: Node, before: Cursor) => chain.change(k, 1).link(node, before)),

  link_at: plain((k, chain: SortedChain, node: Node, rank: number) => chain.change(k, 1).linkAt(node, rank)),
  at_rank: pure((chain: SortedChain, rank: number) => chain.ranked[rank] ?? null),

  link_hashed: plain((k, table: HashTable, node: Node, hash: number) => table.change(k, 1).link(node, hash)),
  first_with_hash: plain((k, table: HashTable, hash: number) =>
    table.noteRead(k).length === 0 ? null : withHash(table.buckets[table.bucketOf(hash)], hash),
  ),
  next_with_hash: pure((node: Node) => withHash(node.next, node.hash)),
  bucket_count: pure((table: HashTable) => table.buckets.length),
  bucket_count_for: pure(bucketCountFor),
  reserve: plain((k, table: HashTable, capacity: number) => table.change(k).reserve(capacity)),
};
