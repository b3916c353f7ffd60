// The built-in bodies of the packages that call a protected handler: interrupts, timing events, timers and budgets.
import { type Handler, type Kernel, services, type Task, type Whole } from "../../kernel";
import { type Bodies, generator, plain, pure } from "../builtin";
import { groupBudgetError } from "../predefined-exceptions";

type Id = Task | null;
type Given = Handler<[object: unknown]> | null;

/** The kernel calls a handler with no parameters, so the event, timer or budget is bound here. */
function bound(handler: Given, object: unknown): Handler | null {
  return handler && { ...handler, call: () => handler.call(object) };
}

/** What a query returns for a handler: the Ada access value. */
export function accessTo(handler: Pick<Handler, "value"> | null): unknown {
  return handler?.value ?? null;
}

export const interrupts: Bodies = {
  is_reserved: plain(services.isReserved),
  is_attached: plain((k, interrupt: number) => services.interruptHandler(k, interrupt) !== null),
  handler: plain((k, interrupt: number) => accessTo(services.interruptHandler(k, interrupt))),
  exchange: plain((k, handler: Handler | null, interrupt: number) =>
    accessTo(services.exchangeInterruptHandler(k, interrupt, handler)),
  ),
  reference: plain((k, interrupt: number) => {
    services.interruptHandler(k, interrupt);
    return interrupt;
  }),
  generate: generator(services.generateInterrupt),
};

export const timingEvents: Bodies = {
  create: plain(services.createTimingEvent),
  set: generator((k, event: services.TimingEvent, time: Whole, handler: Given, object: unknown) =>
    services.setTimingHandler(k, event, time, bound(handler, object)),
  ),
  cancel: generator(services.cancelTimingHandler),
  handler: plain((k, event: services.TimingEvent) => accessTo(services.timingHandler(k, event))),
  due: plain((k, event: services.TimingEvent, otherwise: Whole) => services.timeOfEvent(k, event) ?? otherwise),
};

/** Each operation of a timer first checks its task (RM D.14.1(24)). */
function checked(k: Kernel, timer: services.CpuTimer, id: Id): services.CpuTimer {
  services.unterminated(k, id, "D.14.1(25)");
  return timer;
}

export const cpuTimers: Bodies = {
  create: plain(services.createCpuTimer),
  set: generator(function* (k, timer: services.CpuTimer, id: Id, time: Whole, handler: Given, object: unknown) {
    services.setCpuTimer(k, timer, id, time, bound(handler, object));
    // The handler runs at once if the time has passed already (RM D.14.1(17)).
    if (k.point(k.site)) yield;
  }),
  cancel: plain((k, timer: services.CpuTimer, id: Id) => services.cancelCpuTimer(k, checked(k, timer, id))),
  handler: plain((k, timer: services.CpuTimer, id: Id) => accessTo(services.cpuTimerHandler(k, checked(k, timer, id)))),
  remaining: plain((k, timer: services.CpuTimer, id: Id) => services.timeRemaining(k, checked(k, timer, id))),
  clear: plain(services.cancelCpuTimer),
};

type Group = services.GroupBudget;

export const groupBudgets: Bodies = {
  create: pure(services.createGroupBudget),
  join: plain(
    (k, group: Group, id: Id) =>
      services.joinGroup(k, group, id) || groupBudgetError(k, "the task is in another group"),
  ),
  leave: plain(
    (k, group: Group, id: Id) => services.leaveGroup(k, group, id) || groupBudgetError(k, "the task is not a member"),
  ),
  holds: plain((k, group: Group, id: Id) => services.groupOf(k, id) === group),
  in_any_group: plain((k, id: Id) => services.groupOf(k, id) !== null),
  size: pure((group: Group) => services.membersOf(group).length),
  member: pure((group: Group, index: number) => services.membersOf(group)[index - 1] ?? null),
  remaining: plain(services.timeRemaining),
  load: generator(function* (k, group: Group, budget: Whole) {
    services.replenish(k, group, budget);
    if (k.point(k.site)) yield;
  }),
  install: pure((group: Group, handler: Given, object: unknown) => void (group.handler = bound(handler, object))),
  handler: pure((group: Group) => accessTo(group.handler)),
  disband: plain(services.disband),
};
