// The kernel's public face. Generated code uses `Operations`; the library uses `services`; hosts use `Run`.
export type * from "./events";
export type * from "./host";
export type * from "./operations";
export * from "./program";
export type * from "./snapshot-types";
export type { Kernel } from "./kernel";
export type { Master } from "./master";
export type { Task } from "./task";
export type { ProtectedObject } from "./protected-object";
export type { EntryCall } from "./entry-queues";
export type { Strategy } from "./choices";
export { describeTime } from "./describe";
export { isSteps, stepsOf } from "./frames";
export { Run } from "./run";
export * as services from "./services";
export { decodeToken, encodeToken, hashSources, TokenError } from "./token";
