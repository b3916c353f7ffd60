/** Run, Explore and Stop: one job at a time, each in a new worker. */
import { button, html } from "../client/webview/page/elements";
import { describeTime, type Finding, type Snapshot } from "../runtime/src/kernel";
import type { Input, Job, JobMessage, MessageOf, Stop } from "../server/src/run/protocol";
import { counted } from "../server/src/run/report-text";
import { closingOf } from "../server/src/run/search-text";
import type { ResultOf } from "../server/src/run/supervisor";
import { page } from "./page";
import type { Schedule } from "./replayer";
import type { Report, Told } from "./report";
import { sourcesOf, starter } from "./workers";

const MOST_TASKS_LISTED = 20;
const MOST_OUTPUTS_SHOWN = 20;
const REMEDIES = { time: "the command's --time", bounds: "bounds" };
const TONES = { fault: "bad", proved: "good", "proved-for-exact-timing": "unsure", undecided: "unsure" } as const;

interface Surroundings {
  setBusy(isBusy: boolean): void;
  /** The schedule that Share is to put in its link. */
  keep(schedule: Schedule): void;
  open(schedule: Schedule, finding?: Finding): void;
}

export class Jobs {
  private current: { send(message: Input | Stop): void } | undefined;

  constructor(
    private readonly report: Report,
    private readonly surroundings: Surroundings,
  ) {}

  stop(): void {
    this.current?.send({ kind: "stop" });
  }

  /** Its last words are not wanted. */
  abandon(): void {
    this.stop();
    this.finish();
  }

  async run(source: string, given: string, replay?: string): Promise<void> {
    const { report } = this;
    const findings: Finding[] = [];
    let input = "";
    const answer = (text: string | null): void => {
      input += text ?? "";
      this.current?.send({ kind: "input", text });
    };
    let isHeld = false;
    const job = { kind: "run", sources: sourcesOf(source), replay, holdRepeats: true } as const;
    const result = await this.perform("Running…", job, (message) => {
      if (message.kind === "output") report.write(message.text);
      else if (message.kind === "finding") findings.push(message.finding);
      else if (message.kind === "held") isHeld = true;
      else if (message.kind !== "needs-input") return;
      else if (isHeld) this.hold(() => (isHeld = false));
      else if (given === "" && replay === undefined) this.askForLine(answer);
      else answer((input === "" && given) || null);
    });
    if (result?.kind !== "finished") return;
    const schedule = { source, input, replay: result.replay };
    this.concludeRun(result, findings);
    if (result.replay === "") return findings.forEach(({ kind, message }) => report.addAside(`${kind}: ${message}`));
    this.tell(
      findings.map((finding) => ({ finding, replay: result.replay })),
      schedule,
    );
    if (findings.length === 0) report.add(button({}, () => this.surroundings.open(schedule), "Show the timeline"));
    this.surroundings.keep(schedule);
  }

  async explore(source: string, input: string): Promise<void> {
    const { report } = this;
    const result = await this.perform(
      "Exploring…",
      { kind: "explore", sources: sourcesOf(source), input },
      (message) => {
        if (message.kind === "progress") report.showProgress(message.fraction);
      },
    );
    if (result?.kind !== "explored") return;
    const { exploration, seconds } = result;
    const { outputs, model } = exploration;
    const { verdict, details, effort } = closingOf(exploration, seconds, REMEDIES);
    const findings = [...exploration.findings, ...exploration.warnings.map((told) => ({ ...told, isWarning: true }))];
    const tone = exploration.verdict === "proved" && findings.length > 0 ? "unsure" : TONES[exploration.verdict];
    report.say([verdict, ...details].join("\n"), tone);
    this.tell(findings, { source, input });
    report.addAside(effort);
    report.addAside(`Model: ${model}`);
    const texts = outputs.slice(0, MOST_OUTPUTS_SHOWN).map((output) => html("pre", { tabindex: 0 }, output));
    if (outputs.some(Boolean))
      report.add(html("details", {}, html("summary", {}, counted(outputs.length, "different output")), ...texts));
    if (findings.length > 0) this.surroundings.keep({ source, input, replay: findings[0].replay });
  }

