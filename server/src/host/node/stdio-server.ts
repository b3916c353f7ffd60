/**
 * Carries the messages of the language server or the debug adapter between the standard streams and the thread that
 * serves them. Only the main thread's own stream can wait for a slow reader: a file stream on the same non-blocking
 * descriptor gives up. A server that cannot hear or be heard exits, so that the editor starts another.
 */
import { parentPort, type Worker } from "node:worker_threads";
import type { Port } from "../interface";

const HEADER_END = "\r\n\r\n";
const LONGEST_HEADER = 8192;
const FAREWELL_MILLISECONDS = 1000;

/** Both protocols put a Content-Length header before each message. */
class Frames {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Of the body that is awaited. */
  private length: number | undefined;

  /** The messages that this chunk completes. */
  *add(chunk: Buffer): Iterable<string> {
    this.chunks.push(chunk);
    this.size += chunk.length;
    while ((this.length ??= this.readHeader()) !== undefined && this.size >= this.length) {
      yield this.take(this.length).toString();
      this.length = undefined;
    }
  }

  private readHeader(): number | undefined {
    const end = this.joined().indexOf(HEADER_END);
    if (end < 0 && this.size < LONGEST_HEADER) return undefined;
    const length = end > 0 && /^content-length: *(\d+)\s*$/im.exec(this.take(end + HEADER_END.length).toString());
    if (!length) throw new Error("a message came with no Content-Length header");
    return Number(length[1]);
  }

  private joined(): Buffer {
    if (this.chunks.length !== 1) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0];
  }

  private take(length: number): Buffer {
    const all = this.joined();
    this.chunks = [all.subarray(length)];
    this.size -= length;
    return all.subarray(0, length);
  }
}

export function writeMessage(json: string): void {
  process.stdout.write(`Content-Length: ${Buffer.byteLength(json)}${HEADER_END}${json}`);
}

function exitWhenDrained(code: number): void {
  process.stdout.write("", () => process.exit(code));
}

/** For the main thread. The process ends when `thread` does, which `farewell` asks of it at the end of the input. */
export function relayStandardStreams(name: string, thread: Worker, farewell: object): void {
  const complain = ({ message }: Error): void => console.error(`ada-tasking: ${name} stopped: ${message}`);
  const die = (error: Error): never => {
    complain(error);
    process.exit(1);
  };
  const frames = new Frames();
  process.stdout.on("error", die);
  process.stdin.on("error", die).on("data", (chunk: Buffer) => {
    try {
      for (const json of frames.add(chunk)) thread.postMessage(json);
    } catch (error) {
      die(error as Error);
    }
  });
  process.stdin.on("end", () => {
    thread.postMessage(JSON.stringify(farewell));
    // A thread that computes without end would never read that.
    setTimeout(() => void thread.terminate(), FAREWELL_MILLISECONDS);
  });
  thread.on("message", writeMessage).on("error", complain).on("exit", exitWhenDrained);
}

/** For the serving thread. A message that is not a JSON object is told on standard error, and dropped. */
export function portToStandardStreams(): Port {
  const { error: complain } = console;
  const parsed = (json: string): object | undefined => {
    try {
      const message: unknown = JSON.parse(json);
      if (typeof message === "object" && message !== null) return message;
    } catch {
      // Told below.
    }
    return void complain("ada-tasking: a message was not a JSON object, and was dropped");
  };
  return {
    post: (message) => parentPort!.postMessage(JSON.stringify(message)),
    listen: (listener) =>
      parentPort!.on("message", (json: string) => {
        const message = parsed(json);
        if (message) listener(message as never);
      }),
  };
}
