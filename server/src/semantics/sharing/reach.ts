/** Follows calls into other files only so far: each costs a whole analysis, and a large project has no end. */
import { contains, type Source, type Span } from "../../syntax/source";
import { isLanguageDefined, type CallGraph } from "../calls";
import type { AnalyzedFile, Entity, Subprogram, SubprogramBody, Type, Unit } from "../model";
import { ultimateSubprogramOf } from "../queries";
import type { WorkspaceApi } from "../workspace-api";

/** In characters of the declarations whose bodies are read. A body is some times the size of its declaration. */
const ALLOWANCE = 30_000;
const LEAST_COST = 1_500;

/** What it admits depends only on the order of the requests, never on what happens to be analysed already. */
export class Reach {
  private readonly admitted = new Set<Source>();
  private allowance = ALLOWANCE;

  constructor(
    private readonly calls: CallGraph,
    file: AnalyzedFile,
  ) {
    this.admitted.add(file.syntax.source);
    for (const { declaration } of file.units) {
      const own = declaration.kind === "genericBody" ? declaration.body : declaration;
      if (own.kind === "packageBody") this.admitted.add(own.package.at.source);
      if (own.kind === "subprogramBody") this.admitted.add(own.subprogram.at.source);
      if (own.kind === "concurrentBody") this.admitted.add(own.type.at.source);
    }
  }

  /** Whether the bodies of what is declared at that place may be read. `widens`: the allowance may be spent on it. */
  admits({ source }: Span, widens = true): boolean {
    if (this.admitted.has(source)) return true;
    const cost = Math.max(LEAST_COST, source.text.length);
    if (!widens || source.predefined || cost > this.allowance) return false;
    this.allowance -= cost;
    this.admitted.add(source);
    return true;
  }

  /** What a call runs, through renamings and inheritance. It has no body when that is out of reach. */
  resolve(named: Subprogram, widens = true): { subprogram: Subprogram; body?: SubprogramBody } {
    const subprogram = ultimateSubprogramOf(named.overriddenBy ?? named);
    const { implementation, instance, at } = subprogram;
    if (isLanguageDefined(subprogram)) return { subprogram };
    // What a body declares can be named only from code that is being read already.
    const isInBody = implementation.kind === "body" && implementation.body.at.source === at.source && !instance;
    if (!isInBody && !this.admits(instance?.generic.at ?? at, widens)) return { subprogram };
    const callee = this.calls.stepTo({ kind: "subprogram", subprogram }, at, "named", []).at(0)?.callee ?? subprogram;
    return { subprogram: callee, body: callee.implementation.kind === "body" ? callee.implementation.body : undefined };
  }
}

/** The compilation unit whose text declares the entity. */
export function unitOf({ at }: Entity | Type, workspace: WorkspaceApi): Unit | undefined {
  return workspace.analyze(at.source.path).units.find(({ syntax }) => contains(syntax, at));
}

/** Analyses the body of the unit that declares the entity. */
export function completeUnitOf(entity: Entity | Type, workspace: WorkspaceApi): void {
  for (let region = entity.owner; region; region = region.owner) if ("instance" in region) region.instance?.body();
  const unit = unitOf(entity, workspace);
  if (unit?.part === "declaration") workspace.bodyOf(unit);
}
