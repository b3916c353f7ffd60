/** The random part of a search, spread over the machine's cores. */
import { sample, type Report } from "../../../runtime/src/explore";
import { loadProgram, type GeneratedProgram } from "../codegen";
import { workers } from "../host";
import { delegate } from "./delegation";
import type { Signals } from "./signals";

const MOST_THREADS = 8;

export type SearchBounds = Omit<Parameters<typeof sample>[1], "now" | "progress" | "firstSeed" | "seedStride">;

/** One thread's part: every `seedStride`th seed. */
export interface Share {
  readonly generated: GeneratedProgram;
  readonly bounds: SearchBounds;
  readonly firstSeed: number;
  readonly seedStride: number;
}

export function sampleShare(share: Share, signals: Signals, observe?: (report: Report) => void): Report {
  const { generated, bounds, firstSeed, seedStride } = share;
  const progress = (report: Report): boolean => {
    observe?.(report);
    return !signals.stopRequested;
  };
  return sample(loadProgram(generated), { ...bounds, firstSeed, seedStride, progress, now: () => performance.now() });
}

/** This thread takes the first share, and calls `observe` with its progress and the number of threads. */
export function sampleInParallel(
  generated: GeneratedProgram,
  bounds: SearchBounds,
  signals: Signals,
  observe: (report: Report, threads: number) => void,
): Promise<Report[]> {
  const threads = Math.min(workers.available(), MOST_THREADS, bounds.schedules ?? Infinity);
  const shareOf = (index: number): Share => {
    const schedules = bounds.schedules && Math.ceil((bounds.schedules - index) / threads);
    return { generated, bounds: { ...bounds, schedules }, firstSeed: index + 1, seedStride: threads };
  };
  const others = Array.from({ length: threads - 1 }, (_, index) =>
    delegate<Share, Report>(shareOf(index + 1), signals),
  );
  return Promise.all([sampleShare(shareOf(0), signals, (report) => observe(report, threads)), ...others]);
}
