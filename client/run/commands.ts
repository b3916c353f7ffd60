/** The commands that run, explore and stop a program, and the Run lens of an Ada block in Markdown. */
import * as vscode from "vscode";
import type { Views } from "../views";
import { adaBlocks } from "./excerpts";
import { explore } from "./explore";
import { Findings } from "./findings";
import type { Jobs } from "./jobs";
import type { Mains } from "./mains";
import { markdownProgram, selectedProgram, wholeProgram, type Choice, type Program } from "./program";
import { EditorRun, type Manner } from "./run";
import type { Stage } from "./stage";
import { Transcript } from "./transcript";

const NOTHING_TO_RUN = "To run Ada, open an Ada file, or put the cursor in a Markdown block marked ada.";

/** A menu gives a Uri, a lens of the server a string, and the Command Palette nothing. */
type Subject = vscode.Uri | string | undefined;

async function documentOf(subject: Subject): Promise<vscode.TextDocument | undefined> {
  if (subject)
    return vscode.workspace.openTextDocument(typeof subject === "string" ? vscode.Uri.parse(subject) : subject);
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => ["ada", "markdown"].includes(editor?.document.languageId ?? ""))?.document;
}

function markdownLenses(document: vscode.TextDocument): vscode.CodeLens[] {
  if (!vscode.workspace.getConfiguration("adaTasking").get("codeLens")) return [];
  return adaBlocks(document.getText()).map(({ fence }) => {
    const { range, lineNumber: line } = document.lineAt(document.positionAt(fence));
    return new vscode.CodeLens(range, { title: "Run", command: "adaTasking.run", arguments: [document.uri, { line }] });
  });
}

/** The editor's title bar passes a second argument of its own. */
function choiceIn(given: Choice | undefined): Choice | undefined {
  return given && !("groupId" in given) ? given : undefined;
}

class Commands {
  private latest: Promise<void> = Promise.resolve();
  private requests = 0;
  private outputs: readonly string[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly mains: Mains,
  ) {}

  /** What a code lens names; else the selection; else the Ada block, or the program that the document is part of. */
  async run(subject: Subject, given: Choice | undefined, manner: Manner): Promise<void> {
    const document = await documentOf(subject);
    const choice = choiceIn(given);
    const selected = document && !choice ? selectedProgram(document) : undefined;
    const isMarkdown = document?.languageId === "markdown";
    const program =
      selected ?? (document && (isMarkdown ? markdownProgram(document, choice) : this.programOf(document, choice)));
    if (!program) void vscode.window.showInformationMessage(NOTHING_TO_RUN);
    const chosen = await program;
    if (chosen) await this.start(chosen, manner);
  }

  async explore(subject: Subject, choice?: Choice): Promise<void> {
    const document = await documentOf(subject);
    if (document?.languageId !== "ada")
      return void vscode.window.showInformationMessage("Open the Ada file to explore.");
    const program = await this.programOf(document, choiceIn(choice));
    if (!program) return;
    await this.alone("Exploring Ada", async () => {
      this.outputs = await explore(this.stage, program);
      await vscode.commands.executeCommand("setContext", "adaTasking.explored", this.outputs.length > 0);
    });
  }

  async chooseMain(): Promise<void> {
    const document = await documentOf(undefined);
    if (document) await this.mains.chooseAgain(document);
  }

  showOutputs(): void {
    const { transcript } = this.stage;
    transcript.begin("Ada Tasking: the outputs of the last search");
    this.outputs.forEach((output, index) => {
      transcript.conclude(`Output ${index + 1} of ${this.outputs.length}`);
      transcript.write(output);
    });
  }

  private start(program: Program, manner: Manner): Promise<void> {
    const again = (other: Manner): void => void this.start(program, { ...manner, ...other });
    return this.alone("Running Ada", () => new EditorRun(this.stage, program, again).perform(manner));
  }

  /** A code lens stands on a main subprogram. Any other file may belong to one elsewhere. */
  private async programOf(document: vscode.TextDocument, choice: Choice | undefined): Promise<Program | undefined> {
    const main = choice ? { document, name: choice.main } : await this.mains.of(document);
    return main && wholeProgram(main.document, main.name);
  }

  /** Stops the job under way and waits for its last words. Of several that wait, only the newest starts. */
  private alone(title: string, work: () => Promise<void>): Promise<void> {
    const request = ++this.requests;
    const start = async (): Promise<void> => {
      if (request !== this.requests) return;
      this.stage.findings.clear();
      const status = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Left);
      Object.assign(status, { text: `$(debug-stop) ${title}`, tooltip: "Stop", command: "adaTasking.stop" }).show();
      void vscode.commands.executeCommand("setContext", "adaTasking.running", true);
      await work().finally(() => {
        status.dispose();
        void vscode.commands.executeCommand("setContext", "adaTasking.running", false);
      });
    };
    void this.stage.jobs.stop();
    this.latest = this.latest.then(start, start);
    return this.latest;
  }
}

export function registerRunning(context: vscode.ExtensionContext, views: Views, mains: Mains, jobs: Jobs): void {
  const [transcript, findings] = [new Transcript(), new Findings()];
  const commands = new Commands({ jobs, transcript, findings, views }, mains);
  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    transcript,
    findings,
    registerCommand("adaTasking.run", (subject, choice) => commands.run(subject, choice, {})),
    registerCommand("adaTasking.runInRealTime", (subject, choice) => commands.run(subject, choice, { realTime: true })),
    registerCommand("adaTasking.runWithSummary", (subject, choice) => commands.run(subject, choice, { summary: true })),
    registerCommand("adaTasking.chooseMain", commands.chooseMain, commands),
    registerCommand("adaTasking.explore", commands.explore, commands),
    registerCommand("adaTasking.showOutputs", commands.showOutputs, commands),
    registerCommand("adaTasking.stop", () => jobs.stop()),
    vscode.languages.registerCodeLensProvider("markdown", { provideCodeLenses: markdownLenses }),
  );
}
