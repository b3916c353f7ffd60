// What a run needs of its host: the command line, the editor, the debugger or the explorer.
import type { Finding } from "../state/outcome";
import type { KernelEvent } from "./events";

export interface Host {
  write(text: string, stream: "output" | "error"): void;
  /** More input; null at its end; undefined if there is none yet, which makes `advance` return `input`. */
  read(): string | null | undefined;
  /** Called for each finding as it is made. */
  report?(finding: Finding): void;
  /** Events are built only when this is present. */
  listen?(event: KernelEvent): void;
}
