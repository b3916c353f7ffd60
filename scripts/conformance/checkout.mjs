// Finds tests in a checkout of ACATS by their names, whatever its folders and letter case. It opens no other file.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** Seven characters name a test or a foundation. A digit numbers its parts, and `m` marks the main one. */
const TEST_FILE = /^([bcf]\w{6})(\dm?)?\.(a|am|ada)$/;

export class Checkout {
  /** For each name, its files by their names in lower case. */
  #files = new Map();

  constructor(folder) {
    this.#add(folder);
  }

  #add(folder) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const file = path.join(folder, entry.name);
      const [part, name] = TEST_FILE.exec(entry.name.toLowerCase()) ?? [];
      if (name) this.#files.set(name, (this.#files.get(name) ?? new Map()).set(part, file));
      else if (entry.isDirectory() && entry.name[0] !== ".") this.#add(file);
    }
  }

  /** A test that has been split into numbered parts may have its old single file beside them. */
  filesOf(name) {
    const all = [...(this.#files.get(name) ?? [])].sort();
    const numbered = all.filter(([part]) => !part.startsWith(`${name}.`));
    return (numbered.length > 0 ? numbered : all).map(([, file]) => file);
  }

  /** The files of the foundations that these files name, and of those that they name in turn. */
  foundationsOf(files) {
    const all = new Set(files);
    for (const file of all) {
      const code = linesOf(file)
        .map((line) => line.code)
        .join("\n");
      for (const [name] of code.toLowerCase().matchAll(/\bf\w{3}[a-z]\d\d/g))
        this.filesOf(name).forEach((each) => all.add(each));
    }
    return [...all].slice(files.length).sort();
  }
}

/** Each line as its code and its comment. */
export function linesOf(file) {
  return readFileSync(file, "latin1")
    .split(/\r?\n/)
    .map((line) => {
      const start = [...line.matchAll(/'.'(?!.')|"[^"]*"|--/g)].find(([token]) => token === "--")?.index ?? line.length;
      return { code: line.slice(0, start).trimEnd(), comment: line.slice(start) };
    });
}
