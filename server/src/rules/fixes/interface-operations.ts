/** The fix that gives a task or protected type the operations that its interfaces ask for. */
import type { ConcurrentShape, Entity, ObjectEntity, Subprogram, Subtype, Type } from "../../semantics/model";
import { fullName, isWithin, originOf } from "../../semantics/queries";
import type { Edit, Fix } from "../../syntax/diagnostic";
import { contains, textOf } from "../../syntax/source";
import { isFirstParameterOf, updatesFirstParameter } from "../legality/operands";
import { synchronizationOf } from "../legality/synchronization";
import type { Place } from "../rule";
import { appendTo, bodiesOf, specificationOf, type Outline } from "./bodies";
import { endOfWord, innerIndentationOf, linesAfter } from "./layout";

/** There is no fix when one of them cannot be an entry or a protected operation. */
export function addInterfaceOperations(
  missing: readonly Subprogram[],
  type: Type,
  shape: ConcurrentShape,
  { file, workspace }: Place,
): Fix[] {
  const { syntax } = shape;
  const writer = new OutlineWriter(type, shape);
  const outlines = missing.flatMap((inherited) => writer.outlineOf(inherited) ?? []);
  const lastProgenitor = syntax.progenitors.at(-1);
  const unit = file.units.find((each) => contains(each.syntax, syntax));
  const offset =
    syntax.visible.at(-1)?.end ?? (lastProgenitor && endOfWord({ ...lastProgenitor, end: syntax.end }, "with"));
  if (outlines.length < missing.length || offset === undefined || !unit) return [];
  const declarations = outlines.map((outline) => `overriding ${specificationOf(outline)};`);
  const edits: Edit[] = [linesAfter(syntax.source, offset, innerIndentationOf(syntax), declarations)];
  if (shape.kind === "protected" && unit.part === "declaration") workspace.bodyOf(unit);
  if (shape.kind === "protected" && shape.body) edits.push(appendTo(shape.body, bodiesOf(outlines)));
  const withed = unit.withs.map(({ name }) => `${name.toLowerCase()}.`);
  const needed = [...writer.libraryUnits].filter(
    (name) => !withed.some((each) => each.startsWith(`${name.toLowerCase()}.`)),
  );
  if (needed.length > 0) {
    const { source, start } = unit.syntax;
    edits.push({ at: { source, start, end: start }, text: needed.map((name) => `with ${name};\n`).join("") });
  }
  return [
    { title: missing.length === 1 ? `Add ${missing[0].name} to ${type.name}` : "Add the missing operations", edits },
  ];
}

/** Writes profiles with names that mean the same where the type is declared. */
class OutlineWriter {
  /** Those that the names need. */
  readonly libraryUnits = new Set<string>();

  constructor(
    private readonly type: Type,
    private readonly shape: ConcurrentShape,
  ) {}

  outlineOf(inherited: Subprogram): Outline | undefined {
    const form = this.formFor(inherited);
    if (!form) return undefined;
    const parameters = inherited.parameters.slice(1).map((parameter) => this.parameter(parameter));
    return {
      form,
      name: originOf(inherited).name,
      parameters,
      result: inherited.result && this.subtype(inherited.result),
    };
  }

  private formFor(inherited: Subprogram): Outline["form"] | undefined {
    if (!isFirstParameterOf(inherited, this.type)) return undefined;
    const isFunction = inherited.form === "function";
    const kind = synchronizationOf(inherited);
    if (this.shape.kind === "task") {
      const hasAccessParameter = inherited.parameters
        .slice(1)
        .some(({ subtype }) => "anonymous" in subtype.type.shape && subtype.type.shape.anonymous);
      return isFunction || hasAccessParameter || kind === "by_protected_procedure" ? undefined : "entry";
    }
    if (updatesFirstParameter(inherited) === isFunction) return undefined;
    return kind === "by_entry" ? "entry" : inherited.form;
  }

  private parameter({ name, mode = "in", aliased, subtype, initial }: ObjectEntity): string {
    // Only a literal is sure to mean the same here.
    const isLiteral = initial !== undefined && /^[\d"'-]|^(true|false|null)$/i.test(textOf(initial.at));
    const words = [
      aliased && "aliased",
      mode !== "in" && mode,
      this.subtype(subtype),
      isLiteral && `:= ${textOf(initial.at)}`,
    ];
    return `${name} : ${words.filter(Boolean).join(" ")}`;
  }

  private subtype(subtype: Subtype): string {
    const { shape } = subtype.type;
    const exclusion =
      subtype.excludesNull && !(subtype.mark ?? { excludesNull: !subtype.anonymous }).excludesNull ? "not null " : "";
    if (shape.kind === "access" && shape.anonymous) {
      const constant = shape.form === "constant" ? "constant " : "";
      return `${subtype.excludesNull ? "not null " : ""}access ${constant}${this.subtype(shape.designated)}`;
    }
    if (shape.kind === "accessSubprogram" && shape.anonymous) return textOf(subtype.type.at);
    if (shape.kind === "classWide") return `${this.nameOf(shape.root.firstSubtype)}'Class`;
    return exclusion + this.nameOf(subtype.anonymous && subtype.mark ? subtype.mark : subtype);
  }

  private nameOf(subtype: Subtype): string {
    if (!subtype.owner || isWithin(this.type, subtype.owner)) return subtype.name;
    let unit: Entity = subtype.owner;
    // A library unit is the outermost owner that is declared in the same file.
    while (unit.owner?.owner && unit.owner.at.source === unit.at.source) unit = unit.owner;
    if (unit.at.source !== this.type.at.source) this.libraryUnits.add(fullName(unit));
    return fullName(subtype);
  }
}
