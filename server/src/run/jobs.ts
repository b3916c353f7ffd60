/** The entry point of the jobs' bundle in Node. */
import { setFlagsFromString } from "node:v8";
import { disk } from "../host";
import { loadParser } from "../syntax";
import { useSavedTrees } from "../syntax/tree/saved-trees";
import type { Translation } from "./compile";
import type { RunJob } from "./protocol";
import { translateForRun } from "./run-job";
import { timeLimitOf } from "./time-limit";
import { TIMED_OUT, within } from "./watchdog";

export { guardThisThread } from "../host/wall";
export { serveOrder } from "./serve-order";

const SMALL_PROGRAM_BYTES = 100_000;
/** The starting thread hears of no stop and no signal while it compiles, so it gives up after this long. */
const LONGEST_HEAD_START_SECONDS = 1;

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
    const seconds = Math.min(timeLimitOf(job), LONGEST_HEAD_START_SECONDS);
    const translation = within(seconds * 1000, () => translateForRun(job));
    return translation === TIMED_OUT ? undefined : translation;
  } catch {
    return undefined;
  }
}
