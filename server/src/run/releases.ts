/** The jobs of one task: each runs from a release to the task's next wait for one. All times are in nanoseconds. */

/** Delays whose spacing differs by no more than this are evenly spaced. */
const PERIOD_TOLERANCE = 1000;

/** The jobs of a task under one view of what releases it. */
export class Jobs {
  releases = 0;
  worstResponse = 0;
  longestBlocking = 0;
  /** When the job under way was released. */
  private releasedAt: number | undefined;
  private blocking = 0;

  release(time: number): void {
    if (this.releasedAt !== undefined) return;
    this.releases++;
    this.releasedAt = time;
    this.blocking = 0;
  }

  block(span: number): void {
    if (this.releasedAt === undefined) return;
    this.blocking += span;
    this.longestBlocking = Math.max(this.longestBlocking, this.blocking);
  }

  finish(time: number): void {
    this.worstResponse = Math.max(this.worstResponse, this.age(time));
    this.releasedAt = undefined;
  }

  /** Of the job under way; 0 if there is none. */
  age(time: number): number {
    return time - (this.releasedAt ?? time);
  }
}

/** The times until which a task has delayed. */
export class Rhythm {
  /** The delays whose time had passed, and by how much at most. */
  late = 0;
  worstLateness = 0;
  private latest: number | undefined;
  private gap: number | undefined;
  private evenGap: number | undefined;
  /** The gaps that equalled the one before, less those that did not. */
  private evenness = 0;

  get hasBegun(): boolean {
    return this.latest !== undefined;
  }

  /** Defined if most of the delays were evenly spaced. */
  get period(): number | undefined {
    return this.evenness >= 0 ? this.evenGap : undefined;
  }

  noteLate(lateness: number): void {
    this.late++;
    this.worstLateness = Math.max(this.worstLateness, lateness);
  }

  note(until: number): void {
    if (this.latest !== undefined) {
      const gap = until - this.latest;
      const isEven = this.gap !== undefined && gap > 0 && Math.abs(gap - this.gap) <= PERIOD_TOLERANCE;
      if (this.gap !== undefined) this.evenness += isEven ? 1 : -1;
      if (isEven) this.evenGap = gap;
      this.gap = gap;
    }
    this.latest = until;
  }
}
