/** Does the work in processes of its own, which can always be killed. package.json names the debug adapter's. */
import { fork, type ChildProcess } from "node:child_process";
import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind, type LanguageClientOptions } from "vscode-languageclient/node";
import type { Job, JobMessage } from "../../../server/src/run/protocol";
import {
  cutShort,
  isResult,
  type JobListener,
  type ResultOf,
  type RunningJob,
} from "../../../server/src/run/supervisor";
import { adaDocumentsIn, type Backend } from "../backend";

/** How long a process may take to heed `stop`. */
const STOP_MILLISECONDS = 2000;

export class ProcessBackend implements Backend {
  private readonly children = new Set<ChildProcess>();

  constructor(private readonly context: ExtensionContext) {
    context.subscriptions.push({ dispose: () => this.children.forEach((child) => child.kill("SIGKILL")) });
  }

  languageClient(id: string, name: string, options: LanguageClientOptions): LanguageClient {
    const server = { module: this.context.asAbsolutePath("dist/language-server.js"), transport: TransportKind.stdio };
    return new LanguageClient(id, name, server, { ...options, documentSelector: adaDocumentsIn([]) });
  }

  startJob<Given extends Job>(job: Given, listen: JobListener): RunningJob<Given> {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    const command = this.context.asAbsolutePath("dist/ada-tasking.js");
    const child = fork(command, ["serve"], { env, execArgv: [], stdio: ["ignore", "ignore", "ignore", "ipc"] });
    const kill = (): void => {
      child.kill("SIGKILL");
      this.children.delete(child);
    };
    const result = new Promise<JobMessage>((resolve) => {
      child.on("message", (message: JobMessage) => (isResult(message) ? resolve(message) : listen(message)));
      child.on("error", ({ message }) => resolve({ kind: "failed", cause: "internal", message }));
      child.on("disconnect", () =>
        resolve(
          child.killed ? cutShort(job) : { kind: "failed", cause: "input", message: "stopped before it gave a result" },
        ),
      );
    });
    this.children.add(child);
    child.send(job);
    return {
      result: result.finally(kill) as Promise<ResultOf<Given>>,
      send(message) {
        if (child.connected) child.send(message);
        if (message.kind === "stop") setTimeout(kill, STOP_MILLISECONDS).unref();
      },
    };
  }
}
