// The policies in force, from the configuration pragmas and the profile that implies some of them (RM D.13).
import type { Configuration, DispatchingPolicy } from "./program";

export class Policies {
  /** Whether the program names a dispatching policy, and so relies on priorities and on one processor. */
  readonly prioritiesBind: boolean;
  readonly priorityQueuing: boolean;
  /** Whether a protected action inherits its object's ceiling. */
  readonly ceilings: boolean;
  readonly checkCeilings: boolean;
  readonly detectBlocking: boolean;
  readonly maxEntryQueueLength: number;

  constructor(private readonly configuration: Configuration) {
    const { profile, dispatching, bands } = configuration;
    const hasProfile = profile !== undefined;
    this.prioritiesBind = hasProfile || dispatching !== undefined || (bands?.length ?? 0) > 0;
    this.priorityQueuing = configuration.priorityQueuing ?? false;
    this.checkCeilings = hasProfile || (configuration.ceilingLocking ?? false);
    this.ceilings = this.checkCeilings || this.prioritiesBind;
    this.detectBlocking = hasProfile || (configuration.detectBlocking ?? false);
    this.maxEntryQueueLength = configuration.maxEntryQueueLength ?? (profile === "ravenscar" ? 1 : Infinity);
  }

  /** The policy at one priority; undefined if the program names none. */
  dispatchingAt(priority: number): DispatchingPolicy | undefined {
    if (!this.prioritiesBind) return undefined;
    const { bands, dispatching } = this.configuration;
    return bands?.find(({ first, last }) => first <= priority && priority <= last)?.policy ?? dispatching ?? "fifo";
  }
}
