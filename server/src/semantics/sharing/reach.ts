/** Follows calls into other files only so far: each costs a whole analysis, and a large project has no end. */
import { contains, type Source, type Span } from "../../syntax/source";
import { isLanguageDefined, type CallGraph } from "../calls";
import type { AnalyzedFile, Entity, Subprogram, SubprogramBody, Type, Unit } from "../model";
import { ultimateSubprogramOf } from "../queries";
import type { WorkspaceApi } from "../workspace-api";

/** In characters of other files. A body is charged once it has been read, so the last one may go over. */
const ALLOWANCE = 50_000;
/** A longer declaration has a body that is too long. */
const LONGEST_DECLARATION = 8_000;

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
  admits(at: Span, widens = true): boolean {
    if (this.admitted.has(at.source)) return true;
    if (!widens || !this.couldAdmit(at)) return false;
    this.charge(at);
    return true;
  }

  couldAdmit({ source }: Span): boolean {
    return (
      this.admitted.has(source) ||
      (!source.predefined && source.text.length <= Math.min(this.allowance, LONGEST_DECLARATION))
    );
  }

  /** Counts a file that has been read. */
  charge({ source }: Span): void {
    if (!this.admitted.has(source)) this.allowance -= source.text.length;
    this.admitted.add(source);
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
    const body = callee.implementation.kind === "body" ? callee.implementation.body : undefined;
    if (body) this.charge(body.at);
    return { subprogram: callee, body };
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
