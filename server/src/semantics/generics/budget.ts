/** Bounds the copying of generics: those that each hold two instances of another grow exponentially. */
import type { Diagnostic } from "../../syntax/diagnostic";
import {
  MAX_INSTANCE_BODY_NODES,
  MAX_INSTANCE_DEPTH,
  MAX_INSTANCE_NODES,
  MAX_UNIT_INSTANCE_NODES,
} from "../../syntax/limits";
import { LimitExceeded } from "../limit-exceeded";
import type { Instance, Region } from "../model";

/** One for each compilation unit. Once it is overdrawn, nothing more is copied for that unit. */
export class CopyBudget {
  /** Why the body of some instance is missing. Bodies are copied on demand, long after the unit's own diagnostics. */
  refusal: Diagnostic | undefined;
  private total = 0;
  private openBodies = 0;
  private overdraft: LimitExceeded | undefined;

  /** For one more node, of an instance that has `own` so far. */
  spend(own: number): void {
    const limit = this.openBodies > 0 ? MAX_INSTANCE_BODY_NODES : MAX_INSTANCE_NODES;
    if (own > limit) this.overdraw(`instance has more than ${limit.toLocaleString("en")} parts`);
    if (++this.total > MAX_UNIT_INSTANCE_NODES)
      this.overdraw(
        `instance and those before it have more than ${MAX_UNIT_INSTANCE_NODES.toLocaleString("en")} parts`,
      );
    if (this.overdraft) throw this.overdraft;
  }

  /** Undefined past the limit. */
  bodyOf(instance: Instance, copy: Instance["body"]): ReturnType<Instance["body"]> {
    this.openBodies++;
    try {
      if (depthOf(instance.unit) > MAX_INSTANCE_DEPTH)
        this.overdraw(
          `instance lies inside more than ${MAX_INSTANCE_DEPTH} others, as when generics instantiate each other`,
        );
      if (this.overdraft) throw this.overdraft;
      return copy();
    } catch (fault) {
      if (!(fault instanceof LimitExceeded)) throw fault;
      this.refusal ??= fault.at(instance.at);
      return undefined;
    } finally {
      this.openBodies--;
    }
  }

  private overdraw(message: string): void {
    this.overdraft ??= new LimitExceeded(message);
  }
}

function depthOf(unit: Region): number {
  let depth = 0;
  for (let each = unit.owner; each; each = each.owner) if ("instance" in each && each.instance) depth++;
  return depth;
}
