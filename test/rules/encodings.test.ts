import assert from "node:assert/strict";
import { checkFile } from "../../server/src/rules";
import { Workspace } from "../../server/src/semantics";
import { write } from "../support";
import "./check";

describe("a character literal in Windows-1252", () => {
  it("is the Character at the position of its byte", () => {
    const text = "package Quotes is Right : Character := '\x92'; end Quotes;";
    const file = write("quotes/quotes.ads", Buffer.from(text, "latin1"));
    assert.deepEqual(checkFile(new Workspace({ files: [file] }), file), []);
  });
});
