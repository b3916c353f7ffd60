// The Wide_ and Wide_Wide_ forms of the string and text packages (RM A.4.7, A.4.8, A.11), by renaming.

const WIDTHS = ["Wide_", "Wide_Wide_"];

/** The files that have wide forms. */
const NARROW = /^ada-(strings-(fixed|bounded|unbounded|maps|hash|equal_case|less_case)|(\w+_)?text_io|characters-latin_1)/;
const NARROW_ONLY = /^ada-strings-unbounded-text_io/;

/** Each name that takes the width, as the text before the width and the text after it. */
const NAMES = [
  /\b()(String|String_Access|Character|Character_(?:Set|Range|Ranges|Sequence|Mapping|Mapping_Function)|Space)\b/g,
  /\b((?:Null_|To_|Set_)?(?:Unb|B)ounded_|To_)(String)\b/g,
  /\b(Strings\.)(Fixed|Bounded|Unbounded|Maps|Hash|\w+_Case_Insensitive)\b/g,
  /(?<![\w.])()(Maps|Fixed)(?=\.)/g,
  /\b(Strings\.\w+\.)(Constants|Hash|\w+_Case_Insensitive)\b/g,
  /\b(\w+_)?(Text_IO)\b/g,
  /(Text_IO\.)(Bounded_IO|Unbounded_IO)\b/g,
  /\b(Characters\.)(Latin_1)\b/g,
  /(')(Image|Value)\b/g,
];

function widenCode(code, width) {
  return NAMES.reduce((text, name) => text.replace(name, (_, before, after) => `${before ?? ""}${width}${after}`), code);
}

function widen(text, width) {
  return text.replace(/("[^"\n]*"|--.*)|((?:'"'|[^"-]|-(?!-))+)/g, (_, kept, code) => kept ?? widenCode(code, width));
}

function fileNameOf(text, extension) {
  const [, unit] = /^(?:package body|package|function) ([\w.]+)/m.exec(text);
  return `${unit.toLowerCase().replaceAll(".", "-")}${extension}`;
}

/** Pairs of a file name and its text. `names` lists runtime/ada, and `read` gives the text of a file there. */
export function* wideUnits(names, read) {
  for (const name of names) {
    const texts = name.startsWith("ada-wide_characters")
      ? [read(name).replace(/\bWide_(?=Character|String)/g, "Wide_Wide_")]
      : NARROW.test(name) && !NARROW_ONLY.test(name)
        ? WIDTHS.map((width) => widen(read(name), width))
        : [];
    for (const text of texts) yield [fileNameOf(text, name.slice(-4)), text];
  }
}
