// How the nodes of lists, maps and sets are arranged. The Ada bodies compare and copy keys and elements.
import { Store } from "./store";

/** A cursor's value. `key` and `item` are Ada access values. */
export class Node {
  /** Null once the node is deleted. */
  table: Table | null = null;
  next: Node | null = null;
  previous: Node | null = null;
  hash = 0;

  constructor(
    public key: unknown,
    public item: unknown,
  ) {}
}

export abstract class Table extends Store {
  protected count = 0;

  get length(): number {
    return this.count;
  }

  abstract first(): Node | null;
  abstract after(node: Node): Node | null;
  abstract unlink(node: Node): void;
  /** New nodes in the same order, which share this table's keys and items. */
  abstract clone(): Table;
}

/** A doubly linked list. */
export class Chain extends Table {
  private head: Node | null = null;
  tail: Node | null = null;

  first(): Node | null {
    return this.head;
  }

  after(node: Node): Node | null {
    return node.next;
  }

  link(node: Node, before: Node | null): void {
    node.table = this;
    this.join(before === null ? this.tail : before.previous, node);
    this.join(node, before);
    this.count++;
  }

  unlink(node: Node): void {
    this.join(node.previous, node.next);
    node.table = null;
    this.count--;
  }

  private join(left: Node | null, right: Node | null): void {
    if (left === null) this.head = right;
    else left.next = right;
    if (right === null) this.tail = left;
    else right.previous = left;
  }

  clone(): Chain {
    const copy = new Chain(this.bound);
    for (let node = this.head; node !== null; node = node.next) copy.link(new Node(node.key, node.item), null);
    return copy;
  }
}

/** A chain in the order of its keys, with an array over it for binary search. */
export class SortedChain extends Chain {
  readonly ranked: Node[] = [];

  linkAt(node: Node, rank: number): void {
    this.link(node, this.ranked[rank] ?? null);
    this.ranked.splice(rank, 0, node);
  }

  override unlink(node: Node): void {
    this.ranked.splice(node === this.tail ? -1 : this.ranked.indexOf(node), 1);
    super.unlink(node);
  }

  override clone(): SortedChain {
    const copy = new SortedChain(this.bound);
    this.ranked.forEach((node, rank) => copy.linkAt(new Node(node.key, node.item), rank));
    return copy;
  }
}

/** The customary primes, each about twice the last. With them a table iterates in the same order as GNAT's. */
const PRIMES = [
  53, 97, 193, 389, 769, 1543, 3079, 6151, 12289, 24593, 49157, 98317, 196613, 393241, 786433, 1572869, 3145739,
  6291469, 12582917, 25165843,
];

export function bucketCountFor(capacity: number): number {
  return PRIMES.find((prime) => prime >= capacity) ?? capacity;
}

/** Separate chaining, with each new node at the head of its bucket. */
export class HashTable extends Table {
  buckets: (Node | null)[];
  /** No bucket before this one has a node, so that emptying a table from the front takes linear time. */
  private lowest = 0;

  /** A bounded container has a `modulus`, which fixes the number of buckets; otherwise it is 0. */
  constructor(
    bound: number,
    private readonly modulus: number,
  ) {
    super(bound);
    this.buckets = new Array<Node | null>(modulus).fill(null);
  }

  first(): Node | null {
    const node = this.firstFrom(this.lowest);
    if (node !== null) this.lowest = this.bucketOf(node.hash);
    return node;
  }

  after(node: Node): Node | null {
    return node.next ?? this.firstFrom(this.bucketOf(node.hash) + 1);
  }

  private firstFrom(start: number): Node | null {
    for (let bucket = start; bucket < this.buckets.length; bucket++) {
      if (this.buckets[bucket] !== null) return this.buckets[bucket];
    }
    return null;
  }

  bucketOf(hash: number): number {
    return hash % this.buckets.length;
  }

  link(node: Node, hash: number): void {
    if (this.buckets.length === 0) this.reserve(1);
    node.table = this;
    node.hash = hash;
    this.push(node);
    if (++this.count > this.buckets.length) this.reserve(this.count);
  }

  private push(node: Node): void {
    const bucket = this.bucketOf(node.hash);
    node.previous = null;
    node.next = this.buckets[bucket];
    if (node.next !== null) node.next.previous = node;
    this.buckets[bucket] = node;
    this.lowest = Math.min(this.lowest, bucket);
  }

  unlink(node: Node): void {
    if (node.previous === null) this.buckets[this.bucketOf(node.hash)] = node.next;
    else node.previous.next = node.next;
    if (node.next !== null) node.next.previous = node.previous;
    node.table = null;
    this.count--;
  }

  reserve(capacity: number): void {
    const wanted = Math.max(capacity, this.count);
    const size = this.modulus || (wanted === 0 ? 0 : bucketCountFor(wanted));
    if (size === this.buckets.length) return;
    const nodes = this.nodes();
    this.buckets = new Array<Node | null>(size).fill(null);
    this.lowest = 0;
    for (const node of nodes) this.push(node);
  }

  private nodes(): Node[] {
    const nodes: Node[] = [];
    for (let node = this.first(); node !== null; node = this.after(node)) nodes.push(node);
    return nodes;
  }

  clone(): HashTable {
    const copy = new HashTable(this.bound, this.modulus);
    if (this.count > 0) copy.reserve(this.buckets.length);
    for (const node of this.nodes().reverse()) copy.link(new Node(node.key, node.item), node.hash);
    return copy;
  }
}
