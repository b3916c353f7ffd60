// What the built-in bodies of the predefined library call. Each takes the kernel first and its site from `k.site`.
export { processorsOf } from "../constructs/affinity";
export { finalizeAttribute, lockAttribute, unlockAttribute } from "../constructs/attribute-values";
export { exchangeInterruptHandler, generateInterrupt, interruptHandler, isReserved } from "../constructs/interrupts";
export type { Attribute } from "../state/attribute";
export type { SuspensionObject, SynchronousBarrier } from "../state/gates";
export type { CpuTimer, GroupBudget, TimingEvent } from "../state/handlers";
export { createAttribute, attributeValue, installAttribute, replaceAttribute } from "./attributes";
export { calendarClock, executionTime, realTimeClock } from "./clocks";
export * from "./domains";
export * from "./execution-timers";
export * from "./identification";
export * from "./scheduling";
export * from "./suspension";
export { unterminated } from "./task-ids";
export * from "./termination";
export * from "./timing-events";
