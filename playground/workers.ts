/** The page's way to the product: workers, which fetch the parser and each library unit from beside the page. */
import type { Sources } from "../server/src/run/protocol";
import { spawnFrom, Starter } from "../server/src/web/starter";

/** From the build. */
declare const SHIPPED_FILES: readonly string[];

const PROGRAM_NAME = "main.adb";
export const PROGRAM_FILE = `/${PROGRAM_NAME}`;

export const starter = new Starter(spawnFrom("worker.js"), {
  root: new URL(".", location.href).href,
  given: {},
  fetched: SHIPPED_FILES,
});

export function sourcesOf(text: string): Sources {
  return { files: [PROGRAM_FILE], buffers: [{ path: PROGRAM_FILE, text }] };
}
