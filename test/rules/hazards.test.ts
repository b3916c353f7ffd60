import fs from "node:fs";
import path from "node:path";
import { check } from "./check";

const folder = path.join(__dirname, "hazards");

/** A file holds several programs, each after a line `--- title`. */
for (const name of fs.readdirSync(folder)) {
  describe(`hazards: ${path.parse(name).name}`, () => {
    for (const program of fs.readFileSync(path.join(folder, name), "utf8").split(/^--- /m).slice(1)) {
      it(program.split("\n", 1)[0], () => check(`-- ${program}`));
    }
  });
}
