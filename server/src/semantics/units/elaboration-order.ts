/** An order in which to elaborate library units (RM 10.2(9)). Each body comes as early as it can. */
import type { Diagnostic } from "../../syntax/diagnostic";
import { withSubunits } from "./partition";
import { namedItemOf, type UnitRecord } from "./records";

export class ElaborationOrder {
  readonly order = new Set<UnitRecord>();
  readonly problems: Diagnostic[] = [];
  /** The units that wait for others. */
  private readonly waiting = new Set<UnitRecord>();
  /** Bodies whose declarations are elaborated. */
  private readonly due = new Set<UnitRecord>();
  private readonly predecessors = new Map<UnitRecord, UnitRecord[]>();

  constructor(
    private readonly records: ReadonlySet<UnitRecord>,
    main: UnitRecord,
  ) {
    const last = this.bodyOf(main) ?? main;
    // Holding the main subprogram back lets all else come before it.
    this.waiting.add(last);
    for (const record of [...this.predecessorsOf(last), ...records]) if (!this.mustWait(record)) this.add(record);
    this.waiting.delete(last);
    for (const record of [last, ...records]) this.add(record);
  }

  private bodyOf(record: UnitRecord): UnitRecord | undefined {
    const body = record.analysis?.body;
    return body && this.records.has(body) ? body : undefined;
  }

  private needsOf(record: UnitRecord): UnitRecord[] {
    return withSubunits(record)
      .flatMap(({ analysis }) => [...(analysis?.needs ?? [])])
      .filter((each) => each !== record);
  }

  /** The units that it depends on, and the bodies that its pragmas Elaborate and Elaborate_All ask for. */
  private predecessorsOf(record: UnitRecord): UnitRecord[] {
    const known = this.predecessors.get(record);
    if (known) return known;
    const found = this.needsOf(record);
    for (const pragma of withSubunits(record).flatMap(({ analysis }) => analysis?.unit?.pragmas ?? [])) {
      if (pragma.name !== "elaborate" && pragma.name !== "elaborate_all") continue;
      const named = new Set(found.filter(({ key }) => pragma.arguments.some(({ word }) => word === key)));
      for (const each of named) {
        const body = this.bodyOf(each);
        if (body) named.add(body);
        if (pragma.name === "elaborate_all") this.needsOf(each).forEach((needed) => named.add(needed));
      }
      found.push(...[...named].filter((each) => each !== record || !record.file.syntax.source.predefined));
    }
    this.predecessors.set(record, found);
    return found;
  }

  private mustWait(record: UnitRecord): boolean {
    const before = new Set([record]);
    for (const each of before) {
      if (this.waiting.has(each)) return true;
      for (const predecessor of this.predecessorsOf(each)) if (!this.order.has(predecessor)) before.add(predecessor);
    }
    return false;
  }

  /** Whether it needs another unit that is not elaborated yet, and that could call into a body that waits. */
  private bringsEarlyClient(record: UnitRecord): boolean {
    const isClient = (each: UnitRecord): boolean =>
      this.predecessorsOf(each).some((needed) => this.waiting.has(this.bodyOf(needed) ?? needed));
    const before = new Set([record]);
    for (const each of before) {
      if (each !== record && isClient(each)) return true;
      for (const predecessor of this.predecessorsOf(each)) if (!this.order.has(predecessor)) before.add(predecessor);
    }
    return false;
  }

  private add(record: UnitRecord): void {
    if (this.order.has(record)) return;
    if (this.waiting.has(record)) return this.reportCycle(record);
    this.waiting.add(record);
    this.due.delete(record);
    for (const predecessor of this.predecessorsOf(record)) this.add(predecessor);
    for (const body of this.due) if (!this.mustWait(body) && !this.bringsEarlyClient(body)) this.add(body);
    this.waiting.delete(record);
    this.order.add(record);
    const body = this.bodyOf(record);
    if (body && !this.waiting.has(body)) this.due.add(body);
  }

  private reportCycle(record: UnitRecord): void {
    const waiting = [...this.waiting];
    const names = [...waiting.slice(waiting.indexOf(record)), record].map(({ name, part }) =>
      part === "body" ? `the body of ${name}` : name,
    );
    const at = namedItemOf(record.syntax)?.name ?? record.syntax;
    if (this.problems.length > 0) return;
    this.problems.push({
      code: "elaboration-cycle",
      severity: "error",
      at,
      message: `no order of elaboration exists: ${names.join(" must come after ")}`,
      rm: "10.2(9)",
    });
  }
}
