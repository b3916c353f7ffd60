// A doubly linked list whose items carry their own links, so that queuing allocates nothing and removal is O(1).

export interface Linked<T> {
  previous: T | null;
  next: T | null;
}

export class LinkedList<T extends Linked<T>> {
  first: T | null = null;
  last: T | null = null;
  length = 0;

  /** Inserts `item` after `previous`, or at the head if that is null. */
  insertAfter(previous: T | null, item: T): void {
    const next = previous === null ? this.first : previous.next;
    item.previous = previous;
    item.next = next;
    if (previous === null) this.first = item;
    else previous.next = item;
    if (next === null) this.last = item;
    else next.previous = item;
    this.length++;
  }

  append(item: T): void {
    this.insertAfter(this.last, item);
  }

  remove(item: T): void {
    const { previous, next } = item;
    if (previous === null) this.first = next;
    else previous.next = next;
    if (next === null) this.last = previous;
    else next.previous = previous;
    item.previous = item.next = null;
    this.length--;
  }

  toArray(): T[] {
    const items: T[] = [];
    for (let item = this.first; item !== null; item = item.next) items.push(item);
    return items;
  }
}
