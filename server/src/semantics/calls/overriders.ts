/** The subprograms that a dispatching call may reach. */
import { Memo } from "../incremental/memo";
import type { AnalyzedFile, Expression, Generic, Instance, Subprogram, Type } from "../model";
import { correspondingOperations } from "../queries";
import type { WorkspaceApi } from "../workspace-api";
import { filesNaming, homeFilesOf } from "./clients";
import { Walker } from "./walk";

/** For each operation, those that inherit or override it. */
type Overridings = ReadonlyMap<Subprogram, readonly Subprogram[]>;

const overridingsByFile = new WeakMap<AnalyzedFile, Overridings>();
const derivingFiles = new Memo<Type, readonly AnalyzedFile[]>();

/** The operations of descendant types: those of `known`, and those found from the operation's own type downwards. */
export function overridersOf(operation: Subprogram, known: AnalyzedFile[], workspace: WorkspaceApi): Subprogram[] {
  const operations = new Set([operation]);
  const read = new Set<AnalyzedFile>();
  const readAll = (files: readonly AnalyzedFile[]): void => {
    for (const file of files) {
      if (!read.has(file)) for (const each of overridingsIn(file).get(operation) ?? []) operations.add(each);
      read.add(file);
    }
  };
  readAll(known);
  for (const { controllingType: type } of operations) {
    if (type) readAll(derivingFiles.get(type, () => filesDeriving(type, workspace)));
  }
  return [...operations].slice(1);
}

/** A type that a generic declares has a new copy in each instance. */
function filesDeriving(type: Type, workspace: WorkspaceApi): AnalyzedFile[] {
  const generics: Generic[] = [];
  for (let { owner } = type; owner; owner = owner.owner) if (owner.kind === "generic") generics.push(owner);
  const before = "\\b(new|and)\\s+(\\w+\\.)*";
  return [type, ...generics].flatMap((entity) => [
    ...homeFilesOf(entity, workspace),
    ...filesNaming(entity, workspace, { before }),
  ]);
}

/** Of the types of the file, and of the declaration that it completes. */
export function overridingsIn(file: AnalyzedFile): Overridings {
  let overridings = overridingsByFile.get(file);
  if (!overridings) {
    const collector = new OverridingCollector();
    for (const { declaration } of file.units) {
      if (declaration.kind === "packageBody") collector.package(declaration.package);
      collector.declaration(declaration);
    }
    overridingsByFile.set(file, (overridings = collector.found));
  }
  return overridings;
}

export function forgetOverriders(file: AnalyzedFile, isIdle: (overrider: Subprogram) => boolean): void {
  const kept = [...overridingsIn(file)].map(
    ([operation, all]) => [operation, all.filter((each) => !isIdle(each))] as const,
  );
  overridingsByFile.set(file, new Map(kept.filter(([, { length }]) => length > 0)));
}

class OverridingCollector extends Walker {
  readonly found = new Map<Subprogram, Subprogram[]>();

  override type(type: Type): void {
    for (const primitive of type.tagged ? type.primitives : []) {
      for (const operation of correspondingOperations(primitive).slice(1)) {
        this.found.set(operation, [...(this.found.get(operation) ?? []), primitive]);
      }
    }
  }

  override expansion({ unit }: Instance): void {
    if (unit.kind === "package") this.package(unit);
  }

  /** An expression declares no type. */
  override expression(_expression: Expression): void {}
}
