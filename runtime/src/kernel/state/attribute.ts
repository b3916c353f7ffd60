// An instance of Ada.Task_Attributes (RM C.7.2).
import type { Site } from "../../values/exceptions";
import type { VectorClock } from "./locations";
import type { MaybeSteps } from "./program";
import type { Resource } from "./resources";
import type { Task } from "./task";

/** Its values are the library's own access values. */
export class Attribute {
  readonly kind = "attribute";
  readonly description = "a task attribute";
  readonly values = new Map<Task, unknown>();
  /** One lock covers the instance. Its holder may take it again, from an Adjust or Finalize. */
  holder: Task | null = null;
  depth = 0;
  readonly waiting: Task[] = [];
  clock: VectorClock | null = null;

  constructor(
    readonly resource: Resource,
    /** Where the package was instantiated. */
    readonly site: Site,
    /** Finalizes and frees a value. */
    readonly release: (value: unknown) => MaybeSteps,
  ) {}
}
