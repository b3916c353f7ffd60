/** Colours each name by what it denotes. */
import { SemanticTokensBuilder, type SemanticTokens, type SemanticTokensLegend } from "vscode-languageserver";
import type { Reference } from "../../semantics/model";
import type { Source } from "../../syntax/source";
import { ICONS, kindOf } from "../entity-kinds";
import { positionOf } from "../places";
import type { Project } from "../project";
import { referencesIn } from "./occurrences";

const MODIFIERS: Record<string, (reference: Reference) => boolean> = {
  declaration: ({ role }) => role === "declaration" || role === "completion",
  readonly: ({ entity }) => entity.kind === "number" || (entity.kind === "object" && entity.constant),
  defaultLibrary: ({ entity }) => entity.at.source.predefined,
  async: ({ entity }) => entity.kind === "subprogram" && entity.form === "entry",
};

export const LEGEND: SemanticTokensLegend = { tokenTypes: Object.keys(ICONS), tokenModifiers: Object.keys(MODIFIERS) };

function modifiersOf(reference: Reference): number {
  return Object.values(MODIFIERS).reduce((bits, applies, index) => bits | (Number(applies(reference)) << index), 0);
}

export function semanticTokens(project: Project, source: Source): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  let covered = 0;
  for (const reference of referencesIn(project, source)) {
    const { start, end } = reference.at;
    const kind = kindOf(reference.entity);
    // Operator symbols and character literals keep the grammar's colours.
    if (!kind || start < covered || start === end || /^["']/.test(reference.entity.name)) continue;
    const { line, character } = positionOf(source, start);
    builder.push(line, character, end - start, LEGEND.tokenTypes.indexOf(kind), modifiersOf(reference));
    covered = end;
  }
  return { data: builder.build().data };
}
