import assert from "node:assert/strict";
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { StreamMessageReader } from "vscode-languageserver/node";
import type { JobMessage } from "../../server/src/run/protocol";
import { COMMAND, write } from "../support";

/** A client that reads nothing until it is asked for an answer. */
function start(...words: string[]) {
  const child = spawn(process.execPath, [COMMAND, ...words]);
  const received = [];
  let reader: StreamMessageReader | undefined;
  let complaints = "";
  child.stderr.on("data", (text) => (complaints += text));
  child.stdin.on("error", () => undefined);
  after(() => child.kill());
  return {
    child,
    exit: once(child, "exit").then(([code]) => code),
    complaints: () => complaints,
    send(message: object) {
      const json = JSON.stringify(message);
      child.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
    },
    async answer(accepts: (message) => unknown) {
      if (!reader) (reader = new StreamMessageReader(child.stdout)).listen((message) => received.push(message));
      while (!received.some(accepts)) await sleep(10);
      return received.find(accepts);
    },
  };
}

const INITIALIZE = {
  lsp: { jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {}, processId: null, rootUri: null } },
  dap: { seq: 1, type: "request", command: "initialize", arguments: { adapterID: "test" } },
};

describe("the transports", () => {
  it("let the language server speak again after a large answer to a busy client", async () => {
    const server = start("lsp", "--stdio");
    const names = Array.from({ length: 3000 }, (_, index) => `   É${index} : Integer;`);
    const textDocument = { uri: "untitled:big", languageId: "ada", version: 1 };
    const text = `package Big is\n${names.join("\n")}\nend Big;`;
    server.send(INITIALIZE.lsp);
    await server.answer(({ id }) => id === 1);
    server.child.stdout.pause();
    server.send({
      jsonrpc: "2.0",
      method: "textDocument/didOpen",
      params: { textDocument: { ...textDocument, text } },
    });
    for (const id of [2, 3]) {
      server.send({ jsonrpc: "2.0", id, method: "textDocument/documentSymbol", params: { textDocument } });
    }
    await sleep(2000);
    server.child.stdout.resume();
    assert.match(JSON.stringify((await server.answer(({ id }) => id === 3)).result), /É2999/);
    server.send({ jsonrpc: "2.0", id: 4, method: "shutdown" });
    await server.answer(({ id }) => id === 4);
    server.child.stdin.end();
    assert.equal(await server.exit, 0);
  });

  it("let the debug adapter speak again after much output to a busy client", async () => {
    const adapter = start("dap");
    const program = write("loud.adb", "for I in 1 .. 900 loop Put_Line (String'(1 .. 999 => 'x')); end loop;");
    adapter.send(INITIALIZE.dap);
    adapter.send({ seq: 2, type: "request", command: "launch", arguments: { program } });
    adapter.send({ seq: 3, type: "request", command: "configurationDone" });
    await sleep(2000);
    assert.equal((await adapter.answer(({ event }) => event === "exited")).body.exitCode, 0);
    adapter.send({ seq: 4, type: "request", command: "disconnect" });
    assert.ok((await adapter.answer(({ request_seq }) => request_seq === 4)).success);
    assert.equal(await adapter.exit, 0);
  });

  for (const server of ["lsp", "dap"] as const) {
    it(`end ${server} when nobody reads it`, async () => {
      const { child, send, exit } = start(server);
      child.stdout.destroy();
      send(INITIALIZE[server]);
      assert.equal(await exit, 1);
    });

    it(`end ${server} when its input has lost its framing`, async () => {
      const { child, exit, complaints } = start(server);
      child.stdin.write("Hello: there\r\n\r\n");
      assert.equal(await exit, 1);
      assert.match(complaints(), /no Content-Length header/);
    });

    it(`let ${server} go on after a message that is not JSON`, async () => {
      const { child, send, answer } = start(server);
      child.stdin.write("Content-Length: 3\r\n\r\n{{{Content-Length: 4\r\n\r\nnull");
      send(INITIALIZE[server]);
      await answer(({ id, request_seq }) => (id ?? request_seq) === 1);
    });
  }

  it("give all of a job's output to an editor that is busy", async () => {
    const file = write("louder.adb", "for I in 1 .. 5000 loop Put_Line (String'(1 .. 999 => 'x')); end loop;");
    const child = fork(COMMAND, ["serve"], { execArgv: [] });
    const messages: JobMessage[] = [];
    child.on("message", (message: JobMessage) => messages.push(message));
    child.send({ kind: "run", sources: { files: [file] }, outputLimit: 0 });
    await once(child, "message");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
    await once(child, "disconnect");
    const printed = messages.map((message) => (message.kind === "output" ? message.text : "")).join("");
    assert.deepEqual([printed.length, messages.at(-1)?.kind], [5_000_000, "finished"]);
  });
});
