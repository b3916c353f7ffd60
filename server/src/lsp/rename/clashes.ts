/** Tries a renaming out. It clashes if any name then denotes something else, or if there is a new error. */
import { errorsIn } from "../../rules";
import { placeOf } from "../../rules/wording";
import type { Edit } from "../../syntax/diagnostic";
import { lineOf, textOf, type Source, type Span } from "../../syntax/source";
import { applied } from "../edits";
import { declarationOf } from "../navigation/occurrences";
import type { Project } from "../project";

interface Binding {
  readonly at: Span;
  readonly declaration: Span;
}

interface Reading {
  /** By the place of the name, as it is or will be after the edits. */
  readonly bindings: ReadonlyMap<number, Binding>;
  readonly errors: readonly { readonly at: Span; readonly code: string; readonly message: string }[];
}

function read({ workspace, open }: Project, file: string, spellings: RegExp, moved: (at: Span) => number): Reading {
  const references = workspace.analyze(file).references.filter(({ at }) => spellings.test(textOf(at)));
  const known = references.filter(({ entity }) => entity.kind !== "unknown");
  const bindings = new Map(known.map(({ at, entity }) => [moved(at), { at, declaration: declarationOf(entity) }]));
  const errors = errorsIn(workspace, file).map(({ at, code, message }) => ({ at, code, message }));
  if (!open.has(file)) workspace.release(file);
  return { bindings, errors };
}

/** Nothing may come between its start and its end, since the workspace holds the edited texts meanwhile. */
function withEdits<Result>(
  { workspace, open }: Project,
  edits: ReadonlyMap<Source, readonly Edit[]>,
  work: () => Result,
): Result {
  try {
    for (const [source, each] of edits) workspace.setBuffer(source.path, applied(source, each).text);
    return work();
  } finally {
    for (const { path: file } of edits.keys()) workspace.setBuffer(file, open.get(file)?.text);
  }
}

/** `edits` are in the order of the text. `files` are all that spell the old name or the new, which `spellings` matches. */
export function clashOf(
  project: Project,
  edits: ReadonlyMap<Source, readonly Edit[]>,
  files: readonly string[],
  spellings: RegExp,
): string | undefined {
  const byPath = new Map([...edits].map(([source, each]) => [source.path, each]));
  const moved = ({ source, start }: Span): number =>
    (byPath.get(source.path) ?? []).reduce(
      (offset, { at, text }) => (at.start < start ? offset + text.length - (at.end - at.start) : offset),
      start,
    );
  const before = files.map((file) => read(project, file, spellings, moved));
  const after = withEdits(project, edits, () =>
    files.map((file) => read(project, file, spellings, ({ start }) => start)),
  );
  const errors = after.flatMap((reading, index) =>
    reading.errors.filter(({ at }) => !before[index].errors.some((old) => lineOf(old.at) === lineOf(at))),
  );
  const error = errors.find(({ code }) => code === "duplicate-declaration") ?? errors.at(0);
  if (error?.code === "duplicate-declaration") return `${error.message} (${placeOf(error.at)})`;
  for (const [index, { bindings }] of before.entries()) {
    for (const [place, { at, declaration }] of bindings) {
      const now = after[index].bindings.get(place)?.declaration;
      if (now && (now.source.path !== declaration.source.path || now.start !== moved(declaration)))
        return `${textOf(at)} at ${placeOf(at)} would then denote what is declared at ${placeOf(now)}`;
    }
  }
  return error && `${error.message} (${placeOf(error.at)})`;
}
