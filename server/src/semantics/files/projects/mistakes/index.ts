/** What is wrong with a project file. It tells only what GPRbuild would refuse under every scenario. */
import { disk, path } from "../../../../host";
import type { Diagnostic } from "../../../../syntax/diagnostic";
import { Source } from "../../../../syntax/source";
import { isUnder } from "../../folders";
import { RECURSIVE } from "../project";
import { Cursor, Mistake, quoted, type Token } from "./cursor";
import { contentOf, Declarations } from "./declarations";

const CONSEQUENCE = "GPRbuild would refuse this project. Units may be missed here until it is mended.";

type Settings = Declarations["settings"];

const readings = new WeakMap<object, Settings | Mistake>();

/** The first mistake of its text, or else its missing folders. */
export function mistakesIn(file: string, contents: { readonly text: string }): Diagnostic[] {
  let reading = readings.get(contents);
  if (!reading) readings.set(contents, (reading = read(new Source(file, contents.text))));
  const mistakes = reading instanceof Mistake ? [reading] : missingFolders(reading, path.dirname(file));
  return mistakes.map(({ at, message, advice }) => ({
    code: "project-file",
    severity: "warning",
    at,
    message,
    notes: [...(advice ? [advice] : []), CONSEQUENCE],
  }));
}

function read(source: Source): Settings | Mistake {
  try {
    const declarations = new Declarations(new Cursor(source));
    declarations.read();
    return declarations.settings;
  } catch (error) {
    if (error instanceof Mistake) return error;
    if (!(error instanceof RangeError)) throw error;
    return new Mistake({ source, start: 0, end: 0 }, "this project file is nested too deeply to be read");
  }
}

function missingFolders(settings: Settings, home: string): Mistake[] {
  const [only, ...others] = settings.get("source_dirs") ?? [];
  // With an empty Source_Files the folders are not looked at.
  const isExcused = settings.has("source_files");
  if (!only || only.isConditional || others.length > 0 || isExcused) return [];
  const resolved = (literal: Token): string =>
    path.resolve(home, contentOf(literal).replace(RECURSIVE, "$1").replaceAll("\\", "/"));
  // The build makes the folders for what it writes, and one of those may be a source folder too.
  const made = [...settings].flatMap(([key, all]) => (key.endsWith("_dir") ? all : []));
  const mayBeMade = (folder: string): boolean =>
    made.some(({ value }) => value.literals?.every((each) => isUnder(resolved(each), folder)) ?? true);
  return (only.value.literals ?? [])
    .filter((literal) => !disk.exists(resolved(literal)) && !mayBeMade(resolved(literal)))
    .map((literal) => new Mistake(literal, `the source folder ${quoted(literal)} does not exist`));
}
