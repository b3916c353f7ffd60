/** The profiles of the call or instantiation whose parentheses hold the cursor. */
import type { SignatureHelp, SignatureInformation } from "vscode-languageserver";
import type { Entity, Subtype } from "../../semantics/model";
import { keyOf } from "../../semantics/queries";
import type { Scope } from "../../semantics/scope";
import { summaryOf } from "../hover/documentation";
import type { Cursor } from "../places";
import type { Project } from "../project";
import { openParenthesisAt, tokensBefore, type Token } from "../text/tokens";
import { withScopeAt } from "../text/unfinished";
import { entityOf, meaningsOf, profileOf, type Meaning } from "./meanings";
import { formalText, profileText } from "./profiles";

/** The association that is being typed. */
interface Actual {
  readonly position: number;
  /** The formal before its `=>`. */
  readonly key?: string;
}

function actualIn(associations: readonly Token[]): Actual {
  let [depth, position, start] = [0, 0, 0];
  associations.forEach(({ key }, index) => {
    if (key === "(" || key === "[") depth++;
    else if (key === ")" || key === "]") depth--;
    else if (key === "," && depth === 0) [position, start] = [position + 1, index + 1];
  });
  return { position, key: associations[start + 1]?.key === "=>" ? associations[start].key : undefined };
}

function formalsOf(
  meaning: Meaning,
  isIndexed: boolean,
): { parameters: readonly Entity[]; result?: Subtype } | undefined {
  if (meaning.kind === "generic") return { parameters: meaning.formals };
  if (meaning.kind === "subprogram" && meaning.family && !isIndexed) return { parameters: [meaning.family] };
  return profileOf(meaning);
}

function signatureOf(meaning: Meaning, isIndexed: boolean, { position, key }: Actual): SignatureInformation[] {
  const formals = formalsOf(meaning, isIndexed);
  if (!formals?.parameters.length) return [];
  const entity = meaning.kind === "value" ? undefined : entityOf(meaning);
  const name = entity?.name ?? "all";
  let start = `${name} (`.length;
  const parameters = formals.parameters.map((formal) => {
    const label: [number, number] = [start, start + formalText(formal).length];
    start = label[1] + "; ".length;
    return { label };
  });
  const named = formals.parameters.findIndex((formal) => keyOf(formal.name) === key);
  const activeParameter = key === undefined ? position : named < 0 ? parameters.length : named;
  return [
    { label: name + profileText(formals), documentation: entity && summaryOf(entity), parameters, activeParameter },
  ];
}

export function signatureHelp(project: Project, cursor: Cursor): SignatureHelp | null {
  const tokens = tokensBefore(cursor).filter(({ kind }) => kind !== "comment");
  return withScopeAt(project, cursor, (scope) => signaturesAfter(tokens, scope));
}

function signaturesAfter(tokens: readonly Token[], scope: Scope): SignatureHelp | null {
  // An aggregate, an indexing or a parenthesized operand has no profile, but the call around it has.
  for (let open = openParenthesisAt(tokens, tokens.length - 1); open > 0; open = openParenthesisAt(tokens, open - 1)) {
    const actual = actualIn(tokens.slice(open + 1));
    const isIndexed = tokens[open - 1].key === ")";
    const signatures = meaningsOf(tokens, open - 1, scope).flatMap((meaning) =>
      signatureOf(meaning, isIndexed, actual),
    );
    if (signatures.length === 0) continue;
    const fitting = signatures.findIndex(
      ({ parameters = [], activeParameter }) => (activeParameter ?? 0) < parameters.length,
    );
    const activeSignature = Math.max(0, fitting);
    return { signatures, activeSignature, activeParameter: signatures[activeSignature].activeParameter };
  }
  return null;
}
