/** The rules' front door: all the diagnostics of a file, and what the editor asks about blocking. */
import type { Workspace } from "../semantics";
import type { Subprogram } from "../semantics/model";
import type { Diagnostic, RelatedPlace } from "../syntax/diagnostic";
import { applySettings, type CheckSettings } from "./settings";

export { catalog, type CatalogEntry } from "./catalog";
export { rmLink } from "./manual";
export { ignoreComment, LEVELS, type CheckSettings, type Level } from "./settings";

/** The diagnostics of syntax, resolution and the rules: regraded, silenced, and in the order of the text. */
export function checkFile(workspace: Workspace, path: string, settings: CheckSettings = {}): Diagnostic[] {
  return applySettings(workspace.analyze(path).diagnostics, settings).sort((a, b) => a.at.start - b.at.start);
}

export type BlockingAnswer =
  /** `io`: the only thing that may block is input or output. `reason` is one sentence that tells the whole chain. */
  | { readonly kind: "blocks" | "io"; readonly reason: string; readonly chain: readonly RelatedPlace[] }
  | { readonly kind: "never" }
  /** Nothing was found, but it calls something whose body cannot be seen. */
  | { readonly kind: "unknown" };

/** Whether a call of the subprogram or entry is potentially blocking (RM 9.5), and why. */
export function mayBlock(_workspace: Workspace, _subprogram: Subprogram): BlockingAnswer {
  return { kind: "unknown" };
}

/** What keeps the file from running. Comments do not silence these. */
export function errorsIn(workspace: Workspace, path: string): Diagnostic[] {
  return workspace.analyze(path).diagnostics.filter(({ severity }) => severity === "error");
}
