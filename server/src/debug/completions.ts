/** Completion in the debug console: the names that an expression may use at the frame's statement. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { attributesOf } from "../lsp/completion/attributes";
import { entityOf, meaningsOf, membersOf } from "../lsp/completion/meanings";
import { tokensBefore } from "../lsp/text/tokens";
import type { Entity } from "../semantics/model";
import type { Scope } from "../semantics/scope";
import { Source } from "../syntax/source";

const TYPES: Partial<Record<Entity["kind"], DebugProtocol.CompletionItemType>> = {
  object: "variable",
  number: "value",
  component: "field",
  discriminant: "field",
  literal: "enum",
  subtype: "class",
  subprogram: "function",
  package: "module",
  exception: "reference",
};

/** A procedure gives no value. An entry has a Count. */
function isUsable(entity: Entity): boolean {
  const isProcedure = entity.kind === "subprogram" && entity.form === "procedure";
  return entity.kind in TYPES && !isProcedure && /^\p{L}/u.test(entity.name);
}

/** One item for each name; the user's own come first. */
function itemsOf(entities: readonly Entity[]): DebugProtocol.CompletionItem[] {
  const items = entities.filter(isUsable).map(({ name, kind, at }): [string, DebugProtocol.CompletionItem] => {
    return [name.toLowerCase(), { label: name, type: TYPES[kind], sortText: `${Number(at.source.predefined)}${name}` }];
  });
  return [...new Map(items).values()];
}

/** `text` is what stands before the cursor. Each item replaces the `length` characters of the name begun there. */
export function completionsAfter(text: string, scope: Scope): DebugProtocol.CompletionItem[] {
  const tokens = tokensBefore({ source: new Source("expression", text), offset: text.length });
  const last = tokens.at(-1);
  const begun = last && last.end >= text.length && last.kind !== "delimiter" ? tokens.pop() : undefined;
  if (begun?.kind === "comment" || begun?.kind === "literal") return [];
  const before = tokens.at(-1)?.key;
  const prefix = meaningsOf(tokens, tokens.length - 2, scope);
  const items =
    before === "'"
      ? attributesOf(prefix, scope).map((label): DebugProtocol.CompletionItem => ({ label, type: "property" }))
      : before === "."
        ? itemsOf(prefix.flatMap((meaning) => membersOf(meaning, scope)).map(entityOf))
        : itemsOf([...scope.keys()].flatMap((key) => scope.lookUp(key)));
  return items.map((item) => ({ ...item, length: begun ? text.length - begun.start : 0 }));
}
