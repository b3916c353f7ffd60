/** The units that a main subprogram needs (RM 10.2(2-6)). */
import type { Diagnostic } from "../../syntax/diagnostic";
import type { Span } from "../../syntax/source";
import { Walker } from "../calls/walk";
import { requiresBody } from "../declarations/completions";
import { isCompletedInBody } from "../declarations/subprograms";
import type * as model from "../model";
import { keyOf, ultimateSubprogramOf } from "../queries";
import { InputError } from "../workspace-api";
import type { Library } from "./library";
import { dottedName, namedItemOf, type UnitRecord } from "./records";

function canBeMain({ entity }: UnitRecord): boolean {
  return entity?.kind === "subprogram" && entity.parameters.length === 0;
}

export function findMain(files: readonly string[], name: string | undefined, library: Library): UnitRecord {
  const units = files.flatMap((file) => library.file(file).units).filter(({ part }) => part !== "subunit");
  const key = name?.toLowerCase();
  const named =
    units.findLast((unit) => unit.key === key) ??
    (key && units.length > 0 ? library.findLibraryUnit(key, units[0]) : undefined);
  if (name !== undefined) {
    if (!named) throw new InputError(`there is no unit ${name} in ${files.join(", ")}`);
    library.analyze(named);
    if (!canBeMain(named))
      throw new InputError(
        `${named.name} cannot be the main subprogram: that must be a library subprogram with no parameters`,
      );
    return named;
  }
  units.forEach((unit) => library.analyze(unit));
  const withs = units
    .flatMap(({ syntax }) => syntax.context)
    .flatMap((clause) => (clause.kind === "with" ? clause.names : []));
  const withed = new Set(withs.map((each) => dottedName(each).toLowerCase()));
  const candidates = units.filter(canBeMain);
  const main = candidates.findLast((unit) => !withed.has(unit.key)) ?? candidates.at(-1);
  if (!main)
    throw new InputError(
      `there is no main subprogram in ${files.join(", ")}: add a library procedure with no parameters`,
    );
  return main;
}

/** The unit with its subunits, to any depth. */
export function withSubunits(record: UnitRecord): UnitRecord[] {
  return [record, ...(record.analysis?.subunits.flatMap(withSubunits) ?? [])];
}

function awaitsBody({ implementation, instance }: model.Subprogram): boolean {
  return !instance && (implementation.kind === "pending" || isCompletedInBody(implementation));
}

/** Whether the package has operations in its body that can run with no name of theirs in the caller's text. */
function hasImplicitlyCalledBodies(declared: model.Package): boolean {
  return [...declared.visible, ...declared.privatePart].some((declaration) => {
    if (declaration.kind === "package") return hasImplicitlyCalledBodies(declaration.package);
    if (declaration.kind === "type")
      return declaration.type.shape.kind === "task" || declaration.type.shape.kind === "protected";
    const subprogram = declaration.kind === "subprogram" ? declaration.subprogram : undefined;
    return (
      subprogram !== undefined &&
      awaitsBody(subprogram) &&
      (subprogram.controllingType !== undefined || keyOf(subprogram.name) === '"="')
    );
  });
}

class InstanceExpander extends Walker {
  override declaration(declaration: model.Declaration): void {
    if (declaration.kind !== "generic" && declaration.kind !== "genericBody") super.declaration(declaration);
  }

  override expansion(instance: model.Instance): void {
    if (!instance.generic.at.source.predefined) this.instanceContents(instance);
  }

  override expression(): void {}
}

export class Closure {
  /** Library units only. */
  readonly records = new Set<UnitRecord>();
  readonly problems: Diagnostic[] = [];

  constructor(
    main: UnitRecord,
    private readonly library: Library,
  ) {
    this.records.add(main);
    for (const record of this.records) this.visit(record);
    this.expandInstances();
  }

  /** A body that is too large to copy must stop the run before it starts. */
  private expandInstances(): void {
    const own = [...this.records].filter(({ file }) => !file.syntax.source.predefined);
    const expander = new InstanceExpander();
    for (const { analysis } of own) if (analysis?.unit) expander.declaration(analysis.unit.declaration);
    const budgets = own.flatMap(withSubunits).map(({ analysis }) => analysis?.compilation?.copyBudget);
    const refusal = budgets.find((budget) => budget?.refusal)?.refusal;
    const isReported = own.some(({ analysis }) =>
      analysis?.unit?.diagnostics.some(({ code }) => code === "input-limit"),
    );
    if (refusal && !isReported) this.problems.push(refusal);
  }

  private report(code: string, at: Span, message: string): void {
    this.problems.push({ code, severity: "error", at, message });
  }

  private visit(record: UnitRecord): void {
    this.library.analyze(record);
    for (const { analysis, name } of withSubunits(record)) {
      if (!analysis) continue;
      for (const needed of [...analysis.needs, ...analysis.limitedWiths]) this.records.add(needed);
      for (const stub of analysis.missingSubunits) {
        const absence = this.library.absenceOf(`${name.toLowerCase()}.${stub.key}`, ["subunit"], record);
        this.report("missing-body", stub, `the subunit ${name}.${stub.text} ${absence}`);
      }
      for (const { code, at, message } of analysis.unit?.diagnostics ?? []) {
        if (code === "missing-unit")
          this.report(code, at, `${message.slice(0, message.indexOf(", so"))}, so the program cannot run`);
        else if (code === "analysis-failed") this.report(code, at, message);
      }
      for (const reference of analysis.compilation?.references ?? []) this.addPredefinedBodyFor(reference);
    }
    const { entity, file } = record;
    if (
      !file.syntax.source.predefined ||
      (entity?.kind === "package" && (entity.aspects.has("elaborate_body") || hasImplicitlyCalledBodies(entity)))
    )
      this.addBodyOf(record);
  }

  /** The body of a predefined unit is read only when something in it can run, which keeps start-up short. */
  private addPredefinedBodyFor({ entity, role }: model.Reference): void {
    if (role === "declaration" || role === "end" || !entity.at.source.predefined) return;
    const target = entity.kind === "subprogram" ? ultimateSubprogramOf(entity) : entity;
    const needsBody = target.kind === "generic" || (target.kind === "subprogram" && awaitsBody(target));
    const declaration = needsBody
      ? this.library.recordOf(target.kind === "generic" ? (target.renames ?? target) : target)
      : undefined;
    if (declaration) this.addBodyOf(declaration);
  }

  private readonly searched = new Set<UnitRecord>();

  private addBodyOf(declaration: UnitRecord): void {
    if (declaration.part !== "spec" || this.searched.has(declaration)) return;
    this.searched.add(declaration);
    const body = this.library.bodyOf(declaration);
    if (body) return void this.records.add(body);
    const { entity, syntax, name } = declaration;
    const unit = entity?.kind === "generic" && !entity.renames ? entity.template : entity;
    const isRequired =
      unit?.kind === "package" ? !unit.instance && requiresBody(unit) : unit?.kind === "subprogram" && awaitsBody(unit);
    if (!isRequired) return;
    const absence = this.library.absenceOf(declaration.key, ["body"], declaration);
    this.report("missing-body", namedItemOf(syntax)?.name ?? syntax, `the body of ${name} ${absence}`);
  }
}
