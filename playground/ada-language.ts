/** Ada's colours and indentation unit, for CodeMirror. All that needs a parser comes from the language server. */
import { HighlightStyle, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { RESERVED_WORDS } from "../server/src/syntax/recovery/tokens";

const adaLanguage = StreamLanguage.define({
  name: "ada",
  languageData: { commentTokens: { line: "--" }, closeBrackets: { brackets: ["(", "[", '"'] } },
  startState: () => ({ afterName: false }),
  token(stream, state) {
    if (stream.eatSpace()) return null;
    // After a name an apostrophe starts an attribute, and not a character literal (RM 2.2).
    const { afterName } = state;
    state.afterName = false;
    if (stream.match(/^--.*/)) return "comment";
    if (stream.match(/^"([^"]|"")*"?/) || (!afterName && stream.match(/^'.'/u))) return "string";
    if (stream.match(/^\d[\d_]*(#[\w.]*#|\.\d[\d_]*)?(e[+-]?\d+)?/i)) return "number";
    if (stream.match(/^'?\p{L}[\p{L}\p{N}_]*/u)) {
      const word = stream.current().toLowerCase();
      state.afterName = word === "all" || !RESERVED_WORDS.has(word);
      return word[0] === "'" ? "attributeName" : RESERVED_WORDS.has(word) ? "keyword" : null;
    }
    state.afterName = stream.next() === ")";
    return null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--vscode-textLink-foreground)" },
  { tag: tags.comment, color: "var(--vscode-descriptionForeground)", fontStyle: "italic" },
  { tag: tags.string, color: "var(--vscode-charts-green)" },
  { tag: [tags.number, tags.attributeName], color: "var(--vscode-charts-purple)" },
]);

export const ada = [adaLanguage, syntaxHighlighting(colours), indentUnit.of("   ")];
