/** The entry point of every web worker. Its first message says whether it is a job, a language server or a debugger. */
import { createConnection } from "vscode-languageserver/browser";
import { serveSession } from "../debug/serving";
import type { Port } from "../host";
import { changeFiles, install } from "../host/browser";
import { envelopeOf, type Role, type ToWorker } from "../host/browser/envelopes";
import { tellStarter } from "../host/browser/workers";
import { messageStreams } from "../host/message-streams";
import { guardThisThread } from "../host/wall";
import { logFault } from "../lsp/faults";
import { serve } from "../lsp/server";
import { serveOrder } from "../run/serve-order";

/** About half a gigabyte of small ones. */
const MOST_OBJECTS = 10_000_000;

let hear: (message: never) => void;

function takeRole(role: Role): void {
  const port: Port = {
    post: (message) => tellStarter(envelopeOf(message, role)),
    listen: (listener) => (hear = listener),
  };
  switch (role) {
    case "job":
      guardThisThread();
      return serveOrder(port, MOST_OBJECTS);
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
