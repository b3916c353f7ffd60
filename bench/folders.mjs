// The Ada files of a folder.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export function adaFilesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.ad[bs]$/.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
}

export function linesIn(files) {
  const count = files.reduce((sum, file) => sum + readFileSync(file, "latin1").split("\n").length - 1, 0);
  return `${count.toLocaleString("en")} lines`;
}
