import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

export function writeJson(file: string, value: object): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(value));
}
