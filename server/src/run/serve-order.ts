/** What a worker does on either host: one job, or one share of a search. */
import { TokenError } from "../../../runtime/src/kernel";
import { limitAllocations } from "../../../runtime/src/values/host-memory";
import { visible } from "../../../runtime/src/visible-text";
import type { Port } from "../host";
import { InputError } from "../semantics/workspace-api";
import { loadParser } from "../syntax";
import { Channel } from "./channel";
import { checkPaths } from "./check-job";
import { Refusal } from "./compile";
import { exploreProgram } from "./explore-job";
import { failureOf } from "./failure";
import type { JobOrder, Order } from "./order";
import type { Input, JobMessage, RunJob, Stop } from "./protocol";
import { runProgram, translateForRun } from "./run-job";
import { Signals } from "./signals";
import { serveShare, type Share } from "./state-thread";
import { outOfTime, timeLimitOf } from "./time-limit";
import { TIMED_OUT, within } from "./watchdog";

async function translateAndRun(job: RunJob, channel: Channel): Promise<JobMessage> {
  const left = channel.begunAt + timeLimitOf(job) * 1000 - performance.now();
  const translation = within(left, () => translateForRun(job));
  return translation === TIMED_OUT ? outOfTime(job, ", while compiling") : runProgram(job, translation, channel);
}

async function perform({ job, translation }: JobOrder, channel: Channel): Promise<JobMessage> {
  if (!translation) await loadParser();
  switch (job.kind) {
    case "check":
      return checkPaths(job, channel);
    case "run":
      return translation ? runProgram(job, translation, channel) : translateAndRun(job, channel);
    case "explore":
      return exploreProgram(job, channel);
  }
}

function answerTo(error: unknown): JobMessage {
  if (error instanceof Refusal) return { kind: "refused", diagnostics: error.diagnostics };
  if (error instanceof InputError || error instanceof TokenError) {
    return { kind: "failed", cause: "input", message: visible(error.message) };
  }
  return failureOf(error);
}

/** Waits for an order, and carries it out. A run may allocate `mostObjects` that it does not free. */
export function serveOrder(port: Port, mostObjects = Infinity): void {
  let channel: Channel | undefined;
  port.listen(async (message: Order<Share> | Input | Stop) => {
    if ("kind" in message) return channel?.receive(message);
    const signals = new Signals(message.signals);
    if ("share" in message) return serveShare(message.share, port);
    if (message.job.kind === "run") limitAllocations(mostObjects);
    channel = new Channel(port, signals, performance.now() - (message.spent ?? 0));
    channel.post(await perform(message, channel).catch(answerTo));
  });
}
