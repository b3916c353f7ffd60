/** The entry point of a worker thread in Node. */
import { parentPort } from "node:worker_threads";
import { loadJobs } from "./jobs-bundle";

const port = parentPort!;
loadJobs().serveOrder({
  post: (message) => port.postMessage(message),
  listen: (listener) => port.on("message", listener as (message: unknown) => void),
});
