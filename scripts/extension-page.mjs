// Writes the README as the extension's page. VS Code follows no relative path there, so the pictures go inside the text
// and the links to other files become plain words.
import { readFileSync, writeFileSync } from "node:fs";

const RELATIVE_LINK = /(!?)\[([^\]]*)\]\((?![a-z]+:|#)([^)\s]+)\)/g;

const page = readFileSync("README.md", "utf8").replace(RELATIVE_LINK, (_, isPicture, words, file) =>
  isPicture ? `![${words}](data:image/png;base64,${readFileSync(file, "base64")})` : words,
);
writeFileSync("dist/extension-page.md", page);
