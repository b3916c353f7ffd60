/** As much of a Debug Adapter Protocol client as it takes to move through one run. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { Notification, type DebugState } from "../server/src/debug/protocol";
import { failureOf } from "../server/src/run/failure";
import { starter } from "./workers";

export interface Arrival {
  readonly state: DebugState;
  /** Absent at the end of the run. */
  readonly stop?: DebugProtocol.StoppedEvent["body"];
}

interface Awaited<Value> {
  resolve(value: Value): void;
  reject(error: Error): void;
}

export class DebugClient {
  private readonly worker = starter.start("debug-adapter", {
    message: (message) => this.hear(message),
    error: (error) => this.close(new Error(failureOf(error).message)),
  });
  private readonly requests = new Map<number, Awaited<never>>();
  private lastRequest = 0;
  private moving: Awaited<Arrival> | undefined;
  private state: DebugState | undefined;
  private complaint = "the run could not be replayed";
  private closedBy: Error | undefined;

  request<Body>(command: string, given: object = {}): Promise<Body> {
    return new Promise((resolve, reject) => {
      if (this.closedBy) return reject(this.closedBy);
      this.requests.set(++this.lastRequest, { resolve, reject });
      this.worker.post({ seq: this.lastRequest, type: "request", command, arguments: given });
    });
  }

  /** For a request that sets the program going. */
  move(command: string, given?: object): Promise<Arrival> {
    return new Promise((resolve, reject) => {
      this.state = undefined;
      this.moving = { resolve, reject };
      this.request(command, given).catch(reject);
    });
  }

  close(cause: Error = new Error("the replay was closed")): void {
    this.closedBy = cause;
    this.worker.terminate();
    for (const awaited of [this.moving, ...this.requests.values()]) awaited?.reject(cause);
  }

  private hear(message: DebugProtocol.Response | DebugProtocol.Event): void {
    if ("event" in message) return this.hearEvent(message);
    const awaited = this.requests.get(message.request_seq);
    this.requests.delete(message.request_seq);
    if (message.success) awaited?.resolve(message.body as never);
    else awaited?.reject(new Error(message.message));
  }

  private hearEvent({ event, body }: DebugProtocol.Event): void {
    if (event === Notification.State) this.state = body;
    else if (event === "output" && body.category === "stderr") this.complaint = body.output;
    else if (event !== "stopped" && event !== "terminated") return;
    else if (!this.state) this.moving?.reject(new Error(this.complaint));
    else this.moving?.resolve({ state: this.state, stop: event === "stopped" ? body : undefined });
  }
}
