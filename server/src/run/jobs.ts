/** The entry point of the jobs' bundle. A worker thread does one job, or one share of a search. */
import { setFlagsFromString } from "node:v8";
import { TokenError } from "../../../runtime/src/kernel";
import { disk, type Port } from "../host";
import { InputError } from "../semantics/workspace-api";
import { loadParser } from "../syntax";
import { useSavedTrees } from "../syntax/tree/saved-trees";
import { Channel } from "./channel";
import { checkPaths } from "./check-job";
import { Refusal, type Translation } from "./compile";
import { exploreProgram } from "./explore-job";
import { failureOf } from "./failure";
import type { Order as AnyOrder } from "./order";
import type { Input, Job, JobMessage, RunJob, Stop } from "./protocol";
import { translateForRun, runProgram } from "./run-job";
import { sampleShare, type Share } from "./sampling";
import { Signals } from "./signals";

export type Order = { readonly share: Share };

const SMALL_PROGRAM_BYTES = 100_000;

useSavedTrees();

/**
 * V8 11 (Node 20) begins to optimize the parser after a few lines, and the process cannot end until it has finished.
 * An instance reads the budget when it is made. The default is then put back, since saved bytecode depends on it.
 */
async function loadParserForLittleWork(): Promise<void> {
  if (!process.versions.v8.startsWith("11.")) return loadParser();
  setFlagsFromString("--wasm-tiering-budget=200000000");
  await loadParser().finally(() => setFlagsFromString("--wasm-tiering-budget=1800000"));
}

/**
 * For the thread that starts a job, whose stack is shallow. Whatever goes wrong here is left for the worker to meet
 * again, and to report if it is real.
 */
export async function translateIfSmall(job: RunJob): Promise<Translation | undefined> {
  try {
    const { files, buffers = [] } = job.sources;
    const sizeOf = (file: string): number =>
      buffers.find(({ path }) => path === file)?.text.length ?? disk.status(file).size;
    if (files.reduce((sum, file) => sum + sizeOf(file), 0) > SMALL_PROGRAM_BYTES) return undefined;
    await loadParserForLittleWork();
    return translateForRun(job);
  } catch {
    return undefined;
  }
}

async function perform(job: Job, translation: Translation | undefined, channel: Channel): Promise<JobMessage> {
  if (!translation) await loadParser();
  switch (job.kind) {
    case "check":
      return checkPaths(job, channel);
    case "run":
      return runProgram(job, translation ?? translateForRun(job), channel);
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

/** Waits for an order, and carries it out. */
export function serveOrder(port: Port): void {
  let channel: Channel | undefined;
  port.listen(async (message: AnyOrder<Share> | Input | Stop) => {
    if ("kind" in message) return channel?.receive(message);
    const signals = new Signals(message.signals);
    if ("share" in message) return port.post(sampleShare(message.share, signals));
    channel = new Channel(port, signals);
    channel.post(await perform(message.job, message.translation, channel).catch(answerTo));
  });
}
