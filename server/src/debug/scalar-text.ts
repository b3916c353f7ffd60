/** Scalar values as Ada literals. */
import { describeTime, type Whole } from "../../../runtime/src/kernel";
import { characterImage, fixedImage } from "../../../runtime/src/values";
import type { FixedShape, Type } from "../semantics/model";
import { isNamed, rootOf, shapeOf } from "../semantics/queries";

/** Calendar.Time counts nanoseconds from here. */
const CALENDAR_EPOCH = Date.UTC(2150, 0, 1);

function realText(value: number, digits: number): string {
  if (!Number.isFinite(value)) return String(value);
  const [mantissa, exponent] = String(Number(value.toPrecision(Math.min(digits + 1, 16)))).split("e");
  return `${mantissa.includes(".") ? mantissa : `${mantissa}.0`}${exponent ? `E${exponent}` : ""}`;
}

function fixedText(count: Whole, { small }: FixedShape): string {
  const places = Math.max(1, String(small.denominator).length);
  return fixedImage(count, small.numerator, small.denominator, places)
    .trim()
    .replace(/(\.\d+?)0+$/, "$1");
}

function timeText(nanoseconds: number, type: Type): string | undefined {
  const root = rootOf(type);
  if (isNamed(root, "ada.calendar.time")) {
    return new Date(CALENDAR_EPOCH + nanoseconds / 1e6).toISOString().replace("T", " ").slice(0, -1);
  }
  const counts = ["ada.real_time.time", "ada.real_time.time_span", "ada.execution_time.cpu_time"];
  return counts.some((name) => isNamed(root, name)) ? describeTime(nanoseconds) : undefined;
}

export function scalarText(value: Whole, type: Type): string {
  const shape = shapeOf(type);
  switch (shape.kind) {
    case "enumeration":
      return shape.literals[Number(value)]?.name ?? `invalid (${value})`;
    case "character":
      return characterImage(Number(value), Infinity);
    case "float":
      return realText(Number(value), shape.digits);
    case "fixed":
      return fixedText(value, shape);
    case "universal":
      return shape.of === "integer" ? String(value) : realText(Number(value), 15);
    default:
      return timeText(Number(value), type) ?? String(value);
  }
}
