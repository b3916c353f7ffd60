/** A debugger's front end for the tests. A line of a program is named by the word in its `-- word` comment. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Snapshot } from "../../runtime/src/kernel";
import { COMMAND, write } from "../support";
import { faultsOf } from "./schema";

type Breakpoints = Record<string, Omit<DebugProtocol.SourceBreakpoint, "line">>;

let count = 0;
const started: Client[] = [];

export async function endClients(): Promise<void> {
  for (const client of started.splice(0)) await client.end();
}

export class Client extends DebugClient {
  readonly program: string;
  output = "";
  /** All that the adapter has sent. Each is held to the protocol's schema when the client ends. */
  readonly messages: DebugProtocol.ProtocolMessage[] = [];
  stopped!: DebugProtocol.StoppedEvent["body"];
  private unread = Buffer.alloc(0);
  private readonly adapter = spawn(process.execPath, [COMMAND, "dap"], { stdio: ["pipe", "pipe", "inherit"] });

  constructor(private readonly text: string) {
    super("node", COMMAND, "ada-tasking");
    this.program = write(`debug-${++count}/main.adb`, text);
    this.defaultTimeout = 60_000;
    this.connect(this.adapter.stdout, this.adapter.stdin);
    this.adapter.stdout.on("data", (data) => this.record(data));
    this.on("output", ({ body }) => (this.output += body.output));
    this.on("stopped", ({ body }) => (this.stopped = body));
    started.push(this);
  }

  /** Runs to the first stop, or to the end. */
  static async debug(text: string, breakpoints: Breakpoints = {}, options: object = {}): Promise<Client> {
    const client = new Client(text);
    await client.prepare(breakpoints, options);
    await client.after("configurationDone");
    return client;
  }

  async prepare(breakpoints: Breakpoints = {}, options: object = {}): Promise<void> {
    await this.initializeRequest();
    await this.send("launch", { program: this.program, ...options });
    await this.breakAt(breakpoints);
  }

  async end(): Promise<void> {
    const exited = new Promise((resolve) => this.adapter.on("exit", resolve));
    await this.disconnectRequest();
    assert.equal(await exited, 0);
    assert.deepEqual(this.messages.flatMap(faultsOf), []);
    assert.deepEqual(
      this.messages.map(({ seq }) => seq),
      this.messages.map((_, index) => index + 1),
    );
  }

  private record(data: Buffer): void {
    this.unread = Buffer.concat([this.unread, data]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(this.unread.toString("latin1", 0, 40)));) {
      const end = header[0].length + Number(header[1]);
      if (this.unread.length < end) return;
      this.messages.push(JSON.parse(this.unread.toString("utf8", header[0].length, end)));
      this.unread = this.unread.subarray(end);
    }
  }

  lineOf(mark: string): number {
    const index = this.text.split("\n").findIndex((line) => line.endsWith(`-- ${mark}`));
    assert.ok(index >= 0, `no line is marked ${mark}`);
    return index + 1;
  }

  async breakAt(marks: Breakpoints): Promise<DebugProtocol.Breakpoint[]> {
    const breakpoints = Object.entries(marks).map(([mark, rest]) => ({ line: this.lineOf(mark), ...rest }));
    return (await this.setBreakpointsRequest({ source: { path: this.program }, breakpoints })).body.breakpoints;
  }

  /** Sends a request that moves, and says where it stopped: the line's mark, or "the end". */
  async after(request: string, given: object = {}): Promise<string> {
    const arrived = new Promise((resolve) => {
      const hear = ({ event }: DebugProtocol.Event) => {
        this.off("stopped", hear).off("terminated", hear);
        resolve(event);
      };
      this.on("stopped", hear).on("terminated", hear);
    });
    await this.send(request, { threadId: this.stopped?.threadId, ...given });
    return (await arrived) === "terminated" ? "the end" : this.mark();
  }

  async path(...requests: string[]): Promise<string[]> {
    const marks = [];
    for (const request of requests) marks.push(await this.after(request));
    return marks;
  }

  async mark(threadId?: number): Promise<string> {
    const [{ line }] = await this.frames(threadId);
    return /-- (\S+)$/.exec(this.text.split("\n")[line - 1] ?? "")?.[1] ?? `line ${line}`;
  }

  async frames(threadId = this.stopped.threadId ?? 0): Promise<DebugProtocol.StackFrame[]> {
    return (await this.stackTraceRequest({ threadId })).body.stackFrames;
  }

  async threadNames(): Promise<string[]> {
    return (await this.threadsRequest()).body.threads.map(({ name }) => name);
  }

  async snapshot(): Promise<Snapshot> {
    return (await this.customRequest("adaTasking/snapshot")).body;
  }

  async idOf(name: string): Promise<number> {
    return (await this.snapshot()).tasks.find((task) => task.name === name)?.id ?? assert.fail(`no task ${name}`);
  }

  async watch(expression: string, context = "watch"): Promise<string> {
    const [{ id }] = await this.frames();
    return (await this.evaluateRequest({ expression, frameId: id, context })).body.result;
  }

  /** The values in a scope, or in a variable that the further names lead to. */
  async values(scope: string, ...names: string[]): Promise<Record<string, string>> {
    const [{ id }] = await this.frames();
    let listed: { name: string; value?: string; variablesReference: number }[];
    listed = (await this.scopesRequest({ frameId: id })).body.scopes;
    for (const wanted of [scope, ...names]) {
      const { variablesReference } = listed.find(({ name }) => name === wanted) ?? assert.fail(`no ${wanted}`);
      listed = (await this.variablesRequest({ variablesReference })).body.variables;
    }
    return Object.fromEntries(listed.map(({ name, value }) => [name, value ?? ""]));
  }
}
