/** The program under the debugger, with what is known of its source. */
import type { Program, ProtectedObject, SourcePosition } from "../../../runtime/src/kernel";
import { upperCase } from "../../../runtime/src/values";
import { concurrentTypeAt, generate, loadProgram, type Generated } from "../codegen";
import { type Build, legalPartition, refuseIfAny } from "../run/compile";
import { readDataFiles } from "../run/data-files";
import type { Workspace } from "../semantics";
import { Walker } from "../semantics/calls/walk";
import type { Declaration, Instance, ObjectEntity, Type } from "../semantics/model";
import { fullName, isNamed } from "../semantics/queries";
import type { Frame } from "./frame";
import { Hooks, type Place, type Routine } from "./instrumentation";
import type { LaunchOptions } from "./protocol";

/** Finds what a run-time value names only by its tag, the objects of packages, and the instances of Ada.Task_Attributes. */
class Census extends Walker {
  readonly taggedTypes = new Map<string, Type>();
  readonly attributeInstances: Instance[] = [];
  readonly packageObjects: ObjectEntity[] = [];

  override object(object: ObjectEntity): void {
    if (object.owner?.kind === "package" && !object.at.source.predefined) this.packageObjects.push(object);
  }

  override declaration(declaration: Declaration): void {
    if (declaration.kind !== "generic" && declaration.kind !== "genericBody") super.declaration(declaration);
  }

  override type(type: Type): void {
    if (type.tagged) this.taggedTypes.set(upperCase(fullName(type)), type);
  }

  override expansion(instance: Instance): void {
    if (isNamed(instance.generic, "ada.task_attributes")) this.attributeInstances.push(instance);
    else this.instanceContents(instance);
  }
}

export class Debuggee {
  readonly program: Program;
  readonly workspace: Workspace;
  readonly places: readonly Place[];
  readonly routines: readonly Routine[];
  readonly files: readonly string[];
  readonly stubs: Generated["stubs"];
  readonly census = new Census();

  constructor({ program, main, include, buffers, stubImports, dataFiles }: LaunchOptions, build: Build) {
    const { workspace, partition } = legalPartition({ files: [program], main, include, buffers });
    const hooks = new Hooks();
    const generated = generate(partition, { ...build, debug: hooks, stubImports, dataFiles: readDataFiles(dataFiles) });
    refuseIfAny(generated.refusals);
    this.program = loadProgram(generated, { watches: true });
    this.workspace = workspace;
    this.files = partition.files.map(({ syntax }) => syntax.source.path);
    this.stubs = generated.stubs;
    this.places = hooks.places;
    this.routines = hooks.routines;
    this.census.declarations(partition.units.map(({ declaration }) => declaration));
  }

  positionOf(frame: Frame): SourcePosition | undefined {
    const { at } = this.places[frame.place] ?? this.routines[frame.routine];
    return at && { file: at.source.path, ...at.source.position(at.start) };
  }

  typeOf({ type }: ProtectedObject): Type | undefined {
    const { typeIndex } = type as { typeIndex?: number };
    const [place] = this.places;
    return place && typeIndex !== undefined ? concurrentTypeAt(place.cx, typeIndex) : undefined;
  }
}
