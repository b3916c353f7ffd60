/** The subprograms that a dispatching call may reach. */
import type { AnalyzedFile, Expression, Instance, Subprogram, Type, Unit } from "../model";
import { correspondingOperations } from "../queries";
import type { WorkspaceApi } from "../workspace-api";
import { filesNaming } from "./clients";
import { Walker } from "./walk";

/** It knows the types that a file declares or depends on, and looks for more in the files that derive from those. */
export class Overriders extends Walker {
  private readonly known = new Map<Subprogram, Set<Subprogram>>();
  private readonly read = new Set<Unit>();
  private readonly searched = new Set<Type>();

  constructor(
    private readonly workspace: WorkspaceApi,
    private readonly file: AnalyzedFile,
  ) {
    super();
  }

  /** The operations of descendant types that inherit or override `operation`. */
  of(operation: Subprogram): Subprogram[] {
    this.collect(this.file);
    const operations = new Set([operation]);
    for (const { controllingType: type } of operations) {
      if (type && !this.searched.has(type)) {
        this.searched.add(type);
        const before = "\\b(new|and)\\s+(\\w+\\.)*";
        for (const file of filesNaming(type, this.workspace, { before })) this.collect(file);
      }
      for (const overrider of this.known.get(operation) ?? []) operations.add(overrider);
    }
    return [...operations].slice(1);
  }

  override type(type: Type): void {
    for (const primitive of type.tagged ? type.primitives : []) {
      for (const operation of correspondingOperations(primitive).slice(1)) {
        this.known.set(operation, (this.known.get(operation) ?? new Set<Subprogram>()).add(primitive));
      }
    }
  }

  override expansion({ unit }: Instance): void {
    if (unit.kind === "package") this.package(unit);
  }

  /** An expression declares no type. */
  override expression(_expression: Expression): void {}

  private collect(file: AnalyzedFile): void {
    const units = [...file.units];
    for (const unit of units) {
      if (this.read.has(unit)) continue;
      this.read.add(unit);
      const { declaration, withs } = unit;
      this.declaration(declaration);
      if (declaration.kind === "packageBody") this.package(declaration.package);
      for (const { unit: withed } of withs) if (withed && !withed.syntax.source.predefined) units.push(withed);
    }
  }
}
