/** What some statements may do, by themselves or through the calls that are within reach. Conditions are ignored. */
import type { Span } from "../../syntax/source";
import {
  definedNameOf,
  expressionsIn,
  isLanguageDefined,
  languageDefinedEffectOf,
  renamedCalleeOf,
  Walker,
  wholeObjectOf,
} from "../calls";
import type {
  Accept,
  Call,
  Declaration,
  Entity,
  Expression,
  ExpressionOf,
  HandledStatements,
  ObjectEntity,
  PragmaUse,
  Statement,
  Subprogram,
  SubprogramBody,
  Subtype,
  Type,
} from "../model";
import {
  concurrentShapeOf,
  isElementary,
  isInteger,
  isTask,
  isWithin,
  needsFinalization,
  staticDiscreteRangeOf,
} from "../queries";
import type { Reach } from "./reach";
import { statementsIn } from "./summaries";

export type Deed =
  | "delay"
  | "io"
  /** It calls an entry of any task. */
  | "rendezvous"
  /** Any other tasking operation. */
  | "synchronizes"
  /** It makes or finalizes a controlled object, during which abort is deferred. */
  | "finalizes"
  | "unseen"
  /** It writes through an access value. */
  | "writesHeap"
  /** It calls an entry of a task of this type. */
  | Type
  /** It writes this variable. */
  | ObjectEntity;

/** A call, or at the end of a chain what is done. `action` goes on a sentence: "runs a delay statement". */
export interface Link {
  readonly at: Span;
  readonly callee?: Subprogram;
  readonly action?: string;
}

export interface Raise {
  /** Its simple name. */
  readonly exception: string;
  /** It comes from a check, and so from a fault of the program. */
  readonly isCheck: boolean;
  readonly chain: readonly Link[];
  /** It is raised only if this variable or parameter is zero. */
  readonly divisor?: Entity;
}

export interface Conduct {
  readonly deeds: ReadonlyMap<Deed, readonly Link[]>;
  /** Those that no handler on the way takes, one for each exception. */
  readonly raises: readonly Raise[];
}

const DEEPEST_CALL = 30;
const NOTHING: Conduct = { deeds: new Map(), raises: [] };

export class Conducts {
  private readonly known = new Map<SubprogramBody | Accept, Conduct>();
  private depth = 0;

  constructor(readonly reach: Reach) {}

  of(code: HandledStatements): Conduct {
    const collector = new Collector(this);
    collector.handled(code);
    return collector;
  }

  ofStatements(statements: readonly Statement[]): Conduct {
    return this.of({ statements: [...statements], handlers: [] });
  }

  /** Undefined for a body that lies too deep. A recursive call adds nothing. */
  ofBody(body: SubprogramBody | Accept): Conduct | undefined {
    let conduct = this.known.get(body);
    if (conduct || this.depth >= DEEPEST_CALL) return conduct;
    this.known.set(body, NOTHING);
    const collector = new Collector(this);
    this.depth++;
    if (body.kind === "accept") collector.handled(body);
    else collector.block(body);
    this.depth--;
    this.known.set(body, (conduct = collector));
    return conduct;
  }
}

const SYNCHRONIZING = new Set(["accept", "selectiveAccept", "timedCall", "asynchronousSelect", "abort", "requeue"]);
const TASKING_UNITS =
  /^(ada\.(a?synchronous_|task_|dispatching|dynamic_pri|interrupts|real_time\.timing)|system\.atomic|gnat\.task_lock)/;

/** The predefined subprograms that fail on bad input, which no care in the program can prevent. */
const FALLIBLE: readonly [RegExp, string][] = [
  [/_io\.(open|create)$/, "Name_Error"],
  [/_io\.(\w+\.)?(get|get_line|read)$/, "End_Error"],
];

class Collector extends Walker implements Conduct {
  readonly deeds = new Map<Deed, readonly Link[]>();
  raises: Raise[] = [];
  /** What the handler that is being walked has taken. */
  private handling: readonly Raise[] = [];
  private conditions = 0;
  /** What the conditions so far have named, so that the code after them is taken to be guarded. */
  private readonly tested = new Set<Entity | undefined>();
  private asksForEnd = false;

  constructor(private readonly conducts: Conducts) {
    super();
  }

