/** The page of pictures. It keeps no state of its own: the extension sends all of it when the page is ready. */
import type { FromPage, ToPage } from "../messages";
import { Eggshell } from "./eggshell";
import { html } from "./elements";
import "./pictures.css";
import { Timeline } from "./timeline";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const editor = acquireVsCodeApi();
const eggshell = new Eggshell((site) => editor.postMessage({ kind: "reveal", site }));
const timeline = new Timeline((sequence) => editor.postMessage({ kind: "go-to-event", sequence }));
const status = html(
  "span",
  { class: "hint", role: "status" },
  "Press F5 in an Ada file. The pictures follow each stop.",
);
const key = [
  ["active", "ready"],
  ["waiting", "waiting"],
  ["inside", "in a protected action or rendezvous"],
].map(([activity, words]) => html("span", { class: `hint key ${activity}` }, words));

document.body.append(
  html("header", {}, html("h2", {}, "Eggshell"), status),
  eggshell.element,
  html(
    "header",
    {},
    html("h2", {}, "Timeline"),
    html("span", { class: "hint" }, "Click an event to go there."),
    ...key,
  ),
  timeline.element,
);

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  const seconds = Number((data.snapshot.time / 1e9).toFixed(6));
  status.textContent = `${data.ended ? "The run ended" : "Stopped"} at ${seconds} s. A shell is an object's lock; queued callers wait within it.`;
  eggshell.show(data.snapshot);
  timeline.show(data.events, data.now);
});
editor.postMessage({ kind: "ready" });
