// Assertion policies (RM 11.4.2). Every assertion is checked unless a pragma says otherwise.
import type { PragmaUse, Region } from "../../semantics/model";
import { lineOf, type Span } from "../../syntax/source";
import type { Context } from "../core/context";
import { type Code, quoted } from "../core/text";

/** The pragmas Assertion_Policy by the region that holds them; configuration pragmas have none. */
const policies = (): Map<Region | undefined, PragmaUse[]> => new Map();

export function notePolicy(cx: Context, pragma: PragmaUse): void {
  const table = cx.program.table(policies);
  table.set(cx.scope.region, [...(table.get(cx.scope.region) ?? []), pragma]);
}

const SYNONYMS: Record<string, string> = {
  precondition: "pre",
  postcondition: "post",
  invariant: "type_invariant",
  "invariant'class": "type_invariant'class",
};

function applies(name: string | undefined, aspect: string): boolean {
  if (name === undefined || (SYNONYMS[name] ?? name) === aspect) return true;
  return aspect.endsWith("predicate") && name.endsWith("predicate") && (name === "predicate" || aspect === "predicate");
}

/** Whether the policy for an assertion aspect, written at `at` within `region`, is Check. */
export function isChecked(cx: Context, aspect: string, region: Region | undefined, at: Span): boolean {
  const table = cx.program.table(policies);
  for (let each = region; table.size > 0; each = each?.owner) {
    const precedes = (pragma: PragmaUse): boolean =>
      pragma.at.source === at.source ? pragma.at.start < at.start : each !== undefined;
    const settings = (table.get(each) ?? []).filter(precedes).flatMap((pragma) => pragma.arguments);
    const setting = settings.findLast(({ name }) => applies(name, aspect));
    if (setting) return setting.word === "check";
    if (!each) break;
  }
  return true;
}

/** A place as GNAT's messages give it. */
export function placeText(at: Span): string {
  return `${at.source.path.replace(/^.*[\\/]/, "")}:${lineOf(at)}`;
}

export function assertionFailure(cx: Context, what: string, at: Span): Code {
  return `raise(ASSERTION_ERROR, ${quoted(`${what} ${placeText(at)}`.trimStart())}, ${cx.site(at)})`;
}
