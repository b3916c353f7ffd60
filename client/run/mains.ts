/** Which main subprogram to run from a file that has none, such as a package body. With several, it asks once. */
import * as vscode from "vscode";
import { MAINS_REQUEST, type MainsAnswer } from "../../server/src/lsp/mains";
import type { LanguageServer } from "../language-server";

type Candidate = MainsAnswer["mains"][number];

export interface Main {
  readonly document: vscode.TextDocument;
  readonly name?: string;
}

export class Mains {
  constructor(
    private readonly server: Pick<LanguageServer, "request">,
    private readonly memory: vscode.Memento,
  ) {}

  /** The document itself when no other names it. Undefined when the user will not choose. */
  async of(document: vscode.TextDocument): Promise<Main | undefined> {
    const candidates = await this.candidatesFor(document);
    if (candidates.length === 0) return { document };
    const remembered = candidates.find((each) => identityOf(each) === this.memory.get(keyOf(candidates)));
    const chosen = candidates.length === 1 ? candidates[0] : (remembered ?? (await this.ask(candidates)));
    return (
      chosen && { document: await vscode.workspace.openTextDocument(vscode.Uri.parse(chosen.uri)), name: chosen.name }
    );
  }

  async chooseAgain(document: vscode.TextDocument): Promise<void> {
    const candidates = await this.candidatesFor(document);
    if (candidates.length > 1) await this.ask(candidates);
    else void vscode.window.showInformationMessage("There is no choice of main subprograms for this file.");
  }

  private async candidatesFor({ uri, isUntitled }: vscode.TextDocument): Promise<readonly Candidate[]> {
    const answer = isUntitled
      ? undefined
      : await this.server.request<MainsAnswer>(MAINS_REQUEST, { uri: uri.toString() });
    const mains = answer?.mains ?? [];
    if (mains.some((main) => vscode.Uri.parse(main.uri).toString() === uri.toString())) return [];
    return mains.some(({ declared }) => declared) ? mains.filter(({ declared }) => declared) : mains;
  }

  private async ask(candidates: readonly Candidate[]): Promise<Candidate | undefined> {
    const items = candidates.map((main) => {
      return { label: main.name, description: vscode.workspace.asRelativePath(vscode.Uri.parse(main.uri)), main };
    });
    const placeHolder = 'Your choice is remembered. "Choose the Main Subprogram" changes it.';
    const picked = await vscode.window.showQuickPick(items, { title: "Which main subprogram?", placeHolder });
    if (picked) await this.memory.update(keyOf(candidates), identityOf(picked.main));
    return picked?.main;
  }
}

function identityOf({ uri, name }: Candidate): string {
  return `${name.toLowerCase()} ${uri}`;
}

/** All the units that the same mains share have one answer. */
function keyOf(candidates: readonly Candidate[]): string {
  return `main of ${candidates.map(identityOf).sort().join(" ")}`;
}
