/** Keeps what a stop sends to the views small, however many tasks and objects the run has made. */
import type { Snapshot, SourcePosition } from "../../../runtime/src/kernel";
import type { Scene } from "./protocol";

const CHARACTERS_OF_TASKS = 450_000;
const CHARACTERS_OF_OBJECTS = 250_000;

/** As many as fit, in their order; those that `matter` are taken first. */
function fitting<Item extends { readonly id: number }>(
  items: readonly Item[],
  matter: ReadonlySet<number>,
  characters: number,
): Item[] {
  const taken = new Set<Item>();
  for (const item of [...items.filter(({ id }) => matter.has(id)), ...items.filter(({ id }) => !matter.has(id))]) {
    if ((characters -= JSON.stringify(item).length) < 0 && taken.size > 0) break;
    taken.add(item);
  }
  return items.filter((item) => taken.has(item));
}

export function sceneOf(whole: Snapshot, positions: readonly SourcePosition[]): Scene {
  const matter = new Set([whole.current, ...whole.cycle]);
  const tasks = fitting(whole.tasks, matter, CHARACTERS_OF_TASKS);
  const objects = fitting(whole.objects, matter, CHARACTERS_OF_OBJECTS);
  const used = [...tasks, ...objects].flatMap(({ site, entries }) => [site, ...entries.map((entry) => entry.site)]);
  return {
    snapshot: { ...whole, tasks, objects },
    sites: Object.fromEntries(used.map((site) => [site, positions[site]])),
    omitted: whole.tasks.length - tasks.length + whole.objects.length - objects.length,
  };
}
