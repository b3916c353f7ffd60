/** A worker's line to the thread that started it. */
import { parentPort } from "node:worker_threads";
import type { Port } from "../interface";

export const portToParent: Port = {
  post: (message) => parentPort!.postMessage(message),
  listen: (listener) => parentPort!.on("message", listener as (message: unknown) => void),
};
