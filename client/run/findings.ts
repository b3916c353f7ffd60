/** Shows what a run or a search found as diagnostics, each with "Debug this schedule". An edit of the program takes them away. */
import * as vscode from "vscode";
import type { SourcePosition } from "../../runtime/src/kernel";
import type { Places } from "../../server/src/run/report-text";
import { rmLink } from "../../server/src/rules/manual";
import type { Exploration, ExploredFinding } from "../../server/src/run/protocol";
import { debugArguments } from "../debug/launching";
import { onDidEdit, uriOf } from "../documents";
import type { Program } from "./program";

const DEBUG_TITLE = "Debug this schedule";
const LANGUAGES = ["ada", "markdown"];

interface Shown {
  readonly uri: vscode.Uri;
  readonly diagnostic: vscode.Diagnostic;
  readonly debug: vscode.Command;
}

/** The run or search that the findings come from. */
interface Origin {
  readonly program: Program;
  readonly places: Places;
  readonly files: readonly string[];
  /** What the program read, which a replay needs again. */
  readonly input: string;
}

/** To the end of the line, when the document is at hand. */
function locationOf({ file, line, column }: SourcePosition): vscode.Location {
  const uri = uriOf(file);
  const start = new vscode.Position(line - 1, column - 1);
  const document = vscode.workspace.textDocuments.find((each) => each.uri.toString() === uri.toString());
  return new vscode.Location(
    uri,
    new vscode.Range(start, document?.validatePosition(start.with({ character: 10_000 })) ?? start),
  );
}

function diagnosticOf(
  { finding, story, cycleStart = Infinity }: ExploredFinding,
  severity: vscode.DiagnosticSeverity,
  places: Places,
): Omit<Shown, "debug"> {
  const { uri, range } = locationOf(places.position(finding.site));
  const diagnostic = new vscode.Diagnostic(range, finding.message, severity);
  const steps = story.map(({ task, text, site }, index) => ({
    message: `${index + 1}. ${index >= cycleStart ? "(repeats) " : ""}${task} ${text}`,
    site,
  }));
  diagnostic.source = "ada-tasking";
  diagnostic.code = finding.rm ? { value: finding.kind, target: vscode.Uri.parse(rmLink(finding.rm)) } : finding.kind;
  diagnostic.relatedInformation = [...finding.notes, ...steps].map(
    ({ message, site }) => new vscode.DiagnosticRelatedInformation(locationOf(places.position(site)), message),
  );
  return { uri, diagnostic };
}

export class Findings implements vscode.CodeLensProvider, vscode.CodeActionProvider, vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection("ada-tasking-findings");
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.changed.event;
  private shown: readonly Shown[] = [];
  private files: readonly string[] = [];
  private readonly subscriptions = [
    vscode.languages.registerCodeLensProvider(LANGUAGES, this),
    vscode.languages.registerCodeActionsProvider(LANGUAGES, this, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    onDidEdit(
      () => (this.shown.length > 0 ? this.files : []),
      () => this.clear(),
    ),
  ];

  show(
    { findings, warnings }: Pick<Exploration, "findings" | "warnings">,
    { program, places, files, input }: Origin,
  ): void {
    const debugging = (replay: string): vscode.Command => ({
      title: DEBUG_TITLE,
      command: "adaTasking.debug",
      arguments: debugArguments(program, { replay, input }),
    });
    this.files = files;
    const marked = (found: readonly ExploredFinding[], severity: vscode.DiagnosticSeverity): Shown[] =>
      found.map((each) => ({ ...diagnosticOf(each, severity, places), debug: debugging(each.replay) }));
    this.replace([
      ...marked(findings, vscode.DiagnosticSeverity.Error),
      ...marked(warnings, vscode.DiagnosticSeverity.Warning),
    ]);
    for (const editor of vscode.window.visibleTextEditors) {
      const [first] = this.shownIn(editor.document);
      if (first) editor.revealRange(first.diagnostic.range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  clear(): void {
    if (this.shown.length > 0) this.replace([]);
  }

  provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
    return this.shownIn(document).map(({ diagnostic, debug }) => new vscode.CodeLens(diagnostic.range, debug));
  }

  provideCodeActions(document: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    return this.shownIn(document)
      .filter(({ diagnostic }) => diagnostic.range.intersection(range))
      .map(({ diagnostic, debug }) => ({
        title: DEBUG_TITLE,
        kind: vscode.CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        command: debug,
      }));
  }

  dispose(): void {
    vscode.Disposable.from(this.collection, this.changed, ...this.subscriptions).dispose();
  }

  private shownIn(document: vscode.TextDocument): Shown[] {
    return this.shown.filter(({ uri }) => uri.toString() === document.uri.toString());
  }

  private replace(shown: readonly Shown[]): void {
    this.shown = shown;
    this.collection.clear();
    this.collection.set(shown.map(({ uri, diagnostic }): [vscode.Uri, vscode.Diagnostic[]] => [uri, [diagnostic]]));
    this.changed.fire();
  }
}
