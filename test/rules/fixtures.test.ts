import fs from "node:fs";
import path from "node:path";
import { check } from "./check";

const folder = path.join(__dirname, "fixtures");

describe("rules", () => {
  for (const name of fs.readdirSync(folder)) {
    it(name, () => check(fs.readFileSync(path.join(folder, name), "utf8")));
  }
});
