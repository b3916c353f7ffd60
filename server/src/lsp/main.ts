/** Serves the Language Server Protocol on standard input and output, from a thread with a stack for deep nesting. */
import { setFlagsFromString } from "node:v8";
import { isMainThread, Worker } from "node:worker_threads";
import { relayStandardStreams } from "../host/node/stdio-server";
import { resourceLimits } from "../host/node/workers";

/** A small young generation keeps the resident size down, at little cost in speed. */
const YOUNG_MEGABYTES = 32;

function startServerThread(): void {
  // The optimizer competes with the first few hundred checks for the processor, and has less to do without inlining.
  setFlagsFromString("--no-turbo-inlining");
  // Otherwise the heap may grow to four times what is in use before it is collected.
  setFlagsFromString("--heap-growing-percent=40");
  const limits = { ...resourceLimits, maxYoungGenerationSizeMb: YOUNG_MEGABYTES };
  const thread = new Worker(__filename, { argv: process.argv.slice(2), resourceLimits: limits });
  relayStandardStreams("the language server", thread, { jsonrpc: "2.0", method: "exit" });
}

if (isMainThread) startServerThread();
else void import("./node-thread");
