// The files of Sequential_IO, Direct_IO and Stream_IO (RM A.8, A.12.1). They share a directory with Text_IO's.
import type { Kernel } from "../kernel";
import { type Bodies, plain, pure } from "./builtin";
import { dataError, endError } from "./predefined-exceptions";
import { files, opened, readable, writable } from "./text-io/file-system";
import { APPEND_FILE, type Contents } from "./text-io/text-file";

/** The element size of a file whose elements are kept as values. Any other holds bytes, as a text file does. */
const VALUES = 0;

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
    const { text, elements } = this.contents;
    return this.elementSize === VALUES ? (elements?.values.length ?? 0) : Math.floor(text.length / this.elementSize);
  }

  rewind(mode: number): void {
    this.mode = mode;
    this.index = mode === APPEND_FILE ? this.size + 1 : 1;
  }
}

type File = BinaryFile | null;

function valuesOf(k: Kernel, { contents, name }: BinaryFile, kind: string): unknown[] {
  contents.elements ??= { kind, values: [] };
  if (contents.elements.kind !== kind) dataError(k, `${name} holds elements of another type`);
  return contents.elements.values;
}

function withElement(k: Kernel, file: File): BinaryFile {
  const open = readable(k, file);
  return open.index <= open.size ? open : endError(k, `there is nothing more to read from ${open.name}`);
}

function readValue(k: Kernel, file: File, kind: string): unknown {
  const open = withElement(k, file);
  return valuesOf(k, open, kind)[open.index++ - 1] ?? dataError(k, "that element was never written");
}

function writeValue(k: Kernel, file: File, kind: string, element: unknown): void {
  const open = writable(k, file);
  valuesOf(k, open, kind)[open.index++ - 1] = element;
}

/** The bytes of at most `count` elements. */
function readBytes(k: Kernel, file: File, count: number): string {
  const open = readable(k, file);
  const start = (open.index - 1) * open.elementSize;
  const bytes = open.contents.text.slice(start, start + count * open.elementSize);
  open.index += bytes.length / open.elementSize;
  return bytes;
}

function writeBytes(k: Kernel, file: File, bytes: string): void {
  const open = writable(k, file);
  const { text } = open.contents;
  const start = (open.index - 1) * open.elementSize;
  open.index += bytes.length / open.elementSize;
  // To append without slicing spares the engine a copy of the whole file.
  if (start === text.length) open.contents.text += bytes;
  else open.contents.text = text.slice(0, start).padEnd(start, "\0") + bytes + text.slice(start + bytes.length);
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
  read_value: plain(readValue),
  write_value: plain(writeValue),
  read_element: plain((k, file: File) => readBytes(k, withElement(k, file), 1)),
  read_bytes: plain(readBytes),
  write_bytes: plain(writeBytes),
};
