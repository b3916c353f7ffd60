// The units that are another unit under other names, chiefly the wide forms of strings and text (RM A.4.7, A.11).
import { fileNameOf } from "./templates.mjs";

/** Each name that takes the width, as the text before the width and the text after it. */
const WIDE_NAMES = [
  // The name and form of a file stay narrow, and so does whatever is written Standard.String.
  /(?<!Standard\.|\b(?:Name|Form) : |(?:Name|Form) \(File : File_Type\) return )\b()(String)\b/g,
  /\b()(String_Access|Character(?:_Set|_Ranges?|_Sequence|_Mapping|_Mapping_Function)?)\b/g,
  /(:= )(Space)\b/g,
  /\b((?:Null_|To_|Set_)?(?:Unb|B)ounded_|To_)(String)\b/g,
  /\b(Strings\.)(Fixed|Bounded|Unbounded|Maps|Hash|\w+_Case_Insensitive)\b/g,
  /(?<![\w.])()(Maps|Fixed)(?=\.)/g,
  /\b(Strings\.\w+\.)(Constants|Hash|\w+_Case_Insensitive)\b/g,
  /\b(\w+_)?(Text_IO)\b/g,
  /(Text_IO\.)(Bounded_IO|Unbounded_IO)\b/g,
  /\b(Characters\.)(Latin_1)\b/g,
  /(')(Image|Value)\b/g,
  /\b(Buffer\.)(Put)\b/g,
];

/** The built-in bodies that move characters to or from a file. A text stream moves bytes at any width. */
const TRANSFERS =
  /("(?:text|current)_io\.)(put(?:_line|_item)?|get_(?:line|character|immediate|token)|look_ahead)(?=")/g;

function widen(width) {
  const rename = (code, name) => code.replace(name, (_, before, after) => `${before ?? ""}${width}${after}`);
  // Strings and comments stay as they are.
  const piece = /("[^"\n]*"|--.*)|((?:'"'|[^"-]|-(?!-))+)/g;
  return (text) => {
    const wide = text.replace(piece, (_, kept, code) => kept ?? WIDE_NAMES.reduce(rename, code));
    return text.includes("Text_Streams") ? wide : wide.replace(TRANSFERS, "$1wide_$2");
  };
}

const RENAMINGS = [
  {
    files:
      /^ada-(strings-(?!unbounded-text_io)(fixed|bounded|unbounded|maps|\w*hash|\w+_case)|\w*text_io(?!-editing)|characters-latin_1)/,
    forms: [widen("Wide_"), widen("Wide_Wide_")],
  },
  { files: /^ada-wide_characters/, forms: [(text) => text.replace(/\bWide_(?=Character|String)/g, "Wide_Wide_")] },
  {
    files: /^system-atomic_operations-integer_arithmetic\.adb/,
    forms: [(text) => text.replaceAll("Integer_Arithmetic", "Modular_Arithmetic")],
  },
];

/** Pairs of a file name and its text. `names` lists runtime/ada, and `read` gives the text of a file there. */
export function* renamedUnits(names, read) {
  for (const { files, forms } of RENAMINGS) {
    for (const name of names.filter((candidate) => files.test(candidate))) {
      for (const text of forms.map((form) => form(read(name)))) {
        const [, unit] = /^(?:package body|package|function) ([\w.]+)/m.exec(text);
        yield [fileNameOf(unit, name.slice(-3)), text];
      }
    }
  }
}
