/** Replays one schedule in the debugger, and shows it in the extension's pictures, stepping both ways. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { mountPictures } from "../client/webview/page/pictures";
import { describeTime, type Finding, type SourcePosition } from "../runtime/src/kernel";
import { EVENTS_PER_PAGE, Request, type LaunchOptions } from "../server/src/debug/protocol";
import type { TimelineEvent, TimelinePage } from "../server/src/debug/protocol";
import { DebugClient, type Arrival } from "./debug-client";
import { page } from "./page";
import { PROGRAM_FILE, sourcesOf } from "./workers";

export interface Schedule {
  readonly source: string;
  readonly input: string;
  readonly replay: string;
}

interface Surroundings {
  mark(place: SourcePosition | undefined): void;
  /** Stop can end a move. */
  setBusy(isBusy: boolean): void;
}

export class Replayer {
  private readonly pictures = mountPictures(page.pictures, {
    events: (from, count) => this.events(from, count),
    goToEvent: (sequence) => this.perform(() => this.toEvent(sequence)),
    reveal: (site) => this.surroundings.mark(this.arrival?.state.sites[site]),
  });
  private schedule: Schedule | undefined;
  private client: DebugClient | undefined;
  private arrival: Arrival | undefined;
  /** Moves are made in the order in which they were asked for. */
  private latest: Promise<void> = Promise.resolve();

  constructor(private readonly surroundings: Surroundings) {
    page.back.onclick = () => this.perform(() => this.stepBack());
    page.forward.onclick = () => this.perform(() => this.stepForward());
    page.close.onclick = () => {
      this.close();
      page.report.focus();
    };
  }

  /** With no finding, it goes to the end of the run. */
  open(schedule: Schedule, finding?: Finding): void {
    this.close();
    this.schedule = schedule;
    page.replayer.hidden = false;
    page.moment.textContent = "Replaying…";
    this.pictures.show({ status: "" });
    page.back.focus({ preventScroll: true });
    page.replayer.scrollIntoView({ block: "nearest" });
    this.perform(async () => {
      let arrival = await this.launch();
      while (arrival.stop?.reason === "exception" && arrival.stop.text !== finding?.message) {
        arrival = await this.client!.move("continue", { threadId: arrival.stop.threadId });
      }
      return arrival;
    });
  }

  pause(): void {
    this.client?.request("pause").catch(() => undefined);
  }

  close(): void {
    this.client?.close();
    this.schedule = this.client = this.arrival = undefined;
    page.replayer.hidden = true;
  }

  private perform(move: () => Promise<Arrival | undefined>): void {
    const { schedule } = this;
    this.latest = this.latest.then(async () => {
      if (this.schedule !== schedule) return;
      this.surroundings.setBusy(true);
      try {
        const arrival = await move();
        if (arrival) await this.show(arrival);
      } catch (error) {
        if (this.schedule === schedule) page.moment.textContent = (error as Error).message;
      }
      this.surroundings.setBusy(false);
    });
  }

  private async launch(stopAtEvent?: number): Promise<Arrival> {
    const { source, input, replay } = this.schedule!;
    this.client?.close();
    const client = (this.client = new DebugClient());
    const { buffers } = sourcesOf(source);
    const options: LaunchOptions = { program: PROGRAM_FILE, buffers, input, replay, stopAtEvent };
    await client.request("initialize", { adapterID: "ada-tasking" });
    await client.request("launch", { ...options, sendState: true, holdRepeats: true });
    return client.move("configurationDone");
  }

  private async events(from: number, count: number): Promise<TimelinePage | undefined> {
    return this.client?.request<TimelinePage>(Request.Timeline, { from, count }).catch(() => undefined);
  }

  /** The latest events that the timeline shows, up to where the run stands. */
  private async pastEvents(now: number): Promise<TimelineEvent[]> {
    const from = Math.max(0, now - EVENTS_PER_PAGE);
    const events = (await this.events(from, now - from))?.events ?? [];
    return events.filter(({ told, sequence }) => told !== undefined && sequence < now);
  }

  /** A run that has ended cannot move, so another replays it. */
  private toEvent(sequence: number): Promise<Arrival> {
    return this.arrival?.stop ? this.client!.move(Request.GoToEvent, { sequence }) : this.launch(sequence);
  }

  private async stepBack(): Promise<Arrival | undefined> {
    if (!this.arrival) return undefined;
    const { state } = this.arrival;
    // One step of the program may make several events, and the run cannot stand between those.
    for (const { sequence } of (await this.pastEvents(state.now)).slice(0, state.ended ? undefined : -1).reverse()) {
      this.arrival = await this.toEvent(sequence);
      if (this.arrival.state.now < state.now) break;
    }
    return this.arrival;
  }

  private async stepForward(): Promise<Arrival | undefined> {
    return this.arrival?.stop && this.client!.move(Request.NextEvent);
  }

  private async show(arrival: Arrival): Promise<void> {
    const { state, stop } = (this.arrival = arrival);
    const status = `${state.ended ? "The run ended" : "Stopped"} at ${describeTime(state.snapshot.time)}`;
    this.pictures.show({ status, snapshot: state.snapshot, now: state.now });
    const last = (await this.pastEvents(state.now)).at(-1);
    page.moment.textContent = page.moment.title =
      stop?.text ?? (stop && last ? `${last.taskName} ${last.told}` : status);
    if (!stop) return;
    const given = { threadId: stop.threadId, levels: 1 };
    const trace = await this.client!.request<DebugProtocol.StackTraceResponse["body"]>("stackTrace", given).catch(
      () => undefined,
    );
    const [frame] = trace?.stackFrames ?? [];
    if (frame) this.surroundings.mark({ file: frame.source?.path ?? "", line: frame.line, column: frame.column });
  }
}
