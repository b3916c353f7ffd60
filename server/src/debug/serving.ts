/** A debug session in a thread of its own, on either host. */
import type { Port } from "../host";
import { DebugSession } from "./session";

export function serveSession(port: Port, endThread: () => void): void {
  const session = new DebugSession(port.post, endThread);
  port.listen((message) => session.handle(message));
}
