/** The entry point of a worker thread in Node. */
import { portToParent } from "../host/node/parent-port";
import { loadJobs } from "./jobs-bundle";

const { guardThisThread, serveOrder } = loadJobs();
guardThisThread();
serveOrder(portToParent);
