/** The work of a worker thread: one job, or one share of a search. */
import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import { TokenError } from "../../../runtime/src/kernel";
import { InputError } from "../semantics/workspace-api";
import { loadParser } from "../syntax";
import { Channel } from "./channel";
import { checkPaths } from "./check-job";
import { Refusal } from "./compile";
import { exploreProgram } from "./explore-job";
import { failureOf } from "./job";
import type { Job, JobMessage } from "./protocol";
import { runProgram } from "./run-job";
import { sampleShare, type Share } from "./sampling";
import { Signals } from "./signals";

async function perform(job: Job, channel: Channel): Promise<JobMessage> {
  await loadParser();
  switch (job.kind) {
    case "check":
      return checkPaths(job, channel);
    case "run":
      return runProgram(job, channel);
    case "explore":
      return exploreProgram(job, channel);
  }
}

function answerTo(error: unknown): JobMessage {
  if (error instanceof Refusal) return { kind: "refused", diagnostics: error.diagnostics };
  if (error instanceof InputError || error instanceof TokenError) {
    return { kind: "failed", cause: "input", message: error.message };
  }
  return failureOf(error);
}

function start(port: MessagePort, order: { signals: SharedArrayBuffer } & ({ job: Job } | { share: Share })): void {
  const signals = new Signals(order.signals);
  if ("share" in order) return port.postMessage(sampleShare(order.share, signals));
  const channel = new Channel(port, signals);
  void perform(order.job, channel)
    .catch(answerTo)
    .then((result) => channel.post(result));
}

if (parentPort) start(parentPort, workerData);
