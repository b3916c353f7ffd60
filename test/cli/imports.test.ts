import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const FOLDER = path.resolve(__dirname, "../../server/src/run");

function importsOf(name: string): string[] {
  const text = readFileSync(path.join(FOLDER, `${name}.ts`), "utf8");
  return [...text.matchAll(/^(?:import|export) [^;]*? from "\.\/([\w-]+)";/gm)].map(([, other]) => other);
}

function circlesFrom(way: string[]): string[] {
  return importsOf(way.at(-1)!).flatMap((next) =>
    way.includes(next) ? [[...way, next].join(" -> ")] : circlesFrom([...way, next]),
  );
}

it("the modules of the jobs import one another in no circle, not even for types", () => {
  const names = readdirSync(FOLDER).flatMap((file) => (file.endsWith(".ts") ? [path.parse(file).name] : []));
  assert.ok(importsOf("jobs").length > 0);
  assert.deepEqual(
    names.flatMap((name) => circlesFrom([name])),
    [],
  );
});
