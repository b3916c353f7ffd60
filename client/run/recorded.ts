/** The timeline of a run that is over. A click on it starts the debugger, which replays the run up to that event. */
import type { TimelinePage } from "../../server/src/debug/protocol";
import { narrated, TimelineLog } from "../../server/src/debug/timeline-log";
import { Narrator } from "../../server/src/run/narration";
import type { Recording } from "../../server/src/run/recorder";
import type { Timeline } from "../views";

export class RecordedTimeline implements Timeline {
  readonly restarts = true;
  private logged: Promise<{ log: TimelineLog; cut: boolean } | undefined> | undefined;

  constructor(
    /** Called when a view first asks for events. */
    private readonly record: () => Promise<Recording | undefined>,
    readonly goToEvent: (sequence: number) => void,
  ) {}

  async events(from: number, count: number): Promise<TimelinePage | undefined> {
    const logged = await (this.logged ??= this.record().then((recording) => recording && logOf(recording)));
    return logged && { ...logged.log.page(from, count), cut: logged.cut };
  }
}

function logOf({ events, cut }: Recording): { log: TimelineLog; cut: boolean } {
  const [log, narrator] = [new TimelineLog(), new Narrator()];
  for (const event of events) log.add(narrated(event, narrator));
  return { log, cut };
}
