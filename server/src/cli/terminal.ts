/** Standard output and error: colour when they are a terminal, and a progress line that other output replaces. */
import { bytesOfText } from "../../../runtime/src/values/bytes";
import { Exit } from "./exit";

const ANSI_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Style = keyof typeof ANSI_CODES;

/** Work that ends sooner than this shows no progress. */
const QUIET_MILLISECONDS = 500;
const ERASE_LINE = "\r\x1b[K";

let progressShown = false;

export class Stream {
  private opened: NodeJS.WriteStream | undefined;

  constructor(private readonly name: "stdout" | "stderr") {}

  /** Opened on first use, because that costs start-up time. */
  private get stream(): NodeJS.WriteStream {
    this.opened ??= process[this.name].on("error", endQuietly);
    return this.opened;
  }

  get isTerminal(): boolean {
    return this.stream.isTTY === true && process.env.TERM !== "dumb";
  }

  get isDrained(): boolean {
    return !this.opened?.writableLength;
  }

  get columns(): number {
    return this.stream.columns || 100;
  }

  write(text: string): void {
    clearProgress();
    // A program may write bytes that are not UTF-8.
    this.stream.write(/\p{Cs}/u.test(text) ? Buffer.from(bytesOfText(text), "latin1") : text);
  }

  paint(style: Style, text: string): string {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    const coloured = FORCE_COLOR ? FORCE_COLOR !== "0" : this.isTerminal && !NO_COLOR;
    return coloured ? `\x1b[${ANSI_CODES[style]}m${text}\x1b[0m` : text;
  }
}

export const stdout = new Stream("stdout");
export const stderr = new Stream("stderr");

/** A reader such as `head` has seen enough; any other failure to write loses output, and must be told. */
function endQuietly(error: NodeJS.ErrnoException): never {
  if (error.code === "EPIPE") process.exit();
  complain(`cannot write the output: ${error.message}`);
  process.exit(Exit.Refused);
}

/** Ending at once is quicker than letting Node take its threads and heaps apart. */
export function exitWhenWritten(code: Exit): void {
  process.exitCode = code;
  if (stdout.isDrained && stderr.isDrained) process.exit();
}

export function complain(message: string): void {
  stderr.write(`${stderr.paint("red", "ada-tasking:")} ${message.trimEnd()}\n`);
}

export function showProgress(text: string, fraction: number): void {
  if (!stderr.isTerminal || performance.now() < QUIET_MILLISECONDS) return;
  stderr.write(stderr.paint("dim", `${Math.floor(fraction * 100)}% ${text}`.slice(0, stderr.columns - 1)));
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(ERASE_LINE);
  progressShown = false;
}
