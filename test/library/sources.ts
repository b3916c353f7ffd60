// The files of the predefined library, those that the build derives included.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const ROOT = path.join(__dirname, "../../runtime/ada");

export const libraryFiles: readonly { name: string; path: string; text: string }[] = [ROOT, path.join(ROOT, "derived")]
  .flatMap((folder) => readdirSync(folder).map((name) => ({ name, path: path.join(folder, name) })))
  .filter(({ name }) => /\.ad[sb]$/.test(name))
  .map((file) => ({ ...file, text: readFileSync(file.path, "utf8") }));