  override handled({ statements, handlers }: HandledStatements): void {
    const { raises: outer, handling } = this;
    this.raises = [];
    this.statements(statements);
    let escaping = this.raises;
    this.raises = outer;
    for (const { exceptions, statements: handler } of handlers) {
      const takes = ({ exception }: Raise): boolean =>
        exceptions === "others" || exceptions.some(({ name }) => name === exception);
      this.handling = escaping.filter(takes);
      escaping = escaping.filter((each) => !takes(each));
      this.statements(handler);
    }
    this.handling = handling;
    for (const each of escaping) this.raise(each);
  }

  override declaration(declaration: Declaration): void {
    if (declaration.kind === "object" || declaration.kind === "package" || declaration.kind === "pragma")
      super.declaration(declaration);
  }

  override object(object: ObjectEntity): void {
    if (!object.renames && needsFinalization(object.subtype.type))
      this.note("finalizes", object.at, `makes ${object.name}`);
    super.object(object);
  }

  override pragma(pragma: PragmaUse): void {
    if (pragma.name !== "assert") return;
    if (mayFail(pragma)) this.fails("Assertion_Error", pragma.at, "checks an assertion", true);
    super.pragma(pragma);
  }

  override statement(statement: Statement): void {
    const { at, kind } = statement;
    if (kind === "delay") this.note("delay", at, "runs a delay statement");
    else if (kind === "unknown") this.note("unseen", at, "runs code that cannot be read");
    else if (SYNCHRONIZING.has(kind)) this.note("synchronizes", at, "waits for another task");
    else if (statement.kind === "assignment") this.writes(statement.target);
    else if (statement.kind === "raise" && !statement.exception) this.handling.forEach((each) => this.raise(each));
    else if (statement.kind === "raise") this.fails(statement.exception?.name ?? "", at);
    for (const condition of conditionsOf(statement))
      for (const part of expressionsIn(condition)) this.tested.add(entityNamedBy(part));
    const isConditional = Number(
      kind === "if" || kind === "case" || (statement.kind === "loop" && !statement.iteration),
    );
    this.conditions += isConditional;
    if (statement.kind === "if" && statement.branches.every(({ condition }) => condition.value === 0n))
      this.statements(statement.otherwise);
    else super.statement(statement);
    this.conditions -= isConditional;
  }

  override expression(expression: Expression): void {
    const { at, kind, value } = expression;
    if (value !== undefined) return;
    if (expression.kind === "raise") this.fails(expression.exception.name, at);
    if (kind === "unknown") this.note("unseen", at, "runs code that cannot be read");
    if (kind === "allocator" && needsFinalization(expression.subtype.type))
      this.note("finalizes", at, "makes an object");
    if (expression.kind === "attribute" && expression.name === "value")
      this.fails("Constraint_Error", at, "reads a value from text");
    const divisor = expression.kind === "operator" && this.conditions === 0 && doubtfulDivisorOf(expression);
    if (divisor && !this.tested.has(divisor)) {
      const chain = [{ at, action: "divides by a number that may be zero" }];
      this.raise({ exception: "Constraint_Error", isCheck: true, chain, divisor });
    }
    const isConditional = Number(kind === "if" || kind === "shortCircuit");
    this.conditions += isConditional;
    super.expression(expression);
    this.conditions -= isConditional;
  }

  override call(call: Call): void {
    super.call(call);
    const { at, callee, dispatching } = call;
    if (callee.kind !== "subprogram" || dispatching)
      return this.note("unseen", at, "makes a call that cannot be followed");
    const named = renamedCalleeOf(callee).subprogram;
    call.arguments.forEach(
      ({ value }, index) => (callee.subprogram.parameters[index]?.mode ?? "in") !== "in" && this.writes(value),
    );
    const { subprogram, body } = this.conducts.reach.resolve(named);
    const { concurrentType } = subprogram;
    const link = { at, callee: subprogram };
    if (concurrentType) this.add(isTask(concurrentType) ? "rendezvous" : "synchronizes", [link]);
    if (concurrentType && isTask(concurrentType)) this.add(concurrentType, [link]);
    if (isLanguageDefined(subprogram)) return this.libraryCall(subprogram, link);
    if (concurrentType && isTask(concurrentType)) return this.rendezvous(concurrentType, link);
    if (subprogram.implementation.kind === "intrinsic") return;
    const conduct = body && this.conducts.ofBody(body);
    if (!body || !conduct) return this.add("unseen", [link]);
    for (const [deed, chain] of conduct.deeds) {
      if (typeof deed === "string" || deed.kind === "type" || !isWithin(deed, subprogram))
        this.add(deed, [link, ...chain]);
    }
    for (const each of conduct.raises) {
      const actual = call.arguments[body.subprogram.parameters.findIndex((formal) => formal === each.divisor)]?.value;
      if (!actual || mayBeZero(actual)) this.raise({ ...each, chain: [link, ...each.chain] });
    }
  }

