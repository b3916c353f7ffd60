/** Words for a job that died of something other than its input. */
import { visible } from "../../../runtime/src/visible-text";
import { environmentVariable } from "../host";
import { HEAP_MEGABYTES } from "../host/limits";
import type { MessageOf } from "./protocol";

export function failureOf(error: unknown): MessageOf<"failed"> {
  if ((error as { code?: string } | undefined)?.code === "ERR_WORKER_OUT_OF_MEMORY") {
    const advice = "Look for a loop that allocates objects or creates tasks and never frees them.";
    return {
      kind: "failed",
      cause: "memory",
      message: `stopped at the memory limit of ${HEAP_MEGABYTES} MB\n${advice}`,
    };
  }
  const cause =
    error instanceof Error
      ? (environmentVariable("ADA_TASKING_DEBUG") && error.stack) || visible(error.message)
      : visible(String(error));
  const message = `a fault in Ada Tasking itself ended this work (${cause}). Please report it, with your program.`;
  return { kind: "failed", cause: "internal", message };
}
