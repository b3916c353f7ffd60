/** Worker threads, where a deep stack is allowed and a full heap ends only the job. */
import { availableParallelism, constants, getPriority, setPriority } from "node:os";
import { setImmediate } from "node:timers";
import { Script } from "node:vm";
import { isMainThread, MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from "node:worker_threads";
import type { Workers } from "../interface";
import { HEAP_MEGABYTES, STACK_MEGABYTES } from "../limits";
import { paceCollector, requireRoom } from "./memory";
import { packagePath } from "./package-root";

const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** Only Linux keeps a priority for each thread. */
const HAS_OWN_PRIORITY = process.platform === "linux" && !isMainThread;

export const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: STACK_MEGABYTES };

const SUPPLIER_YOUNG_MEGABYTES = 3;
/** A worker writes nothing, and leaving its streams unconnected saves start-up time. */
const QUIET = { env: SHARE_ENV, stdout: true, stderr: true } as const;

let callWork: Script | undefined;

export const workers: Workers = {
  available: availableParallelism,
  requireRoom,
  paceCollector,

  start({ message, error, exit }) {
    const worker = new Worker(packagePath("dist", "worker.js"), { ...QUIET, resourceLimits });
    worker.on("message", message as (data: unknown) => void).on("error", error);
    if (exit) worker.on("exit", exit);
    return {
      post: (data) => worker.postMessage(data),
      terminate: () => void worker.removeAllListeners("message").terminate(),
      release: () => worker.unref(),
    };
  },

  startSupplier(bundle, order) {
    const { port1: near, port2: far } = new MessageChannel();
    const worker = new Worker(packagePath("dist", bundle), {
      ...QUIET,
      resourceLimits: { maxYoungGenerationSizeMb: SUPPLIER_YOUNG_MEGABYTES },
      workerData: { order, port: far },
      transferList: [far],
    });
    worker.on("error", () => undefined).unref();
    return { take: () => receiveMessageOnPort(near)?.message, terminate: () => void worker.terminate() };
  },

  giveWay() {
    if (!HAS_OWN_PRIORITY) return;
    try {
      setPriority(Math.min(getPriority() + constants.priority.PRIORITY_BELOW_NORMAL, constants.priority.PRIORITY_LOW));
    } catch {
      // A sandbox may forbid it, and the search is then only slower.
    }
  },

  nextTurn: () => new Promise((resolve) => setImmediate(resolve)),

  within(milliseconds, work) {
    if (milliseconds > LONGEST_TIMEOUT) return { result: work() };
    Object.assign(globalThis, { adaTaskingGuardedWork: work });
    callWork ??= new Script("globalThis.adaTaskingGuardedWork()");
    try {
      return { result: callWork.runInThisContext({ timeout: Math.max(1, Math.ceil(milliseconds)) }) };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
      throw error;
    }
  },
};
