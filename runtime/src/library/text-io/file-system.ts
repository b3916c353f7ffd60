// The files of one run: the three standard ones, and those that the program creates in memory (RM A.8.2).
import type { Kernel } from "../../kernel";
import { modeError, nameError, statusError, useError } from "../predefined-exceptions";
import { type Contents, IN_FILE, OUT_FILE, TextFile } from "./text-file";

/** A File_Type value; null until it is first opened. */
export type File = TextFile | null;

export class FileSystem {
  readonly standardInput: TextFile;
  readonly standardOutput: TextFile;
  readonly standardError: TextFile;
  input: TextFile;
  output: TextFile;
  error: TextFile;
  private readonly directory = new Map<string, Contents>();

  constructor(private readonly k: Kernel) {
    this.input = this.standardInput = new TextFile(k, "input", IN_FILE, "*stdin");
    this.output = this.standardOutput = new TextFile(k, "output", OUT_FILE, "*stdout");
    this.error = this.standardError = new TextFile(k, "error", OUT_FILE, "*stderr");
    k.atExit(() => [this.standardOutput, this.standardError].forEach((file) => file.endLine()));
  }

  create(old: File, mode: number, name: string, form: string): TextFile {
    return this.connect(old, mode, name, form, { text: "" });
  }

  open(old: File, mode: number, name: string, form: string): TextFile {
    const contents = this.directory.get(name);
    if (contents === undefined) nameError(this.k, `${name}: no such file; a program sees only the files that it creates`);
    return this.connect(old, mode, name, form, contents);
  }

  private connect(old: File, mode: number, name: string, form: string, contents: Contents): TextFile {
    if (old?.isOpen) statusError(this.k, "file already open");
    if (name !== "") this.directory.set(name, contents);
    const file = new TextFile(this.k, "memory", mode, name, form, contents);
    file.rewind(mode);
    return file;
  }

  close(file: TextFile): void {
    file.endLine();
    file.isOpen = false;
  }

  delete(file: TextFile): void {
    if (file.device !== "memory") useError(this.k, "a standard file cannot be deleted");
    this.close(file);
    this.directory.delete(file.name);
  }

  reset(file: TextFile, mode: number): void {
    if (mode !== file.mode && [this.input, this.output, this.error].includes(file)) {
      modeError(this.k, "the mode of a current default file cannot change");
    }
    if (file.device !== "memory") useError(this.k, "a standard file cannot be reset");
    file.endLine();
    file.rewind(mode);
  }
}

export function files(k: Kernel): FileSystem {
  return k.state(FileSystem, () => new FileSystem(k));
}

export function opened(k: Kernel, file: File): TextFile {
  return file?.isOpen ? file : statusError(k, "file not open");
}

export function readable(k: Kernel, file: File): TextFile {
  const open = opened(k, file);
  return open.mode === IN_FILE ? open : modeError(k, "file not readable");
}

export function writable(k: Kernel, file: File): TextFile {
  const open = opened(k, file);
  return open.mode !== IN_FILE ? open : modeError(k, "file not writable");
}
