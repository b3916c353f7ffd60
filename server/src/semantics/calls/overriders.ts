/** The subprograms that a dispatching call may reach, among the types that a file declares or depends on. */
import type { AnalyzedFile, Expression, Instance, Subprogram, Type } from "../model";
import { correspondingOperations } from "../queries";
import { Walker } from "./walk";

/** For each dispatching operation, those of descendant types that inherit or override it. */
export function overridersIn(file: AnalyzedFile): ReadonlyMap<Subprogram, readonly Subprogram[]> {
  const collector = new OverriderCollector();
  const units = new Set(file.units);
  for (const { declaration, withs } of units) {
    collector.declaration(declaration);
    if (declaration.kind === "packageBody") collector.package(declaration.package);
    for (const { unit } of withs) if (unit && !unit.syntax.source.predefined) units.add(unit);
  }
  return collector.overriders;
}

class OverriderCollector extends Walker {
  readonly overriders = new Map<Subprogram, Subprogram[]>();

  override type(type: Type): void {
    for (const primitive of type.tagged ? type.primitives : []) {
      for (const operation of correspondingOperations(primitive).slice(1)) {
        const known = this.overriders.get(operation);
        if (known) known.push(primitive);
        else this.overriders.set(operation, [primitive]);
      }
    }
  }

  override expansion({ unit }: Instance): void {
    if (unit.kind === "package") this.package(unit);
  }

  /** An expression declares no type. */
  override expression(_expression: Expression): void {}
}
