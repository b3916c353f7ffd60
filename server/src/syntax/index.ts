/** The syntax layer: bytes to text, text to a syntax tree, and syntax messages. Await `loadParser` before parsing. */
export { forEachChild } from "./children";
export { commentFor } from "./comments";
export { decode, sizeProblem, type Decoded } from "./decode";
export { MAX_FILE_BYTES, MAX_NESTING } from "./limits";
export { parse, parseExpression } from "./parse";
export { scanUnits, type ScannedUnit } from "./scan-units";
export { loadParser } from "./tree/parser";
export { RESERVED_WORDS } from "./recovery/tokens";
