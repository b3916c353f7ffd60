/** A barrier is evaluated only when its own object is used, so it misses changes to anything else (RM 9.5.3(13-15)). */
import { isLanguageDefined, Walker, wholeObjectOf } from "../../semantics/calls";
import type { Call, ConcurrentBody, Expression, ObjectEntity, Statement, SubprogramBody } from "../../semantics/model";
import { contains, type Span } from "../../syntax/source";
import type { Place, Rule } from "../rule";
import { declaredHere, placeOf } from "../wording";
import { isProtectedBody } from "./actions";

export const barriers: Rule = {
  body(body, place) {
    if (!isProtectedBody(body)) return;
    for (const entry of body.declarations) if (entry.kind === "subprogramBody") checkBarrier(entry, body, place);
  },
};

function checkBarrier({ barrier, subprogram }: SubprogramBody, protectedBody: ConcurrentBody, place: Place): void {
  if (!barrier) return;
  const finder = new ReadFinder(place);
  finder.search(barrier);
  const { type } = protectedBody;
  const read = finder.reads.find(
    ({ object }) => object.subtype.type !== type && !isGuarded(object, protectedBody, place),
  );
  if (!read) return;
  const { object, at, origin } = read;
  const message = `the barrier of ${subprogram.name} reads ${object.name}, which is outside ${type.name}`;
  place.report("barrier-outside-variable", origin, message, {
    notes: [
      ...(at === origin ? [] : [`It is read at ${placeOf(at)}`]),
      `A change to it wakes no waiting caller. Make it a component, and set it through an operation of ${type.name}.`,
    ],
    related: [declaredHere(object)],
  });
}

interface Read {
  readonly object: ObjectEntity;
  readonly at: Span;
  /** The name or the call in the barrier that leads to it. */
  readonly origin: Span;
}

class ReadFinder extends Walker {
  readonly reads: Read[] = [];
  private readonly functions = new Map<SubprogramBody, Span>();
  private origin: Span | undefined;

  constructor(private readonly place: Place) {
    super();
  }

  search(barrier: Expression): void {
    this.expression(barrier);
    for (const [body, origin] of this.functions) {
      this.origin = origin;
      this.block(body);
    }
  }

  override expression(expression: Expression): void {
    // The bounds, size or address of a variable are not its value.
    if (expression.kind === "attribute") return this.expressions(expression.arguments);
    if (expression.kind === "component" && expression.component.kind === "discriminant") return;
    if (expression.kind !== "object") return super.expression(expression);
    const { object, at } = expression;
    if (object.renames) return this.expression({ ...object.renames, at });
    const isLocal = [...this.functions.keys()].some((body) => contains(body.at, object.at));
    if (object.role === "declared" && !object.constant && !isLocal) {
      this.reads.push({ object, at, origin: this.origin ?? at });
    }
  }

  override call(call: Call): void {
    super.call(call);
    const { callee, at } = call;
    if (callee.kind !== "subprogram" || callee.target || isLanguageDefined(callee.subprogram)) return;
    for (const { body } of this.place.calls.stepTo(callee, at, "named", [])) {
      if (body?.subprogram.form === "function" && !this.functions.has(body))
        this.functions.set(body, this.origin ?? at);
    }
  }
}

/** The object's own operations change the variable, and nothing else in the file does. */
function isGuarded(variable: ObjectEntity, protectedBody: ConcurrentBody, { file }: Place): boolean {
  const finder = new WriteFinder(variable);
  for (const { declaration } of file.units) finder.declaration(declaration);
  return finder.writes.length > 0 && finder.writes.every((at) => contains(protectedBody.at, at));
}

class WriteFinder extends Walker {
  readonly writes: Span[] = [];

  constructor(private readonly variable: ObjectEntity) {
    super();
  }

  override statement(statement: Statement): void {
    if (statement.kind === "assignment") this.note(statement.target);
    super.statement(statement);
  }

  override call(call: Call): void {
    const { callee } = call;
    if (callee.kind === "subprogram") {
      const { parameters, form } = callee.subprogram;
      call.arguments.forEach(({ value }, index) => (parameters[index]?.mode ?? "in") !== "in" && this.note(value));
      if (callee.target && form !== "function") this.note(callee.target);
    }
    super.call(call);
  }

  private note(name: Expression): void {
    const whole = wholeObjectOf(name);
    if (whole.kind === "object" && whole.object === this.variable) this.writes.push(name.at);
  }
}
