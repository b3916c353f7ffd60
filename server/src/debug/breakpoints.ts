/** Line breakpoints, their conditions, and log points. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { lineOf } from "../syntax/source";
import type { Debuggee } from "./debuggee";
import type { Frame } from "./frame";
import { documentOf } from "./protocol";
import { RequestError } from "./request-error";
import { realPathOf } from "./source-files";

export interface WantedBreakpoint extends DebugProtocol.SourceBreakpoint {
  readonly id: number;
}

interface Breakpoint extends WantedBreakpoint {
  /** As the client names it, perhaps through a symbolic link. */
  readonly file: string;
}

export interface BreakpointServices {
  holds(condition: string, frame: Frame): boolean;
  textOf(expression: string, frame: Frame): string;
  log(text: string): void;
}

export class Breakpoints {
  private readonly byPlace = new Map<number, Breakpoint[]>();

  constructor(
    private readonly debuggee: Debuggee,
    private readonly services: BreakpointServices,
  ) {}

  /** Replaces the file's breakpoints. One on a line with no statement moves down to the next. */
  set(file: string, wanted: readonly WantedBreakpoint[]): DebugProtocol.Breakpoint[] {
    for (const [place, set] of this.byPlace)
      this.byPlace.set(
        place,
        set.filter((each) => each.file !== file),
      );
    const real = realPathOf(file);
    const sources = new Set(this.debuggee.places.map(({ at }) => at.source));
    const source =
      [...sources].find(({ path }) => documentOf(path) === file) ??
      [...sources].find(({ path }) => realPathOf(path) === real);
    const places = this.debuggee.places
      .map(({ at }, index) => ({ at, index }))
      .filter(({ at }) => at.source.path === source?.path)
      .sort((a, b) => a.at.start - b.at.start);
    return wanted.map((breakpoint) => {
      const { id, line } = breakpoint;
      const first = places.find(({ at }) => lineOf(at) >= line)?.at;
      if (!first)
        return { id, line, verified: false, reason: "failed", message: "This program runs no statement here." };
      // Each instance of a generic has a place of its own for the statement.
      for (const { index } of places.filter(({ at }) => at.start === first.start)) {
        this.byPlace.set(index, [...(this.byPlace.get(index) ?? []), { ...breakpoint, file }]);
      }
      return { id, line: lineOf(first), verified: true };
    });
  }

  hit(frame: Frame, aloud: boolean): number | undefined {
    return this.byPlace.get(frame.place)?.filter((breakpoint) => this.stops(breakpoint, frame, aloud))[0]?.id;
  }

  private stops({ condition, logMessage }: Breakpoint, frame: Frame, aloud: boolean): boolean {
    try {
      if (condition?.trim() && !this.services.holds(condition, frame)) return false;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      if (aloud) this.services.log(`Stopped because the condition "${condition}" fails: ${error.message}\n`);
      return true;
    }
    if (!logMessage) return true;
    if (aloud)
      this.services.log(`${logMessage.replace(/\{([^{}]*)\}/g, (_, part) => this.interpolate(part, frame))}\n`);
    return false;
  }

  private interpolate(expression: string, frame: Frame): string {
    try {
      return this.services.textOf(expression, frame);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      return `<${error.message}>`;
    }
  }
}
