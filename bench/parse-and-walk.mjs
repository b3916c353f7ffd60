// The peer of `check`: tree-sitter parses each file of a folder, and one cursor visits every node.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Language, Parser } from "web-tree-sitter";

const [grammar, folder] = process.argv.slice(2);
await Parser.init();
const parser = new Parser().setLanguage(await Language.load(grammar));
const kinds = new Set();
for (const name of readdirSync(folder).filter((each) => /\.ad[bs]$/.test(each))) {
  const tree = parser.parse(readFileSync(path.join(folder, name), "utf8"));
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
