/** "Tasks and Queues". It stands both in the Explorer and in Run and Debug, so that neither has to give way. */
import * as vscode from "vscode";
import type { Scene } from "../../server/src/debug/protocol";
import { revealing } from "../documents";
import { rowsOf, type Row } from "./rows";

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

const [IN_EXPLORER, IN_DEBUG] = ["adaTasking.tasks", "adaTasking.debugTasks"];

/** VS Code fetches a tree level by level, and loses rows if it changes meanwhile. It is done when it stops asking. */
const QUIET_MILLISECONDS = 120;

export class TasksView implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly inExplorer = vscode.window.createTreeView(IN_EXPLORER, { treeDataProvider: this });
  private readonly inDebug = vscode.window.createTreeView(IN_DEBUG, { treeDataProvider: this });
  private readonly revealed = new Set<string>();
  private busyUntil = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private snapshot: Scene["snapshot"] | undefined;
  private rows: Row[] = [];
  private sites: Scene["sites"] = [];

  /** `status` says what the rows are, or why there are none. */
  show(scene: Scene | undefined, status: string): void {
    this.inExplorer.message = this.inDebug.message = status;
    if (scene?.snapshot === this.snapshot) return;
    this.snapshot = scene?.snapshot;
    this.replace(scene ? rowsOf(scene.snapshot) : [], scene?.sites ?? {});
    if (scene) void this.revealOnce(vscode.debug.activeDebugSession?.type === "ada-tasking" ? IN_DEBUG : IN_EXPLORER);
  }

  getChildren(row?: Row): Row[] {
    this.busyUntil = Date.now() + QUIET_MILLISECONDS;
    return row ? (row.children?.() ?? []) : this.rows;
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
      command: position && revealing(position, true),
    };
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(this.inExplorer, this.inDebug, this.changed).dispose();
  }

  private replace(rows: Row[], sites: Scene["sites"]): void {
    const wait = this.busyUntil - Date.now();
    clearTimeout(this.timer);
    if (wait > 0) return void (this.timer = setTimeout(() => this.replace(rows, sites), wait));
    this.busyUntil = Date.now() + QUIET_MILLISECONDS;
    this.rows = rows;
    this.sites = sites;
    this.changed.fire();
  }

  /** A contributed view starts folded away. After the first time, it is left as the user has put it. */
  private async revealOnce(view: string): Promise<void> {
    if (this.revealed.has(view)) return;
    this.revealed.add(view);
    await vscode.commands.executeCommand("setContext", "adaTasking.hasTasks", true);
    await vscode.commands.executeCommand(`${view}.focus`, { preserveFocus: true });
  }
}
