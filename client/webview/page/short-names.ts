/** Shortens names by whole words, keeping the word and the index that tell a name from the others. */
import { ENVIRONMENT_TASK } from "../../../server/src/run/narration";

/** An identifier and any index, such as `Flights(3)`. */
const PART = /^([^(]*)(.*)$/s;
/** In a sentence: `Forks(1).Take`. */
const NAME = /\p{L}[\p{L}\p{N}_]*(?:\([^()]*\))*(?:\.\p{L}[\p{L}\p{N}_]*(?:\([^()]*\))*)*/gu;
/** A name that is shorter than this says too little. */
const SHORTEST = 12;

export function cut(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, Math.max(1, length - 1))}…`;
}

function partsOf(name: string): string[] {
  return name.split(/\.(?![^(]*\))/);
}

function count(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

export class ShortNames {
  /** For each word, the number of different identifiers that have it. */
  private readonly uses = new Map<string, number>();

  /** For each operation, the number of objects that have one of that name. */
  private readonly owners = new Map<string, number>();

  constructor(names: Iterable<string>) {
    const split = [...new Set(names)].map(partsOf);
    for (const identifier of new Set(split.flat().map((part) => part.replace(PART, "$1")))) {
      for (const word of new Set(identifier.split("_"))) count(this.uses, word);
    }
    for (const parts of split) count(this.owners, parts[parts.length - 1]);
  }

  /** An operation's object goes first, unless it is needed to tell which one is meant. */
  name(name: string, length: number): string {
    if (name.length <= length) return name;
    if (name === ENVIRONMENT_TASK.name) return cut("main", length);
    const [last, owner] = partsOf(name).reverse();
    if (owner === undefined) return this.part(last, length, "noun");
    if (!owner.endsWith(")") && (this.owners.get(last) ?? 1) === 1) return this.part(last, length, "verb");
    const object = this.part(owner, Math.max(length - last.length - 1, length / 2), "noun");
    return `${object}.${this.part(last, length - object.length - 1, "verb")}`;
  }

  /** At most `length` characters for a narrow lane: an index, or initials. */
  tag(name: string, length: number): string {
    const index = /\(([^()]*)\)$/.exec(name)?.[1];
    const words = (partsOf(name).at(-1) ?? name).split("_");
    const initials = words.length > 1 ? words.map((word) => word[0] ?? "").join("") : words[0];
    return index === undefined ? initials.slice(0, length) : index.slice(-length);
  }

  /** Shortens the longest names first, until `fits` says so. The other words stay. */
  sentence(pieces: readonly string[], fits: (pieces: string[]) => boolean): string[] {
    let shown = [...pieces];
    const longest = Math.max(0, ...pieces.flatMap((piece) => piece.match(NAME) ?? []).map(({ length }) => length));
    for (let length = longest; length > SHORTEST && !fits(shown);) {
      length = Math.max(SHORTEST, Math.floor(length * 0.9));
      shown = pieces.map((piece) =>
        piece.replace(NAME, (name) => (/[_.(]/.test(name) ? this.name(name, length) : name)),
      );
    }
    return shown;
  }

  /** The last word says most of a task or object, and the first of an operation, unless other names have it too. */
  private part(part: string, length: number, kind: "noun" | "verb"): string {
    if (part.length <= length) return part;
    const [, identifier, index] = PART.exec(part) ?? ["", part, ""];
    const words = identifier.split("_");
    const room = Math.floor(length) - index.length;
    const order = [...words.keys()].sort((a, b) => (kind === "noun" ? b - a : a - b));
    order.splice(1, 0, ...order.splice(-1));
    order.sort((a, b) => (this.uses.get(words[a]) ?? 1) - (this.uses.get(words[b]) ?? 1));
    const keeping = (most: number): string => {
      const kept = order.slice(0, most);
      return words
        .map((word, at) => (kept.includes(at) ? word : "…"))
        .join("_")
        .replace(/_?…[_…]*/g, "…")
        .replace(/^…/, "");
    };
    const fitting = [keeping(2), keeping(1)].find((candidate) => candidate.length <= room);
    return (fitting ?? cut(words[order[0]], Math.max(room, 4))) + index;
  }
}
