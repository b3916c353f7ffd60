// Words that findings and views share.
import type { EventDetail } from "./events";

/** "A", "A and B", "A, B, C and 7 more". */
export function listNames(names: readonly string[], conjunction = "and", total = names.length): string {
  const shown = total > 4 ? [...names.slice(0, 3), `${total - 3} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export function describeAtomic({ name, write, service }: Extract<EventDetail, { kind: "atomic" }>): string {
  return service ? `calls ${service} on ${name}` : `${write ? "writes" : "reads"} ${name}`;
}
