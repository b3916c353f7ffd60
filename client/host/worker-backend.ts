/** Does the work in web workers, which are given the library and a copy of the workspace. */
import * as vscode from "vscode";
import type { BaseLanguageClient, LanguageClientOptions, MessageTransports } from "vscode-languageclient";
import { lastEvents } from "../../server/src/debug/last-events";
import { LIBRARY_PACK, WASM_FILES, type FileChange } from "../../server/src/host/browser/envelopes";
import { PortReader, PortWriter } from "../../server/src/host/message-streams";
import { failureOf } from "../../server/src/run/failure";
import type { Job } from "../../server/src/run/protocol";
import type { JobListener, RunningJob } from "../../server/src/run/supervisor";
import { Starter, type Spawn } from "../../server/src/web/starter";
import { adaDocumentsIn, type Backend } from "./backend";
import { Mirror, pathOf } from "./mirror";

/** What differs between the two kinds of extension host. */
interface Platform {
  spawnerFor(bundle: vscode.Uri): Promise<Spawn>;
  languageClient(
    id: string,
    name: string,
    connect: () => Promise<MessageTransports>,
    options: LanguageClientOptions,
  ): BaseLanguageClient;
}

interface Ready {
  readonly starter: Starter;
  readonly mirror: Mirror;
}

const FILE_CHANGE_TYPES = { changed: 2, deleted: 3 };

/** The editor's own watcher may speak before the copy has been brought up to date. */
function watchedFilesNotice(files: readonly FileChange[]): object {
  const changes = files.map(([file, contents]) => ({
    uri: /^[\\/]/.test(file) ? vscode.Uri.file(file).toString() : file,
    type: contents === "gone" ? FILE_CHANGE_TYPES.deleted : FILE_CHANGE_TYPES.changed,
  }));
  return { jsonrpc: "2.0", method: "workspace/didChangeWatchedFiles", params: { changes } };
}

export class WorkerBackend implements Backend {
  private loading: Promise<Ready> | undefined;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly platform: Platform,
  ) {
    const factory = { createDebugAdapterDescriptor: () => this.debugAdapter() };
    context.subscriptions.push(vscode.debug.registerDebugAdapterDescriptorFactory("ada-tasking", factory));
  }

  languageClient(id: string, name: string, options: LanguageClientOptions): BaseLanguageClient {
    const documentSelector = adaDocumentsIn((vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme));
    return this.platform.languageClient(id, name, () => this.connect(), { ...options, documentSelector });
  }

  startJob<Given extends Job>(job: Given, listen: JobListener): RunningJob<Given> {
    const started = this.settledStarter().then((starter) => starter.startJob(job, listen));
    return {
      result: started.then(({ result }) => result).catch(failureOf) as RunningJob<Given>["result"],
      send: (message) => void started.then((running) => running.send(message)).catch(() => undefined),
    };
  }

  /** Nothing is fetched until there is Ada to work on. A failure is not kept, since the network may come back. */
  private get ready(): Promise<Ready> {
    return (this.loading ??= this.load().catch((error: unknown) => {
      this.loading = undefined;
      throw error;
    }));
  }

  private async load(): Promise<Ready> {
    const { extensionUri } = this.context;
    const read = async (name: string): Promise<Uint8Array<ArrayBuffer>> =>
      new Uint8Array(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, name)));
    const [spawn, pack, binaries] = await Promise.all([
      this.platform.spawnerFor(vscode.Uri.joinPath(extensionUri, "dist/web-worker.js")),
      read(LIBRARY_PACK),
      Promise.all(WASM_FILES.map(async (name) => [name, await read(name)])),
    ]);
    const given = { ...JSON.parse(new TextDecoder().decode(pack)), ...Object.fromEntries(binaries) };
    const mirror = new Mirror();
    this.context.subscriptions.push(mirror);
    return {
      mirror,
      starter: new Starter(spawn, { root: pathOf(extensionUri), given, fetched: [] }, () => mirror.files),
    };
  }

  private async settledStarter(): Promise<Starter> {
    const { starter, mirror } = await this.ready;
    await mirror.settled;
    return starter;
  }

  /** An opened file does not wait for the copy of the others. */
  private async connect(): Promise<MessageTransports> {
    const { starter, mirror } = await this.ready;
    const reader = new PortReader();
    const worker = starter.start("language-server", { message: reader.receive, error: () => reader.close() });
    const following = mirror.follow((files) => {
      worker.changeFiles(files);
      worker.post(watchedFilesNotice(files));
    });
    const end = (): void => {
      following.dispose();
      worker.terminate();
    };
    return { reader, writer: new PortWriter(worker.post, end) };
  }

  private async debugAdapter(): Promise<vscode.DebugAdapterDescriptor> {
    const messages = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
    const die = (error: unknown): void => lastEvents(error).forEach((event) => messages.fire(event));
    const worker = (await this.settledStarter()).start("debug-adapter", {
      message: (message) => messages.fire(message),
      error: die,
      overran: () => die(new Error("an expression computed without end")),
    });
    return new vscode.DebugAdapterInlineImplementation({
      onDidSendMessage: messages.event,
      handleMessage: worker.post,
      dispose: worker.terminate,
    });
  }
}
