/** Runs the language server from the first Ada document on, and tells it the settings. */
import * as vscode from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { GivenSettings } from "../server/src/lsp/settings";

const ADACORE_EXTENSION = "AdaCore.ada";

function serverSettings(): GivenSettings {
  const { include, generalFeatures, codeLens, diagnostics }: GivenSettings =
    vscode.workspace.getConfiguration().get("adaTasking") ?? {};
  const automatic = vscode.extensions.getExtension(ADACORE_EXTENSION) ? "off" : "on";
  return { include, codeLens, diagnostics, generalFeatures: generalFeatures === "auto" ? automatic : generalFeatures };
}

/** The settings that decide what the server offers, which it declares once, at its start. */
function offerOf({ generalFeatures, codeLens }: GivenSettings): string {
  return `${generalFeatures} ${codeLens}`;
}

export class LanguageServer {
  private readonly client: LanguageClient;
  /** Undefined until it is started. */
  private offer: string | undefined;
  private latest: Promise<unknown> = Promise.resolve();

  constructor(context: vscode.ExtensionContext) {
    const module = context.asAbsolutePath("dist/language-server.js");
    this.client = new LanguageClient(
      "adaTasking",
      "Ada Tasking Language Server",
      { module, transport: TransportKind.stdio },
      {
        documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "ada" })),
        initializationOptions: serverSettings,
      },
    );
    context.subscriptions.push(
      vscode.commands.registerCommand("adaTasking.restartServer", () => this.restart()),
      vscode.workspace.onDidOpenTextDocument((document) => this.startFor(document)),
      vscode.extensions.onDidChange(() => this.reconfigure()),
      vscode.workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration("adaTasking") && this.reconfigure(),
      ),
    );
    vscode.workspace.textDocuments.forEach((document) => this.startFor(document));
  }

  stop(): Promise<unknown> {
    return this.inTurn(() => (this.client.isRunning() ? this.client.stop() : undefined));
  }

  private startFor({ languageId }: vscode.TextDocument): void {
    if (languageId === "ada" && this.offer === undefined) void this.restart();
  }

  private restart(): Promise<unknown> {
    this.offer = offerOf(serverSettings());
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
