/** The editor panel that holds the eggshell and the timeline. */
import * as vscode from "vscode";
import type { FromPage, ToPage } from "./messages";
import type { PicturesHost, Showing } from "./page/pictures-host";

const PREFERENCES = "pictures, version 1";

function pageText(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join("");
  const address = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(folder, name));
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
<title>Eggshell and Timeline</title>
<link rel="stylesheet" href="${address("webview.css")}">
</head>
<body><script nonce="${nonce}" src="${address("webview.js")}"></script></body>
</html>`;
}

/** Beside the source. A third column would leave no room for any, so one that shows no text is used first. */
function freeColumn(): vscode.ViewColumn {
  const { all } = vscode.window.tabGroups;
  const free = all.find(({ activeTab }) => !(activeTab?.input instanceof vscode.TabInputText));
  return all.length > 1 && free ? free.viewColumn : vscode.ViewColumn.Beside;
}

export class PicturesPanel implements vscode.Disposable {
  hasBeenShown = false;
  private panel: vscode.WebviewPanel | undefined;
  private showing: Showing = { status: "" };

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly host: PicturesHost,
  ) {}

  show(): void {
    if (this.panel) return this.panel.reveal(undefined, true);
    const folder = vscode.Uri.joinPath(this.context.extensionUri, "dist");
    const place = { viewColumn: freeColumn(), preserveFocus: true };
    const options = { enableScripts: true, localResourceRoots: [folder] };
    this.hasBeenShown = true;
    this.panel = vscode.window.createWebviewPanel("adaTasking.pictures", "Eggshell and Timeline", place, options);
    this.panel.webview.html = pageText(this.panel.webview, folder);
    this.panel.webview.onDidReceiveMessage((message) => this.answer(message));
    this.panel.onDidDispose(() => (this.panel = undefined));
  }

  post(showing: Showing): void {
    this.showing = showing;
    this.send({ kind: "show", showing });
  }

  dispose(): void {
    this.panel?.dispose();
  }

  /** A hidden page misses this, and says `ready` again when it is shown. */
  private send(message: ToPage): void {
    if (this.panel?.visible) void this.panel.webview.postMessage(message);
  }

  private async answer(message: FromPage): Promise<void> {
    switch (message.kind) {
      case "ready":
        this.send({ kind: "start", preferences: this.context.globalState.get(PREFERENCES, {}) });
        return this.post(this.showing);
      case "need-events":
        return this.send({ kind: "events", id: message.id, page: await this.host.events(message.from, message.count) });
      case "go-to-event":
        return this.host.goToEvent(message.sequence);
      case "reveal":
        return this.host.reveal(message.site);
      case "remember":
        return this.context.globalState.update(PREFERENCES, message.preferences);
    }
  }
}
