/** The debug adapter's entry point in Node. The session runs in a worker, with the stack and heap of a plain run. */
import { isMainThread, Worker } from "node:worker_threads";
import { portToStandardStreams, relayStandardStreams, writeMessage } from "../host/node/stdio-server";
import { resourceLimits } from "../host/node/workers";
import { lastEvents } from "./last-events";
import { serveSession } from "./serving";

function supervise(): void {
  const thread = new Worker(__filename, { resourceLimits });
  thread.on("error", (error) => lastEvents(error).forEach((event) => writeMessage(JSON.stringify(event))));
  relayStandardStreams("the debug adapter", thread, { seq: 0, type: "request", command: "disconnect" });
}

if (isMainThread) supervise();
else serveSession(portToStandardStreams(), process.exit.bind(process, 0));
