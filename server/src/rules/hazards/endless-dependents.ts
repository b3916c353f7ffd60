/** A master waits for its tasks, so one with a task that never ends is never left (RM 9.3(5)). */
import { Walker } from "../../semantics/calls";
import type { Block, ConcurrentBody, Declaration, Expression, Statement, Type } from "../../semantics/model";
import { definingTypeOf, hasPart, isAccess, isElementary, isTask } from "../../semantics/queries";
import { endlessnessOf, isEndless, type Link } from "../../semantics/sharing";
import type { Span } from "../../syntax/source";
import type { Place, Rule } from "../rule";
import { placesAlong, sentenceAlong } from "../warnings/trails";
import { capitalized, describeSubprogram, describeType } from "../wording";
import { conductsAt, taskBodyOf } from "./conducts";

export const endlessDependents: Rule = {
  body(body, place) {
    if (body.kind !== "subprogramBody" || body.subprogram.aspects.has("no_return")) return;
    const isUnit = place.file.units.some(({ declaration, part }) => declaration === body && part !== "subunit");
    const isMain = isUnit && body.subprogram.parameters.length === 0;
    if (!isMain) checkMaster(body, `${describeSubprogram(body.subprogram)} can never return`, place);
  },
  statement(statement, place) {
    if (statement.kind === "block") checkMaster(statement, "this block can never be left", place);
  },
};

interface Dependent {
  readonly name: string;
  readonly type: Type;
  readonly at: Span;
}

function checkMaster(master: Block, consequence: string, place: Place): void {
  for (const { name, type, at } of dependentsOf(master)) {
    for (const body of taskBodiesIn(type, place)) {
      const chain = endlessChainOf(body, place);
      if (!chain || mayBeCutShort(master, body, place)) continue;
      place.report("endless-dependent", at, `${consequence}: it waits for ${name}, whose task never ends`, {
        notes: [
          `${capitalized(describeType(body.type))} ${sentenceAlong(chain)}`,
          'Give the loop a way out, such as an entry that stops it or "or terminate", or declare the task in a library package.',
        ],
        related: placesAlong(chain),
      });
    }
  }
}

function dependentsOf(master: Block): Dependent[] {
  const accessTypes = new Set<Type>();
  const dependents: Dependent[] = [];
  const note = (declaration: Declaration): void => {
    if (declaration.kind === "type" && isAccess(declaration.type)) accessTypes.add(declaration.type);
    if (declaration.kind === "package")
      [...declaration.package.visible, ...declaration.package.privatePart].forEach(note);
    if (declaration.kind === "packageBody") declaration.declarations.forEach(note);
    if (declaration.kind !== "object" || declaration.object.renames) return;
    const { name, subtype, at } = declaration.object;
    if (!isElementary(subtype.type)) dependents.push({ name, type: subtype.type, at });
  };
  master.declarations.forEach(note);
  if (accessTypes.size === 0) return dependents;
  const finder = new AllocatorFinder(accessTypes);
  finder.block(master);
  return [...dependents, ...finder.found];
}

/** An allocated task depends on the master of its access type (RM 9.3(2)). */
class AllocatorFinder extends Walker {
  readonly found: Dependent[] = [];

  constructor(private readonly accessTypes: ReadonlySet<Type>) {
    super();
  }

  override expression(expression: Expression): void {
    if (expression.kind === "allocator" && this.accessTypes.has(expression.type)) {
      const { type } = expression.subtype;
      this.found.push({ name: `the new ${type.name}`, type, at: expression.at });
    }
    super.expression(expression);
  }
}

function taskBodiesIn(type: Type, place: Place): ConcurrentBody[] {
  const parts = new Set<Type>();
  hasPart(type, () => false, parts);
  return [...parts].flatMap((part) => taskBodyOf(part, place) ?? []);
}

/** An exception that the task raises on purpose, or gets from a task that has ended, is a way out. */
function endlessChainOf(body: ConcurrentBody, place: Place): Link[] | undefined {
  const conducts = conductsAt(place);
  const chain = endlessnessOf(body, conducts.reach);
  if (!chain) return undefined;
  const { deeds, raises } = conducts.ofStatements(body.statements);
  const called = [...deeds.keys()].filter((deed) => typeof deed !== "string" && deed.kind === "type");
  const mayFail = deeds.has("unseen") || raises.some(({ isCheck }) => !isCheck);
  return mayFail || !called.every((type) => servesToTheEnd(type, place)) ? undefined : chain;
}

/** A terminate alternative is not taken while a caller lives. */
function servesToTheEnd(type: Type, place: Place): boolean {
  const body = taskBodyOf(type, place);
  if (!body || /\babort\s/i.test(place.file.syntax.source.text)) return false;
  const loops = body.statements.some((each) => each.kind === "loop" && isEndless(each));
  return (
    loops &&
    conductsAt(place)
      .ofStatements(body.statements)
      .raises.every(({ isCheck }) => isCheck)
  );
}

/** The task may be aborted, or the master is not meant to end either. */
function mayBeCutShort(master: Block, task: ConcurrentBody, place: Place): boolean {
  const { file, enclosing } = place;
  if (endlessnessOf(master, conductsAt(place).reach)) return true;
  if ([file.syntax.source, task.at.source].some(({ text }) => /\b(abort_task|os_exit)\b/i.test(text))) return true;
  const finder = new AbortFinder();
  for (const { declaration } of file.units) finder.declaration(declaration);
  if (task.at.source !== file.syntax.source) finder.isAny ||= /\babort\s/i.test(task.at.source.text);
  const isCalled = "subprogram" in master || enclosing.slice(1).some(({ kind }) => kind === "subprogramBody");
  return (
    finder.isAny ||
    finder.aborted.has(task.type) ||
    (isCalled && (finder.hasAbortablePart || finder.aborted.size > 0)) ||
    enclosing.some(
      (each) => each.kind === "asynchronousSelect" || (each.kind === "concurrentBody" && finder.aborted.has(each.type)),
    )
  );
}

class AbortFinder extends Walker {
  readonly aborted = new Set<Type>();
  /** An abort statement names a task whose type is not known. */
  isAny = false;
  hasAbortablePart = false;

  override statement(statement: Statement): void {
    this.hasAbortablePart ||= statement.kind === "asynchronousSelect";
    for (const { type } of statement.kind === "abort" ? statement.tasks : []) {
      this.aborted.add(definingTypeOf(type));
      this.isAny ||= !isTask(type) || type.shape.kind === "classWide";
    }
    super.statement(statement);
  }

  override expression(_expression: Expression): void {}
}
