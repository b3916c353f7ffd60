/** Documentation as Markdown. All text goes in as text: nothing in a comment or a name can become markup. */
import { MarkupKind, type MarkupContent } from "vscode-languageserver";
import { rmLink } from "../../rules";
import type { Entity } from "../../semantics/model";
import { commentFor } from "../../syntax";
import type { Span } from "../../syntax/source";
import { declarationOf } from "../navigation/occurrences";

export interface Documentation {
  readonly effect: string;
  readonly raises?: string;
  readonly blocks?: string;
  readonly boundedError?: string;
  readonly erroneous?: string;
  /** Paragraphs of the Reference Manual, with commas between. */
  readonly rm?: string;
  /** A snippet that runs. */
  readonly example?: string;
}

/** The labels of the fields, in a library comment and in the hover. */
const LABELS = { raises: "Raises", blocks: "Blocks", boundedError: "Bounded error", erroneous: "Erroneous" } as const;

export function escaped(text: string): string {
  return text.replace(/[\\`*[\]<>&#|~$!]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+=]|:(?=\/\/)/gmu, "\\$&");
}

export function codeBlock(code: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}ada\n${code}\n${fence}`;
}

export function field(label: string, text: string): string {
  return `**${label}:** ${escaped(text)}`;
}

export function markdown(paragraphs: readonly (string | undefined)[]): MarkupContent {
  return { kind: MarkupKind.Markdown, value: paragraphs.filter(Boolean).join("\n\n") };
}

function dedented(text: string): string {
  const lines = text.replace(/^\s*\n|\s+$/g, "").split("\n");
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(margin)).join("\n");
}

export function documentationText(documentation: Documentation): string {
  const { effect, rm, example } = documentation;
  const fields = Object.entries(LABELS).map(([key, label]) => {
    const text = documentation[key as keyof typeof LABELS];
    return text && field(label, text);
  });
  const links = rm?.split(/,\s+/).map((paragraph) => `[RM ${paragraph}](${rmLink(paragraph)})`);
  return markdown([escaped(effect), ...fields, links?.join(", "), example && codeBlock(dedented(example))]).value;
}

/** A comment of runtime/ada is prose, then labelled fields. */
function parseLibraryComment(comment: string): Documentation {
  const labels = [...Object.values(LABELS), "RM", "Example"].join("|");
  const [effect, ...pieces] = comment.split(new RegExp(`^(${labels}):`, "m"));
  const piece = (label: string): string | undefined =>
    pieces.includes(label) ? pieces[pieces.indexOf(label) + 1] : undefined;
  const line = (label: string): string | undefined => piece(label)?.trim().replace(/\s+/g, " ");
  const fields = Object.fromEntries(Object.entries(LABELS).map(([key, label]) => [key, line(label)]));
  return { effect: effect.trim(), ...fields, rm: line("RM"), example: piece("Example") };
}

/** What the comment of a declaration says. */
export function documentationAt(declaration: Span): Documentation | undefined {
  const comment = commentFor(declaration);
  if (comment === undefined) return undefined;
  return declaration.source.predefined ? parseLibraryComment(comment) : { effect: comment };
}

/** The prose of the comment at its name, for lists of many entities: it needs no syntax tree. */
export function summaryOf(entity: Entity): MarkupContent | undefined {
  const effect = documentationAt(declarationOf(entity))?.effect;
  return effect ? markdown([escaped(effect)]) : undefined;
}
