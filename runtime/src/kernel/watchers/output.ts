// Passes the program's output to the host.
import { HALT } from "../../values/exceptions";
import { OUTPUT } from "../state/resources";
import type { WatchedState } from "./watched-state";

export function print(k: WatchedState, text: string, stream: "output" | "error"): void {
  const task = k.current;
  if (k.inspecting) return;
  if (k.outcome !== null) throw HALT;
  k.sharing?.changed();
  // To let other tasks run first, the text waits to be printed in a step of its own.
  const alone = task.abortDeferral === 0 && task.accepted === null && k.pinned === 0;
  if (k.schedule.interleaveOutput && !k.policies.prioritiesBind && alone && stream === "output") {
    (task.unprinted ??= []).push(text);
    return;
  }
  flushOutput(k);
  emitOutput(k, text, stream);
  if (k.outcome !== null) throw HALT;
}

export function flushOutput(k: WatchedState): void {
  for (const text of k.current.unprinted?.splice(0) ?? []) emitOutput(k, text, "output");
}

export function emitOutput(k: WatchedState, text: string, stream: "output" | "error"): void {
  const room = (k.options.limits?.output ?? Infinity) - k.printed;
  const shown = text.length > room ? text.slice(0, Math.max(room, 0)) : text;
  if (k.schedule.interleaveOutput) k.sharing?.claim(OUTPUT);
  k.printed += text.length;
  k.events?.emit({ kind: "output", text: shown }, k.site);
  k.host.write(shown, stream);
  if (shown !== text) k.end({ kind: "limit", limit: "output" });
}
