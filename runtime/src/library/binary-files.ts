// The files of Sequential_IO, Direct_IO and Stream_IO (RM A.8, A.12.1). They share a directory with Text_IO's.
import type { Kernel } from "../kernel";
import { type Bodies, plain, pure } from "./builtin";
import { dataError, endError } from "./predefined-exceptions";
import { files, opened, readable, writable } from "./text-io/file-system";
import { APPEND_FILE, type Contents } from "./text-io/text-file";

/** The element size of a stream file, whose bytes are the characters of the file's text. */
const BYTES = -1;

class BinaryFile {
  isOpen = true;
  /** Where the next read or write happens, from 1. */
  index = 1;

  constructor(
    public mode: number,
    readonly name: string,
    readonly form: string,
    readonly elementSize: number,
    readonly contents: Contents,
  ) {
    this.rewind(mode);
  }

  get size(): number {
    return this.elementSize === BYTES ? this.contents.text.length : (this.contents.elements?.values.length ?? 0);
  }

  rewind(mode: number): void {
    this.mode = mode;
    this.index = mode === APPEND_FILE ? this.size + 1 : 1;
  }
}

type File = BinaryFile | null;

/** Elements are kept as values, not as bytes, so only a type of the same size can read them. */
function elementsOf(k: Kernel, { contents, elementSize, name }: BinaryFile): unknown[] {
  contents.elements ??= { size: elementSize, values: [] };
  if (contents.elements.size !== elementSize) dataError(k, `${name} holds elements of another type`);
  return contents.elements.values;
}

function readElement(k: Kernel, file: File): unknown {
  const open = readable(k, file);
  if (open.index > open.size) endError(k, `there is nothing more to read from ${open.name}`);
  return elementsOf(k, open)[open.index++ - 1] ?? dataError(k, "that element was never written");
}

function writeElement(k: Kernel, file: File, element: unknown): void {
  const open = writable(k, file);
  elementsOf(k, open)[open.index++ - 1] = element;
}

function readBytes(k: Kernel, file: File, count: number): string {
  const open = readable(k, file);
  const bytes = open.contents.text.slice(open.index - 1, open.index - 1 + count);
  open.index += bytes.length;
  return bytes;
}

function writeBytes(k: Kernel, file: File, bytes: string): void {
  const open = writable(k, file);
  const { text } = open.contents;
  const start = open.index - 1;
  open.index += bytes.length;
  open.contents.text = text.slice(0, start).padEnd(start, "\0") + bytes + text.slice(start + bytes.length);
}

function truncate(k: Kernel, file: File): void {
  const { contents } = opened(k, file);
  contents.text = "";
  delete contents.elements;
}

export const binaryIo: Bodies = {
  create: plain(
    (k, old: File, mode: number, name: string, form: string, size: number) =>
      new BinaryFile(mode, name, form, size, files(k).newContents(old, name)),
  ),
  open: plain(
    (k, old: File, mode: number, name: string, form: string, size: number) =>
      new BinaryFile(mode, name, form, size, files(k).existingContents(old, name)),
  ),
  close: plain((k, file: File) => void (opened(k, file).isOpen = false)),
  remove: plain((k, file: File) => files(k).remove(opened(k, file).name)),
  reset: plain((k, file: File, mode: number) => opened(k, file).rewind(mode)),
  truncate: plain(truncate),
  mode: plain((k, file: File) => opened(k, file).mode),
  name: plain((k, file: File) => opened(k, file).name),
  form: plain((k, file: File) => opened(k, file).form),
  is_open: pure((file: File) => file?.isOpen === true),
  flush: plain((k, file: File) => void writable(k, file)),
  size: plain((k, file: File) => opened(k, file).size),
  index: plain((k, file: File) => opened(k, file).index),
  set_index: plain((k, file: File, to: number) => void (opened(k, file).index = to)),
  end_of_file: plain((k, file: File) => readable(k, file).index > readable(k, file).size),
  read_element: plain(readElement),
  write_element: plain(writeElement),
  read_bytes: plain(readBytes),
  write_bytes: plain(writeBytes),
};
