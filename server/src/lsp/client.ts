/** What the client said that it can do. Each feature gives its fullest answer, which is cut down to that here. */
import * as lsp from "vscode-languageserver";
import { plainTextOf } from "./plain-text";

/** The server's own command, which applies the edit that is its argument. */
export const APPLY_FIX = "adaTasking.applyFix";

/** A client that lists no kinds knows those of the protocol's first version, which end with these. */
const [LAST_SYMBOL_KIND, LAST_ITEM_KIND] = [lsp.SymbolKind.Array, lsp.CompletionItemKind.Reference];

const OLDER_SYMBOL_KINDS: Partial<Record<lsp.SymbolKind, lsp.SymbolKind>> = {
  [lsp.SymbolKind.Struct]: lsp.SymbolKind.Class,
  [lsp.SymbolKind.Event]: lsp.SymbolKind.Constant,
};

const OLDER_ITEM_KINDS: Partial<Record<lsp.CompletionItemKind, lsp.CompletionItemKind>> = {
  [lsp.CompletionItemKind.Struct]: lsp.CompletionItemKind.Class,
  [lsp.CompletionItemKind.EnumMember]: lsp.CompletionItemKind.Value,
  [lsp.CompletionItemKind.Event]: lsp.CompletionItemKind.Variable,
};

type Formats = readonly lsp.MarkupKind[] | undefined;
type SymbolKinds = { readonly valueSet?: readonly lsp.SymbolKind[] } | undefined;

/** The formats are in the client's order of preference. A bare string is plain text. */
function documentationIn(formats: Formats, given?: string | lsp.MarkupContent): string | lsp.MarkupContent | undefined {
  return typeof given !== "object" || formats?.[0] === lsp.MarkupKind.Markdown ? given : plainTextOf(given.value);
}

function symbolKindAmong(known: SymbolKinds, kind: lsp.SymbolKind): lsp.SymbolKind {
  return known?.valueSet || kind <= LAST_SYMBOL_KIND ? kind : (OLDER_SYMBOL_KINDS[kind] ?? lsp.SymbolKind.Variable);
}

function flattened(
  symbols: readonly lsp.DocumentSymbol[],
  uri: string,
  containerName?: string,
): lsp.SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flattened(children, uri, name),
  ]);
}

export class Client {
  capabilities: lsp.ClientCapabilities = {};

  private get can(): lsp.TextDocumentClientCapabilities {
    return this.capabilities.textDocument ?? {};
  }

  get takesActionLiterals(): boolean {
    return Boolean(this.can.codeAction?.codeActionLiteralSupport);
  }

  get takesSnippets(): boolean {
    return this.can.completion?.completionItem?.snippetSupport === true;
  }

  get preparesRename(): boolean {
    return this.can.rename?.prepareSupport === true;
  }

  get renamesFiles(): boolean {
    const { documentChanges, resourceOperations } = this.capabilities.workspace?.workspaceEdit ?? {};
    return documentChanges === true && resourceOperations?.includes(lsp.ResourceOperationKind.Rename) === true;
  }

  hover(hover: lsp.Hover | null): lsp.Hover | null {
    if (!hover || !lsp.MarkupContent.is(hover.contents)) return hover;
    const text = documentationIn(this.can.hover?.contentFormat, hover.contents);
    return typeof text === "string" ? { ...hover, contents: { kind: lsp.MarkupKind.PlainText, value: text } } : hover;
  }

  completions(items: readonly lsp.CompletionItem[]): lsp.CompletionItem[] {
    const { completionItem, completionItemKind } = this.can.completion ?? {};
    return items
      .filter(({ insertTextFormat }) => this.takesSnippets || insertTextFormat !== lsp.InsertTextFormat.Snippet)
      .map(({ kind, documentation, ...item }) => ({
        ...item,
        kind: !kind || completionItemKind?.valueSet || kind <= LAST_ITEM_KIND ? kind : OLDER_ITEM_KINDS[kind],
        documentation: documentationIn(completionItem?.documentationFormat, documentation),
      }));
  }

  signatureHelp(help: lsp.SignatureHelp | null): lsp.SignatureHelp | null {
    const { documentationFormat, parameterInformation, activeParameterSupport } =
      this.can.signatureHelp?.signatureInformation ?? {};
    const signatures = help?.signatures.map(({ label, documentation, parameters, activeParameter }) => ({
      label,
      documentation: documentationIn(documentationFormat, documentation),
      parameters: parameters?.map(({ label: part }) => ({
        label: typeof part === "string" || parameterInformation?.labelOffsetSupport ? part : label.slice(...part),
      })),
      activeParameter: activeParameterSupport ? activeParameter : undefined,
    }));
    return signatures ? { ...help, signatures } : null;
  }

  outline(symbols: readonly lsp.DocumentSymbol[], uri: string): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
    const { hierarchicalDocumentSymbolSupport, symbolKind } = this.can.documentSymbol ?? {};
    const known = (symbol: lsp.DocumentSymbol): lsp.DocumentSymbol => ({
      ...symbol,
      kind: symbolKindAmong(symbolKind, symbol.kind),
      children: symbol.children?.map(known),
    });
    return hierarchicalDocumentSymbolSupport ? symbols.map(known) : flattened(symbols.map(known), uri);
  }

  workspaceSymbols(symbols: readonly lsp.SymbolInformation[]): lsp.SymbolInformation[] {
    const known = this.capabilities.workspace?.symbol?.symbolKind;
    return symbols.map((symbol) => ({ ...symbol, kind: symbolKindAmong(known, symbol.kind) }));
  }

  /** Past the client's limit, the longest ranges stay. */
  foldingRanges(ranges: readonly lsp.FoldingRange[]): lsp.FoldingRange[] {
    const length = ({ startLine, endLine }: lsp.FoldingRange): number => endLine - startLine;
    const kept = ranges.toSorted((a, b) => length(b) - length(a)).slice(0, this.can.foldingRange?.rangeLimit);
    return kept.sort((a, b) => a.startLine - b.startLine);
  }

  codeActions(actions: readonly lsp.CodeAction[]): (lsp.CodeAction | lsp.Command)[] {
    const marksPreferred = this.can.codeAction?.isPreferredSupport;
    return actions.map((action) =>
      this.takesActionLiterals
        ? { ...action, isPreferred: marksPreferred ? action.isPreferred : undefined }
        : (action.command ?? lsp.Command.create(action.title, APPLY_FIX, action.edit)),
    );
  }

  diagnostics({ uri, version, diagnostics }: lsp.PublishDiagnosticsParams): lsp.PublishDiagnosticsParams {
    const can = this.can.publishDiagnostics ?? {};
    return {
      uri,
      version: can.versionSupport ? version : undefined,
      diagnostics: diagnostics.map(({ relatedInformation, codeDescription, ...diagnostic }) => ({
        ...diagnostic,
        relatedInformation: can.relatedInformation ? relatedInformation : undefined,
        codeDescription: can.codeDescriptionSupport ? codeDescription : undefined,
      })),
    };
  }
}
