/** Evaluates Ada in a frame, with the front end and the generator that the program itself went through. */
import type { Kernel, MaybeSteps } from "../../../runtime/src/kernel";
import { asOccurrence, toText, type AdaArray } from "../../../runtime/src/values";
import { textOfBytes } from "../../../runtime/src/values/bytes";
import { compileWatch, type Context } from "../codegen";
import { evaluateWatch } from "../host/wall";
import { TIMED_OUT, within } from "../run/watchdog";
import { resolveExpression } from "../semantics/expressions";
import type { Expression, ObjectEntity, Subtype, Type } from "../semantics/model";
import { keyOf } from "../semantics/queries";
import type { Scope } from "../semantics/scope";
import { parseExpression } from "../syntax";
import type { Diagnostic } from "../syntax/diagnostic";
import { Source } from "../syntax/source";
import type { Debuggee } from "./debuggee";
import type { Frame } from "./frame";
import type { Place } from "./instrumentation";
import { RequestError } from "./request-error";

const LONGEST_MILLISECONDS = 2000;

interface Compiled {
  readonly code: string;
  readonly expression: Expression;
}

function requireNoError(diagnostics: readonly Diagnostic[]): void {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new RequestError(error.message);
}

function codeOf(expression: Expression, cx: Context): string {
  try {
    return `($subject) => ${compileWatch(cx, expression)}()`;
  } catch (error) {
    throw new RequestError((error as Error).message);
  }
}

function unlessFailing<Result>(evaluate: () => Result): Result | undefined {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof RequestError) return undefined;
    throw error;
  }
}

export class Expressions {
  /** A breakpoint's condition is evaluated each time that its place is passed. */
  private readonly compiled = new Map<string, Compiled>();

  constructor(
    private readonly debuggee: Debuggee,
    private readonly kernel: () => Kernel,
  ) {}

  evaluate(text: string, frame: Frame): { value: unknown; subtype: Subtype } {
    const { code, expression } = this.compile(text, "any", frame);
    const value = within(LONGEST_MILLISECONDS, () => this.run(code, frame));
    if (value === TIMED_OUT) throw new RequestError("the evaluation takes too long");
    return { value, subtype: expression.kind === "object" ? expression.object.subtype : expression.type.firstSubtype };
  }

  holds(condition: string, frame: Frame): boolean {
    return Boolean(this.run(this.compile(condition, "boolean", frame).code, frame));
  }

  /** What an expression may name in that frame. */
  scopeOf(frame: Frame): Scope {
    return this.scopeAt(this.placeOf(frame), []);
  }

  /** Undefined when the object does not exist in that frame. */
  valueOf(object: ObjectEntity, frame: Frame): unknown {
    const expression: Expression = { kind: "object", object, at: object.at, type: object.subtype.type };
    return unlessFailing(() => this.run(codeOf(expression, this.placeOf(frame).cx), frame));
  }

  /** The attribute Image of a value that no name denotes. Undefined when its type does not exist in that frame. */
  imageOf(value: unknown, type: Type, frame: Frame): string | undefined {
    return unlessFailing(() => {
      const { cx, at } = this.placeOf(frame);
      const subject: Expression = { kind: "null", at, type };
      const prefix = { kind: "value", expression: subject } as const;
      const text = this.debuggee.workspace.scopeAt(at.source.path, at.start).standard.string.type;
      const image: Expression = { kind: "attribute", name: "image", prefix, arguments: [], at, type: text };
      return toText(this.run(codeOf(image, cx.binding([subject, "$subject"])), frame, value) as AdaArray);
    });
  }

  private placeOf(frame: Frame): Place {
    if (frame.place < 0) throw new RequestError("this call has not reached its first statement");
    return this.debuggee.places[frame.place];
  }

  private compile(text: string, expected: "any" | "boolean", frame: Frame): Compiled {
    const key = `${frame.place} ${expected} ${text}`;
    const known = this.compiled.get(key);
    if (known) return known;
    const place = this.placeOf(frame);
    const parsed = parseExpression(new Source("expression", text));
    requireNoError(parsed.diagnostics);
    const diagnostics: Diagnostic[] = [];
    const expression = resolveExpression(parsed.expression, expected, this.scopeAt(place, diagnostics));
    requireNoError(diagnostics);
    if (expression.kind === "unknown") throw new RequestError(`${text} is not a value that is known here`);
    const code = codeOf(expression, place.cx);
    this.compiled.set(key, { code, expression });
    return { code, expression };
  }

  /** The frame's own objects come first, since in a generic instance the text's names are those of the template. */
  private scopeAt(place: Place, diagnostics: Diagnostic[]): Scope {
    const objects = place.regions.flatMap((region) => region.objects).filter(({ role }) => role !== "currentInstance");
    const adapt = (scope: Scope): Scope => {
      const changes: Partial<Scope> = {
        lookUp: (key) =>
          scope.lookUp(key).map((entity) => {
            const own =
              entity.kind === "object" &&
              objects.find(({ name, at }) => keyOf(name) === key && at.start === entity.at.start);
            return own || entity;
          }),
        // A debugger may look into private parts.
        viewOf: () => "full",
        sees: () => true,
        seesOperatorsOf: () => true,
        nested: (region) => adapt(scope.nested(region)),
        report: (diagnostic) => void diagnostics.push(diagnostic),
      };
      return Object.assign(Object.create(scope), changes);
    };
    return adapt(this.debuggee.workspace.scopeAt(place.at.source.path, place.at.start));
  }

  private run(code: string, frame: Frame, subject?: unknown): unknown {
    const k = this.kernel();
    const { current } = k;
    k.current = frame.task;
    try {
      return k.inspect(() =>
        (evaluateWatch(frame.evaluate!, code) as (subject: unknown) => MaybeSteps<unknown>)(subject),
      );
    } catch (thrown) {
      const raised = asOccurrence(thrown);
      throw new RequestError(
        raised
          ? `raises ${raised.identity.name}: ${textOfBytes(raised.message, false)}`
          : "it has no value at this point of the run",
      );
    } finally {
      k.current = current;
    }
  }
}
