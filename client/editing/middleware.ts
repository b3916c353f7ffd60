/** What is changed on the way between VS Code and the language server. */
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient";
import { linkToExplanation } from "./explain";

export const MIDDLEWARE: Middleware = {
  handleDiagnostics(uri, diagnostics, next) {
    diagnostics.forEach(linkToExplanation);
    next(uri, diagnostics);
  },
  sendRequest(type, params, token, next) {
    const isFormatting = /formatting$/i.test(typeof type === "string" ? type : type.method);
    if (!isFormatting) return next(type, params, token);
    const isGuessed = vscode.workspace.getConfiguration("editor", { languageId: "ada" }).get("detectIndentation");
    const { options } = params as { options: object };
    return next(type, { ...params, options: { ...options, isGuessed } } as typeof params, token);
  },
};
