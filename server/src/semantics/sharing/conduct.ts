/** What some statements may do, by themselves or through the calls that are within reach. Conditions are ignored. */
import type { Span } from "../../syntax/source";
import {
  definedNameOf,
  isLanguageDefined,
  languageDefinedEffectOf,
  renamedCalleeOf,
  Walker,
  wholeObjectOf,
} from "../calls";
import type {
  Call,
  Declaration,
  Expression,
  ExpressionOf,
  HandledStatements,
  ObjectEntity,
  PragmaUse,
  Statement,
  Subprogram,
  SubprogramBody,
  Type,
} from "../model";
import { isElementary, isInteger, isTask, isWithin, needsFinalization, staticDiscreteRangeOf } from "../queries";
import type { Reach } from "./reach";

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
}

export interface Conduct {
  readonly deeds: ReadonlyMap<Deed, readonly Link[]>;
  /** Those that no handler on the way takes, one for each exception. */
  readonly raises: readonly Raise[];
}

const DEEPEST_CALL = 30;
const NOTHING: Conduct = { deeds: new Map(), raises: [] };

export class Conducts {
  private readonly known = new Map<SubprogramBody, Conduct>();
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
  ofBody(body: SubprogramBody): Conduct | undefined {
    let conduct = this.known.get(body);
    if (conduct || this.depth >= DEEPEST_CALL) return conduct;
    this.known.set(body, NOTHING);
    const collector = new Collector(this);
    this.depth++;
    collector.block(body);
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
    if (pragma.arguments[0]?.value?.value !== 1n) this.fails("Assertion_Error", pragma.at, "checks an assertion", true);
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
    if (expression.kind === "operator" && this.conditions === 0 && mayDivideByZero(expression)) {
      this.fails("Constraint_Error", at, "divides by a number that may be zero", true);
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
    if ((concurrentType && isTask(concurrentType)) || subprogram.implementation.kind === "intrinsic") return;
    const conduct = body && this.conducts.ofBody(body);
    if (!conduct) return this.add("unseen", [link]);
    for (const [deed, chain] of conduct.deeds) {
      if (typeof deed === "string" || deed.kind === "type" || !isWithin(deed, subprogram))
        this.add(deed, [link, ...chain]);
    }
    for (const each of conduct.raises) this.raise({ ...each, chain: [link, ...each.chain] });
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

function mayDivideByZero({ operator, operands: [, divisor] }: ExpressionOf<"operator">): boolean {
  if (!["/", "mod", "rem"].includes(operator) || divisor.value !== undefined || !isInteger(divisor.type)) return false;
  const named =
    divisor.kind === "object" ? divisor.object : divisor.kind === "component" ? divisor.component : undefined;
  if (!named || (named.kind === "object" && (named.role === "loop" || (named.constant && named.role === "declared"))))
    return false;
  const range = staticDiscreteRangeOf(named.subtype);
  return range !== undefined && range.low <= 0n && 0n <= range.high;
}
