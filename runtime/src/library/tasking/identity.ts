// The built-in bodies of Task_Identification, Task_Attributes and Task_Termination (RM C.7).
import { type Handler, type Kernel, services, type Task } from "../../kernel";
import { type Bodies, generator, plain } from "../builtin";
import { accessTo } from "./handlers";

type Id = Task | null;

/** Image checks that the task object still exists, which is all that RM C.7.1(18) asks of "=". */
function equal(k: Kernel, left: Id, right: Id): boolean {
  services.taskImage(k, left);
  services.taskImage(k, right);
  return left === right;
}

export const taskIdentification: Bodies = {
  equal: plain(equal),
  image: plain(services.taskImage),
  current_task: plain(services.currentTask),
  environment_task: plain(services.environmentTask),
  abort_task: generator(services.abortTask),
  is_terminated: generator(services.isTerminated),
  is_callable: generator(services.isCallable),
  activation_is_complete: generator(services.activationIsComplete),
};

export const attributes: Bodies = {
  create: plain((k, release: Handler<[value: unknown]>) => services.createAttribute(k, release.call)),
  value: generator(services.attributeValue),
  install: generator(services.installAttribute),
  remove: generator((k, attribute: services.Attribute, id: Id) => services.replaceAttribute(k, attribute, id, null)),
  finalize: generator(services.finalizeAttribute),
  lock: generator(services.lockAttribute),
  unlock: plain(services.unlockAttribute),
};

export const termination: Bodies = {
  set_fallback_handler: generator(services.setFallbackHandler),
  fallback_handler: plain((k) => accessTo(services.fallbackHandler(k))),
  set_specific_handler: generator(services.setSpecificHandler),
  specific_handler: generator(function* (k, id: Id) {
    return accessTo(yield* services.specificHandler(k, id));
  }),
};
