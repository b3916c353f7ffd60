// Ada.Calendar and its children (RM 9.6, 9.6.1). The local time zone is UTC, and there are no leap seconds.
import { type Kernel, services, type Whole } from "../kernel";
import { absolute, add, divide, modulo, multiply, subtract } from "../values/integers";
import { type Bodies, plain, pure } from "./builtin";
import { constraintError, timeError } from "./predefined-exceptions";
import { fits64Bits, floorDivide } from "./whole-numbers";

const SECOND = 1_000_000_000n;
const DAY = 86_400e9;
const MILLISECONDS_A_DAY = 86_400_000;

/** A Time counts nanoseconds from this day. */
const EPOCH = Date.UTC(2150, 0, 1);

function dateOf(time: Whole): Date {
  return new Date(EPOCH + Number(floorDivide(time, DAY)) * MILLISECONDS_A_DAY);
}

function yearOf(k: Kernel, time: Whole): number {
  const year = dateOf(time).getUTCFullYear();
  return year >= 1901 && year <= 2399 ? year : timeError(k, "the year is outside 1901 .. 2399");
}

function representable(k: Kernel, nanoseconds: Whole): Whole {
  return fits64Bits(nanoseconds) ? nanoseconds : timeError(k, "the result is out of range");
}

function timeOf(k: Kernel, year: number, month: number, day: number, seconds: Whole): Whole {
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCDate() !== day) timeError(k, `month ${month} of ${year} has no day ${day}`);
  return add(multiply((date.getTime() - EPOCH) / MILLISECONDS_A_DAY, DAY), seconds);
}

function twoDigits(value: bigint): string {
  return String(value).padStart(2, "0");
}

function elapsedImage(k: Kernel, elapsed: Whole, withFraction: boolean): string {
  const size = BigInt(absolute(elapsed));
  const seconds = size / SECOND;
  if (seconds >= 100n * 3600n) timeError(k, "the duration is 100 hours or more");
  const fraction = withFraction ? `.${twoDigits((size % SECOND) / (SECOND / 100n))}` : "";
  const clock = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n].map(twoDigits).join(":");
  return `${elapsed < 0 ? "-" : ""}${clock}${fraction}`;
}

function dateImage(k: Kernel, time: Whole, withFraction: boolean): string {
  yearOf(k, time);
  return `${dateOf(time).toISOString().slice(0, 10)} ${elapsedImage(k, modulo(time, DAY), withFraction)}`;
}

function elapsedValue(k: Kernel, image: string): number {
  const match = /^(-?)(\d\d):([0-5]\d):([0-5]\d)(?:\.(\d\d))?$/.exec(image);
  if (match === null) constraintError(k, `"${image}" is not of the form HH:MM:SS`);
  const [hours, minutes, seconds, hundredths] = match.slice(2).map((field) => Number(field ?? 0));
  const size = ((hours * 3600 + minutes * 60 + seconds) * 100 + hundredths) * 10_000_000;
  return match[1] === "-" ? 0 - size : size;
}

function dateValue(k: Kernel, image: string): Whole {
  const match = /^(\d{4})-(\d\d)-(\d\d) ((?:[01]\d|2[0-3]):.*)$/.exec(image);
  const [year, month, day] = match?.slice(1, 4).map(Number) ?? [];
  if (match === null || year < 1901 || year > 2399 || month < 1 || month > 12 || day < 1 || day > 31) {
    constraintError(k, `"${image}" is not of the form YYYY-MM-DD HH:MM:SS`);
  }
  return timeOf(k, year, month, day, elapsedValue(k, match[4]));
}

export const calendar: Bodies = {
  clock: plain(services.calendarClock),
  year: plain(yearOf),
  month: pure((time: Whole) => dateOf(time).getUTCMonth() + 1),
  day: pure((time: Whole) => dateOf(time).getUTCDate()),
  seconds: pure((time: Whole) => modulo(time, DAY)),
  day_of_week: pure((time: Whole) => (dateOf(time).getUTCDay() + 6) % 7),
  time_of: plain(timeOf),
  add: plain((k, left: Whole, right: Whole) => representable(k, add(left, right))),
  subtract: plain((k, left: Whole, right: Whole) => representable(k, subtract(left, right))),
  add_days: plain((k, time: Whole, days: number) => representable(k, add(time, multiply(days, DAY)))),
  days_between: pure((left: Whole, right: Whole) => divide(subtract(left, right), DAY)),
  date_image: plain(dateImage),
  date_value: plain(dateValue),
  elapsed_image: plain(elapsedImage),
  elapsed_value: plain(elapsedValue),
};
