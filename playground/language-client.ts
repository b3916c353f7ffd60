/** CodeMirror's client of the Language Server Protocol, talking to our server in a worker. */
import { languageServerExtensions, LSPClient, type Transport } from "@codemirror/lsp-client";
import type { Extension } from "@codemirror/state";
import DOMPurify from "dompurify";
import { announce } from "./page";
import { PROGRAM_FILE, starter } from "./workers";

/** The first answer waits for the parser to be fetched. */
const PATIENCE_MILLISECONDS = 120_000;

/** A hover quotes the program's comments, and the program may have come in a stranger's link. */
function sanitizeHTML(html: string): string {
  const clean = DOMPurify.sanitize(html, {
    ALLOWED_TAGS: ["p", "pre", "code", "span", "em", "strong", "ul", "ol", "li", "hr", "br", "a"],
    ALLOWED_ATTR: ["class", "href"],
    ALLOWED_URI_REGEXP: /^https?:\/\/www\.ada-auth\.org\//,
  });
  return clean.replaceAll("<a href=", '<a target="_blank" href=');
}

function transportToWorker(): Transport {
  const handlers = new Set<(json: string) => void>();
  const worker = starter.start("language-server", {
    message: (message) => handlers.forEach((handle) => handle(JSON.stringify(message))),
    error: (error) => announce(`Checking as you type has stopped: ${(error as Error).message}. Reload to restart it.`),
  });
  return {
    send: (json) => worker.post(JSON.parse(json)),
    subscribe: (handler) => handlers.add(handler),
    unsubscribe: (handler) => handlers.delete(handler),
  };
}

export function languageSupport(): Extension {
  const client = new LSPClient({
    extensions: languageServerExtensions(),
    sanitizeHTML,
    timeout: PATIENCE_MILLISECONDS,
  });
  client.initializing.catch(({ message }: Error) => announce(`Checking as you type could not start: ${message}`));
  return client.connect(transportToWorker()).plugin(`file://${PROGRAM_FILE}`, "ada");
}
