import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { fragmentOf, sharedIn } from "../../playground/link";

const packed = (text: string) => `v1.${deflateSync(text).toString("base64url")}`;

describe("a playground link", () => {
  const shared = { source: 'Put_Line ("é€😀");\n', input: "1\n", replay: "r1-1RzJyQl0028Y6" };

  it("gives back what was shared, even from the end of a sentence", async () => {
    const fragment = await fragmentOf(shared);
    assert.match(fragment, /^v1\.[\w-]+$/);
    assert.deepEqual(await sharedIn(fragment), shared);
    assert.deepEqual(await sharedIn(`${fragment}).`), shared);
  });

  it("still opens in version 1 of its format", async () => {
    assert.deepEqual(await sharedIn("v1.eJyrVirOLy1KTlWyUsorzcmxVtJRyswrKC1RslJKVNJRKkotyEmsVLJSKjLUrVCqBQBg5w6E"), {
      source: "null;",
      input: "a",
      replay: "r1-x",
    });
  });

  it("is damaged when it is cut, changed, or holds something else", async () => {
    const fragment = await fragmentOf(shared);
    const changed = fragment.slice(0, 20) + (fragment[20] === "A" ? "B" : "A") + fragment.slice(21);
    const others = [
      "top",
      "v1.",
      "v1.%%",
      "v0.AAAA",
      ...["null", "{", '{"source":1}', '{"source":"","input":[]}'].map(packed),
    ];
    for (const bad of [fragment.slice(0, -6), changed, ...others]) await assert.rejects(sharedIn(bad), /damaged/, bad);
  });

  it("names a version that is too new", () => assert.rejects(sharedIn("v2.AAAA"), /newer playground/));

  it("is refused when it is, or unpacks to, too much", async () => {
    await assert.rejects(sharedIn(`v1.${"A".repeat(70_000)}`), /holds more than/);
    await assert.rejects(sharedIn(packed(JSON.stringify({ source: " ".repeat(20_000_000) }))), /holds more than/);
    await assert.rejects(fragmentOf({ source: randomBytes(60_000).toString("base64") }), /too long for a link/);
  });
});
