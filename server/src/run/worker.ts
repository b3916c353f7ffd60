/** The entry point of a worker thread. */
import { parentPort, workerData } from "node:worker_threads";
import type { Order } from "./jobs";
import { loadJobs } from "./jobs-bundle";

const port = parentPort!;
const { carryOut } = loadJobs();
port.once("message", (order: Order) => void carryOut(order, port, workerData));
