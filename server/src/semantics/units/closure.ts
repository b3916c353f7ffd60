/** The units that a unit depends on, directly or not (RM 10.1.1(26)). */
import type { Analysis, UnitRecord } from "./records";

export function closureOf(start: Analysis): Set<UnitRecord> {
  const reached = new Set<UnitRecord>();
  const follow = ({ needs, parent }: Analysis): void => {
    for (const needed of needs) reached.add(needed);
    if (parent) reached.add(parent);
  };
  follow(start);
  for (const { analysis } of reached) if (analysis) follow(analysis);
  return reached;
}
