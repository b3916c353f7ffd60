// A search of states needs a runtime whose frames are data, so it is bundled, once for all tests.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as SingleSearches from "./single-searches";

export type Searches = typeof SingleSearches;

const ROOT = path.join(__dirname, "../..");
let loaded: Promise<Searches> | undefined;

async function load(): Promise<Searches> {
  const outfile = path.join(ROOT, ".cache", `single-searches-${process.pid}.cjs`);
  const script = path.join(ROOT, "scripts", "bundle-for-states.mjs");
  execFileSync(process.execPath, [script, path.join(__dirname, "single-searches.ts"), outfile]);
  const needs = createRequire(__filename);
  // To start tree-sitter a second time would break the parser of the other tests, so the bundle gets its own.
  const parser = needs.resolve("web-tree-sitter");
  const shared = needs.cache[parser];
  Reflect.deleteProperty(needs.cache, parser);
  const searches = needs(outfile) as Searches;
  if (shared) needs.cache[parser] = shared;
  else Reflect.deleteProperty(needs.cache, parser);
  rmSync(outfile);
  await searches.loadParser();
  return searches;
}

export function bundledSearches(): Promise<Searches> {
  return (loaded ??= load());
}

/** `SEEDS=1-5000 npx mocha FILE` tries more than `npm test` does. */
export function seedsUpTo(usualLast: number): number[] {
  const [first, last = first] = process.env.SEEDS?.split("-").map(Number) ?? [1, usualLast];
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
