// The arithmetic of times in a search of states, where a reading of the clock is an `Instant`.
import { CREEP, type Kernel, Instant, type Instants, TimeSense, type Whole } from "../kernel";
import type { Builtin } from "./builtin";

type Run = Builtin["run"];

function plainOf(operand: unknown): unknown {
  return operand instanceof Instant ? operand.value : operand;
}

/** A time plus or minus a span moves with that time. Anything else measures one time against another. */
function combine(key: string, instants: Instants, [left, right]: readonly unknown[], result: unknown): unknown {
  const moved = left instanceof Instant ? left : right instanceof Instant ? right : undefined;
  if (moved === undefined) return result;
  instants.noteUsed(moved);
  const isShift = key.endsWith(".add") || (key.endsWith(".subtract") && !(right instanceof Instant));
  if (isShift) return instants.of(result as Whole, moved.time + Number(BigInt(result as Whole) - BigInt(moved.value)));
  instants.notice(
    key.startsWith("order.") || (left instanceof Instant && right instanceof Instant)
      ? TimeSense.Relative
      : TimeSense.Absolute,
  );
  instants.noteMeasured(left);
  instants.noteMeasured(right);
  return result;
}

export function keepingInstants(key: string, run: Run): Run {
  if (/^(real_time|calendar)\.clock$/.test(key)) {
    return (k: Kernel) => {
      const reading = run(k) as Whole;
      return k.instants === null ? reading : k.instants.of(reading, k.now + Math.max(k.creep - CREEP, 0));
    };
  }
  const isArithmetic = /^(order\.|(real_time|calendar)\.(add|subtract)$)/.test(key);
  // These make a time out of plain numbers.
  const isAbsolute = /\.(time_of|date_value|get_deadline)$/.test(key);
  if (!isArithmetic && !isAbsolute && !/^(real_time|calendar)\./.test(key)) return run;
  return (k: Kernel, ...operands) => {
    const { instants } = k;
    if (instants === null) return run(k, ...operands);
    const result = run(k, ...(operands.map(plainOf) as never[]));
    if (isArithmetic) return combine(key, instants, operands, result);
    if (isAbsolute || operands.some((each: unknown) => each instanceof Instant)) instants.notice(TimeSense.Absolute);
    return result;
  };
}
