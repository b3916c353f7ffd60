/** A debug session in a thread of its own, on either host. */
import type { Port } from "../host";
import { guardThisThread } from "../host/wall";
import { DebugSession } from "./session";

export function serveSession(port: Port, endThread: () => void): void {
  guardThisThread();
  const session = new DebugSession(port.post, endThread);
  port.listen((message) => session.handle(message));
}
