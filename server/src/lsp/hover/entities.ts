/** The hover on a name: its declaration and comment, an entry's barrier, and whether a call may block. */
import { mayBlock } from "../../rules";
import type { Entity, Subprogram } from "../../semantics/model";
import { fullName, isSynchronized, originOf, ultimateSubprogramOf } from "../../semantics/queries";
import { textOf, type Source } from "../../syntax/source";
import { operationsImplementedBy } from "../navigation/targets";
import type { Project } from "../project";
import { writtenForm } from "./declarations";
import { codeBlock, documentationAt, documentationText, escaped, field, type Documentation } from "./documentation";
import type { Attempt } from "./patience";
import { sharingParagraphs } from "./sharing";

const TASKING_UNITS =
  /^(ada\.(task_|real_time|execution_time|dispatching|dynamic_priorities|a?synchronous_|interrupts)|system\.(multiprocessors|atomic_operations))/i;

const BLOCKING_PENDING = "*Still following its calls to see whether it may block. Hover again in a moment.*";
const SHARING_PENDING = "*Still finding the tasks that use it. Hover again in a moment.*";

/** What a renaming or an instance stands for. */
function originalOf(entity: Entity): Entity | undefined {
  switch (entity.kind) {
    case "subprogram":
      return entity.instance?.generic ?? ultimateSubprogramOf(entity);
    case "package":
      return entity.renames ?? entity.instance?.generic;
    case "generic":
    case "exception":
      return entity.renames;
    case "object":
      return entity.renames?.kind === "object" ? entity.renames.object : undefined;
    case "subtype":
      return entity.constraint ? undefined : entity.mark;
    default:
      return undefined;
  }
}

/** The entity, then what it renames or is an instance of, and so on. */
function lineageOf(entity: Entity): Entity[] {
  const lineage = new Set([entity]);
  for (const each of lineage) lineage.add(originalOf(each) ?? each);
  return [...lineage];
}

/** The user's comment, and the library's if the entity stands for something there. */
function documentationsOf(project: Project, entity: Entity): Documentation[] {
  const found = new Map<boolean, Documentation>();
  for (const each of lineageOf(entity)) {
    const { commented } = writtenForm(project, each);
    const documentation = commented && documentationAt(commented);
    if (documentation && !found.has(commented.source.predefined)) found.set(commented.source.predefined, documentation);
  }
  return [...found.values()];
}

function barrierText(project: Project, entry: Subprogram): string | undefined {
  if (entry.implementation.kind === "pending") project.workspace.complete(entry);
  const barrier = entry.implementation.kind === "body" ? entry.implementation.body.barrier : undefined;
  return barrier && `**Barrier:**\n${codeBlock(`when ${textOf(barrier.at).replace(/\s+/g, " ")}`)}`;
}

function blockingText(project: Project, subprogram: Subprogram): string {
  if (subprogram.form === "entry") return field("May block", "a caller waits until its call is served.");
  const answer = mayBlock(project.workspace, subprogram);
  switch (answer.kind) {
    case "blocks":
    case "io":
      return field("May block", answer.reason);
    case "never":
      return "**Does not block.**";
    case "unknown":
      return "**Not known to block:** it runs code that cannot be seen from here.";
  }
}

function subprogramFacts(project: Project, subprogram: Subprogram): (string | undefined)[] {
  const implemented = new Set(operationsImplementedBy(subprogram).map((each) => fullName(originOf(each))));
  return [
    implemented.size > 0
      ? field(subprogram.concurrentType ? "Implements" : "Overrides", [...implemented].join(", "))
      : undefined,
    subprogram.form === "entry" ? barrierText(project, subprogram) : undefined,
  ];
}

function homeText(entity: Entity): string | undefined {
  const home = fullName(entity).slice(0, -entity.name.length - 1);
  const isLocal = entity.owner?.kind === "subprogram" || entity.owner?.kind === "statementName";
  return home && !isLocal && entity.kind !== "package" ? `*in ${escaped(home)}*` : undefined;
}

function isAboutTasking(entity: Entity): boolean {
  const type = entity.kind === "object" ? entity.subtype.type : entity.kind === "subtype" ? entity.type : undefined;
  if (type && isSynchronized(type)) return true;
  return lineageOf(entity).some((each) => {
    const declared = each.owner?.kind === "package" && each.owner.instance ? each.owner.instance.generic : each;
    return each.at.source.predefined && TASKING_UNITS.test(fullName(declared));
  });
}

/** Beside another Ada server, which shows declarations and comments, only what concerns tasking is told. */
export function entityParagraphs(
  project: Project,
  entity: Entity,
  source: Source,
  attempt: Attempt,
): (string | undefined)[] {
  const factsOf = (isBlockingTold: boolean): (string | undefined)[] => [
    ...(entity.kind === "subprogram" ? subprogramFacts(project, entity) : []),
    entity.kind === "subprogram" && !isBlockingTold
      ? (attempt(() => blockingText(project, entity)) ?? BLOCKING_PENDING)
      : undefined,
    ...(attempt(() => sharingParagraphs(project, entity, source)) ?? [SHARING_PENDING]),
  ];
  if (!project.settings.general && !isAboutTasking(entity)) return factsOf(false);

  const documentations = documentationsOf(project, entity);
  const facts = factsOf(documentations.some(({ blocks }) => blocks));
  const texts = documentations.map(({ rm, example, ...told }) => [
    documentationText(told),
    documentationText({ effect: "", rm, example }),
  ]);
  return [
    codeBlock(writtenForm(project, entity).text),
    homeText(entity),
    ...texts.map(([told]) => told),
    ...facts,
    ...texts.map(([, sources]) => sources),
  ];
}
