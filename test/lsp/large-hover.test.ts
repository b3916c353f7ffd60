import assert from "node:assert/strict";
import * as lsp from "vscode-languageserver/node";
import { generatedProject } from "../../bench/generated-project.mjs";
import { mayBlock } from "../../server/src/rules";
import { Workspace } from "../../server/src/semantics";
import { withAllowance } from "../../server/src/semantics/incremental/allowance";
import type { Subprogram } from "../../server/src/semantics/model";
import { loadParser } from "../../server/src/syntax";
import { folderWith } from "../projects/support";
import { inSession, Session } from "./session";

const { files } = generatedProject(240, 5);
const CLIENT = "with Core, Unit_239; package body Client is procedure Go is N : Natural := 0; M : Core.Message; begin";
const PROJECT = {
  ...files,
  "client.ads": "package Client is procedure Go; end Client;",
  "client.adb": `${CLIENT} Unit_239.Step_0 (M, N); Core.Pause; end Go; end Client;`,
};

async function hoverText(session: Session, marked: string): Promise<string> {
  const hover = await session.connection.sendRequest(lsp.HoverRequest.type, session.at("client.adb", marked));
  return (hover?.contents as lsp.MarkupContent).value;
}

describe("a hover in a large project", () => {
  it("comes before the calls have all been followed, and later tells what they lead to", () =>
    inSession(Session.start(PROJECT), async (session) => {
      await session.open("client.adb");
      let text = await hoverText(session, ".|Step_0");
      assert.match(text, /procedure Step_0[^]*Still following its calls/);
      while (text.includes("Still following")) text = await hoverText(session, ".|Step_0");
      assert.match(text, /Does not block/);
    }));

  it("lets a later request be answered first", () =>
    inSession(Session.start(PROJECT), async (session) => {
      await session.open("client.adb");
      const hover = hoverText(session, ".|Step_0").then(() => "hover");
      const definition = session.connection
        .sendRequest(lsp.DefinitionRequest.type, session.at("client.adb", ".|Pause"))
        .then(() => "definition");
      assert.equal(await Promise.race([hover, definition]), "definition");
      await hover;
    }));

  it("stops at the nearest thing that blocks", async () => {
    await loadParser();
    const folder = folderWith(PROJECT);
    const workspace = new Workspace({ folders: [folder] });
    const { entity } = workspace.analyze(`${folder}/client.ads`).references.find(({ entity }) => entity.name === "Go")!;
    // Far less than the bodies below Step_0 would take.
    assert.equal(withAllowance(100_000, () => mayBlock(workspace, entity as Subprogram))?.kind, "blocks");
  });
});
