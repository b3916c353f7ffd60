// The built-in bodies of Ada.Text_IO: `textIo` takes a file, and `currentIo` uses the current input or output.
import type { Kernel, Steps, Whole } from "../../kernel";
import { type Bodies, type Builtin, generator, mapBodies, plain, pure, without } from "../builtin";
import { endError, layoutError } from "../predefined-exceptions";
import { type Text, textOf } from "../strings/text";
import { type File, files, opened, readable, writable } from "./file-system";
import { fixedImage, floatImage, integerImage, literalImage } from "./layout";
import type { TextFile } from "./text-file";

const EXPONENT = "(e[+-]?[\\d_]*)?";

/** What Get reads, by Token_Kind: the longest text that begins a literal. 'Value then decides if it is one. */
const TOKENS = [
  new RegExp(`^[+-]?(\\d[\\d_]*(#[\\da-f_]*#?)?${EXPONENT})?`, "i"),
  new RegExp(`^[+-]?((\\d[\\d_]*(#[\\da-f_.]*#?|\\.[\\d_]*)?|\\.[\\d_]*)${EXPONENT})?`, "i"),
  /^('.?'?|[a-z\xc0-\uffff][\w\xc0-\uffff]*)?/i,
];

function tokenOf(text: string, kind: number): string {
  // No literal goes on after two underscores, so the second is left unread (RM A.10.6(5)).
  return (TOKENS[kind].exec(text)?.[0] ?? "").replace(/__.*/, "_");
}

/** What stands where a token should, for the message of Data_Error. No literal starts with a quotation mark. */
function obstacle(text: string): string {
  return `"${/^\S{0,40}/.exec(text)![0]}`;
}

function* getToken(file: TextFile, kind: number, width: number): Steps<string> {
  if (width > 0) {
    yield* file.requireMore();
    return file.take((yield* file.restOfLine()).slice(0, width));
  }
  yield* file.skipBlanks();
  const rest = yield* file.restOfLine();
  return file.take(tokenOf(rest, kind)) || obstacle(rest);
}

function leadingToken(k: Kernel, from: string, kind: number): string {
  const start = from.search(/[^ \t]/);
  if (start < 0) endError(k, "the string holds nothing to read");
  return from.slice(0, start) + (tokenOf(from.slice(start), kind) || obstacle(from.slice(start)));
}

function padded(k: Kernel, image: string, length: number, onLeft: boolean): string {
  if (image.length > length) layoutError(k, `"${image}" does not fit in ${length} characters`);
  return onLeft ? image.padStart(length) : image.padEnd(length);
}

function* positionOf(character: Steps<string>): Steps<number> {
  return (yield* character).codePointAt(0)!;
}

const writers = {
  flush: () => undefined,
  put: (file, item: Text) => file.put(textOf(item)),
  put_line: (file, item: Text) => file.putLine(textOf(item)),
  put_raw: (file, item: Text) => file.write(textOf(item)),
  put_item: (file, item: string) => file.putItem(item),
  put_integer: (file, item: Whole, width: number, base: number) => file.putItem(integerImage(item, width, base)),
  new_line: (file, spacing: number) => {
    for (let count = 0; count < spacing; count++) file.newLine();
  },
  new_page: (file) => file.newPage(),
  set_line_length: (file, to: number) => void (file.lineLength = to),
  set_page_length: (file, to: number) => void (file.pageLength = to),
  line_length: (file) => file.lineLength,
  page_length: (file) => file.pageLength,
} satisfies Record<string, (file: TextFile, ...parameters: never[]) => unknown>;

type Reader = (file: TextFile, ...parameters: never[]) => Steps<unknown>;

/** Only bodies in Ada call these, and they always name the file. */
const helpers = {
  get_character: (file) => positionOf(file.getCharacter()),
  get_immediate: (file) => positionOf(file.getImmediate()),
  *look_ahead(file) {
    return (yield* file.atEndOfLine()) ? 0 : file.characters(yield* file.nextCharacter()).codePointAt(0);
  },
  *is_exhausted(file) {
    return (yield* file.peek()) === "";
  },
  get_token: getToken,
} satisfies Record<string, Reader>;

const readers = {
  ...helpers,
  get_line: (file, maxLength?: number) => file.getLine(maxLength),
  *skip_line(file, spacing: number) {
    for (let count = 0; count < spacing; count++) yield* file.skipLine();
  },
  skip_page: (file) => file.skipPage(),
  end_of_line: (file) => file.atEndOfLine(),
  end_of_page: (file) => file.atEndOfPage(),
  end_of_file: (file) => file.atEndOfFile(),
} satisfies Record<string, Reader>;

