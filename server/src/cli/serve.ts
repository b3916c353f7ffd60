/** `ada-tasking serve`: does one job for the editor, which forks it. See run/protocol.ts. */
import { startJob, type RunningJob } from "../run/job";
import type { Input, Job, JobMessage, Stop } from "../run/protocol";
import { UsageError } from "./options";

export function serve(): undefined {
  const send = process.send?.bind(process);
  if (!send) throw new UsageError("serve is for the editor, which starts it with a message channel");
  const answer = (message: JobMessage): void => void send(message);
  let running: RunningJob<Job> | undefined;
  process.on("disconnect", () => process.exit());
  process.on("message", (message: Job | Input | Stop) => {
    if (message.kind === "input" || message.kind === "stop") return running?.send(message);
    running = startJob(message, answer);
    void running.result.then((result) => send(result, () => process.exit()));
  });
  return undefined;
}
