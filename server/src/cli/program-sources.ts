/** The program that `run` and `explore` are given. */
import type { Sources } from "../run/protocol";
import { Places } from "../run/report-text";
import { absolute, namerFor } from "./file-names";
import type { Arguments } from "./options";

export function programOf(given: Arguments, files: readonly string[]): { sources: Sources; places: Places } {
  const include = given.all("include");
  const sources = {
    files: absolute(files),
    include: absolute(include),
    main: given.text("main"),
    stubImports: given.flag("stub-imports"),
    dataFiles: absolute(given.all("file")),
  };
  return { sources, places: new Places(namerFor([...files, ...include]), sources.files[files.length - 1]) };
}
