/**
 * The resolved model: the one tree that rules, code generation and the editor read.
 *
 * Every name in it is an entity, every expression has its type, and what Ada leaves implicit (dereferences, default
 * parameters, prefixed calls, user-defined indexing) is spelled out. It holds illegal and half-typed code too: what
 * could not be resolved is `unknown`, and no rule fires on that. A generic instance is ordinary code with entities of
 * its own; its spans point into the generic.
 */
export type * from "./declarations";
export type * from "./entities";
export type * from "./expressions";
export type * from "./statements";
export type * from "./types";
export type * from "./units";
