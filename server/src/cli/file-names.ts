/** Jobs work with absolute paths; the user reads them as they were typed. */
import path from "node:path";
import type { FileNamer } from "../run/report-text";

function within(folder: string, file: string): string | undefined {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] === ".." || path.isAbsolute(relative) ? undefined : relative;
}

export function absolute(paths: readonly string[]): string[] {
  return paths.map((typed) => path.resolve(typed));
}

export function namerFor(typedPaths: readonly string[]): FileNamer {
  const names = new Map(typedPaths.map((typed) => [path.resolve(typed), typed]));
  const nameOf = (file: string): string => {
    for (const typed of [...typedPaths, "."]) {
      const relative = within(path.resolve(typed), file);
      if (relative !== undefined) return path.join(typed, relative);
    }
    return file;
  };
  return (file) => {
    const name = names.get(file) ?? nameOf(file);
    names.set(file, name);
    return name;
  };
}
