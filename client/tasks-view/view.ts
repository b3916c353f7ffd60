/** "Tasks and Queues". It stands both in the Explorer and in Run and Debug, so that neither has to give way. */
import * as vscode from "vscode";
import type { Snapshot, SourcePosition } from "../../runtime/src/kernel";
import { uriOf } from "../run/program";
import { rowsOf, type Row } from "./rows";

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

/** Opens the document where it is already shown, if it is. */
function goTo({ file, line, column }: SourcePosition): vscode.Command {
  const uri = uriOf(file);
  const viewColumn = vscode.window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === uri.toString(),
  )?.viewColumn;
  const selection = new vscode.Range(line - 1, column - 1, line - 1, column - 1);
  return {
    title: "Go to the source",
    command: "vscode.open",
    arguments: [uri, { selection, viewColumn, preserveFocus: true }],
  };
}

export class TasksView implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly inExplorer = vscode.window.createTreeView("adaTasking.tasks", { treeDataProvider: this });
  private readonly inDebug = vscode.window.createTreeView("adaTasking.debugTasks", { treeDataProvider: this });
  private readonly revealed = new Set<vscode.TreeView<Row>>();
  private rows: Row[] = [];
  private sites: readonly SourcePosition[] = [];

  show(snapshot: Snapshot, sites: readonly SourcePosition[]): void {
    this.sites = sites;
    this.replace(rowsOf(snapshot), `at ${(snapshot.time / 1e9).toFixed(3)} s`);
    void this.revealOnce(vscode.debug.activeDebugSession?.type === "ada-tasking" ? this.inDebug : this.inExplorer);
  }

  clear(): void {
    this.replace([], undefined);
  }

  getChildren(row?: Row): Row[] {
    return row ? (row.children?.() ?? []) : this.rows;
  }

  /** Only a top row is ever revealed. */
  getParent(): undefined {
    return undefined;
  }

  getTreeItem({
    id,
    label,
    description,
    icon: [icon, colour],
    site,
    taskId,
    children,
    collapsed,
  }: Row): vscode.TreeItem {
    const position = this.sites[site ?? -1];
    return {
      id,
      label,
      description,
      tooltip: description ? `${label}: ${description}` : label,
      iconPath: new vscode.ThemeIcon(icon, colour === undefined ? undefined : new vscode.ThemeColor(colour)),
      collapsibleState: children ? (collapsed ? Collapsed : Expanded) : None,
      contextValue: taskId === undefined ? undefined : "task",
      command: position && goTo(position),
    };
  }

  dispose(): void {
    vscode.Disposable.from(this.inExplorer, this.inDebug, this.changed).dispose();
  }

  private replace(rows: Row[], description: string | undefined): void {
    this.rows = rows;
    this.inExplorer.description = this.inDebug.description = description;
    this.changed.fire();
  }

  /** A contributed view starts folded away. After the first time, it is left as the user has put it. */
  private async revealOnce(view: vscode.TreeView<Row>): Promise<void> {
    if (this.revealed.has(view)) return;
    this.revealed.add(view);
    await vscode.commands.executeCommand("setContext", "adaTasking.hasTasks", true);
    // A newer snapshot may replace the row meanwhile; the view opens all the same.
    await view.reveal(this.rows[0], { select: false }).then(undefined, () => undefined);
  }
}
