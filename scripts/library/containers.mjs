// The eighteen vector, list, map and set packages, expanded from runtime/ada/templates.
//
// A template is Ada with `$Name` (or `${Name}`) for a word, `$Sized(count)` for a bounded container's constraint,
// and lines `#if A and not B`, `#if A or B`, `#elsif`, `#else`, `#end` and `#include file [By_Key]`.

/** Each kind's clauses of RM A.18, for the definite, indefinite and bounded forms. */
const KINDS = [
  { name: "Vectors", template: "vectors", flags: ["Vector"], clauses: [2, 11, 19] },
  { name: "Doubly_Linked_Lists", template: "lists", flags: ["List"], clauses: [3, 12, 20] },
  { name: "Hashed_Maps", template: "maps", flags: ["Map", "Hashed"], clauses: [5, 13, 21] },
  { name: "Ordered_Maps", template: "maps", flags: ["Map", "Ordered"], clauses: [6, 14, 22] },
  { name: "Hashed_Sets", template: "sets", flags: ["Set", "Hashed"], clauses: [8, 15, 23] },
  { name: "Ordered_Sets", template: "sets", flags: ["Set", "Ordered"], clauses: [9, 16, 24] },
];
const FORMS = ["", "Indefinite", "Bounded"];

const BY_KEY = { Sought: "Key_Type", Parameter: "Key", Equivalent: "Equivalent_Keys" };
const BY_ELEMENT = { Sought: "Element_Type", Parameter: "Item", Equivalent: "Equivalent_Elements" };

function wordsOf(kind, form, flags) {
  const [container] = kind.flags;
  const modulus = flags.has("Hashed") ? "; Modulus : Hash_Type" : "";
  return {
    Unit: `Ada.Containers.${form === "" ? "" : `${form}_`}${kind.name}`,
    Clause: `A.18.${kind.clauses[FORMS.indexOf(form)]}`,
    Container: container,
    Noun: container.toLowerCase(),
    Box: flags.has("Indefinite") ? " (<>)" : "",
    Discriminants: flags.has("Bounded") ? ` (Capacity : Count_Type${modulus})` : "",
    Iterator: flags.has("Hashed") ? "Forward_Iterator" : "Reversible_Iterator",
    Item: flags.has("Indefinite") || flags.has("Set") ? "all" : "Item",
    Key_First: flags.has("Map") ? "Key_Of (Position).all, " : "",
    Node_Key: "Key_Of (Node).all",
    ...(flags.has("Set") ? BY_ELEMENT : BY_KEY),
  };
}

function holds(condition, flags) {
  const test = (term) => (term.startsWith("not ") ? !flags.has(term.slice(4)) : flags.has(term));
  return condition.split(" or ").some((choice) => choice.split(" and ").every(test));
}

function substitute(line, flags, words) {
  const constraint = (count) => (flags.has("Hashed") ? ` (${count}, Default_Modulus (${count}))` : ` (${count})`);
  return line
    .replace(/\$Sized\((.*?)\)/, (_, count) => (flags.has("Bounded") ? constraint(count) : ""))
    .replace(/\$(?:\{(\w+)\}|(\w+))/g, (_, braced, bare) => {
      const word = words[braced ?? bare];
      if (word === undefined) throw new Error(`unknown word in a template: ${line}`);
      return word;
    });
}

/** With By_Key the file goes inside Generic_Keys, and searches a set by the keys of its elements. */
function include(read, argument, flags, words) {
  const [file, byKey] = argument.split(" ");
  if (byKey === undefined) return expand(read, file, flags, words);
  const lines = expand(read, file, flags, { ...words, ...BY_KEY, Node_Key: "Key_At (Node)" });
  return lines.map((line) => line && `   ${line}`);
}

function expand(read, file, flags, words) {
  const lines = [];
  const branches = [];
  for (const line of read(file).split(/\r?\n/).slice(0, -1)) {
    const [, directive, argument] = /^#(\w+) ?(.*)/.exec(line) ?? [];
    if (directive === "if") branches.push({ active: false, taken: false });
    if (directive === "end") branches.pop();
    else if (["if", "elsif", "else"].includes(directive)) {
      const branch = branches.at(-1);
      branch.active = !branch.taken && (directive === "else" || holds(argument, flags));
      branch.taken ||= branch.active;
    } else if (branches.every(({ active }) => active)) {
      lines.push(...(directive === "include" ? include(read, argument, flags, words) : [substitute(line, flags, words)]));
    }
  }
  return lines;
}

/** Pairs of a file name and its text. `read` gives a template's text. */
export function* containerUnits(read) {
  for (const kind of KINDS) {
    for (const form of FORMS) {
      const flags = new Set([...kind.flags, form]);
      const words = wordsOf(kind, form, flags);
      for (const part of ["ads", "adb"]) {
        const lines = expand(read, `${kind.template}.${part}.in`, flags, words);
        yield [`${words.Unit.toLowerCase().replaceAll(".", "-")}.${part}`, `${lines.join("\n")}\n`];
      }
    }
  }
}
