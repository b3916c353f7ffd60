// The files of one run: the three standard ones, and those that the program creates in memory (RM A.8.2).
import type { Kernel } from "../../kernel";
import { bytesOfText, textOfBytes } from "../../values/bytes";
import { surroundingsOf } from "../../values/surroundings";
import { modeError, nameError, statusError, useError } from "../predefined-exceptions";
import { type Contents, hostOf, IN_FILE, INOUT_FILE, OUT_FILE, TextFile } from "./text-file";

/** A File_Type value; null until it is first opened. */
export type File = TextFile | null;

interface Openable {
  readonly isOpen: boolean;
  readonly mode: number;
}

/** The folder that holds what has that full path. */
export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

class FileSystem {
  readonly standardInput: TextFile;
  readonly standardOutput: TextFile;
  readonly standardError: TextFile;
  input: TextFile;
  output: TextFile;
  error: TextFile;
  /** Files and folders, by their full paths. */
  readonly directory = new Map<string, Contents>();
  readonly folders = new Set(["/"]);
  currentFolder = "/";

  constructor(private readonly k: Kernel) {
    this.input = this.standardInput = new TextFile(k, "input", IN_FILE, "*stdin");
    this.output = this.standardOutput = new TextFile(k, "output", OUT_FILE, "*stdout");
    this.error = this.standardError = new TextFile(k, "error", OUT_FILE, "*stderr");
    for (const [name, text] of surroundingsOf(k).files) this.directory.set(`/${bytesOfText(name)}`, { text });
    k.atExit(() => [this.standardOutput, this.standardError].forEach((file) => file.finish()));
  }

  /** The same for all spellings of a name. */
  pathOf(name: string): string {
    const parts: string[] = [];
    for (const part of (name.startsWith("/") ? name : `${this.currentFolder}/${name}`).split("/")) {
      if (part === "..") parts.pop();
      else if (part !== "" && part !== ".") parts.push(part);
    }
    return `/${parts.join("/")}`;
  }

  create(old: File, mode: number, name: string, form: string): TextFile {
    return this.connect(mode, name, form, this.newContents(old, name));
  }

  open(old: File, mode: number, name: string, form: string): TextFile {
    return this.connect(mode, name, form, this.existingContents(old, name));
  }

  newContents(old: Openable | null, name: string): Contents {
    const contents: Contents = { text: "" };
    this.checkClosed(old);
    if (name === "") return contents;
    const path = this.pathOf(name);
    if (this.folders.has(path)) useError(this.k, `${name} is a directory`);
    this.directory.set(path, contents);
    // The program may count on a folder that its user has made, such as /tmp.
    for (let folder = parentOf(path); folder !== "/"; folder = parentOf(folder)) this.folders.add(folder);
    return contents;
  }

  existingContents(old: Openable | null, name: string): Contents {
    this.checkClosed(old);
    return this.directory.get(this.pathOf(name)) ?? this.missing(name);
  }

  noteMissing(name: string): void {
    hostOf(this.k).missingFile?.(textOfBytes(name, false));
  }

  missing(name: string): never {
    this.noteMissing(name);
    nameError(this.k, `${name}: no such file; a program sees only the files that it creates or is given with --file`);
  }

  remove(name: string): void {
    this.directory.delete(this.pathOf(name));
  }

  private checkClosed(file: Openable | null): void {
    if (file?.isOpen) statusError(this.k, "file already open");
  }

  private connect(mode: number, name: string, form: string, contents: Contents): TextFile {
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
    this.remove(file.name);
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

export function opened<Kind extends Openable>(k: Kernel, file: Kind | null): Kind {
  return file?.isOpen ? file : statusError(k, "file not open");
}

export function readable<Kind extends Openable>(k: Kernel, file: Kind | null): Kind {
  const open = opened(k, file);
  return open.mode === IN_FILE || open.mode === INOUT_FILE ? open : modeError(k, "file not readable");
}

export function writable<Kind extends Openable>(k: Kernel, file: Kind | null): Kind {
  const open = opened(k, file);
  return open.mode !== IN_FILE ? open : modeError(k, "file not writable");
}
