// The base of the strategies that pick tasks without regard to what their steps touch.
import type { Strategy, Task } from "../kernel";

export abstract class BlindStrategy implements Strategy {
  abstract pick(ready: readonly Task[], usual: Task): Task | null;
  abstract choose(count: number): number;
  touch(_resource: number, _write: boolean): void {}
  precede(): void {}
  disable(): void {}
  contribute(): void {}
  collect(): void {}
  passTime(): void {}
}
