// The policies in force, from the configuration pragmas and the profile that implies some of them (RM D.13).
import type { Configuration, DispatchingPolicy, Restrictions } from "./program";

export class Policies {
  /** Whether the program names a dispatching policy, and so relies on priorities and on its number of processors. */
  readonly prioritiesBind: boolean;
  readonly priorityQueuing: boolean;
  /** Ordered_FIFO_Queuing: of several open entries, the one with the oldest call is served (RM D.4(7.3)). */
  readonly servesOldest: boolean;
  /** Whether a protected action inherits its object's ceiling. */
  readonly ceilings: boolean;
  readonly checkCeilings: boolean;
  /** GNAT's Inheritance_Locking: the holder of a lock inherits the priorities of those who wait for it. */
  readonly inheritance: boolean;
  readonly detectBlocking: boolean;
  readonly maxEntryQueueLength: number;
  readonly restrictions: Restrictions;
  readonly processors: number;
  readonly timeSlice: number | null;

  constructor(private readonly configuration: Configuration) {
    const { profile, dispatching, bands, queuing, locking, restrictions } = configuration;
    const hasProfile = profile !== undefined;
    this.prioritiesBind = hasProfile || dispatching !== undefined || (bands?.length ?? 0) > 0;
    this.priorityQueuing = queuing === "priority";
    this.servesOldest = queuing === "ordered-fifo";
    this.checkCeilings = hasProfile || locking === "ceiling";
    this.inheritance = locking === "inheritance";
    this.ceilings = this.checkCeilings || (this.prioritiesBind && !this.inheritance);
    this.detectBlocking = hasProfile || (configuration.detectBlocking ?? false);
    this.maxEntryQueueLength = Math.min(
      restrictions?.maxEntryQueueLength ?? Infinity,
      profile === "ravenscar" ? 1 : Infinity,
    );
    this.restrictions = {
      ...restrictions,
      ...(hasProfile && { noTaskTermination: true, noDynamicCpuAssignment: true }),
    };
    this.timeSlice = configuration.timeSlice ?? null;
    this.processors = configuration.processors ?? 1;
  }

  /** Whether the first of two delay alternatives that expire together, or of two for one entry, is always taken. */
  get followsTextualOrder(): boolean {
    return this.priorityQueuing || this.servesOldest;
  }

  /** The policy at one priority; undefined if the program names none. */
  dispatchingAt(priority: number): DispatchingPolicy | undefined {
    if (!this.prioritiesBind) return undefined;
    const { bands, dispatching } = this.configuration;
    return bands?.find(({ first, last }) => first <= priority && priority <= last)?.policy ?? dispatching ?? "fifo";
  }
}
