// The peer of `check`: tree-sitter parses each file of a folder, and one cursor visits every node.
import { readFileSync } from "node:fs";
import { Language, Parser } from "web-tree-sitter";
import { adaFilesUnder } from "./folders.mjs";

const [grammar, folder] = process.argv.slice(2);
await Parser.init();
const parser = new Parser().setLanguage(await Language.load(grammar));
const kinds = new Set();
for (const file of adaFilesUnder(folder)) {
  const tree = parser.parse(readFileSync(file, "utf8"));
  const cursor = tree.walk();
  for (let more = true; more;) {
    kinds.add(cursor.nodeTypeId);
    if (cursor.gotoFirstChild()) continue;
    while (more && !cursor.gotoNextSibling()) more = cursor.gotoParent();
  }
  cursor.delete();
  tree.delete();
}
console.log(`${kinds.size} kinds of node`);
