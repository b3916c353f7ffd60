// A walk over the code that the user wrote and that can run: no library unit, and a generic only in its instances.
import { Walker } from "../../semantics/calls";
import type { Declaration, Instance, Partition } from "../../semantics/model";

export class UserCodeWalker extends Walker {
  partition({ units }: Partition): void {
    for (const { declaration } of units) if (!declaration.at.source.predefined) this.declaration(declaration);
  }

  override declaration(declaration: Declaration): void {
    if (declaration.kind !== "generic" && declaration.kind !== "genericBody") this.runnable(declaration);
  }

  override expansion(instance: Instance): void {
    if (!instance.unit.at.source.predefined) this.instanceContents(instance);
  }

  /** A declaration that is not generic. */
  protected runnable(declaration: Declaration): void {
    super.declaration(declaration);
  }
}
