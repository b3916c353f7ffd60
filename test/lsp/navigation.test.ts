import assert from "node:assert/strict";
import * as lsp from "vscode-languageserver/node";
import { SHOP } from "./fixtures";
import { sessionFor } from "./session";

/** The request, the file, the cursor, and the lines that the answer points to. */
const JUMPS: [string, string, string, string[]][] = [
  ["definition", "shop.adb", "Front.|Take", ["shelves.ads: entry Take (Item : out Integer);"]],
  ["definition", "shop.adb", "with |Shelves", ["shelves.ads: package Shelves is"]],
  ["definition", "shop.adb", ".|Image (", ["ada-task_identification.ads: function Image (T : Task_Id) return String"]],
  ["definition", "shelves.ads", "entry |Take", ["shelves.adb: entry Take (Item : out Integer) when Full is"]],
  ["definition", "shelves.adb", "entry |Take", ["shelves.ads: entry Take (Item : out Integer);"]],
  ["definition", "shelves.ads", "type |Shelf", ["shelves.adb: protected body Shelf is"]],
  ["definition", "shop.adb", "task |Clerk", ["shop.adb: task body Clerk is"]],
  ["definition", "shop.adb", "entry |Order", ["shop.adb: accept Order (Count : Integer) do"]],
  ["definition", "shop.adb", "|begin", []],
  ["declaration", "shelves.ads", "entry |Take", ["shelves.ads: entry Take (Item : out Integer);"]],
  ["implementation", "queues.ads", "procedure |Put", ["shelves.ads: overriding entry Put (Item : Integer);"]],
  ["implementation", "queues.ads", "type |Queue", ["shelves.ads: protected type Shelf is new Queues.Queue with"]],
  ["implementation", "shop.adb", "Front.|Take", ["shelves.adb: entry Take (Item : out Integer) when Full is"]],
  [
    "references",
    "shop.adb",
    "entry |Order",
    ["shop.adb: accept Order (Count : Integer) do", "shop.adb: Clerk.Order (1);"],
  ],
  [
    "references",
    "shop.adb",
    "entry |Later",
    ["shop.adb: requeue Later;", "shop.adb: accept Later (Count : Integer) do"],
  ],
  ["references", "shelves.ads", "entry |Retry", ["shelves.adb: requeue Retry;"]],
  ["references", "shelves.ads", "entry |Put", ["shop.adb: Front.Put (Count);"]],
];

