/** The Debug Adapter Protocol's front door: each request goes to the part that answers it. A host carries the messages. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { loadParser } from "../syntax";
import { argumentsOf } from "./arguments";
import type { WantedBreakpoint } from "./breakpoints";
import { Debugger } from "./debugger";
import { launchOptionsOf, messageOf } from "./launch";
import { Request } from "./protocol";
import { RAISED_FILTER, raisedFilterOf, type RaisedFilter } from "./raised-filter";
import { RequestError } from "./request-error";
import { SourceFiles } from "./source-files";

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsEvaluateForHovers: true,
  supportsStepBack: true,
  supportsExceptionInfoRequest: true,
  supportsExceptionFilterOptions: true,
  exceptionBreakpointFilters: [RAISED_FILTER],
  supportsCompletionsRequest: true,
  completionTriggerCharacters: [".", "'"],
  supportsDelayedStackTraceLoading: true,
};

interface Answer {
  readonly body?: object;
  /** A move starts after its response, because clients forget a stop that comes before it. */
  readonly afterwards?: () => void;
}

type Given = DebugProtocol.Request["arguments"];

export class DebugSession {
  private files = new SourceFiles({ adapterID: "" });
  private launched: Debugger | undefined;
  /** Settles when the launch that is under way has been answered. */
  private launching: Promise<void> | undefined;
  /** By file: the breakpoints that were set before `launch`. */
  private readonly early = new Map<string, WantedBreakpoint[]>();
  private raised: RaisedFilter | undefined;
  private configured = false;
  private lastBreakpoint = 0;
  private lastMessage = 0;

  constructor(
    private readonly send: (message: DebugProtocol.ProtocolMessage) => void,
    /** Called once `disconnect` has been answered. */
    private readonly close: () => void,
  ) {}

  handle(message: DebugProtocol.ProtocolMessage): void {
    if (message?.type !== "request") return;
    const request = message as DebugProtocol.Request;
    // What follows `launch` is about the program, so it waits until there is one.
    const answered = Promise.resolve(this.launching).then(() => this.respond(request));
    if (request.command === "launch") this.launching = answered;
  }

  private async respond({ seq, command, arguments: given }: DebugProtocol.Request): Promise<void> {
    const response = { type: "response", request_seq: seq, command };
    try {
      if (command === "launch") await loadParser();
      const { body, afterwards } = this.answer(command, argumentsOf(command, given));
      this.post({ ...response, success: true, body });
      if (afterwards) queueMicrotask(afterwards);
    } catch (error) {
      const message = messageOf(error);
      const body = { error: { id: 1, format: "{message}", variables: { message }, showUser: command === "launch" } };
      this.post({ ...response, success: false, message, body });
    }
  }

  private post(message: { type: string } & Record<string, unknown>): void {
    this.send({ seq: ++this.lastMessage, ...message });
  }

  private announce(event: string, body?: object): void {
    this.post({ type: "event", event, body });
  }

  private answer(command: string, given: Given): Answer {
    switch (command) {
      case "initialize":
        this.files = new SourceFiles(given);
        return { body: CAPABILITIES, afterwards: () => this.announce("initialized") };
      case "launch":
        return this.launch(given);
      case "configurationDone":
        this.configured = true;
        return { afterwards: () => this.launched?.start() };
      case "setExceptionBreakpoints":
        this.raised = raisedFilterOf(given);
        return {};
      case "setBreakpoints":
        return { body: { breakpoints: this.setBreakpoints(given) } };
      case "threads":
        return { body: { threads: this.launched?.inspector.threads() ?? [] } };
      case "terminate":
        this.launched?.abandon();
        return { afterwards: () => this.announce("terminated") };
      case "disconnect":
        this.launched?.abandon();
        return { afterwards: this.close };
      default: {
        if (!this.launched) throw new RequestError(`"${command}" needs a program; launch one first`);
        const body = inspect(this.launched, command, given);
        return body ? { body } : move(this.launched, command, given);
      }
    }
  }

  private launch(given: Record<string, unknown>): Answer {
    if (this.launched) throw new RequestError("this session has launched a program already");
    const launched = new Debugger(launchOptionsOf(given, this.files), this.files, {
      announce: (event, body) => this.announce(event, body),
      stopsAtRaise: (exception) => this.raised?.(exception) ?? false,
    });
    this.launched = launched;
    const placed = [...this.early].flatMap(([file, wanted]) => launched.setBreakpoints(file, wanted));
    const afterwards = (): void => {
      for (const breakpoint of placed) this.announce("breakpoint", { reason: "changed", breakpoint });
      if (this.configured) launched.start();
    };
    return { afterwards };
  }

  private setBreakpoints(given: DebugProtocol.SetBreakpointsArguments): DebugProtocol.Breakpoint[] {
    const { source, lines = [], breakpoints = lines.map((line) => ({ line })) } = given;
    const { path = "" } = source;
    const wanted = breakpoints.map((breakpoint) => ({ ...breakpoint, id: ++this.lastBreakpoint }));
    if (this.launched) return this.launched.setBreakpoints(path, wanted);
    this.early.set(path, wanted);
    const message = "The program has not been launched yet.";
    return wanted.map(({ id, line }) => ({ id, line, verified: false, reason: "pending", message }));
  }
}

function inspect(launched: Debugger, command: string, given: Given): object | undefined {
  const { inspector, navigator } = launched;
  switch (command) {
    case "stackTrace":
      return inspector.stackTrace(given);
    case "scopes":
      return { scopes: inspector.scopes(given.frameId) };
    case "variables":
      return { variables: inspector.variables(given) };
    case "evaluate":
      if (given.context !== "repl" || !navigator.awaitsInput) return inspector.evaluate(given);
      navigator.giveInput(`${given.expression}\n`);
      return { result: "", variablesReference: 0 };
    case "completions":
      return { targets: inspector.completions(given) };
    case "exceptionInfo":
      return inspector.exceptionInfo();
    case Request.Snapshot:
      return inspector.snapshot();
    case Request.Timeline:
      return { ...navigator.timeline.page(given.from, given.count), now: navigator.execution.events };
    case Request.ReplayToken:
      return { token: navigator.execution.run.token() };
    default:
      return undefined;
  }
}

function move(launched: Debugger, command: string, given: Given): Answer {
  const { navigator } = launched;
  switch (command) {
    case "continue":
      return { body: { allThreadsContinued: true }, afterwards: launched.move(() => navigator.resume()) };
    case "next":
      return { afterwards: launched.move(() => navigator.step(given.threadId, "over")) };
    case "stepIn":
      return { afterwards: launched.move(() => navigator.step(given.threadId, "in")) };
    case "stepOut":
      return { afterwards: launched.move(() => navigator.step(given.threadId, "out")) };
    case "stepBack":
      return { afterwards: launched.move(() => navigator.stepBack(given.threadId)) };
    case "reverseContinue":
      return { afterwards: launched.move(() => navigator.reverse()) };
    case "pause":
      return { afterwards: launched.pause() };
    case Request.NextEvent:
      return { afterwards: launched.move(() => navigator.nextEvent(), "announced") };
    case Request.GoToEvent:
      return { afterwards: launched.goToEvent(given.sequence) };
    case Request.RunTaskNext:
      return { afterwards: launched.runTaskNext(given.threadId) };
    case Request.FireInterrupt:
      launched.fireInterrupt(given.interrupt);
      return {};
    case Request.Input:
      navigator.giveInput(typeof given.text === "string" ? given.text : null);
      return {};
    default:
      throw new RequestError(`this debugger has no request "${command}"`);
  }
}
