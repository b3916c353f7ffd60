/** How messages name entities and places. */
import { path } from "../host";
import type { Subprogram, Type } from "../semantics/model";
import type { RelatedPlace } from "../syntax/diagnostic";
import { lineOf, type Span } from "../syntax/source";

export { counted, listOf } from "../semantics/wording";

/** The first line of a construct, without its comment, so that a long one is not underlined whole. */
export function headOf(span: Span): Span {
  const { source, start } = span;
  const [line] = source.text.slice(start, Math.min(span.end, start + 200)).split(/[\r\n]|\s--/, 1);
  return { source, start, end: start + line.trimEnd().length };
}

/** Such as `link.adb:15`. */
export function placeOf(span: Span): string {
  return `${path.basename(span.source.path).replace(/^untitled:/, "")}:${lineOf(span)}`;
}

/** Such as `task Server` or `protected type Buffer`. */
export function describeType({ shape, name }: Type): string {
  if (shape.kind === "task") return shape.single ? `task ${name}` : `task type ${name}`;
  if (shape.kind === "protected") return shape.single ? `protected object ${name}` : `protected type ${name}`;
  if (shape.kind !== "interface") return `type ${name}`;
  return shape.form === "plain" ? `interface ${name}` : `${shape.form} interface ${name}`;
}

/** Such as `Log.Add` or `Link.Send`: with the task, protected unit or package that declares it. */
export function shortName({ name, owner, concurrentType }: Subprogram): string {
  if (concurrentType) return `${concurrentType.name}.${name}`;
  return owner?.kind === "package" && owner.owner ? `${owner.name}.${name}` : name;
}

/** Such as `protected procedure Log.Add` or `entry Server.Go`. */
export function describeSubprogram(subprogram: Subprogram): string {
  const { form, concurrentType, name } = subprogram;
  if (!concurrentType) return `${form} ${name}`;
  return `${form === "entry" ? form : `protected ${form}`} ${shortName(subprogram)}`;
}

export function declaredHere({ name, at }: { readonly name: string; readonly at: Span }): RelatedPlace {
  return { at, message: `${name} is declared here` };
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
