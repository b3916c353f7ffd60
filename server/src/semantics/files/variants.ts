/** Chooses among the files that hold one unit, by where they lie and by their names. */
import { path } from "../../host";
import { stemOf } from "./file-names";
import { isUnder, stepsBetween } from "./folders";
import { identityOf } from "./sources";

/** The `__linux` of `clock__linux.adb`, by which GNAT's users keep variants in one folder. */
export function variantOf(file: string): string {
  return /__\w+$/.exec(stemOf(file))?.[0] ?? "";
}

export function mayTakeOtherVariants(one: string, other: string): boolean {
  return path.dirname(one) !== path.dirname(other) || variantOf(one) !== variantOf(other);
}

/** The files with the least rank. */
export function least(files: readonly string[], rankOf: (file: string) => number): readonly string[] {
  if (files.length < 2) return files;
  const ranks = files.map(rankOf);
  const best = Math.min(...ranks);
  return files.filter((_, index) => ranks[index] === best);
}

/** Those that go with `from`: in its part of the tree, in its folder, and of its variant. */
export function akinTo(from: string, files: readonly string[]): readonly string[] {
  const branch = least(files, (file) => stepsBetween(from, file).up);
  const beside = least(branch, (file) => (path.dirname(identityOf(file)) === path.dirname(identityOf(from)) ? 0 : 1));
  if (variantOf(from) === "") return beside;
  return least(beside, (file) => (stemOf(file) === stemOf(from) ? 0 : variantOf(file) === variantOf(from) ? 1 : 2));
}

/** Where no project has a say, a file stands before those in the folders below it, and one of no variant before others. */
export function plainest(from: string, files: readonly string[]): readonly string[] {
  const folderOf = (file: string): string => path.dirname(identityOf(file));
  const outermost = least(files, (file) => (files.every((each) => isUnder(folderOf(each), folderOf(file))) ? 0 : 1));
  return least(outermost, (file) => (stemOf(file) === stemOf(from) ? 0 : variantOf(file) === "" ? 1 : 2));
}
