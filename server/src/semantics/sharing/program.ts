/** Traces the program that a file belongs to, from the elaboration of its units to whatever may be called. */
import type { CallGraph } from "../calls";
import type { AnalyzedFile, ConcurrentBody, Declaration, Entity, Package, SubprogramBody, Unit } from "../model";
import { fullName, isLibraryLevel } from "../queries";
import type { WorkspaceApi } from "../workspace-api";
import { enter } from "./calls";
import { startTask } from "./creation";
import { activate, elaborate, elaborateBody, elaboratePackage } from "./declarations";
import { Guard, type Priority, type Trace } from "./model";
import { DEFAULT_PRIORITY, priorityAspectOf } from "./priorities";
import { Reach, unitOf } from "./reach";
import { contentsOf } from "./summaries";
import { Tracer, World } from "./tracer";

export interface TraceOptions {
  /** Default priorities matter then, even in a main subprogram with no task in sight. */
  readonly locksByCeiling?: boolean;
  /** Subprograms to trace as called by anyone: the first even if a task here calls them too, the others only if none does. */
  readonly exported?: readonly SubprogramBody[];
  readonly unreached?: readonly SubprogramBody[];
}

/** How the actor is named that runs a subprogram for a task that is not in sight. */
export const CALLER = "any caller of";

/** A package that more files with tasks use is a library of many programs. */
const MOST_PEERS = 12;

/** Text that starts a thread. */
export const CONCURRENT_TEXT = /\btask\s+body\s|\battach_handler\b/i;

/** Undefined when the file has nothing to do with tasks, which is found without analysing any other body. */
export function traceOf(
  workspace: WorkspaceApi,
  file: AnalyzedFile,
  calls: CallGraph,
  options: TraceOptions = {},
): Trace | undefined {
  const units = file.units.flatMap((unit) => (unit.part === "subunit" ? (parentOf(unit, workspace) ?? []) : unit));
  const mains = units.flatMap(({ declaration }) => (isMain(declaration) ? [declaration] : []));
  const program = new Program(workspace, new Reach(calls, file), units, mains);
  const hasTasks =
    units.some(isConcurrent) || (mains.length > 0 && units.some((unit) => program.taskUnitsOf(unit).length > 0));
  const isAsked = options.exported !== undefined || (options.locksByCeiling === true && mains.length > 0);
  return hasTasks || isAsked ? program.trace(file, options) : undefined;
}

function isMain(declaration: Declaration): declaration is SubprogramBody {
  if (declaration.kind !== "subprogramBody") return false;
  const { parameters, owner, name } = declaration.subprogram;
  return parameters.length === 0 && owner?.kind === "package" && /^\w+$/.test(name);
}

/** The tasks of a declaration that has a body are checked with that body. */
function isConcurrent({ declaration, syntax }: Unit): boolean {
  if (declaration.kind !== "package") return declaration.kind !== "generic" && contentsOf(declaration).isConcurrent;
  const { source, start, end } = syntax;
  return contentsOf(declaration).isConcurrent && !/^[ \t]*task\s/im.test(source.text.slice(start, end));
}

/** The library unit's body that holds the stub. */
function parentOf({ declaration }: Unit, workspace: WorkspaceApi): Unit | undefined {
  let entity: Entity | undefined =
    declaration.kind === "concurrentBody"
      ? declaration.type.owner
      : declaration.kind === "subprogramBody"
        ? declaration.subprogram.owner
        : undefined;
  while (entity && unitOf(entity, workspace)?.part === "subunit") entity = entity.owner;
  const unit = entity && unitOf(entity, workspace);
  return unit?.part === "declaration" ? workspace.bodyOf(unit) : unit;
}

/** Its body may belong to another partition (RM E.2.3). */
function isRemote({ syntax }: Unit): boolean {
  return /\bremote_call_interface\b/i.test(syntax.source.text);
}

function properOf(declaration: Declaration): Declaration {
  return declaration.kind === "genericBody" ? declaration.body : declaration;
}

