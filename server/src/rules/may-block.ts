/** Whether a subprogram may block, and why, for the editor's hover. */
import { CallGraph } from "../semantics/calls";
import type { Subprogram } from "../semantics/model";
import type { WorkspaceApi } from "../semantics/workspace-api";
import type { RelatedPlace } from "../syntax/diagnostic";
import { placesOf, sentenceOf } from "./warnings/trails";
import { shortName } from "./wording";

export type BlockingAnswer =
  /** `io`: the only thing that may block is input or output. `reason` is one sentence that tells the whole chain. */
  | { readonly kind: "blocks" | "io"; readonly reason: string; readonly chain: readonly RelatedPlace[] }
  | { readonly kind: "never" }
  /** Nothing was found, but it calls something whose body cannot be seen. */
  | { readonly kind: "unknown" };

/** Whether a call of the subprogram or entry is potentially blocking (RM 9.5), and why. */
export function mayBlock(workspace: WorkspaceApi, subprogram: Subprogram): BlockingAnswer {
  const { at } = subprogram;
  const calls = new CallGraph(workspace, workspace.analyze(at.source.path));
  const steps = calls.stepTo({ kind: "subprogram", subprogram }, at, "named", []);
  const facts = new Map(steps.flatMap((step) => [...calls.factsAfter(step, "blocks")]));
  for (const kind of ["blocks", "io"] as const) {
    const trail = facts.get(kind);
    if (!trail) continue;
    const itself =
      trail.step.callee?.form === "entry" ? "is an entry" : kind === "io" ? "does input or output" : "may wait";
    const reason = `${shortName(subprogram)} ${trail.rest ? sentenceOf(trail.rest) : itself}`;
    return { kind, reason, chain: placesOf(trail.rest) };
  }
  return { kind: facts.has("unknown") ? "unknown" : "never" };
}
