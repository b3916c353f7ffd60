/** Runs the language server from the first Ada document on, and tells it the settings. */
import * as vscode from "vscode";
import { DidChangeConfigurationNotification, type BaseLanguageClient } from "vscode-languageclient";
import type { GivenSettings } from "../server/src/lsp/settings";
import { registerExplanations } from "./editing/explain";
import { MIDDLEWARE } from "./editing/middleware";
import { switchSpecAndBody } from "./editing/other-part";
import { backendOf } from "./host";

const ADACORE_EXTENSION = "AdaCore.ada";

function serverSettings(): GivenSettings {
  const { include, generalFeatures, codeLens, diagnostics }: GivenSettings =
    vscode.workspace.getConfiguration().get("adaTasking") ?? {};
  const automatic = vscode.extensions.getExtension(ADACORE_EXTENSION) ? "off" : "on";
  const general = generalFeatures === "auto" ? automatic : generalFeatures;
  return { include, codeLens, diagnostics, generalFeatures: general, hasCommands: true };
}

/** The settings that decide what the server offers, which it declares once, at its start. */
function offerOf({ generalFeatures, codeLens }: GivenSettings): string {
  return `${generalFeatures} ${codeLens}`;
}

export class LanguageServer {
  private readonly client: BaseLanguageClient;
  /** Undefined until it is started. */
  private offer: string | undefined;
  private latest: Promise<unknown> = Promise.resolve();

  constructor(context: vscode.ExtensionContext) {
    const options = { initializationOptions: serverSettings, middleware: MIDDLEWARE };
    this.client = backendOf(context).languageClient("adaTasking", "Ada Tasking Language Server", options);
    registerExplanations(context);
    context.subscriptions.push(
      vscode.commands.registerCommand("adaTasking.restartServer", () => this.restart()),
      vscode.commands.registerCommand("adaTasking.switchSpecAndBody", () => switchSpecAndBody(this)),
      vscode.workspace.onDidOpenTextDocument((document) => this.startFor(document)),
      vscode.extensions.onDidChange(() => this.reconfigure()),
      vscode.workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration("adaTasking") && this.reconfigure(),
      ),
    );
    vscode.workspace.textDocuments.forEach((document) => this.startFor(document));
  }

  /** Starts the server if need be. Gives undefined if it is down. */
  async request<Answer>(method: string, params: object): Promise<Answer | undefined> {
    if (this.offer === undefined) void this.restart();
    await this.latest;
    return this.client.isRunning() ? this.client.sendRequest<Answer>(method, params) : undefined;
  }

  stop(): Promise<unknown> {
    return this.inTurn(() => (this.client.isRunning() ? this.client.stop() : undefined));
  }

  private startFor({ languageId }: vscode.TextDocument): void {
    if (languageId === "ada" && this.offer === undefined) void this.restart();
  }

  private restart(): Promise<unknown> {
    const settings = serverSettings();
    this.offer = offerOf(settings);
    void vscode.commands.executeCommand("setContext", "adaTasking.generalFeatures", settings.generalFeatures !== "off");
    void this.stop();
    return this.inTurn(() => this.client.start());
  }

  private reconfigure(): void {
    if (this.offer === undefined) return;
    const adaTasking = serverSettings();
    if (offerOf(adaTasking) !== this.offer) void this.restart();
    else
      void this.inTurn(() =>
        this.client.sendNotification(DidChangeConfigurationNotification.type, { settings: { adaTasking } }),
      );
  }

  /** The client can neither stop while it starts, nor start while it stops. */
  private inTurn(action: () => Promise<void> | undefined): Promise<unknown> {
    this.latest = this.latest
      .then(action)
      .catch((error: unknown) => this.client.error("The server did not answer.", error, false));
    return this.latest;
  }
}
