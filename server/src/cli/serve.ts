/** `ada-tasking serve`: does one job for the editor, which forks it. See run/protocol.ts. */
import { failureOf } from "../run/failure";
import { startJob } from "../run/job";
import type { Input, Job, JobMessage, Stop } from "../run/protocol";
import type { RunningJob } from "../run/supervisor";
import { UsageError } from "./options";

/** Resolves once the channel has taken the message, so that a busy editor slows the job and costs no memory. */
function answer(message: JobMessage): Promise<void> {
  return new Promise((resolve) =>
    process.send!(message, (error: Error | null) => (error ? process.exit(1) : resolve())),
  );
}

export function serve(): undefined {
  if (!process.send) throw new UsageError("serve is for the editor, which starts it with a message channel");
  let running: RunningJob<Job> | undefined;
  process.on("disconnect", () => process.exit());
  process.on("message", (message: Job | Input | Stop) => {
    if (message.kind === "input" || message.kind === "stop") return running?.send(message);
    running = startJob(message, answer);
    void running.result
      .catch(failureOf)
      .then(answer)
      .finally(() => process.exit());
  });
  return undefined;
}
