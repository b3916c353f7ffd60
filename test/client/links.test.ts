import assert from "node:assert/strict";
import { linksIn } from "../../client/run/links";

describe("the links in the output", () => {
  const files = new Map(["log.adb", "my log.adb", "Untitled-1"].map((name) => [name, `/src/${name}`]));
  const linked = (text: string) => linksIn(text, files).map(({ start, end, ...to }) => [text.slice(start, end), to]);

  it("are the places of findings and of their notes", () => {
    assert.deepEqual(linked("my log.adb:35:10: deadlock: it waits (log.adb:7), as in Untitled-1:2"), [
      ["my log.adb:35:10", { file: "/src/my log.adb", line: 35, column: 10 }],
      ["log.adb:7", { file: "/src/log.adb", line: 7, column: 1 }],
      ["Untitled-1:2", { file: "/src/Untitled-1", line: 2, column: 1 }],
    ]);
  });

  it("are not times, nor files outside the program", () => {
    assert.deepEqual(linked("at 12:30:05 in catalog.adb:3 and /etc/log.adb:1"), []);
  });

  it("are the names of settings", () => {
    const setting = "adaTasking.run.until";
    assert.deepEqual(linked(`Raise the setting ${setting}. Then run.`), [[setting, { setting }]]);
  });
});
