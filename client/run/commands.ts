/** The commands that run, explore and stop a program, and the Run lens of an Ada block in Markdown. */
import * as vscode from "vscode";
import type { TasksView } from "../tasks-view/view";
import { adaBlocks } from "./excerpts";
import { explore } from "./explore";
import { Findings } from "./findings";
import { Jobs } from "./jobs";
import { snippetOf, wholeProgram, type Choice } from "./program";
import { EditorRun } from "./run";
import type { Stage } from "./stage";
import { Transcript } from "./transcript";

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

  constructor(private readonly stage: Stage) {}

  async run(subject: Subject, choice?: Choice): Promise<void> {
    const document = await documentOf(subject);
    const program = document && snippetOf(document, choiceIn(choice));
    if (program) return this.alone("Running Ada", () => new EditorRun(this.stage, program).perform());
    void vscode.window.showInformationMessage(
      "To run Ada, open an Ada file, or put the cursor in a Markdown block marked ada.",
    );
  }

  async explore(subject: Subject, choice?: Choice): Promise<void> {
    const document = await documentOf(subject);
    if (document?.languageId !== "ada")
      return void vscode.window.showInformationMessage("Open the Ada file to explore.");
    await this.alone("Exploring Ada", async () => {
      this.outputs = await explore(this.stage, wholeProgram(document, choice?.main));
      await vscode.commands.executeCommand("setContext", "adaTasking.explored", this.outputs.length > 0);
    });
  }

  showOutputs(): void {
    const { transcript } = this.stage;
    transcript.begin("Ada Tasking: the outputs of the last search");
    this.outputs.forEach((output, index) => {
      transcript.conclude(`Output ${index + 1} of ${this.outputs.length}`);
      transcript.write(output);
    });
  }

  /** Stops the job under way and waits for its last words. Of several that wait, only the newest starts. */
  private alone(title: string, work: () => Promise<void>): Promise<void> {
    const request = ++this.requests;
    const start = async (): Promise<void> => {
      if (request !== this.requests) return;
      this.stage.findings.clear();
      this.stage.view.clear();
      const status = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Left);
      Object.assign(status, { text: `$(debug-stop) ${title}`, tooltip: "Stop", command: "adaTasking.stop" }).show();
      await work().finally(() => status.dispose());
    };
    void this.stage.jobs.stop();
    this.latest = this.latest.then(start, start);
    return this.latest;
  }
}

export function registerRunning(context: vscode.ExtensionContext, view: TasksView): void {
  const jobs = new Jobs(context.asAbsolutePath("dist/ada-tasking.js"));
  const [transcript, findings] = [new Transcript(), new Findings()];
  const commands = new Commands({ jobs, transcript, findings, view });
  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    jobs,
    transcript,
    findings,
    registerCommand("adaTasking.run", commands.run, commands),
    registerCommand("adaTasking.explore", commands.explore, commands),
    registerCommand("adaTasking.showOutputs", commands.showOutputs, commands),
    registerCommand("adaTasking.stop", () => jobs.stop()),
    vscode.languages.registerCodeLensProvider("markdown", { provideCodeLenses: markdownLenses }),
  );
}
