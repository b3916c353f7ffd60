/** The names under which a unit is usually kept. They are only hints: a file's text says what it holds. */
import { disk, packagePath, path } from "../../host";
import { identityOf } from "./sources";

const LIBRARY_ROOT = /^(ada|system|interfaces|gnat)(\.|$)/;

export function isUnderLibraryRoot(key: string): boolean {
  return LIBRARY_ROOT.test(key);
}

/** GNAT's eight-letter name for a unit of its library: the longest word loses its last letter until the rest fits. */
export function krunched(key: string): string {
  let name = krunchedNames.get(key);
  if (name === undefined) krunchedNames.set(key, (name = krunch(key)));
  return name;
}

const krunchedNames = new Map<string, string>();

function krunch(key: string): string {
  const [root, ...rest] = key.replace(/wide_wide/g, "z").split(".");
  const words = rest.length > 0 ? rest.flatMap((name) => name.split("_")) : [root];
  const prefix = rest.length > 0 ? `${root[0]}-` : "";
  while (prefix.length + words.join("").length > 8) {
    const longest = Math.max(...words.map((word) => word.length));
    const index = words.findIndex((word) => word.length === longest);
    words[index] = words[index].slice(0, -1);
  }
  return prefix + words.join("");
}

/** File names in lower case and without their extension. */
export function usualStemsOf(key: string): string[] {
  const stems = key.includes(".") ? [key.replaceAll(".", "-"), key.replaceAll(".", "__"), key] : [key];
  return isUnderLibraryRoot(key) ? [...stems, krunched(key)] : stems;
}

export function stemOf(file: string): string {
  return path
    .basename(file)
    .toLowerCase()
    .replace(/(\.[12])?\.\w+$/, "");
}

let libraryFolders: string[] | undefined;

function predefinedFolders(): string[] {
  return (libraryFolders ??= [packagePath("runtime", "ada"), packagePath("runtime", "ada", "derived")]);
}

export function isPredefinedFile(file: string): boolean {
  const id = identityOf(file);
  return id.startsWith(predefinedFolders()[0]) && predefinedFolders().includes(path.dirname(id));
}

const predefinedFiles = new Map<string, string | undefined>();

export function predefinedFileOf(key: string, extension: "ads" | "adb"): string | undefined {
  if (!/^[\w.]+$/.test(key)) return undefined;
  const name = `${key.replaceAll(".", "-")}.${extension}`;
  if (!predefinedFiles.has(name)) {
    const files = predefinedFolders().map((folder) => path.join(folder, name));
    predefinedFiles.set(
      name,
      files.find((file) => disk.exists(file)),
    );
  }
  return predefinedFiles.get(name);
}

export function predefinedSpecFiles(): string[] {
  const specsIn = (folder: string): string[] =>
    disk
      .list(folder)
      .filter(({ name }) => name.endsWith(".ads"))
      .map(({ name }) => path.join(folder, name));
  return predefinedFolders()
    .filter((folder) => disk.exists(folder))
    .flatMap(specsIn);
}
