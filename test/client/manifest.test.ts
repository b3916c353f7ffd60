import assert from "node:assert/strict";
import { contributes } from "../../package.json";

describe("the extension's manifest", () => {
  it("has no menu of a tree's row that depends on a changing context key, which VS Code answers with a TreeError", () => {
    const conditions = contributes.menus["view/item/context"].flatMap(({ when }) => when.split(/&&|\|\|/));
    const keys = new Set(conditions.map((condition) => condition.trim().split(" ")[0]));
    assert.deepEqual([...keys], ["view", "viewItem"]);
  });
});
