/** Checks files and folders. */
import { workers } from "../host";
import { catalog } from "../rules";
import { Workspace } from "../semantics";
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
  const named = job.paths.filter((path) => !folders.includes(path));
  const workspace = new Workspace({ files: named, folders: [...folders, ...job.include], keepsNames: false });
  const found = folders.map((folder) => workspace.filesUnder(folder));
  const files = [...new Set([...named, ...found.flatMap((listing) => listing.files)])];
  const skipped = found.flatMap((listing) => listing.skipped.map(placed));
  if (files.length === 0 && skipped.length === 0) {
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
  const batch = new Batch(workspace, files, { severities: new Map(job.severities) }, onProgress);
  const diagnostics = [...skipped, ...batch.diagnostics()];
  ahead?.end();
  return { kind: "checked", diagnostics, files: files.length };
}
