// The kernel's public face. Generated code uses `Operations`; the library uses `services`; hosts use `Run`.
export type { Kernel, Program } from "./kernel";
export type * from "./operations";
export { Run } from "./run";
export * as services from "./services";
export type { Strategy } from "./state/choices";
export type { EntryCall } from "./state/entry-queues";
export { isSteps, stepsOf } from "./state/frames";
export type { Master } from "./state/master";
export type * from "./state/options";
export type * from "./state/outcome";
export * from "./state/program";
export type { ProtectedObject } from "./state/protected-object";
export type { Task, TaskState } from "./state/task";
export { decodeToken, encodeToken, hashSources, TokenError } from "./token";
export { describeTime } from "./views/describe";
export type * from "./views/snapshot-types";
export type * from "./watchers/events";
export type * from "./watchers/host";
