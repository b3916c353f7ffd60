/** The machine's file system. */
import { accessSync, constants, existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import type { Dirent, Stats } from "node:fs";
import type { Disk, FileStatus } from "../interface";

function kindOf(entry: Dirent | Stats): FileStatus["kind"] {
  return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "other";
}

export const disk: Disk = {
  exists: existsSync,
  status(path) {
    const status = statSync(path);
    return { kind: kindOf(status), size: status.size, modified: status.mtimeMs };
  },
  requireReadable: (path) => accessSync(path, constants.R_OK),
  read: (path) => readFileSync(path),
  list: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? "link" : kindOf(entry),
    })),
  realPath: (path) => realpathSync.native(path),
};
