/** The bodies of the subprograms, entries and tasks of a text, and that text with the insides of some of them left out. */
import type * as ast from "../../syntax/ast";
import type { Diagnostic } from "../../syntax/diagnostic";
import type { Difference } from "../../syntax/difference";
import { lineOf, type Source, type Span } from "../../syntax/source";

/** Offsets, in the order of the text. */
export interface OutlinedBody {
  readonly start: number;
  /** After its profile and aspects, which are all that the rest of the file can see of it. */
  readonly headEnd: number;
  /** Its declarations, statements and handlers. */
  readonly insideStart: number;
  readonly insideEnd: number;
  readonly end: number;
  readonly hasDeclarations: boolean;
  /** No diagnostic is on any of its lines. */
  readonly isClean: boolean;
}

/** The outer bodies come before those within them. `whole` has the lines and columns of the source that was parsed. */
export function outlineOf(parsed: ast.SourceFile, whole: Source, diagnostics: readonly Diagnostic[]): OutlinedBody[] {
  const { source } = parsed;
  const placed = (offset: number): number => whole.offset(source.position(offset));
  const faultyLines = diagnostics.map(({ at }) => lineOf(at));
  return parsed.units
    .flatMap(({ item }) => bodiesIn(item))
    .map((body) => {
      const head = headOf(body);
      const [firstLine, lastLine] = [lineOf(body), source.position(body.end).line];
      return {
        start: placed(body.start),
        headEnd: placed(head.end),
        insideStart: placed((body.declarations.at(0) ?? body.statements.at(0))?.start ?? body.end),
        insideEnd: placed((body.handlers.at(-1) ?? body.statements.at(-1) ?? body).end),
        end: placed(body.end),
        hasDeclarations: body.declarations.length > 0,
        isClean: !faultyLines.some((line) => firstLine <= line && line <= lastLine),
      };
    });
}

type Body = ast.DeclarationOf<"subprogramBody" | "entryBody" | "concurrentBody">;

function bodiesIn(declaration: ast.Declaration): Body[] {
  const { kind } = declaration;
  if (kind === "packageBody" || (kind === "concurrentBody" && declaration.form === "protected"))
    return declaration.declarations.flatMap(bodiesIn);
  const isBody = kind === "subprogramBody" || kind === "entryBody" || kind === "concurrentBody";
  return isBody ? [declaration, ...declaration.declarations.flatMap(bodiesIn)] : [];
}

/** The last thing before its `is`. */
function headOf(body: Body): Span {
  if (body.kind === "entryBody") return body.barrier;
  const profile = body.kind === "subprogramBody" ? (body.result ?? body.parameters.at(-1)) : undefined;
  return body.aspects.at(-1) ?? profile ?? body.name;
}

export function shifted(body: OutlinedBody, { start, oldEnd, newEnd }: Difference): OutlinedBody {
  const moved = (offset: number): number => (offset <= start ? offset : offset + newEnd - oldEnd);
  return {
    ...body,
    start: moved(body.start),
    headEnd: moved(body.headEnd),
    insideStart: moved(body.insideStart),
    insideEnd: moved(body.insideEnd),
    end: moved(body.end),
  };
}

/** What is left keeps its line and column. The bodies are in order, and none holds another. */
export function withoutInsides(whole: Source, bodies: readonly OutlinedBody[]): string {
  let text = "";
  let copied = 0;
  for (const { insideStart, insideEnd, hasDeclarations } of bodies) {
    const [first, last] = [whole.position(insideStart), whole.position(insideEnd)];
    // The last statement still ends where it did, so that the next outline finds the same inside.
    const filler = `${hasDeclarations ? "pragma Page; begin " : ""}null${"\n".repeat(last.line - first.line)}`;
    text += whole.text.slice(copied, insideStart) + filler + ";".padStart(last.column - 1);
    copied = insideEnd;
  }
  return text + whole.text.slice(copied);
}
