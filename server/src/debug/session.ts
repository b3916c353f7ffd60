/** The Debug Adapter Protocol's front door: each request goes to the part that answers it. */
import { DebugSession, InitializedEvent, Response, TerminatedEvent } from "@vscode/debugadapter";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { loadParser } from "../syntax";
import { Debugger } from "./debugger";
import { launchOptionsOf, messageOf } from "./launch";
import { Request } from "./protocol";
import { RequestError } from "./request-error";
import { SourceFiles } from "./source-files";

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsEvaluateForHovers: true,
  supportsStepBack: true,
  supportsExceptionInfoRequest: true,
  supportsDelayedStackTraceLoading: true,
};

/** A move starts after its response, because clients forget a stop that comes before it. */
type Answer = object | (() => void) | void;

export class AdaDebugSession extends DebugSession {
  private files = new SourceFiles({ adapterID: "" });
  private launched: Debugger | undefined;
  private announceLaunch: (() => void) | undefined;
  /** Clients may set breakpoints before `launch`; those requests wait for it. */
  private readonly launchEnded = new Promise<void>((resolve) => (this.announceLaunch = resolve));
  private configured = false;

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    const response: DebugProtocol.Response = new Response(request);
    this.answer(request).then(
      (answer) => {
        if (typeof answer === "object") response.body = answer;
        this.sendResponse(response);
        if (request.command === "initialize") this.sendEvent(new InitializedEvent());
        if (typeof answer === "function") answer();
      },
      (error: unknown) => {
        const message = messageOf(error);
        const body = {
          error: { id: 1, format: "{message}", variables: { message }, showUser: request.command === "launch" },
        };
        this.sendResponse({ ...response, success: false, message, body });
      },
    );
  }

  private async answer({ command, arguments: given = {} }: DebugProtocol.Request): Promise<Answer> {
    switch (command) {
      case "initialize":
        this.files = new SourceFiles(given);
        return CAPABILITIES;
      case "launch":
        return this.launch(given).finally(this.announceLaunch);
      case "configurationDone":
        this.configured = true;
        return () => this.launched?.start();
      case "setExceptionBreakpoints":
        return {};
      case "setBreakpoints":
        await this.launchEnded;
        return { breakpoints: this.launched?.setBreakpoints(given) ?? [] };
      case "threads":
        return { threads: this.launched?.inspector.threads() ?? [] };
      case "terminate":
        return () => this.sendEvent(new TerminatedEvent());
      case "disconnect":
        return () => process.stdout.write("", () => process.exit());
      default:
        if (!this.launched) throw new RequestError(`"${command}" needs a program; launch one first`);
        return inspect(this.launched, command, given) ?? move(this.launched, command, given);
    }
  }

  private async launch(given: Record<string, unknown>): Promise<Answer> {
    if (this.launched) throw new RequestError("this session has launched a program already");
    await loadParser();
    const launched = new Debugger(launchOptionsOf(given, this.files), this.files, (event) => this.sendEvent(event));
    this.launched = launched;
    // After the breakpoints that were waiting for the launch.
    return () => this.configured && setImmediate(() => launched.start());
  }
}

type Given = DebugProtocol.Request["arguments"];

function inspect({ inspector, navigator }: Debugger, command: string, given: Given): object | undefined {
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
    case "exceptionInfo":
      return inspector.exceptionInfo();
    case Request.Snapshot:
      return inspector.snapshot();
    case Request.Timeline:
      return navigator.timeline.since(given.from ?? 0, navigator.execution.events);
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
      return launched.move(() => navigator.resume());
    case "next":
      return launched.move(() => navigator.step(given.threadId, "over"));
    case "stepIn":
      return launched.move(() => navigator.step(given.threadId, "in"));
    case "stepOut":
      return launched.move(() => navigator.step(given.threadId, "out"));
    case "stepBack":
      return launched.move(() => navigator.stepBack(given.threadId));
    case "reverseContinue":
      return launched.move(() => navigator.reverse());
    case "pause":
      return () => navigator.pause();
    case Request.NextEvent:
      return launched.move(() => navigator.nextEvent(), "announced");
    case Request.GoToEvent:
      return launched.goToEvent(given.sequence);
    case Request.RunTaskNext:
      return launched.runTaskNext(given.threadId);
    case Request.FireInterrupt:
      return launched.fireInterrupt(given.interrupt);
    case Request.Input:
      return navigator.giveInput(typeof given.text === "string" ? given.text : null);
    default:
      throw new RequestError(`this debugger has no request "${command}"`);
  }
}
