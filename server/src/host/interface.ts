/** All that the core needs from the place where it runs. Node and the browser each implement it once. */

/** A subset of Node's `path`. The browser's paths are POSIX paths. */
export interface Paths {
  readonly sep: string;
  basename(this: void, path: string, suffix?: string): string;
  dirname(this: void, path: string): string;
  extname(this: void, path: string): string;
  isAbsolute(this: void, path: string): boolean;
  join(this: void, ...segments: string[]): string;
  relative(this: void, from: string, to: string): string;
  resolve(this: void, ...segments: string[]): string;
}

export interface FileStatus {
  readonly kind: "file" | "folder" | "other";
  readonly size: number;
  /** Milliseconds. It only says whether the file has changed. */
  readonly modified: number;
}

export interface FolderEntry {
  readonly name: string;
  readonly kind: FileStatus["kind"] | "link";
}

/** Sources and the library, to be read only. All but `exists` throw an error with a POSIX `code`, such as ENOENT. */
export interface Disk {
  exists(path: string): boolean;
  /** Follows symbolic links. */
  status(path: string): FileStatus;
  requireReadable(path: string): void;
  read(path: string): Uint8Array<ArrayBuffer>;
  list(folder: string): FolderEntry[];
  /** With no symbolic link in it. */
  realPath(path: string): string;
}

/** One end of the line between two threads. Messages are plain data. */
export interface Port {
  post(message: unknown): void;
  listen(listener: (message: never) => void): void;
}

export interface WorkerListeners {
  message(message: never): void;
  /** The worker has died of it. */
  error(error: unknown): void;
  /** It was ended from outside, for overrunning a call of `within`. */
  overran?(): void;
  exit?(): void;
}

export interface WorkerHandle {
  post(message: unknown): void;
  terminate(): void;
  /** Says that its work is done. */
  release(): void;
}

/** A thread whose messages are fetched, so that work which never pauses can use them. If it fails, they just stop. */
export interface Supplier {
  /** The next message, if one has come. */
  take(): unknown;
  terminate(): void;
}

export interface Workers {
  /** How many can compute at once. */
  available(): number;
  /** Throws if this thread would pass its memory limit with that many more bytes. A browser cannot tell. */
  requireRoom?(this: void, bytes: number): void;
  /** For long work that keeps much: call it now and then, and garbage is collected less often while memory is ample. */
  paceCollector?(this: void): void;
  /** Starts a worker that waits for an `Order` (run/order.ts). */
  start(listeners: WorkerListeners): WorkerHandle;
  /** Starts one of the product's bundles, with that order. */
  startSupplier?(this: void, bundle: string, order: unknown): Supplier;
  /** From now on this thread lets the others go first when cores are short, if the host can do that for one thread. */
  giveWay?(this: void): void;
  /** Resolves once this thread has had the chance to read its messages. */
  nextTurn(this: void): Promise<void>;
  /** Gives undefined if the work was cut short. A host that cannot cut it leaves that to the worker's starter. */
  within<Result>(milliseconds: number, work: () => Result): { readonly result: Result } | undefined;
}

export interface Host {
  readonly path: Paths;
  readonly disk: Disk;
  readonly workers: Workers;
  /** A browser has no environment variables. */
  environmentVariable(this: void, name: string): string | undefined;
  /** The path of something that ships with the product: the grammar, the predefined library or a bundle. */
  packagePath(this: void, ...segments: string[]): string;
}
