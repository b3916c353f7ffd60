/** From source files to a program that the kernel can run. Nothing illegal or unsupported gets past here. */
import { decodeToken, type Program } from "../../../runtime/src/kernel";
import { generate, loadProgram, type Generated, type GenerateOptions } from "../codegen";
import { errorsIn } from "../rules";
import { Workspace } from "../semantics";
import type { Partition } from "../semantics/model";
import type { Diagnostic } from "../syntax/diagnostic";
import { readDataFiles } from "./data-files";
import { requireFile, requireFolder } from "./given-paths";
import { placed } from "./placed-diagnostic";
import type { PlacedDiagnostic, Sources } from "./protocol";

/** The program is illegal, or uses what cannot be simulated. */
export class Refusal extends Error {
  constructor(readonly diagnostics: readonly PlacedDiagnostic[]) {
    super(diagnostics[0].message);
  }
}

export function refuseIfAny(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) throw new Refusal(diagnostics.map(placed));
}

export function legalPartition(sources: Sources): { workspace: Workspace; partition: Partition } {
  const { files, buffers = [], include = [], main } = sources;
  files.filter((file) => !buffers.some(({ path }) => path === file)).forEach(requireFile);
  include.forEach(requireFolder);
  const workspace = new Workspace({ files, folders: include });
  for (const { path, text } of buffers) workspace.setBuffer(path, text);

  // The given files come first, since an error there may be why no main subprogram is found.
  refuseIfAny([...new Set(files)].flatMap((file) => errorsIn(workspace, file)));
  const partition = workspace.partition(files, main);
  const others = partition.files.map(({ syntax }) => syntax.source.path).filter((file) => !files.includes(file));
  const isUnitMissing = partition.problems.some(({ code }) => code === "missing-unit");
  const causes = isUnitMissing ? workspace.mistakesInProjectsOf(files) : [];
  refuseIfAny([...others.flatMap((file) => errorsIn(workspace, file)), ...partition.problems, ...causes]);
  return { workspace, partition };
}

/** Plain data, which one thread can give to another. */
export interface Translation {
  readonly generated: Generated;
  readonly main: string;
  /** The user's files that the program is made of. */
  readonly files: readonly string[];
}

export type Build = Pick<GenerateOptions, "races" | "revision" | "states">;

/** The build under which a token was made, or else the plain one. */
export function buildFor(replay: string | undefined): Build {
  const schedule = replay === undefined ? undefined : decodeToken(replay);
  return { races: schedule?.model === "explorer", revision: schedule?.revision };
}

/** Reads and checks the sources once, for any number of builds. */
export function translator(sources: Sources): (build: Build) => Translation {
  const { partition } = legalPartition(sources);
  const dataFiles = readDataFiles(sources.dataFiles);
  return (build) => {
    const generated = generate(partition, { ...build, stubImports: sources.stubImports, dataFiles });
    refuseIfAny(generated.refusals);
    return { generated, main: partition.main.name, files: partition.files.map(({ syntax }) => syntax.source.path) };
  };
}

export function translate(sources: Sources, build: Build): Translation {
  return translator(sources)(build);
}

export function compile(sources: Sources, build: Build): Translation & { program: Program } {
  const translation = translate(sources, build);
  return { ...translation, program: loadProgram(translation.generated) };
}
