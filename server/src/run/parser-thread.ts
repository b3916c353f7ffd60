/** The entry point of the thread that `ParseAhead` starts, in Node. */
import { type MessagePort, workerData } from "node:worker_threads";
import { MAX_TOKENS } from "../syntax/limits";
import { packed } from "../syntax/tree/packed-tree";
import { loadParser, parseTree } from "../syntax/tree/parser";
import type { Parsed, ParsingOrder } from "./parse-ahead";

/** About 20 MB. The thread goes no further ahead. */
const MOST_WAITING_NODES = 1_400_000;

function parseAll({ texts, claims, waitingNodes }: ParsingOrder, port: MessagePort): void {
  for (const [index, text] of texts.entries()) {
    texts[index] = "";
    for (let waiting; (waiting = Atomics.load(waitingNodes, 0)) > MOST_WAITING_NODES;)
      Atomics.wait(waitingNodes, 0, waiting);
    // A longer text may be past the limits, which are tested before it is parsed.
    if (text.length > MAX_TOKENS || Atomics.exchange(claims, index, 1) === 1) continue;
    const flat = parseTree(String(index), text);
    if (!flat) continue;
    Atomics.add(waitingNodes, 0, flat.count);
    const columns = packed(flat);
    port.postMessage({ index, columns } satisfies Parsed, [columns]);
  }
}

const { order, port } = workerData as { order: ParsingOrder; port: MessagePort };
void loadParser().then(() => parseAll(order, port));
