/** Serves the Language Server Protocol on standard input and output, from a thread with a stack for deep nesting. */
import { setFlagsFromString } from "node:v8";
import { isMainThread, Worker } from "node:worker_threads";

/** A small young generation keeps the resident size down, at little cost in speed. */
const resourceLimits = { stackSizeMb: 32, maxYoungGenerationSizeMb: 32, maxOldGenerationSizeMb: 2048 };

function startServerThread(): void {
  // The optimizer competes with the first few hundred checks for the processor, and has less to do without inlining.
  setFlagsFromString("--no-turbo-inlining");
  // Otherwise the heap may grow to four times what is in use before it is collected.
  setFlagsFromString("--heap-growing-percent=40");
  const thread = new Worker(__filename, { stdin: true, argv: process.argv.slice(2), resourceLimits });
  if (thread.stdin) process.stdin.pipe(thread.stdin);
  thread.on("error", (error: Error) => console.error(`ada-tasking: the language server stopped: ${error.message}`));
  thread.on("exit", (code) => process.exit(code));
}

if (isMainThread) startServerThread();
else void import("./server").then(({ serve }) => serve());
