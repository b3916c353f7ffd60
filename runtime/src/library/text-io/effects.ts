// What the operations on files read and write. Two tasks may use one file at once only to look at it (RM A(3)), but
// printing to the terminal is let pass: everybody does it, and it can change nothing but the order of the lines.
import { IN_LIBRARY, type Kernel } from "../../kernel";
import type { Effect } from "../builtin";
import { files } from "./file-system";
import { type Contents, type Device, IN_FILE } from "./text-file";

interface AnyFile {
  readonly device?: Device;
  readonly mode: number;
  readonly name: string;
  readonly contents: Contents;
}

type Stream = "input" | "output" | "error";

function isTerminal({ device }: AnyFile): boolean {
  return device === "output" || device === "error";
}

function use(k: Kernel, file: AnyFile | null, changes: boolean): void {
  if (file === null || isTerminal(file)) return;
  k[changes ? "write" : "read"](file, "v", IN_LIBRARY);
  // Another file object may be open on the same external file.
  k[changes && file.mode !== IN_FILE ? "write" : "read"](file.contents, "v", IN_LIBRARY);
}

function useName(k: Kernel, name: string, changes: boolean): void {
  if (name !== "") k[changes ? "write" : "read"](files(k).directory, name, IN_LIBRARY);
}

function current(k: Kernel, stream: Stream): AnyFile {
  if (k.program.facts?.redirects) k.read(files(k), stream, IN_LIBRARY);
  return files(k)[stream];
}

/** The position on the terminal depends on the order of printing, which no search varies or hashes. */
function readPosition(k: Kernel, file: AnyFile | null): void {
  const varies = k.concurrent || k.schedule.loopsRun;
  if (file !== null && isTerminal(file) && varies) k.approximate("the program asks where on the terminal it prints");
  use(k, file, false);
}

function print(k: Kernel): void {
  const file = current(k, "output");
  if (isTerminal(file)) return;
  k.assigned(true);
  k.read(file, "v", IN_LIBRARY);
  if (k.concurrent) k.approximate("tasks may print to one file, through Set_Output");
}

const LOOKING =
  "(wide_)?(mode|name|form|is_open|size|index|flush|end_of_\\w+|look_ahead|is_exhausted|(line|page)_length)";
const READING = "(wide_)?(get_\\w+|skip_\\w+)";
const WRITING = "(wide_)?(put\\w*|new_\\w+|set_(col|line|line_length|page_length))";

export const fileEffects: readonly (readonly [RegExp, Effect])[] = [
  [/^text_io\.(standard_\w+|leading_token|padded|complaint|\w+_image)$/, () => {}],
  ...(["input", "output", "error"] as const).flatMap((stream): [RegExp, Effect][] => [
    [new RegExp(`^text_io\\.current_${stream}$`), (k) => current(k, stream)],
    [new RegExp(`^text_io\\.set_${stream}$`), (k) => k.write(files(k), stream, IN_LIBRARY)],
  ]),
  [/^(text|binary)_io\.create$/, (k, _old: unknown, _mode: number, name: string) => useName(k, name, true)],
  [/^(text|binary)_io\.open$/, (k, _old: unknown, _mode: number, name: string) => useName(k, name, false)],
  [
    /^(text_io\.delete|binary_io\.remove)$/,
    (k, file: AnyFile | null) => {
      use(k, file, true);
      useName(k, file?.name ?? "", true);
    },
  ],
  [/^text_io\.(col|line|page)$/, readPosition],
  [new RegExp(`^(text|binary)_io\\.${LOOKING}$`), (k, file: AnyFile | null) => use(k, file, false)],
  [
    new RegExp(`^(text|binary)_io\\.(${READING}|${WRITING}|close|reset|truncate|set_index|(read|write)_\\w+)$`),
    (k, file: AnyFile | null) => use(k, file, true),
  ],
  [/^current_io\.(col|line|page)$/, (k) => readPosition(k, current(k, "output"))],
  [/^current_io\.end_of_/, (k) => use(k, current(k, "input"), false)],
  [new RegExp(`^current_io\\.${READING}$`), (k) => use(k, current(k, "input"), true)],
  [new RegExp(`^current_io\\.(${WRITING}|flush|(line|page)_length)$`), print],
];
