/** Standard input, read only when the program asks for it. */
import { textOfBytes } from "../../../runtime/src/values/bytes";

let chunks: AsyncIterator<string> | undefined;

/** The next piece, or null at the end. An input that cannot be read has ended. */
export async function readInput(): Promise<string | null> {
  chunks ??= process.stdin.setEncoding("latin1")[Symbol.asyncIterator]();
  const next = await chunks.next().catch(() => undefined);
  return next && !next.done ? textOfBytes(next.value, true) : null;
}

/** Lets the process end although the input is still open. */
export function releaseInput(): void {
  if (chunks) process.stdin.destroy();
}
