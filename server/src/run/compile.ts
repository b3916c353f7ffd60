/** From source files to a program that the kernel can run. Nothing illegal or unsupported gets past here. */
import type { Program } from "../../../runtime/src/kernel";
import { generate, loadProgram, type Generated } from "../codegen";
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
  refuseIfAny([...others.flatMap((file) => errorsIn(workspace, file)), ...partition.problems]);
  return { workspace, partition };
}

/** Plain data, which one thread can give to another. */
export interface Translation {
  readonly generated: Generated;
  readonly main: string;
  /** The user's files that the program is made of. */
  readonly files: readonly string[];
}

export function translate(sources: Sources, options: { races: boolean }): Translation {
  const { partition } = legalPartition(sources);
  const generated = generate(partition, {
    ...options,
    stubImports: sources.stubImports,
    dataFiles: readDataFiles(sources.dataFiles),
  });
  refuseIfAny(generated.refusals);
  return { generated, main: partition.main.name, files: partition.files.map(({ syntax }) => syntax.source.path) };
}

export function compile(sources: Sources, options: { races: boolean }): Translation & { program: Program } {
  const translation = translate(sources, options);
  return { ...translation, program: loadProgram(translation.generated) };
}
