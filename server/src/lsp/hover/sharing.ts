/** In the hover on a variable, a protected object or an entry: the tasks that read, write or call it. */
import { listOf, placeOf } from "../../rules/wording";
import type { Entity } from "../../semantics/model";
import { usersOf, type Use } from "../../semantics/sharing";
import type { Source } from "../../syntax/source";
import type { Project } from "../project";
import { escaped, field } from "./documentation";

const LABELS = { write: "Written by", read: "Read by", call: "Called by" };
const MOST_LINES = 8;

export function sharingParagraphs({ workspace }: Project, entity: Entity, source: Source): string[] {
  const { uses, unreadFiles } = usersOf(entity, source, workspace);
  if (uses.length === 0) return [];
  const lists = Object.entries(LABELS).flatMap(([kind, label]) => {
    const lines = linesOf(
      uses.filter((use) => use.kind === kind),
      entity.kind !== "subprogram",
    );
    return lines.length > 0 ? `**${label}:**\n${lines.map((line) => `- ${escaped(line)}`).join("\n")}` : [];
  });
  const callers = [
    ...new Set(uses.filter((use) => use.isUnguarded).map(({ moment }) => moment.actor.split(" ").at(-1) ?? "")),
  ];
  return [
    ...lists,
    ...(callers.length > 0
      ? [field("Not task-safe", `two tasks that call ${listOf(callers, "or")} at once may both write it.`)]
      : []),
    ...(unreadFiles > 0 ? [`${unreadFiles} more ${unreadFiles > 1 ? "files" : "file"} may use it.`] : []),
  ];
}

/** One for each task, with the first place where it does so. */
function linesOf(uses: readonly Use[], namesOperations: boolean): string[] {
  const byActor = new Map<string, Use[]>();
  for (const use of uses) {
    const actor = use.moment.actor.replace(/^a task of/, "the tasks of");
    byActor.set(actor, [...(byActor.get(actor) ?? []), use]);
  }
  const lines = [...byActor].map(([actor, own]) => {
    const { at, frame, locks } = own[0].moment;
    const operations = namesOperations ? [...new Set(own.flatMap(({ operation }) => operation?.name ?? []))] : [];
    const isLocked = own[0].kind !== "call" && own.every(({ moment }) => moment.locks.length > 0);
    const through = isLocked ? `, inside ${locks.at(-1)?.type.name}` : frame ? `, in ${frame.callee.name}` : "";
    return `${actor}${operations.length > 0 ? `: ${operations.join(", ")}` : through} (${placeOf(at)})`;
  });
  return lines.length > MOST_LINES + 1
    ? [...lines.slice(0, MOST_LINES), `and ${lines.length - MOST_LINES} more`]
    : lines;
}
