// Expands the templates in runtime/ada/templates.
//
// A template is Ada with `$Name` (or `${Name}`) for a word, `$Name(text)` for a word that is a function, and the lines
// `#if A and not B`, `#if A or B`, `#elsif`, `#else`, `#end` and `#include file [Group]`. A group is a set of words
// for a file that is included one level deeper. A word that is a list repeats its line for each item.

export function fileNameOf(unit, part) {
  return `${unit.toLowerCase().replaceAll(".", "-")}.${part}`;
}

function holds(condition, flags) {
  const test = (term) => (term.startsWith("not ") ? !flags.has(term.slice(4)) : flags.has(term));
  return condition.split(" or ").some((choice) => choice.split(" and ").every(test));
}

function substitute(line, words) {
  const [, name] = /\$(\w+)$/.exec(line) ?? [];
  if (Array.isArray(words[name])) return words[name].map((item) => line.replace(`$${name}`, item)).join("\n");
  return line.replace(/\$(?:\{(\w+)\}|(\w+)(?:\((.*?)\))?)/g, (_, braced, bare, argument) => {
    const word = words[braced ?? bare];
    if (word === undefined) throw new Error(`unknown word in a template: ${line}`);
    return argument === undefined ? word : word(argument);
  });
}

function include(read, argument, flags, words) {
  const [file, group] = argument.split(" ");
  if (group === undefined) return expand(read, file, flags, words);
  return expand(read, file, flags, { ...words, ...words[group] }).map((line) => line && `   ${line}`);
}

function expand(read, file, flags, words) {
  const lines = [];
  const branches = [];
  for (const line of read(`templates/${file}`).split("\n").slice(0, -1)) {
    const [, directive, argument] = /^#(\w+) ?(.*)/.exec(line) ?? [];
    if (directive === "if") branches.push({ active: false, taken: false });
    if (directive === "end") branches.pop();
    else if (["if", "elsif", "else"].includes(directive)) {
      const branch = branches.at(-1);
      branch.active = !branch.taken && (directive === "else" || holds(argument, flags));
      branch.taken ||= branch.active;
    } else if (branches.every(({ active }) => active)) {
      lines.push(...(directive === "include" ? include(read, argument, flags, words) : [substitute(line, words)]));
    }
  }
  return lines;
}

/** The declaration and the body, or the given `parts`, of the unit `words.Unit`, as pairs of a file name and its text. */
export function expandUnit(read, { template, flags, words, parts = ["ads", "adb"] }) {
  return parts.map((part) => [
    fileNameOf(words.Unit, part),
    `${expand(read, `${template}.${part}.in`, new Set(flags), words).join("\n")}\n`,
  ]);
}
