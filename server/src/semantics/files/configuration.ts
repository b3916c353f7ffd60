/** Which files of configuration pragmas govern a source file (RM 10.1.5(8)). */
import { disk, path } from "../../host";
import type { Finder } from "./finder";
import { foldersAbove, isUnder } from "./folders";
import type { Project } from "./projects";
import { identityOf } from "./sources";

export const CONFIGURATION_FILE = "gnat.adc";

const HAS_GLOBAL_PRAGMAS = /\bglobal_config/i;

/** GPRbuild reads only what the project names. With no project, GNAT reads the gnat.adc of the current folder. */
export function configurationFilesFor(file: string, finder: Finder, currentFolder: string | undefined): string[] {
  const id = identityOf(file);
  if (!path.isAbsolute(id)) return [];
  const owner = finder.projects.ownerOf(id) ?? finder.treeFor(file).find((project) => project.offers(id));
  if (owner) return [...new Set([...globalFilesFor(id, owner, finder), ...owner.localPragmaFiles])];
  const roots = finder.folders.map(identityOf);
  const within = foldersAbove(path.dirname(id)).filter(
    (folder, index) => index === 0 || roots.some((root) => isUnder(folder, root)),
  );
  return [...within, ...(currentFolder === undefined ? [] : [currentFolder])]
    .map((folder) => path.join(folder, CONFIGURATION_FILE))
    .filter((candidate) => disk.exists(candidate))
    .slice(0, 1);
}

/** Those of the project that is built. Where several might be, only what they all have is known. */
function globalFilesFor(file: string, owner: Project, finder: Finder): string[] {
  const { projects } = finder;
  const built = finder.builtProjectWith(file);
  if (built) return built.globalPragmaFiles;
  if (owner.globalPragmaFiles.length > 0 || projects.mentioning(HAS_GLOBAL_PRAGMAS, file).length === 0)
    return owner.globalPragmaFiles;
  const [first = [], ...others] = projects.rootsOver(owner, file).map(({ globalPragmaFiles }) => globalPragmaFiles);
  return first.filter((each) => others.every((files) => files.includes(each)));
}
