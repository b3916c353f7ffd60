/** Keeps the views in step with the latest debug session, and says when what they show is behind it. */
import * as vscode from "vscode";
import { describeTime } from "../../runtime/src/kernel";
import { Request, type DebugState, type LaunchOptions, type TimelinePage } from "../../server/src/debug/protocol";
import type { RunJob } from "../../server/src/run/protocol";
import type { Recording } from "../../server/src/run/recorder";
import { shortName, uriOf } from "../documents";
import type { Jobs } from "../run/jobs";
import { RecordedTimeline } from "../run/recorded";
import type { ShownRun, Timeline, Views } from "../views";
import { ask } from "./commands";
import { startDebugging } from "./launching";

/** Only the start of a run is recorded, so a replay for its pictures need not go on for long. */
const REPLAY_SECONDS = 3;

interface Followed {
  readonly session: vscode.DebugSession;
  readonly launch: LaunchOptions;
  state?: DebugState;
}

export class SessionViews {
  private followed: Followed | undefined;

  constructor(
    private readonly views: Views,
    /** For replays, which must not take the place of the user's own run. */
    private readonly jobs: Jobs,
  ) {}

  get lastToken(): string | undefined {
    return this.followed?.state?.replay;
  }

  begin(session: vscode.DebugSession, launch: LaunchOptions): void {
    this.followed = { session, launch };
    this.views.begin(`Debugging ${shortName(String(launch.program))}. Its tasks are shown at each stop.`);
  }

  arrive(session: vscode.DebugSession, state: DebugState): void {
    const { followed } = this;
    if (followed?.session !== session) return;
    const isNewCycle = hasCycle(state) && !(followed.state && hasCycle(followed.state));
    followed.state = state;
    const time = describeTime(state.snapshot.time);
    this.show(followed, `${state.ended ? "The run ended" : "Stopped"} at ${time}.`, state.ended);
    if (isNewCycle && !state.ended) this.views.showPictures();
  }

  move(session: vscode.DebugSession): void {
    const { followed } = this;
    if (followed?.session !== session || !followed.state) return;
    this.show(followed, "The program is running. This is its last stop; Pause shows the present.", false, {
      stale: true,
    });
  }

  end(session: vscode.DebugSession): void {
    const { followed } = this;
    if (followed?.session !== session || followed.state?.ended) return;
    if (!followed.state) return this.views.show({ status: "Debugging ended before the program came to a stop." });
    this.show(
      followed,
      `Debugging has ended. This was its last stop, at ${describeTime(followed.state.snapshot.time)}.`,
      true,
    );
  }

  private show({ session, launch, state }: Followed, status: string, isOver: boolean, more?: Partial<ShownRun>): void {
    if (!state) return;
    const timeline = isOver ? this.replayed(launch, state) : liveTimeline(session);
    this.views.show({ status, scene: state, now: state.now, files: state.files, timeline, ...more });
  }

  private replayed(launch: LaunchOptions, state: DebugState): Timeline {
    const { replay, input } = state;
    const again = { ...launch, seed: undefined, noDebug: false, replay, input: input || launch.input };
    return new RecordedTimeline(
      () => this.record(launch, state),
      (stopAtEvent) => void startDebugging(uriOf(launch.program), withoutSession({ ...again, stopAtEvent })),
    );
  }

  private async record(
    { program, ...launch }: LaunchOptions,
    { replay, input, snapshot }: DebugState,
  ): Promise<Recording | undefined> {
    const { main, include, buffers, stubImports, dataFiles } = launch;
    const sources = { files: [program], main, include, buffers, stubImports, dataFiles };
    const until = snapshot.time / 1e9 + 1e-6;
    const job: RunJob = { kind: "run", sources, replay, until, timeLimit: REPLAY_SECONDS, record: true };
    const lines = [input];
    await this.jobs.stop();
    const result = await this.jobs.perform(job, ({ kind }) => {
      if (kind === "needs-input") this.jobs.send({ kind: "input", text: lines.pop() || null });
    });
    return result.kind === "finished" ? result.recording : undefined;
  }
}

/** Of tasks that wait for each other, or of events that repeat. A picture tells either best. */
function hasCycle({ snapshot, cycle }: DebugState): boolean {
  return snapshot.cycle.length > 0 || cycle?.to !== undefined;
}

/** VS Code adds options of its own to a launch, such as `__sessionId`. */
function withoutSession(launch: LaunchOptions): Partial<LaunchOptions> {
  return Object.fromEntries(Object.entries(launch).filter(([name]) => !name.startsWith("__")));
}

function liveTimeline(session: vscode.DebugSession): Timeline {
  return {
    restarts: false,
    events: async (from, count) =>
      (await session.customRequest(Request.Timeline, { from, count }).then(undefined, () => undefined)) as
        TimelinePage | undefined,
    goToEvent: (sequence) => void ask(Request.GoToEvent, { sequence }, session),
  };
}