describe("navigation", () => {
  const session = sessionFor(SHOP, ["shop.adb"], { codeLens: true });
  const about = (name: string): lsp.DocumentSymbolParams => ({ textDocument: { uri: session().uri(name) } });

  for (const [request, file, cursor, expected] of JUMPS) {
    it(`answers ${request} at ${cursor} in ${file}`, async () => {
      const params = { ...session().at(file, cursor), context: { includeDeclaration: false } };
      const found: lsp.Location[] = await session().connection.sendRequest(`textDocument/${request}`, params);
      assert.deepEqual(
        found.map((location) => session().describe(location)),
        expected,
      );
    });
  }

  it("highlights one entity, and not its namesakes", async () => {
    const found = await session().connection.sendRequest(
      lsp.DocumentHighlightRequest.type,
      session().at("shop.adb", "Put (|Count)"),
    );
    assert.deepEqual(
      found?.map(({ range }) => range.start.line + 1),
      [23, 24],
    );
  });

  async function hierarchy(file: string, cursor: string): Promise<{ callers?: string[]; callees?: string[] }> {
    const { connection } = session();
    const [item] =
      (await connection.sendRequest(lsp.CallHierarchyPrepareRequest.type, session().at(file, cursor))) ?? [];
    const incoming = await connection.sendRequest(lsp.CallHierarchyIncomingCallsRequest.type, { item });
    const outgoing = await connection.sendRequest(lsp.CallHierarchyOutgoingCallsRequest.type, { item });
    return { callers: incoming?.map(({ from }) => from.name), callees: outgoing?.map(({ to }) => to.name) };
  }

  it("gives the callers and callees of subprograms, entries and tasks", async () => {
    assert.deepEqual(await hierarchy("shop.adb", "Shelves.|Pause"), { callers: ["Shop"], callees: ["Nap"] });
    assert.deepEqual(await hierarchy("shelves.ads", "entry |Retry"), { callers: ["Put"], callees: ["Twice"] });
    assert.deepEqual(await hierarchy("shop.adb", "entry |Later"), { callers: ["Clerk"], callees: ["Put"] });
    assert.deepEqual(await hierarchy("shop.adb", "task |Clerk"), { callers: [], callees: ["Later", "Put"] });
    assert.deepEqual(await hierarchy("shop.adb", "procedure |Shop"), {
      callers: [],
      callees: ["Order", "Take", "Pause", "Put_Line", "Image"],
    });
  });

  it("outlines a file", async () => {
    const shape = ({ name, children = [] }: lsp.DocumentSymbol): string =>
      children.length > 0 ? `${name}(${children.map(shape).join(" ")})` : name;
    const symbols = await session().connection.sendRequest(lsp.DocumentSymbolRequest.type, about("shop.adb"));
    assert.deepEqual((symbols as lsp.DocumentSymbol[]).map(shape), [
      "Shop(Point(X Y) Front Back Corner Got Clerk(Order Later) Clerk(Order Later))",
    ]);
  });

  it("finds symbols in files that are not open", async () => {
    const symbols = await session().connection.sendRequest(lsp.WorkspaceSymbolRequest.type, { query: "retr" });
    assert.deepEqual(
      symbols?.map(({ name, containerName }) => `${containerName}.${name}`),
      ["Shelves.Shelf.Retry", "Shelves.Shelf.Retry"],
    );
  });

  it("folds constructs down to their end", async () => {
    const ranges = await session().connection.sendRequest(lsp.FoldingRangeRequest.type, about("shop.adb"));
    assert.deepEqual(
      ranges?.map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`),
      ["1-3", "4-31", "5-6", "13-15", "18-25", "20-21", "23-24"],
    );
  });

  it("colours names by what they denote", async () => {
    const { legend } = session().capabilities.semanticTokensProvider as lsp.SemanticTokensOptions;
    const { data } = (await session().connection.sendRequest(lsp.SemanticTokensRequest.type, about("shop.adb"))) ?? {
      data: [],
    };
    const tokens = new Set<string>();
    for (let [index, line, column] = [0, 0, 0]; index < data.length; index += 5) {
      const [lines, columns, length, type, bits] = data.slice(index);
      [line, column] = [line + lines, (lines > 0 ? 0 : column) + columns];
      const text = session()
        .document("shop.adb")
        .getText(lsp.Range.create(line, column, line, column + length));
      tokens.add(
        [text, legend.tokenTypes[type], ...legend.tokenModifiers.filter((_, bit) => bits & (1 << bit))].join(" "),
      );
    }
    const expected = [
      "Shelf class",
      "Take method async",
      "X property declaration",
      "Put_Line function defaultLibrary",
      "Shelves namespace",
    ];
    assert.deepEqual(
      expected.filter((token) => !tokens.has(token)),
      [],
    );
  });

  it("puts lenses on a main subprogram and on a snippet, but not on a package", async () => {
    const lenses = async (name: string): Promise<unknown> => {
      const found = await session().connection.sendRequest(lsp.CodeLensRequest.type, about(name));
      return found?.map(
        ({ range, command }) => `${range.start.line + 1} ${command?.title} ${command?.arguments?.[1].main}`,
      );
    };
    await session().open("untitled:Untitled-1", "--  A snippet.\ndelay 1.0;");
    assert.deepEqual(await lenses("shop.adb"), ["4 Run Shop", "4 Debug Shop", "4 Explore Schedules Shop"]);
    assert.deepEqual(await lenses("untitled:Untitled-1"), [
      "2 Run undefined",
      "2 Debug undefined",
      "2 Explore Schedules undefined",
    ]);
    assert.deepEqual(await lenses("shelves.adb"), []);
  });
});