function packageOf({ declaration }: Unit): Package | undefined {
  const proper = properOf(declaration);
  return proper.kind === "package" || proper.kind === "packageBody" ? proper.package : undefined;
}

class Program {
  private readonly t: Tracer;
  private readonly elaborated = new Set<Package | Unit>();

  constructor(
    private readonly workspace: WorkspaceApi,
    private readonly reach: Reach,
    private readonly units: readonly Unit[],
    private readonly mains: readonly SubprogramBody[],
  ) {
    const world = new World(workspace, reach);
    this.t = new Tracer(world, world.environment);
  }

  trace(file: AnalyzedFile, { exported = [], unreached = [], locksByCeiling = false }: TraceOptions): Trace {
    const { t, units, mains } = this;
    const pragmas = [...file.configuration, ...units.flatMap((unit) => unit.pragmas)];
    const activatesLate = pragmas.some(
      ({ name, arguments: [policy] }) => name === "partition_elaboration_policy" && policy?.word === "sequential",
    );
    t.master = { ...t.master, activatesLate };
    t.priority = this.mainPriority(file, locksByCeiling);
    const generics = units.filter(
      ({ declaration }) => declaration.kind === "generic" || declaration.kind === "genericBody",
    );
    for (const unit of units) if (!generics.includes(unit)) this.elaborate(unit);
    for (const peer of this.peers()) this.elaborate(peer);
    activate(t);
    // Which of these is called, and in what order, is not known: each is traced as if it were the only one.
    const choice = {};
    let arm = 0;
    const alone = (actor: string, walk: () => void): void => {
      t.actor = actor;
      t.refuel();
      t.within(Guard.Always, choice, arm++, walk);
    };
    for (const main of mains) alone("the main program", () => enter(t, main));
    t.priority = undefined;
    // The tasks of a generic package stand for those of an instance, and do not run beside them.
    for (const unit of generics) alone("", () => this.elaborate(unit));
    const contents = units.map(({ declaration }) => contentsOf(declaration));
    const forced = mains.length > 0 ? [] : exported;
    // An instance has the text of its generic, which need not be traced again.
    const isTraced = (body: SubprogramBody | ConcurrentBody): boolean =>
      t.world.traced.has(body) || [...t.world.traced].some(({ at }) => at === body.at);
    for (const body of new Set([...exported, ...unreached, ...contents.flatMap(({ creators }) => [...creators])])) {
      if (body.subprogram.concurrentType || (isTraced(body) && !forced.includes(body))) continue;
      alone(`${CALLER} ${body.subprogram.name}`, () => {
        // Its caller may have met the other tasks before.
        if (exported.length + unreached.length === 0) t.unseen(body.at);
        enter(t, body);
      });
    }
    for (const body of contents.flatMap(({ taskBodies }) => taskBodies)) {
      if (isTraced(body)) continue;
      const { type, at } = body;
      alone("", () => {
        t.unseen(at);
        startTask(t, undefined, { kind: "task", name: `a task of type ${type.name}`, type, creation: t.now(type.at) });
      });
    }
    const { threads, variables, visits } = t.world;
    return { threads, variables, visits, isWhole: mains.length > 0 && !t.world.lacksTask };
  }

  /** The units that this one names and that start tasks, told from their text. */
  taskUnitsOf(unit: Unit): Unit[] {
    return unit.withs.flatMap(({ unit: named }) => {
      if (!named || named.syntax.source.predefined) return [];
      if (this.units.includes(named)) return [named];
      if (!this.reach.couldAdmit(named.syntax) || isRemote(named)) return [];
      const isItsBody = new RegExp(`\\bbody\\s+${named.name.replaceAll(".", "\\.")}\\s`, "i");
      const starts =
        contentsOf(named.declaration).isConcurrent ||
        this.workspace.clientsOf(named.name, CONCURRENT_TEXT, isItsBody).length > 0;
      return starts && this.reach.admits(named.syntax) ? [named] : [];
    });
  }

