/** Holds a thread's heap and its typed arrays together to the limit, which Node applies to the heap alone. */
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { HEAP_MEGABYTES } from "../limits";

let collect: (() => void) | undefined;

function collectGarbage(): void {
  if (!collect) {
    // Only a context that is made while the flag is set gets the function, so the program's own does not.
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
    setFlagsFromString("--no-expose-gc");
  }
  // The second waits until the storage that the first found dead has been given back.
  collect();
  collect();
}

function fits(bytes: number): boolean {
  const { used_heap_size: heap, external_memory: arrays } = getHeapStatistics();
  return heap + arrays + bytes <= HEAP_MEGABYTES * 2 ** 20;
}

export function requireRoom(bytes: number): void {
  if (fits(bytes)) return;
  collectGarbage();
  if (!fits(bytes)) throw Object.assign(new Error("out of memory"), { code: "ERR_WORKER_OUT_OF_MEMORY" });
}

const AMPLE_HEAP_BYTES = 190 * 2 ** 20;
/** How far a heap may grow between two collections. V8's own choice is the most, whatever its size. */
const GROWTH_PERCENT = { least: 20, most: 300 };

export function paceCollector(): void {
  const room = 100 * (AMPLE_HEAP_BYTES / getHeapStatistics().used_heap_size - 1);
  const percent = Math.round(Math.min(Math.max(room, GROWTH_PERCENT.least), GROWTH_PERCENT.most));
  setFlagsFromString(`--heap-growing-percent=${percent}`);
}
