// What the built-in bodies of the predefined library call. Each takes the kernel first and its site from `k.site`.
export {
  createAttribute,
  attributeValue,
  installAttribute,
  replaceAttribute,
  finalizeAttribute,
  lockAttribute,
  unlockAttribute,
  type Attribute,
} from "./attributes";
export { calendarClock, executionTime, realTimeClock } from "./clocks";
export * from "./execution-timers";
export * from "./identification";
export { exchangeInterruptHandler, generateInterrupt, interruptHandler, isReserved } from "./interrupts";
export * from "./scheduling";
export * from "./suspension";
export * from "./termination";
export * from "./timing-events";
