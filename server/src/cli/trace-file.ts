/** `run --trace-file`: the events in the Trace Event format, which Perfetto and chrome://tracing open. */
import { closeSync, openSync, writeFileSync } from "node:fs";
import type { KernelEvent } from "../../../runtime/src/kernel";
import { ENVIRONMENT_TASK, Narrator } from "../run/narration";
import type { Places } from "../run/report-text";
import { UsageError } from "./options";

const FORMAT_VERSION = 1;
const PROCESS = 1;
const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Events at one virtual instant are spread this many microseconds apart, so that a viewer keeps their order. */
const LEAST_GAP = 1;

export class TraceFile {
  private readonly descriptor: number;
  private readonly narrator = new Narrator();
  /** For each task, the kinds of its open slices, innermost last. */
  private readonly slices = new Map<number, string[]>();
  private records: object[] = [];
  private timestamp = -LEAST_GAP;

  constructor(
    private readonly path: string,
    private readonly places: Places,
    main: string,
  ) {
    this.descriptor = this.attempt(() => openSync(path, "w"));
    const otherData = JSON.stringify({ format: "ada-tasking-trace", version: FORMAT_VERSION });
    const first = JSON.stringify({ ph: "M", pid: PROCESS, name: "process_name", args: { name: main } });
    this.append(`{"otherData":${otherData},"traceEvents":[\n${first}`);
    this.nameThread(ENVIRONMENT_TASK.id, ENVIRONMENT_TASK.name);
    for (const signal of INTERRUPTIONS) process.on(signal, this.closeAndDie);
    process.on("exit", this.closeAtExit);
  }

  write(events: readonly KernelEvent[]): void {
    for (const event of events) this.record(event);
    this.flush();
  }

  close(): void {
    this.timestamp += LEAST_GAP;
    for (const [task, open] of this.slices) this.end(task, open[0]);
    this.flush();
    this.append("\n]}\n");
    closeSync(this.descriptor);
    for (const signal of INTERRUPTIONS) process.off(signal, this.closeAndDie);
    process.off("exit", this.closeAtExit);
  }

  /** The signal is raised again, so that the shell sees how the command ended. */
  private readonly closeAndDie = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  /** As when the reader of a pipe has seen enough. */
  private readonly closeAtExit = (): void => this.close();

  private record(event: KernelEvent): void {
    this.timestamp = Math.max(Math.round(event.time / 1000), this.timestamp + LEAST_GAP);
    const { task } = event;
    const name = this.narrator.tell(event);
    if (name !== undefined) {
      const { file, line } = this.places.position(event.site);
      const args = { seconds: event.time / 1e9, ...(event.site >= 0 && { file: this.places.nameOf(file), line }) };
      this.add(task, { ph: "i", s: "t", cat: event.kind, name, args });
    }
    switch (event.kind) {
      case "create-task":
        return this.nameThread(event.created, event.name);
      case "block":
        this.end(task, "waiting");
        return this.begin(task, "waiting", event.reason);
      case "wake":
        return this.end(event.woken, "waiting");
      case "switch":
        return this.end(task, "waiting");
      case "lock":
        return this.begin(task, "protected-action", event.operation);
      case "unlock":
        return this.end(task, "protected-action");
      case "accept":
        this.end(task, "waiting");
        return this.begin(task, `rendezvous ${event.caller}`, `accept ${event.entry}`);
      case "end-call":
      case "requeue":
        return this.end(task, `rendezvous ${event.caller}`);
      case "terminate":
        this.end(task, this.slices.get(task)?.[0]);
        this.slices.delete(task);
    }
  }

  private nameThread(task: number, name: string): void {
    this.records.push({ ph: "M", pid: PROCESS, tid: task, name: "thread_name", args: { name } });
  }

  private begin(task: number, kind: string, name: string): void {
    this.slices.set(task, [...(this.slices.get(task) ?? []), kind]);
    this.add(task, { ph: "B", cat: kind.split(" ")[0], name });
  }

  /** Ends the innermost slice of that kind, and those within it. */
  private end(task: number, kind: string | undefined): void {
    const open = this.slices.get(task) ?? [];
    const index = kind === undefined ? -1 : open.lastIndexOf(kind);
    if (index >= 0) open.splice(index).forEach(() => this.add(task, { ph: "E" }));
  }

  private add(task: number, record: object): void {
    this.records.push({ ...record, pid: PROCESS, tid: task, ts: this.timestamp });
  }

  private flush(): void {
    this.append(this.records.map((record) => `,\n${JSON.stringify(record)}`).join(""));
    this.records = [];
  }

  private append(text: string): void {
    this.attempt(() => writeFileSync(this.descriptor, text));
  }

  private attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      process.off("exit", this.closeAtExit);
      throw new UsageError(`cannot write the trace file ${this.path} (${(error as NodeJS.ErrnoException).code})`);
    }
  }
}
