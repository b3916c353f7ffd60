// Writes runtime/ada/derived: the predefined units that differ from one another only mechanically.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { renamedUnits } from "./library/renamed-units.mjs";
import { expandUnit } from "./library/templates.mjs";
import { variants } from "./library/variants.mjs";

const library = new URL("../runtime/ada/", import.meta.url);
const derived = new URL("derived/", library);
const read = (name) => readFileSync(new URL(name, library), "utf8").replaceAll("\r\n", "\n");
const expanded = new Map(variants.flatMap((variant) => expandUnit(read, variant)));
const names = [...readdirSync(library), ...expanded.keys()];
const files = new Map([...expanded, ...renamedUnits(names, (name) => expanded.get(name) ?? read(name))]);

mkdirSync(derived, { recursive: true });
for (const name of readdirSync(derived)) {
  if (!files.has(name)) rmSync(new URL(name, derived));
}
for (const [name, text] of files) {
  const file = new URL(name, derived);
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}
