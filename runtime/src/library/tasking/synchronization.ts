// The built-in bodies of suspension objects, barriers (RM D.10) and atomic operations (RM C.6.1).
import { type Kernel, services, type Steps } from "../../kernel";
import { type Bodies, generator, plain } from "../builtin";

export const suspension: Bodies = {
  create: plain(services.createSuspensionObject),
  set_true: generator(services.setTrue),
  set_false: generator(services.setFalse),
  current_state: generator(services.currentState),
  suspend: generator(services.suspendUntilTrue),
  finalize: generator(services.finalizeSuspensionObject),
};

export const barriers: Bodies = {
  create: plain(services.createBarrier),
  wait: generator(services.waitForRelease),
  finalize: generator(services.finalizeBarrier),
};

/** Other tasks may run before an atomic operation, but not between its read and its write. */
function* beginIndivisible(k: Kernel): Steps {
  if (k.point(k.site)) yield;
  k.pinned++;
}

export const indivisible: Bodies = {
  begin: generator(beginIndivisible),
  end: plain((k) => void k.pinned--),
};
