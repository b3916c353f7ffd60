/** The editor panel that holds the eggshell and the timeline. */
import { randomBytes } from "node:crypto";
import * as vscode from "vscode";
import type { FromPage, ToPage } from "./messages";

function pageText(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomBytes(16).toString("hex");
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

export class PicturesPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly listen: (message: FromPage) => void,
  ) {}

  show(): void {
    if (this.panel) return this.panel.reveal(undefined, true);
    const folder = vscode.Uri.joinPath(this.extensionUri, "dist");
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const options = { enableScripts: true, localResourceRoots: [folder] };
    this.panel = vscode.window.createWebviewPanel("adaTasking.pictures", "Eggshell and Timeline", place, options);
    this.panel.webview.html = pageText(this.panel.webview, folder);
    this.panel.webview.onDidReceiveMessage(this.listen);
    this.panel.onDidDispose(() => (this.panel = undefined));
  }

  /** A hidden page misses this, and says `ready` again when it is shown. */
  post(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
