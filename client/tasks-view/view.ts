/** "Tasks and Queues". It has a side bar of its own, and stands in Run and Debug too, so that neither has to give way. */
import * as vscode from "vscode";
import type { Scene } from "../../server/src/debug/protocol";
import { revealing } from "../documents";
import { rowsOf, type Row } from "./rows";

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

/** VS Code fetches a tree level by level, and loses rows if it changes meanwhile. It is done when it stops asking. */
const QUIET_MILLISECONDS = 120;

interface Contents {
  readonly rows: Row[];
  readonly sites: Scene["sites"];
  /** The debugger stands here, so a ready task can be made to run next. */
  readonly isStop: boolean;
}

class Tree implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly view: vscode.TreeView<Row>;
  private isRevealed = false;
  private busyUntil = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private contents: Contents = { rows: [], sites: {}, isStop: false };

  constructor(private readonly id: string) {
    this.view = vscode.window.createTreeView(id, { treeDataProvider: this });
  }

  getChildren(row?: Row): Row[] {
    this.busyUntil = Date.now() + QUIET_MILLISECONDS;
    return row ? (row.children?.() ?? []) : this.contents.rows;
  }

  getTreeItem(row: Row): vscode.TreeItem {
    const { id, label, description, site, taskId, children, collapsed } = row;
    const [icon, colour] = row.icon;
    const position = this.contents.sites[site ?? -1];
    return {
      // A row that gains children must be a new one to be shown open.
      id: children ? `${id}+` : id,
      label,
      description,
      tooltip: description ? `${label}: ${description}` : label,
      iconPath: new vscode.ThemeIcon(icon, colour === undefined ? undefined : new vscode.ThemeColor(colour)),
      collapsibleState: children ? (collapsed ? Collapsed : Expanded) : None,
      // The row's menu depends on this alone. When a context key in such a menu changes, as debugState does, VS Code
      // draws again rows that are gone, and logs a TreeError.
      contextValue: taskId !== undefined && this.contents.isStop ? "readyTask" : undefined,
      command: position && revealing(position, true),
    };
  }

  replace(contents: Contents): void {
    const wait = this.busyUntil - Date.now();
    clearTimeout(this.timer);
    if (wait > 0) return void (this.timer = setTimeout(() => this.replace(contents), wait));
    this.busyUntil = Date.now() + QUIET_MILLISECONDS;
    this.contents = contents;
    this.changed.fire();
  }

  /** After the first time, it is left as the user has put it. */
  async revealOnce(): Promise<void> {
    if (this.isRevealed) return;
    this.isRevealed = true;
    await vscode.commands.executeCommand("setContext", "adaTasking.hasTasks", true);
    await vscode.commands.executeCommand(`${this.id}.focus`, { preserveFocus: true });
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(this.view, this.changed).dispose();
  }
}

export class TasksView implements vscode.Disposable {
  private readonly own = new Tree("adaTasking.tasks");
  private readonly inDebug = new Tree("adaTasking.debugTasks");
  private shown: { snapshot?: Scene["snapshot"]; isStop: boolean } = { isStop: false };

  /** `status` says what the rows are, or why there are none. */
  show(scene: Scene | undefined, status: string, isStop: boolean): void {
    const { snapshot, sites = {} } = scene ?? {};
    this.own.view.message = this.inDebug.view.message = status;
    if (snapshot === this.shown.snapshot && isStop === this.shown.isStop) return;
    this.shown = { snapshot, isStop };
    const { tasks, objects } = snapshot ? rowsOf(snapshot) : { tasks: [], objects: [] };
    this.own.replace({ rows: [...tasks, ...objects], sites, isStop });
    // There it has little room, and Call Stack has the tasks already.
    this.inDebug.replace({ rows: [...objects, ...tasks], sites, isStop });
    if (isStop) void this.inDebug.revealOnce();
    else if (snapshot && snapshot.tasks.length + snapshot.objects.length > 1 && !vscode.debug.activeDebugSession)
      void this.own.revealOnce();
  }

  dispose(): void {
    vscode.Disposable.from(this.own, this.inDebug).dispose();
  }
}
