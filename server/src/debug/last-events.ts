/** What the client is told when the session's thread has died, as of a full heap. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { failureOf } from "../run/failure";

export function lastEvents(error: unknown): DebugProtocol.Event[] {
  const output = `${failureOf(error).message}\n`;
  return [
    { seq: 0, type: "event", event: "output", body: { category: "stderr", output } },
    { seq: 0, type: "event", event: "terminated" },
  ];
}
