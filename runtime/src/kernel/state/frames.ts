// Runs a task's frames: the generators of its own code, and the kernel's continuations between them.
import { SavedFrame, SUSPENDED } from "../../values/saved-frames";
import type { MaybeSteps, Steps } from "./program";
import type { RunState } from "./run-state";
import type { Task } from "./task";

// Each generator function has a prototype of its own, so looking `next` up on the generator would be megamorphic.
const generatorPrototype: Steps = Object.getPrototypeOf(function* () {}).prototype;
const { next, throw: throwInto } = generatorPrototype;

export function isSteps<Result>(result: MaybeSteps<Result>): result is Steps<Result> {
  if (typeof result !== "object" || result === null) return false;
  return (result as Partial<Steps>).next === next || result instanceof SavedFrame;
}

/** The steps of a callback's result, for `yield*`. */
export function* stepsOf<Result>(result: MaybeSteps<Result>): Steps<Result> {
  return isSteps(result) ? yield* result : result;
}

/** Runs the top frame until it yields or ends. A failure passes down the frames as an exception would. */
export function runTopFrame(k: RunState, task: Task): void {
  const { frames, failure } = task;
  const depth = frames.length - 1;
  const frame = frames[depth];
  try {
    if (typeof frame === "function") {
      frames.pop();
      if (failure === null) frame(k);
    } else if (frame instanceof SavedFrame) {
      task.failure = null;
      if (frame.resume(frame, failure) !== SUSPENDED) frames.pop();
    } else {
      task.failure = null;
      const { done } = failure === null ? next.call(frame) : throwInto.call(frame, failure.thrown);
      if (done) frames.pop();
    }
  } catch (thrown) {
    frames.length = depth;
    task.failure = { thrown };
  }
}

/** Runs steps to their end inside a plain function, where the task cannot leave the processor. */
export function runNow<Result>(k: RunState, steps: MaybeSteps<Result>): Result {
  if (!isSteps(steps)) return steps;
  const task = k.current;
  const depth = task.frames.length;
  let result!: Result;
  task.push(
    (function* () {
      result = yield* steps;
    })(),
  );
  k.pinned++;
  try {
    while (task.frames.length > depth) runTopFrame(k, task);
  } finally {
    k.pinned--;
    task.frames.length = depth;
  }
  const { failure } = task;
  task.failure = null;
  if (failure !== null) throw failure.thrown;
  return result;
}