type Operation<Result> = (file: TextFile, ...parameters: never[]) => Result;

const writing = mapBodies<Operation<unknown>>(writers, (write) =>
  plain((k, file: File, ...parameters) => write(writable(k, file), ...parameters)),
);

const reading = mapBodies<Operation<Steps<unknown>>>(readers, (read) =>
  generator((k, file: File, ...parameters) => read(readable(k, file), ...parameters)),
);

const positioning: Bodies = {
  col: plain((k, file: File) => opened(k, file).column),
  line: plain((k, file: File) => opened(k, file).line),
  page: plain((k, file: File) => opened(k, file).page),
  set_col: generator((k, file: File, to: number) => opened(k, file).setColumn(to)),
  set_line: generator((k, file: File, to: number) => opened(k, file).setLine(to)),
};

/** The form of an operation for the wide packages, whose characters a file holds as UTF-8. */
function widened(body: Builtin): Builtin {
  if (!body.generator) {
    return plain((k, file: File, ...parameters) => {
      const open = opened(k, file);
      try {
        open.wide = true;
        return body.run(k, file as never, ...parameters);
      } finally {
        open.wide = false;
      }
    });
  }
  return generator(function* (k, file: File, ...parameters) {
    const open = opened(k, file);
    try {
      open.wide = true;
      return yield* body.run(k, file as never, ...parameters);
    } finally {
      open.wide = false;
    }
  });
}

function wideForms(bodies: Bodies, ...names: string[]): Bodies {
  return Object.fromEntries(names.map((name) => [`wide_${name}`, widened(bodies[name])]));
}

const wideWriting = wideForms(writing, "put", "put_line");
const wideReading = wideForms(reading, "get_line");

export const textIo: Bodies = {
  ...writing,
  ...reading,
  ...wideWriting,
  ...wideReading,
  ...wideForms({ ...writing, ...reading }, "put_item", "get_character", "get_immediate", "look_ahead", "get_token"),
  ...positioning,
  create: plain((k, old: File, mode: number, name: string, form: string) => files(k).create(old, mode, name, form)),
  open: plain((k, old: File, mode: number, name: string, form: string) => files(k).open(old, mode, name, form)),
  close: plain((k, file: File) => files(k).close(opened(k, file))),
  delete: plain((k, file: File) => files(k).delete(opened(k, file))),
  reset: plain((k, file: File, mode: number) => files(k).reset(opened(k, file), mode)),
  mode: plain((k, file: File) => opened(k, file).mode),
  name: plain((k, file: File) => opened(k, file).name),
  form: plain((k, file: File) => opened(k, file).form),
  is_open: pure((file: File) => file?.isOpen === true),
  set_input: plain((k, file: File) => void (files(k).input = readable(k, file))),
  set_output: plain((k, file: File) => void (files(k).output = writable(k, file))),
  set_error: plain((k, file: File) => void (files(k).error = writable(k, file))),
  standard_input: plain((k) => files(k).standardInput),
  standard_output: plain((k) => files(k).standardOutput),
  standard_error: plain((k) => files(k).standardError),
  current_input: plain((k) => files(k).input),
  current_output: plain((k) => files(k).output),
  current_error: plain((k) => files(k).error),
  leading_token: plain(leadingToken),
  padded: plain(padded),
  complaint: pure((text: string) => `bad input: "${text.replace(/^\s*"?/, "")}"`),
  integer_image: pure(integerImage),
  float_image: pure(floatImage),
  fixed_image: pure(fixedImage),
  literal_image: pure(literalImage),
};

/** The form of `body` that leaves out its first parameter, the file. */
function onCurrent(which: "input" | "output", body: Builtin): Builtin {
  const file = (k: Kernel): never => files(k)[which] as never;
  return body.generator
    ? generator((k, ...parameters) => body.run(k, file(k), ...parameters))
    : plain((k, ...parameters) => body.run(k, file(k), ...parameters));
}

export const currentIo: Bodies = {
  ...mapBodies({ ...without(writing, "put_raw", "put_item"), ...wideWriting, ...positioning }, (body) =>
    onCurrent("output", body),
  ),
  ...mapBodies({ ...without(reading, ...Object.keys(helpers)), ...wideReading }, (body) => onCurrent("input", body)),
};
