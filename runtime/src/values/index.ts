// All that generated code may name, beside the kernel `k` and the built-in bodies.
export * from "./access";
export * from "./arrays";
export * from "./bits";
export * from "./checks";
export * from "./controlled";
export * from "./exceptions";
export { countAllocation, countDeallocation } from "./host-memory";
export * from "./images";
export * from "./integers";
export * from "./reals";
export * from "./representation";
export * from "./scanning";
export * from "./surroundings";
export * from "./tags";
export { isSteps, stepsOf } from "../kernel/state/frames";
