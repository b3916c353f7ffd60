// What a task's accept statement or selective accept is open to (RM 9.7.1).
import type { Deadline, Member } from "./program";
import type { Task } from "./task";

export const NONE = -1;

/** The open alternatives of a task's selective accept. One is reused: a guard cannot contain an accept statement. */
export class Offers {
  count = 0;
  readonly alternatives: number[] = [];
  readonly entries: number[] = [];
  readonly members: Member[] = [];
  /** The else part, or the earliest delay alternative. */
  otherwise = NONE;
  deadline: Deadline = Infinity;
  terminate = false;
  /** Whether a caller has begun a rendezvous while the task waited. */
  taken = false;

  clear(): void {
    this.count = 0;
    this.otherwise = NONE;
    this.deadline = Infinity;
    this.terminate = this.taken = false;
  }

  /** Leaves nothing of a select that is over, so that equal states look equal. */
  forget(): void {
    this.clear();
    this.alternatives.length = this.entries.length = this.members.length = 0;
  }

  addAccept(alternative: number, entry: number, member: Member): void {
    this.alternatives[this.count] = alternative;
    this.entries[this.count] = entry;
    this.members[this.count++] = member;
  }

  accepts(index: number, entry: number, member: Member): boolean {
    return this.entries[index] === entry && this.members[index] === member;
  }
}

export function offersOf(task: Task): Offers {
  return (task.offers ??= new Offers());
}
