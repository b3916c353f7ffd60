/** Completion: what is legal after `.`, `'`, `with` or `pragma`, and elsewhere every visible name. */
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { isAccess } from "../../semantics/queries";
import type { Scope } from "../../semantics/scope";
import { ICONS, kindOf } from "../entity-kinds";
import { documentationText, markdown, summaryOf } from "../hover/documentation";
import { ATTRIBUTES } from "../hover/topics/attributes";
import { PRAGMAS } from "../hover/topics/pragmas";
import type { Topic } from "../hover/topics/topic";
import type { Cursor } from "../places";
import type { Project } from "../project";
import { RESERVED_WORDS, tokensBefore, type Token } from "../text/tokens";
import { attributesOf } from "./attributes";
import { entityOf, meaningsOf, membersOf, profileOf, valueTypeOf, type Member } from "./meanings";
import { profileText, subtypeText } from "./profiles";

function detailOf(member: Member): string | undefined {
  const entity = entityOf(member);
  const profile = profileOf(member);
  if (entity.kind === "subprogram" && profile) return `${entity.form} ${entity.name}${profileText(profile)}`;
  return "subtype" in entity ? subtypeText(entity.subtype) : undefined;
}

/** One item for each name; the user's own come first. */
function memberItems(members: readonly Member[], documented: boolean): CompletionItem[] {
  const items = new Map<string, CompletionItem>();
  for (const member of members) {
    const entity = entityOf(member);
    const { name: label, at } = entity;
    const kind = kindOf(entity);
    if (!kind || !/^\p{L}/u.test(label) || items.has(label.toLowerCase())) continue;
    const documentation = documented ? summaryOf(entity) : undefined;
    const sortText = `${at.source.predefined ? 1 : 0}${label}`;
    items.set(label.toLowerCase(), { label, kind: ICONS[kind], detail: detailOf(member), documentation, sortText });
  }
  return [...items.values()];
}

function wordItem(label: string, topic?: Topic): CompletionItem {
  return {
    label,
    kind: CompletionItemKind.Keyword,
    detail: topic?.profile,
    documentation: topic && markdown([documentationText(topic)]),
    sortText: `${topic ? 0 : 2}${label}`,
  };
}

/** In a with clause, the tokens of the unit's name so far. */
function withedPrefix(tokens: readonly Token[]): Token[] | undefined {
  const clause = tokens.slice(tokens.findLastIndex(({ key }) => key === ";") + 1);
  const words = clause.map(({ kind, key }) => (kind === "name" ? "N" : key)).join(" ");
  if (!/^(limited )?(private )?with( N [.,])*$/.test(words)) return undefined;
  return clause.slice(clause.findLastIndex(({ key }) => key === "with" || key === ",") + 1);
}

function unitItems(project: Project, prefix: readonly Token[]): CompletionItem[] {
  const parent = prefix.map(({ key }) => key).join("");
  const children = project.workspace.unitNames().filter((name) => name.toLowerCase().startsWith(parent));
  const labels = new Map(
    children.map((name) => name.slice(parent.length).split(".")[0]).map((name) => [name.toLowerCase(), name]),
  );
  return [...labels.values()].map((label) => ({ label, kind: CompletionItemKind.Module }));
}

function selectorItems(tokens: readonly Token[], scope: Scope): CompletionItem[] {
  const meanings = meaningsOf(tokens, tokens.length - 2, scope);
  const isPointer = meanings.map(valueTypeOf).some((type) => type && isAccess(type) && scope.viewOf(type) === "full");
  const members = meanings.flatMap((meaning) => membersOf(meaning, scope));
  return [...memberItems(members, true), ...(isPointer ? [wordItem("all")] : [])];
}

function attributeItems(tokens: readonly Token[], scope: Scope): CompletionItem[] {
  const meanings = meaningsOf(tokens, tokens.length - 2, scope);
  const isException = meanings.some(({ kind }) => kind === "exception");
  return attributesOf(meanings, scope).map((name) =>
    wordItem(name, isException ? undefined : ATTRIBUTES.get(name.toLowerCase())),
  );
}

function visibleItems(scope: Scope): CompletionItem[] {
  const entities = [...new Set(scope.keys())].flatMap((key) => scope.lookUp(key));
  return [...memberItems(entities, false), ...[...RESERVED_WORDS].map((word) => wordItem(word))];
}

export function completions(project: Project, cursor: Cursor): CompletionItem[] {
  const tokens = tokensBefore(cursor);
  const last = tokens.at(-1);
  if (last && last.end >= cursor.offset && last.kind !== "delimiter") {
    if (last.kind === "comment" || last.kind === "literal") return [];
    tokens.pop();
  }
  const withed = withedPrefix(tokens);
  if (withed) return unitItems(project, withed);
  const before = tokens.at(-1);
  if (before?.key === "pragma") return [...PRAGMAS.values()].map((topic) => wordItem(topic.name, topic));
  if (before?.key === ".." && before.end === cursor.offset) return [];
  const scope = project.workspace.scopeAt(cursor.source.path, cursor.offset);
  if (before?.key === ".") return selectorItems(tokens, scope);
  return before?.key === "'" ? attributeItems(tokens, scope) : visibleItems(scope);
}
