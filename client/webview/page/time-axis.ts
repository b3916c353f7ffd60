/** Round times for the axis of the chart, in a unit that suits them. All times are in nanoseconds. */

const UNITS = [
  [1e9, "s"],
  [1e6, "ms"],
  [1e3, "µs"],
  [1, "ns"],
] as const;
const CHARACTER_WIDTH = 7;

function unitFor(time: number): (typeof UNITS)[number] {
  return UNITS.find(([size]) => time >= size) ?? UNITS[0];
}

export function spanText(time: number, [size, name]: (typeof UNITS)[number] = unitFor(time)): string {
  return `${Number((time / size).toPrecision(15))} ${name}`;
}

/** Far enough apart for their labels, at `scale` pixels for a nanosecond. */
export function ticksOf(from: number, to: number, scale: number): { time: number; label: string }[] {
  if (!(to > from && scale > 0)) return [];
  const unit = unitFor(to);
  for (let power = 10 ** Math.max(0, Math.floor(Math.log10(CHARACTER_WIDTH / scale))); ; power *= 10) {
    for (const step of [power, 2 * power, 5 * power]) {
      const first = Math.ceil(from / step);
      const longest = Math.max(...[0, 1].map((next) => spanText((Math.floor(to / step) + next) * step, unit).length));
      if (step * scale < (longest + 3) * CHARACTER_WIDTH) continue;
      const times = Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
      return times.map((time) => ({ time, label: spanText(time, unit) }));
    }
  }
}