  /** What leaves an accept statement is raised in the caller too (RM 9.5.2(24)). */
  private rendezvous(task: Type, link: Link): void {
    const body = concurrentShapeOf(task)?.body;
    if (body?.kind !== "concurrentBody" || body.at.source !== link.at.source) return;
    for (const accept of statementsIn(body.statements)) {
      if (accept.kind !== "accept" || accept.entry !== link.callee) continue;
      for (const each of this.conducts.ofBody(accept)?.raises ?? [])
        if (!each.isCheck) this.raise({ ...each, chain: [link, ...each.chain] });
    }
  }

  private libraryCall(subprogram: Subprogram, link: Link): void {
    const name = definedNameOf(subprogram);
    const effect = languageDefinedEffectOf(subprogram);
    const types = [...subprogram.parameters.map(({ subtype }) => subtype), subprogram.result].flatMap(
      (each) => each?.type ?? [],
    );
    if (effect === "io") this.add("io", [link]);
    else if (effect === "blocks" || TASKING_UNITS.test(name)) this.add("synchronizes", [link]);
    else if (!types.every(isElementary)) this.add("finalizes", [link]);
    if (name.endsWith("os_exit")) this.add("unseen", [link]);
    this.asksForEnd ||= name.endsWith(".end_of_file");
    if (this.asksForEnd && /\.(get_line|read)$/.test(name)) return;
    const exception = /raise_(exception|occurrence)$/.test(name)
      ? "an exception"
      : effect && FALLIBLE.find(([pattern]) => pattern.test(name))?.[1];
    if (exception) this.raise({ exception, isCheck: false, chain: [link] });
  }

  private writes(name: Expression): void {
    const whole = wholeObjectOf(name);
    if (whole.kind === "object") this.note(whole.object, name.at, `writes ${whole.object.name}`);
    else this.note("writesHeap", name.at, "writes through an access value");
    if (needsFinalization(name.type)) this.note("finalizes", name.at, "assigns a controlled object");
  }

  private fails(exception: string, at: Span, action = `raises ${exception}`, isCheck = false): void {
    this.raise({ exception, isCheck, chain: [{ at, action }] });
  }

  private raise(raise: Raise): void {
    if (!this.raises.some(({ exception, isCheck }) => exception === raise.exception && isCheck === raise.isCheck))
      this.raises.push(raise);
  }

  private note(deed: Deed, at: Span, action: string): void {
    this.add(deed, [{ at, action }]);
  }

  private add(deed: Deed, chain: readonly Link[]): void {
    if (chain.length < (this.deeds.get(deed)?.length ?? Infinity)) this.deeds.set(deed, chain);
  }
}

/** An assertion says what its author holds to be true, unless it is plainly false or is meant to be checked. */
function mayFail({ arguments: [check], at }: PragmaUse): boolean {
  const value = check?.value?.value;
  return value === undefined ? /\bassertion_policy\s*\([^;]*\bcheck\b/i.test(at.source.text) : value === 0n;
}

function conditionsOf(statement: Statement): Expression[] {
  if (statement.kind === "if") return statement.branches.map(({ condition }) => condition);
  return statement.kind === "exit" && statement.condition ? [statement.condition] : [];
}

function entityNamedBy(name: Expression): Extract<Entity, { subtype: Subtype }> | undefined {
  return name.kind === "object" ? name.object : name.kind === "component" ? name.component : undefined;
}

function doubtfulDivisorOf({ operator, operands: [, divisor] }: ExpressionOf<"operator">): Entity | undefined {
  const divides = ["/", "mod", "rem"].includes(operator) && isInteger(divisor.type);
  return divides && mayBeZero(divisor) ? entityNamedBy(divisor) : undefined;
}

/** A constant, a computed value and a variable that starts as another number are taken to be no zero. */
function mayBeZero(number: Expression): boolean {
  if (number.value !== undefined) return number.value === 0n;
  const named = entityNamedBy(number);
  if (!named || (named.kind === "object" && named.role === "loop")) return false;
  if (named.kind === "object" && named.role === "declared" && (named.constant || named.initial?.value)) return false;
  const range = staticDiscreteRangeOf(named.subtype);
  return range !== undefined && range.low <= 0n && 0n <= range.high;
}
