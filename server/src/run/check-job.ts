/** Checks files and folders. */
import { workers } from "../host";
import { applySettings, catalog } from "../rules";
import { Workspace } from "../semantics";
import { isProjectFile } from "../semantics/files/folders";
import { InputError } from "../semantics/workspace-api";
import { Batch } from "./batch";
import type { Channel } from "./channel";
import { isFolder, requireFolder } from "./given-paths";
import { ParseAhead } from "./parse-ahead";
import { placed } from "./placed-diagnostic";
import type { CheckJob, JobMessage } from "./protocol";

const PROGRESS_MILLISECONDS = 100;

export function checkPaths(job: CheckJob, channel: Channel): JobMessage {
  const unknown = job.severities.find(([code]) => !catalog.has(code));
  if (unknown) throw new InputError(`there is no diagnostic code "${unknown[0]}"; docs/diagnostics.md lists them`);
  job.include.forEach(requireFolder);
  const folders = job.paths.filter(isFolder);
  const projects = job.paths.filter((path) => !folders.includes(path) && isProjectFile(path));
  const named = job.paths.filter((path) => !folders.includes(path) && !projects.includes(path));
  const workspace = new Workspace({ files: named, folders: [...folders, ...job.include], keepsNames: false });
  const found = folders.map((folder) => workspace.filesUnder(folder));
  const ofProjects = projects.flatMap((project) => workspace.sourcesOfProject(project));
  const files = [...new Set([...named, ...ofProjects, ...found.flatMap((listing) => listing.files)])];
  const skipped = found.flatMap((listing) => listing.skipped.map(placed));
  if (files.length + projects.length + skipped.length === 0) {
    throw new InputError(`there is no Ada file in ${folders.join(", ")}`);
  }

  const ahead = ParseAhead.of(files, workspace);
  let nextProgress = 0;
  const onProgress = (done: number): void => {
    if (performance.now() < nextProgress) return;
    channel.post({ kind: "progress", text: `${done} of ${files.length} files`, fraction: done / files.length });
    workers.paceCollector?.();
    nextProgress = performance.now() + PROGRESS_MILLISECONDS;
  };
  const settings = { severities: new Map(job.severities) };
  const listed = found.flatMap((listing) => listing.projects);
  const mistakes = applySettings(workspace.mistakesInProjectsOf([...projects, ...listed, ...files]), settings);
  const ofFiles = new Batch(workspace, files, settings, onProgress).diagnostics();
  const diagnostics = [...skipped, ...mistakes.map(placed), ...ofFiles];
  ahead?.end();
  return { kind: "checked", diagnostics, files: files.length };
}
