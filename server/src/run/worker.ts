/** The entry point of a worker thread in Node. */
import { setFlagsFromString } from "node:v8";
import { portToParent } from "../host/node/parent-port";
import { loadJobs } from "./jobs-bundle";
import type { JobOrder } from "./order";

const { guardThisThread, serveOrder } = loadJobs();
guardThisThread();
// Only now, since saved bytecode depends on the flags.
portToParent.listen(({ job }: Partial<JobOrder>) => {
  if (job?.kind !== "check") return;
  // The front end has no hot spot, so inlining costs the optimizer's threads more than it saves.
  setFlagsFromString("--no-turbo-inlining");
  // For the same reason, only what stays in use for twice as long as usual is optimized.
  setFlagsFromString("--interrupt-budget=135000");
});
serveOrder(portToParent);
