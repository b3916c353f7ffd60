// Suspension objects (RM D.10) and synchronous barriers (RM D.10.1).
import { PROGRAM_ERROR, raise } from "../../values/exceptions";
import { checkAbort } from "../abort";
import { block, finishOperation, wake } from "../dispatching";
import type { Kernel } from "../kernel";
import type { Steps } from "../program";
import type { VectorClock } from "../races";
import type { Resource } from "../resources";
import type { Task } from "../task";

/** A place where tasks wait to be released. */
class Gate {
  readonly waiting = new Map<Task, { failed: boolean }>();
  finalized = false;
  clock: VectorClock | null = null;
  private readonly resource: Resource;

  constructor(
    private readonly k: Kernel,
    readonly description: string,
  ) {
    this.resource = k.newResourceAtFirstUse();
  }

  read(): void {
    this.k.sharing?.read(this.resource);
    this.k.races?.acquire(this, this.k.current);
  }

  write(): void {
    this.k.sharing?.write(this.resource);
    this.k.races?.release(this.k.current, this);
  }

  *wait(): Steps {
    const { k } = this;
    const task = k.current;
    const release = { failed: false };
    task.suspension = this;
    block(k, "suspended");
    this.waiting.set(task, release);
    yield;
    checkAbort(k);
    if (release.failed)
      raise(PROGRAM_ERROR, `${this.description} was finalized while the task waited on it`, task.site);
  }

  withdraw(task: Task): void {
    this.k.sharing?.write(this.resource);
    this.waiting.delete(task);
  }

  *releaseAll(): Steps {
    for (const [task, release] of this.waiting) {
      release.failed = this.finalized;
      this.k.races?.acquire(this, task);
      wake(this.k, task);
    }
    this.waiting.clear();
    if (finishOperation(this.k)) yield;
  }

  finalize(): Steps {
    this.finalized = true;
    this.write();
    return this.releaseAll();
  }
}

export interface SuspensionObject {
  readonly gate: Gate;
  state: boolean;
}

export function createSuspensionObject(k: Kernel): SuspensionObject {
  return { gate: new Gate(k, "a suspension object"), state: false };
}

export function* setTrue(k: Kernel, object: SuspensionObject): Steps {
  if (k.point(k.site)) yield;
  object.gate.write();
  object.state = object.gate.waiting.size === 0;
  yield* object.gate.releaseAll();
}

export function* setFalse(k: Kernel, object: SuspensionObject): Steps {
  if (k.point(k.site)) yield;
  object.gate.write();
  object.state = false;
}

export function* currentState(k: Kernel, object: SuspensionObject): Steps<boolean> {
  if (k.point(k.site)) yield;
  object.gate.read();
  return object.state;
}

export function* suspendUntilTrue(k: Kernel, object: SuspensionObject): Steps {
  const { gate } = object;
  if (k.point(k.site)) yield;
  k.potentiallyBlocking("Suspend_Until_True", k.site);
  gate.read();
  gate.write();
  if (gate.waiting.size > 0) raise(PROGRAM_ERROR, "another task is already waiting on the suspension object", k.site);
  if (object.state) object.state = false;
  else yield* gate.wait();
}

export function finalizeSuspensionObject(_k: Kernel, object: SuspensionObject): Steps {
  return object.gate.finalize();
}

export interface SynchronousBarrier {
  readonly gate: Gate;
  readonly threshold: number;
}

export function createBarrier(k: Kernel, threshold: number): SynchronousBarrier {
  return { gate: new Gate(k, "a synchronous barrier"), threshold };
}

/** Returns Notified, which is true for the last task to arrive. */
export function* waitForRelease(k: Kernel, { gate, threshold }: SynchronousBarrier): Steps<boolean> {
  if (k.point(k.site)) yield;
  k.potentiallyBlocking("Wait_For_Release", k.site);
  gate.read();
  gate.write();
  if (gate.finalized) raise(PROGRAM_ERROR, "the synchronous barrier is finalized", k.site);
  const last = gate.waiting.size + 1 >= threshold;
  yield* last ? gate.releaseAll() : gate.wait();
  return last;
}

export function finalizeBarrier(_k: Kernel, barrier: SynchronousBarrier): Steps {
  return barrier.gate.finalize();
}
