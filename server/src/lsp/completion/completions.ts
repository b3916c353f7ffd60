/** Completion: what is legal after `.`, `'`, `with` or `pragma`, and elsewhere every visible name. */
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { isAccess } from "../../semantics/queries";
import type { Scope } from "../../semantics/scope";
import { RESERVED_WORDS } from "../../syntax";
import { tokenize } from "../../syntax/recovery/lexer";
import { ICONS, kindOf } from "../entity-kinds";
import { documentationText, markdown, summaryOf } from "../hover/documentation";
import { ATTRIBUTES } from "../hover/topics/attributes";
import { PRAGMAS } from "../hover/topics/pragmas";
import type { Topic } from "../hover/topics/topic";
import { touches, type Cursor } from "../places";
import type { Project } from "../project";
import { tokensBefore, type Token } from "../text/tokens";
import { withScopeAt } from "../text/unfinished";
import { attributesOf } from "./attributes";
import { entityOf, meaningsOf, membersOf, profileOf, valueTypeOf, type Member } from "./meanings";
import { profileText, subtypeText } from "./profiles";
import { snippetItems } from "./snippets";

/** The tokens after which a declaration or a statement can start. */
const BEFORE_ITEM = /^(;|=>|is|begin|declare|then|else|loop|do|select|or|abort|private)$/;
const LONGEST_WORD = 100;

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

/**
 * They are spelt as the file's last reserved word is, so that one which has been typed in full is found as it stands.
 * Where that is in lower case, a word that starts with a capital is a name, and Enter must not make `Pure` a `procedure`.
 */
function reservedItems(
  { source, offset }: Cursor,
  tokens: readonly Token[],
  words: Iterable<string>,
): CompletionItem[] {
  const model = tokens.findLast(({ kind }) => kind === "reserved");
  const written = model ? source.text.slice(model.start, model.end) : "";
  const capitals = /^[A-Z]+$/.test(written) ? Infinity : Number(/^[A-Z]/.test(written));
  if (capitals === 0 && /\b[A-Z]\w*$/.test(source.text.slice(Math.max(0, offset - LONGEST_WORD), offset))) return [];
  return [...words].map((word) => wordItem(word.slice(0, capitals).toUpperCase() + word.slice(capitals)));
}

function isNewName(tokens: readonly Token[]): boolean {
  const [earlier = "", before = ""] = [tokens.at(-2)?.key, tokens.at(-1)?.key];
  return /^(task|protected|package|procedure|function|entry|(sub)?type)$/.test(before) && !/^(use|all)$/.test(earlier);
}

function isLineStart({ source }: Cursor, offset: number): boolean {
  return !source.text.slice(source.lineStarts[source.position(offset).line - 1], offset).trim();
}

/** A unit that cannot be found may declare any of them. Left out, such a word would be completed to another by Enter. */
function otherWordItems({ source, offset }: Cursor, known: readonly CompletionItem[]): CompletionItem[] {
  const labels = new Set(known.map(({ label }) => label.toLowerCase()));
  const words = tokenize(source)
    .tokens.filter(({ type, start, end }) => type === "identifier" && start < end && !touches({ start, end }, offset))
    .map(({ start, end }) => source.text.slice(start, end));
  const others = [...new Set(words)].filter((word) => !labels.has(word.toLowerCase()));
  return others.map((label) => ({ label, kind: CompletionItemKind.Text, sortText: `4${label}` }));
}

function generalItems(project: Project, cursor: Cursor, tokens: readonly Token[], scope: Scope): CompletionItem[] {
  const withed = withedPrefix(tokens);
  if (withed) return unitItems(project, withed);
  const before = tokens.at(-1);
  if (before?.key === "pragma") return [...PRAGMAS.values()].map((topic) => wordItem(topic.name, topic));
  if (before?.key === ".." && before.end === cursor.offset) return [];
  if (isNewName(tokens)) return [];
  if (before?.key === ".") return selectorItems(tokens, scope);
  if (before?.key === "'") return attributeItems(tokens, scope);
  const entities = [...new Set(scope.keys())].flatMap((key) => scope.lookUp(key));
  const known = [...memberItems(entities, false), ...reservedItems(cursor, tokens, RESERVED_WORDS)];
  return scope.hasUnknownNames ? [...known, ...otherWordItems(cursor, known)] : known;
}

export function completions(project: Project, cursor: Cursor): CompletionItem[] {
  const tokens = tokensBefore(cursor);
  const last = tokens.at(-1);
  let wordStart = cursor.offset;
  if (last && last.end >= cursor.offset && last.kind !== "delimiter") {
    if (last.kind === "comment" || last.kind === "literal") return [];
    wordStart = last.start;
    tokens.pop();
  }
  const { general } = project.settings;
  const startsItem = isLineStart(cursor, wordStart) && BEFORE_ITEM.test(tokens.at(-1)?.key ?? ";");
  if (!general && !startsItem) return [];
  return withScopeAt(project, cursor, (scope) => [
    // Without these two words, the snippets `select` and `thenabort` would take the Enter that ends their line.
    ...(general ? generalItems(project, cursor, tokens, scope) : reservedItems(cursor, tokens, ["select", "then"])),
    ...(startsItem ? snippetItems(scope, wordStart) : []),
  ]);
}
