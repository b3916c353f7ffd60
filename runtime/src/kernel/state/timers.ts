// The tasks that wait for a time: a binary heap, earliest first, and in order of arrival among equals.
import type { Task } from "./task";

function isEarlier(a: Task, b: Task): boolean {
  return a.wakeTime < b.wakeTime || (a.wakeTime === b.wakeTime && a.timerOrder < b.timerOrder);
}

export class Timers {
  private readonly heap: Task[] = [];
  private arrivals = 0;

  get size(): number {
    return this.heap.length;
  }

  get earliest(): number {
    return this.heap.length === 0 ? Infinity : this.heap[0].wakeTime;
  }

  add(task: Task): void {
    task.timerOrder = this.arrivals++;
    this.heap.push(task);
    this.settle(task, this.heap.length - 1);
  }

  remove(task: Task): void {
    const last = this.heap.pop();
    if (last !== undefined && last !== task) this.settle(last, task.timerIndex);
    task.timerIndex = -1;
  }

  /** Removes the tasks that wait for the earliest time. */
  takeEarliest(): Task[] {
    const time = this.earliest;
    const tasks: Task[] = [];
    while (this.heap.length > 0 && this.earliest === time) {
      tasks.push(this.heap[0]);
      this.remove(this.heap[0]);
    }
    return tasks;
  }

  /** Puts `task` in the hole at `start`, or as far up or down from there as the order requires. */
  private settle(task: Task, start: number): void {
    const { heap } = this;
    let index = start;
    const fillFrom = (other: number): void => {
      heap[index] = heap[other];
      heap[index].timerIndex = index;
      index = other;
    };
    while (index > 0 && isEarlier(task, heap[(index - 1) >> 1])) fillFrom((index - 1) >> 1);
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && isEarlier(heap[child + 1], heap[child])) child++;
      if (!isEarlier(heap[child], task)) break;
      fillFrom(child);
    }
    heap[index] = task;
    task.timerIndex = index;
  }
}
