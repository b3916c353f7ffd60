/** Reads the LR table out of the compiled grammar, so that recovery needs no second copy of Ada's syntax. */
import { END_OF_TEXT } from "./tokens";

/** Offsets in `struct TSLanguage`, ABI 15, on wasm32. */
const FIELD = {
  abiVersion: 0,
  symbolCount: 4,
  tokenCount: 12,
  stateCount: 20,
  largeStateCount: 24,
  largeTable: 40,
  smallTable: 44,
  smallTableMap: 48,
  actions: 52,
  symbolNames: 56,
};
const ABI_VERSION = 15;
const ACTION_SIZE = 8;
const [SHIFT, REDUCE, ACCEPT] = [0, 1, 2];
const MEMORY_PAGES = 16;
const DATA_ADDRESS = 1024;

export type Action =
  | { readonly is: "shift"; readonly state: number }
  | { readonly is: "reduce"; readonly symbol: number; readonly length: number }
  | { readonly is: "accept" };

export class ParseTable {
  static readonly START_STATE = 1;
  readonly names: readonly string[];
  /** The types of all tokens but comments and the end of the text. */
  readonly tokenTypes: readonly string[];
  private readonly symbols: Map<string, number>;
  private readonly memory: DataView;
  private readonly language: number;
  private readonly rows: (Uint16Array | undefined)[];
  private readonly actions = new Map<number, Action | undefined>();

  constructor(grammar: WebAssembly.Module) {
    const memory = new WebAssembly.Memory({ initial: MEMORY_PAGES });
    const table = new WebAssembly.Table({ initial: 8, element: "anyfunc" });
    const env = { memory, __indirect_function_table: table, __memory_base: DATA_ADDRESS, __table_base: 1 };
    this.language = (new WebAssembly.Instance(grammar, { env }).exports.tree_sitter_ada as () => number)();
    this.memory = new DataView(memory.buffer);
    if (this.field("abiVersion") !== ABI_VERSION) throw new Error(`the grammar must be built for ABI ${ABI_VERSION}`);
    const bytes = new Uint8Array(memory.buffer);
    this.names = Array.from({ length: this.field("symbolCount") }, (_, symbol) => {
      const address = this.memory.getUint32(this.field("symbolNames") + 4 * symbol, true);
      return symbol === 0 ? END_OF_TEXT : String.fromCharCode(...bytes.subarray(address, bytes.indexOf(0, address)));
    });
    const tokens = this.names.slice(0, this.field("tokenCount"));
    this.symbols = new Map(tokens.map((name, symbol) => [name, symbol]));
    this.tokenTypes = tokens.filter((name) => name !== END_OF_TEXT && name !== "comment");
    this.rows = new Array<undefined>(this.field("stateCount"));
  }

  symbolOf(type: string): number {
    return this.symbols.get(type)!;
  }

  action(state: number, token: number): Action | undefined {
    const index = this.row(state)[token];
    if (index === 0) return undefined;
    let action = this.actions.get(index);
    if (!action) this.actions.set(index, (action = this.readAction(index)));
    return action;
  }

  stateAfter(state: number, rule: number): number {
    return this.row(state)[rule];
  }

  private field(name: keyof typeof FIELD): number {
    return this.memory.getUint32(this.language + FIELD[name], true);
  }

  private row(state: number): Uint16Array {
    return (this.rows[state] ??= this.readRow(state));
  }

  /** The first states have full rows. The others list each value with the symbols that have it. */
  private readRow(state: number): Uint16Array {
    const { memory, names } = this;
    const small = state - this.field("largeStateCount");
    if (small < 0)
      return new Uint16Array(memory.buffer, this.field("largeTable") + 2 * state * names.length, names.length);
    const offset = memory.getUint32(this.field("smallTableMap") + 4 * small, true);
    const words = new Uint16Array(memory.buffer, this.field("smallTable") + 2 * offset);
    const row = new Uint16Array(names.length);
    for (let groups = words[0], at = 1; groups > 0; groups--) {
      const value = words[at++];
      for (let count = words[at++]; count > 0; count--) row[words[at++]] = value;
    }
    return row;
  }

  /** The grammar has no conflicts. A second action is only the shift that tree-sitter keeps beside a repetition. */
  private readAction(index: number): Action | undefined {
    const { memory } = this;
    const address = this.field("actions") + ACTION_SIZE * (index + 1);
    const operand = memory.getUint16(address + 2, true);
    switch (memory.getUint8(address)) {
      case SHIFT:
        return { is: "shift", state: operand };
      case REDUCE:
        return { is: "reduce", symbol: operand, length: memory.getUint8(address + 1) };
      case ACCEPT:
        return { is: "accept" };
      default:
        return undefined;
    }
  }
}
