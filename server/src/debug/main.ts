/** The debug adapter's entry point. The session runs in a worker thread, with the stack and heap of a plain run. */
import { isMainThread, Worker } from "node:worker_threads";
import { resourceLimits } from "../host/node/workers";
import { failureOf } from "../run/failure";
import { AdaDebugSession } from "./session";

function sendEvent(event: string, body: object): void {
  const text = JSON.stringify({ seq: 0, type: "event", event, body });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
}

function supervise(): void {
  const worker = new Worker(__filename, { stdin: true, resourceLimits });
  if (worker.stdin) process.stdin.pipe(worker.stdin);
  process.stdin.on("end", () => void worker.terminate());
  process.stdout.on("error", () => process.exit());
  worker.on("error", (error) => {
    sendEvent("output", { category: "stderr", output: `${failureOf(error).message}\n` });
    sendEvent("terminated", {});
  });
  worker.on("exit", () => process.stdin.destroy());
}

if (isMainThread) supervise();
else new AdaDebugSession().start(process.stdin, process.stdout);
