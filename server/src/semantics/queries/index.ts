/** Pure questions on the resolved model, shared by resolution, the rules, code generation and the editor. */
export * from "./ancestry";
export * from "./classes";
export * from "./composition";
export * from "./conformance";
export * from "./constraints";
export * from "./entities";
export * from "./expression-conformance";
export * from "./static-matching";
export * from "./static-ranges";
