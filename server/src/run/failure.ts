/** Words for a job that died of something other than its input. */
import { isStackOverflow, TooManyObjects } from "../../../runtime/src/values/host-memory";
import { visible } from "../../../runtime/src/visible-text";
import { environmentVariable } from "../host";
import { HEAP_MEGABYTES } from "../host/limits";
import type { MessageOf } from "./protocol";

function outOfMemory(limit: string): MessageOf<"failed"> {
  const advice = "Look for a loop that allocates objects or creates tasks and never frees them.";
  return { kind: "failed", cause: "memory", message: `stopped at the memory limit of ${limit}\n${advice}` };
}

export function failureOf(error: unknown): MessageOf<"failed"> {
  if ((error as { code?: string } | undefined)?.code === "ERR_WORKER_OUT_OF_MEMORY")
    return outOfMemory(`${HEAP_MEGABYTES} MB`);
  if (error instanceof TooManyObjects) return outOfMemory(`${error.limit.toLocaleString("en")} allocated objects`);
  if (isStackOverflow(error) && !environmentVariable("ADA_TASKING_DEBUG")) {
    const advice = "A browser has far less than the command. If the program is not deeply nested, please report this.";
    return {
      kind: "failed",
      cause: "internal",
      message: `there is not enough stack to compile this program\n${advice}`,
    };
  }
  const cause =
    error instanceof Error
      ? (environmentVariable("ADA_TASKING_DEBUG") && error.stack) || visible(error.message)
      : visible(String(error));
  const message = `a fault in Ada Tasking itself ended this work (${cause}). Please report it, with your program.`;
  return { kind: "failed", cause: "internal", message };
}
