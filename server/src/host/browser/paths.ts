/** POSIX paths, of which a URI's `scheme://authority/` may be the root, as a drive is on Windows. */
import type { Paths } from "../interface";

const ROOT = /^([a-z][\w+.-]+:(\/\/[^/]*)?(\/|(?<=\/\/.+)$)|\/)/i;

interface Parts {
  /** Empty for a relative path. */
  readonly root: string;
  readonly names: readonly string[];
}

/** An editor on Windows spells even a browser's files with backslashes. */
function split(given: string): Parts {
  const text = given.replaceAll("\\", "/");
  const [root = ""] = ROOT.exec(text) ?? [];
  const names: string[] = [];
  for (const name of text.slice(root.length).split("/")) {
    if (name === ".." && (names.length > 0 ? names.at(-1) !== ".." : root)) names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return { root: root && root.replace(/\/?$/, "/"), names };
}

function spelled({ root, names }: Parts): string {
  return root + names.join("/") || ".";
}

function isAbsolute(given: string): boolean {
  return ROOT.test(given.replaceAll("\\", "/"));
}

function join(...segments: string[]): string {
  const present = segments.filter(Boolean);
  return spelled(
    split(present.reduce((path, next) => (path === "" || path.endsWith("/") ? path + next : `${path}/${next}`), "")),
  );
}

function resolve(...segments: string[]): string {
  const all = ["/", ...segments];
  return join(...all.slice(all.findLastIndex(isAbsolute)));
}

function basename(given: string, suffix = ""): string {
  const name = split(given).names.at(-1) ?? "";
  return suffix && name !== suffix && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
}

export const path: Paths = {
  sep: "/",
  basename,
  isAbsolute,
  join,
  resolve,
  extname: (given) => /(?<=.)\.[^.]*$/.exec(basename(given))?.[0] ?? "",
  dirname(given) {
    const { root, names } = split(given);
    return spelled({ root, names: names.slice(0, -1) });
  },
  relative(from, to) {
    const [start, end] = [from, to].map((each) => split(resolve(each)));
    if (start.root !== end.root) return spelled(end);
    let shared = 0;
    while (shared < start.names.length && start.names[shared] === end.names[shared]) shared++;
    return [...start.names.slice(shared).map(() => ".."), ...end.names.slice(shared)].join("/");
  },
};
