/** The pictures in VS Code's webview. The page keeps no state: the extension sends it when the page is ready. */
import type { TimelinePage } from "../../../server/src/debug/protocol";
import type { FromPage, ToPage } from "../messages";
import { mountPictures, type Pictures } from "./pictures";
import type { PicturesHost } from "./pictures-host";
import "./webview.css";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const editor = acquireVsCodeApi();
const awaited = new Map<number, (page: TimelinePage | undefined) => void>();
let lastId = 0;
let pictures: Pictures | undefined;

const host: PicturesHost = {
  events: (from, count) =>
    new Promise((resolve) => {
      awaited.set(++lastId, resolve);
      editor.postMessage({ kind: "need-events", id: lastId, from, count });
    }),
  goToEvent: (sequence) => editor.postMessage({ kind: "go-to-event", sequence }),
  reveal: (site) => editor.postMessage({ kind: "reveal", site }),
  remember: (preferences) => editor.postMessage({ kind: "remember", preferences }),
};

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  switch (data.kind) {
    case "start":
      pictures ??= mountPictures(document.body, host, data.preferences);
      return;
    case "show":
      return pictures?.show(data.showing);
    case "events":
      awaited.get(data.id)?.(data.page);
      awaited.delete(data.id);
  }
});
editor.postMessage({ kind: "ready" });
