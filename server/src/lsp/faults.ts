/** Keeps a fault of our own inside the request that met it. */
import { ResponseError, type Connection } from "vscode-languageserver";

export function logFault(connection: Connection, doing: string, error: unknown): void {
  const cause = error instanceof Error ? (error.stack ?? error.message) : String(error);
  connection.console.error(`A fault in Ada Tasking ended ${doing}. Please report it, with your program.\n${cause}`);
}

/** A fault goes to the log and the answer is null, so that typing never raises a dialog. */
export async function guarded<Result>(
  connection: Connection,
  doing: string,
  work: () => Result | Promise<Result>,
): Promise<Result | null> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ResponseError) throw error;
    logFault(connection, doing, error);
    return null;
  }
}
