/** Has a second thread run tree-sitter on the files of a large check. Nothing waits for it: a late tree is made here. */
import { type Supplier, workers } from "../host";
import type { WorkspaceApi } from "../semantics/workspace-api";
import { countOfNodes } from "../syntax/tree/packed-tree";
import { supplyTrees } from "../syntax/tree/parser";

/** In characters: about 15,000 lines. */
const LEAST_TEXT = 500_000;

export interface ParsingOrder {
  readonly texts: string[];
  /** Shared. Whichever thread sets a text's flag first parses it. */
  readonly claims: Uint8Array;
  /** Shared: one count, of the nodes in the trees that have been made and not used. */
  readonly waitingNodes: Int32Array;
}

export interface Parsed {
  readonly index: number;
  readonly columns: ArrayBuffer;
}

export class ParseAhead {
  private readonly order: ParsingOrder;
  private readonly indexes: Map<string, number>;
  private readonly ready = new Map<number, ArrayBuffer>();
  private readonly supplier: Supplier | undefined;

  /** `texts` is by file, in the order in which they are likely to be needed. */
  private constructor(texts: ReadonlyMap<string, string>) {
    this.indexes = new Map([...texts.keys()].map((file, index) => [file, index]));
    this.order = {
      texts: [...texts.values()],
      claims: new Uint8Array(new SharedArrayBuffer(texts.size)),
      waitingNodes: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
    };
    this.supplier = workers.startSupplier?.("parser-thread.js", this.order);
    supplyTrees((file, text) => this.take(file, text));
  }

  /** Undefined where a thread would not pay for its start. */
  static of(files: readonly string[], workspace: WorkspaceApi): ParseAhead | undefined {
    if (!workers.startSupplier || workers.available() < 2) return undefined;
    // Any file may need a declaration, so these come first.
    const likelyOrder = files.toSorted((one, other) => Number(other.endsWith(".ads")) - Number(one.endsWith(".ads")));
    const texts = new Map(likelyOrder.map((file) => [file, workspace.textOf(file) ?? ""]));
    const length = [...texts.values()].reduce((sum, text) => sum + text.length, 0);
    return length < LEAST_TEXT ? undefined : new ParseAhead(texts);
  }

  /** Each tree is given once. */
  private take(file: string, text: string): ArrayBuffer | undefined {
    const { texts, claims, waitingNodes } = this.order;
    const index = this.indexes.get(file);
    if (index === undefined || texts[index] !== text) return undefined;
    if (Atomics.exchange(claims, index, 1) === 0) return undefined;
    for (let parsed; !this.ready.has(index) && (parsed = this.supplier?.take() as Parsed | undefined);)
      this.ready.set(parsed.index, parsed.columns);
    const columns = this.ready.get(index);
    if (!columns) return undefined;
    this.ready.delete(index);
    Atomics.sub(waitingNodes, 0, countOfNodes(columns));
    Atomics.notify(waitingNodes, 0);
    return columns;
  }

  end(): void {
    supplyTrees(undefined);
    this.supplier?.terminate();
  }
}
