/** Runs the tree-sitter grammar. Nothing outside this folder touches web-tree-sitter. */
// eslint-disable-next-line @typescript-eslint/no-require-imports -- its ES module cannot run in a CommonJS bundle
import TreeSitter = require("web-tree-sitter");
import { disk, packagePath } from "../../host";
import { flatten, type CursorExports, type FlatTree } from "./flat-tree";
import { unpacked } from "./packed-tree";
import { RecentTrees } from "./recent-trees";
import { savedTree } from "./saved-trees";

interface Loaded {
  readonly parser: TreeSitter.Parser;
  readonly cursor: CursorExports;
  readonly typeNames: readonly string[];
  readonly grammar: WebAssembly.Module;
}

const GRAMMAR_FILE = "grammars/tree-sitter-ada/tree-sitter-ada.wasm";

const recent = new RecentTrees();
let loading: Promise<void> | undefined;
let loaded: Loaded | undefined;

type Supply = (key: string, text: string) => ArrayBuffer | undefined;
let supply: Supply | undefined;

/** Offers packed trees that another thread has made. */
export function supplyTrees(from: Supply | undefined): void {
  supply = from;
}

export function loadParser(): Promise<void> {
  return (loading ??= load());
}

async function load(): Promise<void> {
  // Emscripten adds the module's exports to the options that it is given.
  const options = { wasmBinary: disk.read(runtimePath()) };
  await TreeSitter.Parser.init(options);
  const grammar = new WebAssembly.Module(disk.read(packagePath(GRAMMAR_FILE)));
  const language = TreeSitter.Language.loadSync(grammar);
  loaded = {
    parser: new TreeSitter.Parser().setLanguage(language),
    cursor: options as unknown as CursorExports,
    typeNames: Array.from(language.types, internalized),
    grammar,
  };
}

function runtimePath(): string {
  const bundled = packagePath("dist/web-tree-sitter.wasm");
  return disk.exists(bundled) ? bundled : packagePath("node_modules/web-tree-sitter/web-tree-sitter.wasm");
}

/** A property name is compared with a string literal by identity, which makes the builders' switches cheap. */
function internalized(name = ""): string {
  return Object.keys({ [name]: true })[0];
}

function current(): Loaded {
  if (!loaded) throw new Error("await loadParser() before parsing");
  return loaded;
}

export function grammarModule(): WebAssembly.Module {
  return current().grammar;
}

/**
 * The tree of `text`, or nothing if it has a syntax error: tree-sitter's own recovery is not used.
 * Versions of one text should share a `key`.
 */
export function parseTree(key: string, text: string): FlatTree | undefined {
  const { parser, cursor, typeNames } = current();
  const saved = savedTree(key, text, typeNames);
  if (saved) return saved;
  const supplied = supply?.(key, text);
  if (supplied) return unpacked(supplied, typeNames);
  parser.reset();
  const tree = parser.parse(text, recent.before(key, text), { progressCallback: (state) => state.hasError });
  if (!tree || tree.rootNode.hasError) {
    tree?.delete();
    return undefined;
  }
  const flat = flatten(tree, cursor, typeNames);
  recent.keep(key, text, tree);
  return flat;
}
