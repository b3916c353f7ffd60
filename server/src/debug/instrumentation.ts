/** The hooks that a build for debugging holds (see Frame), and what the debugger knows of each. */
import type { BodyDescription, Context, Instrumentation, Scope } from "../codegen";
import { WATCH_EVALUATOR } from "../host/wall";
import type { ObjectEntity, Region } from "../semantics/model";
import type { Span } from "../syntax/source";

export interface Routine extends Partial<BodyDescription> {
  readonly name: string;
}

/** The routine of the declarations of library units, which no body encloses. */
export const ELABORATION = 0;

/** A statement or object declaration. */
export class Place {
  /** The scopes go on growing while the rest of the program is compiled. */
  private readonly scopes: [scope: Scope, declared: number][] = [];

  constructor(
    readonly cx: Context,
    readonly at: Span,
  ) {
    for (let scope: Scope | undefined = cx.scope; scope; scope = scope.outer) {
      this.scopes.push([scope, scope.objects.length]);
    }
  }

  /** Innermost first, each with the objects that it has declared before this place. */
  get regions(): { region: Region | undefined; objects: ObjectEntity[] }[] {
    return this.scopes.map(([{ region, objects }, declared]) => ({ region, objects: objects.slice(0, declared) }));
  }
}

function nameOf({ of }: BodyDescription): string {
  const { owner } = of;
  return owner && (owner.kind === "package" ? owner.owner : owner.kind === "concurrentUnit")
    ? `${owner.name}.${of.name}`
    : of.name;
}

export class Hooks implements Instrumentation {
  readonly places: Place[] = [];
  readonly routines: Routine[] = [{ name: "elaboration" }];

  before(cx: Context, at: Span): string {
    const place = this.places.push(new Place(cx, at)) - 1;
    return `if (k.probe.at(${place}, ${WATCH_EVALUATOR}, ${cx.occurrence})) yield;\n`;
  }

  around(_cx: Context, body: BodyDescription, compile: () => string): string {
    const routine = this.routines.push({ ...body, name: nameOf(body) }) - 1;
    const exits = "catch ($thrown) { throw k.probe.fail($frame, $thrown); } finally { $frame.leave(); }";
    return `{ const $frame = k.probe.enter(${routine});\ntry {\n${compile()}} ${exits} }\n`;
  }
}
