/** Checks files and folders. */
import { catalog, checkFile } from "../rules";
import { Workspace } from "../semantics";
import { InputError } from "../semantics/workspace-api";
import type { Channel } from "./channel";
import { isFolder, requireFolder } from "./given-paths";
import { placed } from "./placed-diagnostic";
import type { CheckJob, JobMessage, PlacedDiagnostic } from "./protocol";

const PROGRESS_MILLISECONDS = 100;

export function checkPaths(job: CheckJob, channel: Channel): JobMessage {
  const unknown = job.severities.find(([code]) => !catalog.has(code));
  if (unknown) throw new InputError(`there is no diagnostic code "${unknown[0]}"; docs/diagnostics.md lists them`);
  job.include.forEach(requireFolder);
  const folders = job.paths.filter(isFolder);
  const named = job.paths.filter((path) => !folders.includes(path));
  const workspace = new Workspace({ files: named, folders: [...folders, ...job.include] });
  const found = folders.map((folder) => workspace.filesUnder(folder));
  const files = [...new Set([...named, ...found.flatMap((listing) => listing.files)])];
  const skipped = found.flatMap((listing) => listing.skipped.map(placed));
  if (files.length === 0 && skipped.length === 0) {
    throw new InputError(`there is no Ada file in ${folders.join(", ")}`);
  }

  const settings = { severities: new Map(job.severities) };
  const checked = new Set(files);
  const byFile = new Map<string, PlacedDiagnostic[]>();
  let nextProgress = 0;
  for (const [index, file] of workspace.inOrderOfChecking(files).entries()) {
    if (performance.now() > nextProgress) {
      channel.post({ kind: "progress", text: `${index} of ${files.length} files`, fraction: index / files.length });
      nextProgress = performance.now() + PROGRESS_MILLISECONDS;
    }
    byFile.set(file, checkFile(workspace, file, settings, (other) => checked.has(other)).map(placed));
    workspace.release(file);
  }
  const diagnostics = [...skipped, ...files.flatMap((file) => byFile.get(file) ?? [])];
  return { kind: "checked", diagnostics, files: files.length };
}
