// Writes runtime/ada/derived: the predefined units that differ from one another only mechanically.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { URL } from "node:url";
import { containerUnits } from "./library/containers.mjs";
import { wideUnits } from "./library/wide-units.mjs";

const library = new URL("../runtime/ada/", import.meta.url);
const derived = new URL("derived/", library);
const read = (name) => readFileSync(new URL(name, library), "utf8");
const files = new Map([...containerUnits((name) => read(`templates/${name}`)), ...wideUnits(readdirSync(library), read)]);

mkdirSync(derived, { recursive: true });
for (const name of readdirSync(derived)) {
  if (!files.has(name)) rmSync(new URL(name, derived));
}
for (const [name, text] of files) {
  const file = new URL(name, derived);
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}