  /** A package is elaborated after those that it names, with its body straight after its declaration. */
  private elaborate(unit: Unit): void {
    const { t, elaborated, workspace } = this;
    const entity = packageOf(unit);
    if (elaborated.has(entity ?? unit)) return;
    elaborated.add(entity ?? unit);
    const declaration = entity && unitOf(entity, workspace);
    const body = unit.part === "declaration" && entity ? workspace.bodyOf(unit) : unit;
    for (const part of new Set([declaration, body]))
      for (const named of part ? this.taskUnitsOf(part) : []) this.elaborate(named);
    t.actor = `the elaboration of ${unit.name}`;
    t.refuel();
    if (unit.declaration.kind === "instance") elaborate(t, unit.declaration);
    if (entity) elaboratePackage(t, entity);
    if (entity?.body) {
      this.reach.charge(entity.body.at);
      elaborateBody(t, entity.body);
    }
    if (!t.master.activatesLate) activate(t);
  }

  /** Other packages with tasks, which use a package whose variables the tasks here have reached. */
  private peers(): Unit[] {
    const { workspace, units, t } = this;
    if (this.mains.length > 0) return [];
    const homes = new Set<string>();
    for (const { object, accesses } of t.world.variables) {
      const isUsed = object && isLibraryLevel(object) && accesses.some(({ thread }) => thread.kind !== "environment");
      const home = isUsed ? unitOf(object, workspace) : undefined;
      if (home) homes.add(home.name);
    }

    const files = new Set([...homes].flatMap((name) => workspace.clientsOf(name, CONCURRENT_TEXT)));
    for (const { syntax } of units) files.delete(syntax.source.path);
    if (files.size > MOST_PEERS) return [];
    return [...files]
      .filter((path) => this.isInOneProgramWith(path))
      .flatMap((path) => {
        const source = workspace.source(path);
        return this.reach.admits({ source, start: 0, end: 0 }) ? workspace.analyze(path).units : [];
      })
      .filter((unit) => unit.declaration.kind === "packageBody" && this.reach.admits(unit.declaration.package.at));
  }

  /** Some file names both packages, or none names either yet. */
  private isInOneProgramWith(path: string): boolean {
    const { workspace, units } = this;
    const name = /^package\s+body\s+([\w.]+)/im.exec(workspace.source(path).text)?.[1];
    if (!name) return false;
    const theirs = workspace.clientsOf(name);
    const ours = units.flatMap((unit) => workspace.clientsOf(unit.name));
    return theirs.some((each) => ours.includes(each)) || (theirs.length <= 2 && new Set(ours).size <= 2);
  }

  /** A library subprogram that another unit names is no main one, and runs at its callers' priorities. */
  private isCalled({ subprogram, at }: SubprogramBody): boolean {
    const name = fullName(subprogram);
    const isNamedHere = this.units.some(({ withs }) =>
      withs.some((each) => each.name.toLowerCase() === name.toLowerCase()),
    );
    const named = new RegExp(`\\b${subprogram.name}\\s*[,;]`, "i");
    return isNamedHere || this.workspace.clientsOf(name, named).some((path) => path !== at.source.path);
  }

  /** The environment task has the priority of the main subprogram (RM D.1(18)), which may be in another file. */
  private mainPriority({ syntax }: AnalyzedFile, hasDefault: boolean): Priority | undefined {
    const { mains, workspace } = this;
    const aspects = mains.map(({ subprogram }) => priorityAspectOf(subprogram.aspects));
    const aspect = aspects.find(Boolean);
    if ((aspect ? mains.length > 1 : !hasDefault) || mains.some((main) => this.isCalled(main))) return undefined;
    const value = aspect?.value?.value;
    if (aspect) return typeof value === "bigint" ? { value, origin: "static", at: aspect.at } : undefined;
    const elsewhere = mains.length > 0 ? [] : workspace.mainsFor(syntax.source.path);
    const isGiven = elsewhere.some(({ file }) => /\bpriority\b/i.test(workspace.source(file).text));
    return isGiven ? undefined : { value: DEFAULT_PRIORITY, origin: "default" };
  }
}
