/** The entry point of every web worker. Its first message says whether it is a job, a language server or a debugger. */
import { createConnection } from "vscode-languageserver/browser";
import { serveSession } from "../debug/serving";
import type { Port } from "../host";
import { changeFiles, install } from "../host/browser";
import type { Role, ToWorker } from "../host/browser/envelopes";
import { tellStarter } from "../host/browser/workers";
import { messageStreams } from "../host/message-streams";
import { guardThisThread } from "../host/wall";
import { logFault } from "../lsp/faults";
import { serve } from "../lsp/server";
import { serveOrder } from "../run/serve-order";

let hear: (message: never) => void;

const port: Port = {
  post: (message) => tellStarter({ kind: "message", message }),
  listen: (listener) => (hear = listener),
};

function takeRole(role: Role): void {
  switch (role) {
    case "job":
      guardThisThread();
      return serveOrder(port);
    case "debug-adapter":
      return serveSession(port, () => tellStarter({ kind: "done" }));
    case "language-server": {
      const connection = createConnection(...messageStreams(port));
      addEventListener("unhandledrejection", ({ reason }) => logFault(connection, "some background work", reason));
      return serve(connection);
    }
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "message") return hear(data.message as never);
  changeFiles(data.files);
  if (data.kind === "files") return;
  install(data.shipped);
  takeRole(data.role);
});
