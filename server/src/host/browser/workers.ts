/** Threads in a browser. A busy worker can only be ended from outside, so its starter keeps its deadlines. */
import type { Workers } from "../interface";
import type { FromWorker } from "./envelopes";

// These are taken now, because the wall removes them from the global object.
const { MessageChannel } = globalThis;
export const tellStarter = globalThis.postMessage.bind(globalThis) as (envelope: FromWorker) => void;

let deadline = Infinity;

function setDeadline(time: number): void {
  if (time !== deadline) tellStarter({ kind: "deadline", milliseconds: time - performance.now() });
  deadline = time;
}

export const workers: Workers = {
  available: () => 1,

  start() {
    throw new Error("a job has only one thread in a browser");
  },

  // A timer would wait 4 ms, and a whole second in a hidden tab.
  nextTurn: () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(undefined);
    }),

  within(milliseconds, work) {
    const outer = deadline;
    setDeadline(Math.min(outer, performance.now() + milliseconds));
    try {
      return { result: work() };
    } finally {
      setDeadline(outer);
    }
  },
};
