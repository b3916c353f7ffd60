/** Does one job at a time, in a process of its own that can always be killed. */
import { fork, type ChildProcess } from "node:child_process";
import * as vscode from "vscode";
import type { ResultOf } from "../../server/src/run/job";
import type { Input, Job, JobMessage, Stop } from "../../server/src/run/protocol";

/** How long a job may take to heed `stop`. */
const STOP_MILLISECONDS = 2000;
const LAST_KINDS: readonly JobMessage["kind"][] = ["finished", "explored", "checked", "refused", "failed"];

export class Jobs implements vscode.Disposable {
  private current: { readonly process: ChildProcess; readonly ended: Promise<unknown> } | undefined;

  constructor(private readonly command: string) {}

  /** `listen` gets every message but the last, which is the result. */
  async perform<Given extends Job>(job: Given, listen: (message: JobMessage) => void): Promise<ResultOf<Given>> {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    const child = fork(this.command, ["serve"], { env, execArgv: [], stdio: ["ignore", "ignore", "ignore", "ipc"] });
    const ended = new Promise<JobMessage>((resolve) => {
      child.on("message", (message: JobMessage) =>
        LAST_KINDS.includes(message.kind) ? resolve(message) : listen(message),
      );
      child.on("error", ({ message }) => resolve({ kind: "failed", cause: "internal", message }));
      child.on("disconnect", () =>
        resolve({ kind: "failed", cause: "input", message: "stopped before it gave a result" }),
      );
    });
    this.setCurrent({ process: child, ended });
    child.send(job);
    const result = await ended;
    child.kill("SIGKILL");
    this.setCurrent(undefined);
    return result as ResultOf<Given>;
  }

  send(message: Input | Stop): void {
    if (this.current?.process.connected) this.current.process.send(message);
  }

  async stop(): Promise<void> {
    const { current } = this;
    if (!current) return;
    this.send({ kind: "stop" });
    const timer = setTimeout(() => current.process.kill("SIGKILL"), STOP_MILLISECONDS);
    await current.ended;
    clearTimeout(timer);
  }

  dispose(): void {
    this.current?.process.kill("SIGKILL");
  }

  private setCurrent(current: Jobs["current"]): void {
    this.current = current;
    void vscode.commands.executeCommand("setContext", "adaTasking.running", current !== undefined);
  }
}