  /** Gives undefined if another job has taken its place. */
  private async perform<Given extends Job>(
    title: string,
    job: Given,
    listen: (message: JobMessage) => void,
  ): Promise<ResultOf<Given> | undefined> {
    const { report } = this;
    this.abandon();
    report.begin(title);
    const running = starter.startJob(job, (message) => {
      if (this.current !== running) return;
      if (message.kind === "started") report.sites = message.sites;
      else if (message.kind === "notice") report.addAside(message.text, message.at);
      else listen(message);
    });
    this.current = running;
    this.surroundings.setBusy(true);
    const result = await running.result;
    if (this.current !== running) return undefined;
    this.finish();
    this.tellFault(result);
    return result;
  }

  private finish(): void {
    this.current = undefined;
    if (page.ask.contains(document.activeElement)) page.report.focus();
    page.ask.hidden = page.resume.hidden = true;
    this.report.showProgress(undefined);
    this.report.drawOutput();
    this.surroundings.setBusy(false);
  }

  private hold(release: () => void): void {
    const advice = "In virtual time its delays take no waiting. Press Continue or Stop.";
    this.report.say(`Held: the program keeps printing the same lines\n${advice}`, "unsure");
    page.resume.hidden = false;
    page.resume.onclick = () => {
      release();
      page.stop.focus();
      page.resume.hidden = true;
      this.report.say("Running…", "plain");
      this.current?.send({ kind: "input", text: "" });
    };
  }

  private askForLine(answer: (text: string | null) => void): void {
    const give = (text: string | null): false => {
      page.ask.onsubmit = () => false;
      page.endInput.onclick = null;
      page.line.value = "";
      this.report.write(text ?? "");
      answer(text);
      return false;
    };
    this.report.drawOutput();
    page.ask.hidden = false;
    page.ask.onsubmit = () => give(`${page.line.value}\n`);
    page.endInput.onclick = () => give(null);
    page.line.focus();
  }

  private tellFault(result: JobMessage): void {
    if (result.kind === "failed") this.report.say(sentence(result.message), "unsure");
    if (result.kind !== "refused") return;
    this.report.say(`Not run: ${counted(result.diagnostics.length, "problem")} to mend first`, "bad");
    for (const diagnostic of result.diagnostics) this.report.addDiagnostic(diagnostic);
  }

  private tell(findings: readonly Told[], program: Omit<Schedule, "replay">): void {
    for (const told of findings) {
      this.report.addFinding(told, () => this.surroundings.open({ ...program, replay: told.replay }, told.finding));
    }
  }

  private concludeRun({ ending, snapshot }: MessageOf<"finished">, told: readonly Finding[]): void {
    const { report } = this;
    const found = told.length;
    const findings = found > 0 ? `, with ${counted(found, "finding")}` : "";
    if (ending.kind === "completed" && found === 0) {
      const status = ending.exitStatus === 0 ? "" : `, with exit status ${ending.exitStatus}`;
      return report.say(`Finished${status}\nThis was one schedule. Explore tries the others.`, "good");
    }
    if (ending.kind === "completed") return report.say(`Finished${findings}`, "bad");
    if (ending.kind === "stuck" && told.at(-1)?.kind === "starvation")
      return report.say(`Stopped after one turn of a cycle that can repeat for ever${findings}`, "unsure");
    if (ending.kind === "stuck") return report.say(`The program cannot go on${findings}`, "bad");
    report.say(
      `${ending.kind === "limit" ? sentence(ending.message) : "Stopped"}${findings}`,
      found > 0 ? "bad" : "unsure",
    );
    if (ending.kind === "limit" && ending.cause) report.addCause(ending.cause);
    if (snapshot) this.listTasks(snapshot);
  }

  private listTasks({ tasks, time }: Snapshot): void {
    const live = tasks.filter(({ status }) => status !== "terminated").slice(0, MOST_TASKS_LISTED);
    this.report.addAside(`The tasks after ${describeTime(time)} of virtual time:`);
    this.report.addList(live.map(({ name, state, site }) => ({ text: `${name}: ${state}`, site })));
  }
}

function sentence(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
