/** Finds, in a line of the output, the places in files and the names of settings. */

export type Link = { readonly start: number; readonly end: number } & (
  { readonly file: string; readonly line: number; readonly column: number } | { readonly setting: string }
);

const POSITION = /:(\d+)(?::(\d+))?/g;
const SETTING = /\badaTasking(\.[a-z][A-Za-z]*)+/g;
const PART_OF_NAME = /[\p{L}\p{N}_./-]/u;

/** `files` has each file of the program under the name that the output gives it. A name may hold spaces. */
export function linksIn(text: string, files: ReadonlyMap<string, string>): Link[] {
  const places = [...text.matchAll(POSITION)].flatMap(({ 0: position, 1: line, 2: column = "1", index }): Link[] => {
    const endsHere = (name: string): boolean =>
      text.endsWith(name, index) && !PART_OF_NAME.test(text[index - name.length - 1] ?? "");
    const [found] = [...files].filter(([name]) => endsHere(name)).sort(([a], [b]) => b.length - a.length);
    if (!found) return [];
    const [name, file] = found;
    return [
      { start: index - name.length, end: index + position.length, file, line: Number(line), column: Number(column) },
    ];
  });
  const settings = [...text.matchAll(SETTING)].map(({ 0: setting, index }) => ({
    start: index,
    end: index + setting.length,
    setting,
  }));
  return [...places, ...settings];
}
