/** Checks many files in one workspace, in bounded memory. */
import { checkFile } from "../rules";
import type { CheckSettings } from "../rules/settings";
import { withAllowance } from "../semantics/incremental/allowance";
import type { WorkspaceApi } from "../semantics/workspace-api";
import { placed } from "./placed-diagnostic";
import type { PlacedDiagnostic } from "./protocol";

/** In characters of source text, each of which takes about 25 bytes once it is analysed. */
export interface Room {
  /** Once the files in memory have more, bodies are condensed. */
  readonly held: number;
  /** What one file's check may analyse before room is made. */
  readonly slice: number;
}

/** Something of each file stays for good, which leaves less room for whole bodies. */
function roomFor(files: number): Room {
  return { held: Math.max(5_200_000 - 600 * files, 3_000_000), slice: 600_000 };
}

const FILES_BETWEEN_CLEARINGS = 16;
/** So that a check surely ends. */
const SLICE_GROWTH = 1.01;

export class Batch {
  private readonly results = new Map<string, PlacedDiagnostic[]>();
  private readonly wanted: ReadonlySet<string>;
  /** The files that the checks in hand have to read whole. */
  private readonly inUse = new Set<string>();

  constructor(
    private readonly workspace: WorkspaceApi,
    private readonly files: readonly string[],
    private readonly settings: CheckSettings,
    /** Called often, with the number of files that are done. */
    private readonly onProgress: (done: number) => void,
    private readonly room = roomFor(files.length),
  ) {
    this.wanted = new Set(files);
  }

  /** In the order of the files. */
  diagnostics(): PlacedDiagnostic[] {
    for (const [index, file] of this.workspace.inOrderOfChecking(this.files).entries()) {
      if (this.results.has(file)) continue;
      this.inUse.add(file);
      // One file's calls may lead through the whole project.
      for (let slice = this.room.slice; !this.check(file, slice); slice *= SLICE_GROWTH) this.makeRoom();
      this.inUse.clear();
      if (index % FILES_BETWEEN_CLEARINGS === 0) this.makeRoom();
    }
    return this.files.flatMap((file) => this.results.get(file) ?? []);
  }

  /** Says whether the allowance sufficed. */
  private check(file: string, allowance: number): boolean {
    const { workspace, settings, wanted, results } = this;
    this.onProgress(results.size);
    const found = withAllowance(allowance, () => checkFile(workspace, file, settings, (other) => wanted.has(other)));
    const misread = workspace.forgetMisread();
    for (const each of misread) this.inUse.add(each);
    if (!found) return false;
    if (misread.length > 0) return this.check(file, allowance);
    results.set(file, found.map(placed));
    workspace.release(file);
    return true;
  }

  /** Where it can be, a body is checked before it is condensed, which spares a second analysis. */
  private makeRoom(): void {
    const { workspace } = this;
    for (const file of workspace.surplusBodies(this.room.held)) {
      if (this.inUse.has(file)) continue;
      const isDue = this.wanted.has(file) && !this.results.has(file);
      if (isDue && workspace.followsFewCalls(file)) this.check(file, Infinity);
      workspace.condense(file);
    }
  }
}
