// What the explorer makes of values that only reach the output or a delay statement.
//
// The build for a search of states stores a blank in place of a value that is only printed, so that a counter does not
// make every state new. A random number is drawn according to what it is used for.
import type { DrawUse } from "../../../../runtime/src/kernel";
import type {
  Call,
  Declaration,
  Expression,
  ExpressionOf,
  Partition,
  SelectAlternative,
  Statement,
  Subtype,
} from "../../semantics/model";
import { concurrentShapeOf, isArray, isElementary, isLimited } from "../../semantics/queries";
import type { Compilation } from "../core/compilation";
import type { Context } from "../core/context";
import { type Code, sequence, whole } from "../core/text";
import { arrayOfText } from "../expressions/strings";
import { asRational, isFloating, staticInterval } from "../scalars/numbers";
import { programFacts } from "./facts";
import { isTime, libraryNameOf, mayOverflow } from "./harmless-flows";
import { variableOf } from "./mentions";
import { FlowFinder, type Holder, holderOf, type Sink } from "./value-flows";
import { bodyOf } from "./work-waits";

const RANKS = ["output", "delay", "decisive"] as const;
type Reach = (typeof RANKS)[number];

class Uses {
  reachOf: (sink: Sink) => Reach = () => "decisive";
  readonly blanks = new Map<Expression, Code>();
  readonly draws = new Map<Expression, DrawUse>();
}

const uses = (): Uses => new Uses();

const DRAW = /^ada\.numerics\.\w+_random\.random$/;
const RESET = /(_random|^gnat\.random_numbers)\.reset$/;
const SAVE = /_random\.save$|^gnat\.random_numbers\.(image|value)$/;
const NAMING = /^ada\.(task_identification\.image|exceptions\.exception_(message|information))$/;
/** After these, what is printed can be read back, or can raise. */
const REDIRECTING = /text_io\.set_(output|error|line_length)$/;

function isDraw(value: Expression): boolean {
  const isPlain = ({ value: operand }: Call["arguments"][number]): boolean => operand.kind !== "call";
  return value.kind === "call" && DRAW.test(libraryNameOf(value)) && value.arguments.every(isPlain);
}

function delaysOfSelect(statement: Statement): (SelectAlternative["head"] | Statement | undefined)[] {
  if (statement.kind === "selectiveAccept") return statement.alternatives.map(({ head }) => head);
  if (statement.kind === "asynchronousSelect") return [statement.trigger];
  return statement.kind === "timedCall" ? [statement.delay] : [];
}

class UseFinder extends FlowFinder {
  comparesTimes = false;
  /** The draws of which only a remainder, or the side of a threshold, is used. */
  readonly narrowed = new Map<Expression, DrawUse>();

  /** The outermost statements of the main subprogram, of packages and of single tasks. */
  readonly madeOnce = new Set<object>();

  protected override runnable(declaration: Declaration): void {
    const shape = declaration.kind === "concurrentBody" ? concurrentShapeOf(declaration.type) : undefined;
    if (declaration.kind === "packageBody" || (declaration.kind === "concurrentBody" && shape?.single))
      for (const each of declaration.statements) this.madeOnce.add(each);
    super.runnable(declaration);
  }

  override statement(statement: Statement): void {
    this.comparesTimes ||= delaysOfSelect(statement).some((each) => each?.kind === "delay" && each.until);
    super.statement(statement);
  }

  protected override operation({ operator, operands }: ExpressionOf<"operator">): void {
    this.comparesTimes ||= operands.some(({ type }) => isTime(type));
    const draw = operands.find(isDraw);
    const other = operands.find((each) => each !== draw)?.value;
    if (!draw || other === undefined || typeof other === "string") return;
    const { numerator, denominator } = asRational(other);
    const constant = Number(numerator) / Number(denominator);
    if (operator === "mod" && draw === operands[0] && constant > 0) this.narrowed.set(draw, { modulus: constant });
    if (/^[<>]=?$/.test(operator) && isFloating(draw.type)) this.narrowed.set(draw, { threshold: constant });
  }
}

function reachesOf({ edges, calls }: FlowFinder): (sink: Sink) => Reach {
  const outputDecides = calls.some((call) => REDIRECTING.test(libraryNameOf(call)));
  const reaches = new Map<Holder, Reach>();
  const reachOf = (sink: Sink): Reach =>
    outputDecides && sink !== "delay" ? "decisive" : typeof sink === "string" ? sink : (reaches.get(sink) ?? "output");
  for (let grown = true; grown;) {
    grown = false;
    for (const [holder, sink] of edges) {
      if (RANKS.indexOf(reachOf(sink)) <= RANKS.indexOf(reachOf(holder))) continue;
      reaches.set(holder, reachOf(sink));
      grown = true;
    }
  }
  return reachOf;
}

/** A value of the subtype. */
function blankOf(subtype: Subtype): Code {
  if (isArray(subtype.type)) return arrayOfText('""', subtype.type);
  const { low, high } = staticInterval(subtype) ?? { low: 0n, high: 0n };
  return whole(low > 0n || high < 0n ? low : 0n);
}

function isFixedSeed(seed: Expression): boolean {
  return seed.value !== undefined || (seed.kind === "object" && seed.object.role === "parameter");
}

function noteCalls(program: Compilation, { calls, madeOnce }: UseFinder): void {
  const facts = program.table(programFacts);
  const names = calls.map(libraryNameOf);
  const resets = calls.filter((call, at) => RESET.test(names[at]) && call.arguments.length > 1);
  const copiesGenerator = resets.some(({ arguments: [, from] }) => isLimited(from.value.type));
  // A discriminant most likely gives each task a sequence of its own.
  const mayRepeat = resets.some((call) => !madeOnce.has(call) && isFixedSeed(call.arguments[1].value));
  facts.repeatsDraws = resets.length > 1 || mayRepeat || copiesGenerator || names.some((name) => SAVE.test(name));
  calls.forEach(({ arguments: operands, at }, index) => {
    const subject = operands.find(({ value: { type } }) => isLimited(type) || !isElementary(type)) ?? operands[0];
    if (names[index] !== "" && subject && subject.value.value === undefined && !subject.defaulted)
      facts.subjects[program.site(at)] = variableOf(subject.value);
  });
}

export function surveyValueUses(program: Compilation, partition: Partition): void {
  const finder = new UseFinder();
  for (const each of bodyOf(partition.main)?.statements ?? []) finder.madeOnce.add(each);
  finder.partition(partition);
  finder.finish();
  const facts = Object.assign(program.table(programFacts), { comparesTimes: finder.comparesTimes });
  const { blanks, draws, reachOf } = Object.assign(program.table(uses), { reachOf: reachesOf(finder) });
  noteCalls(program, finder);
  for (const { value, sink, subtype } of finder.stores) {
    if (typeof sink === "string" || reachOf(sink) !== "output") continue;
    blanks.set(value, blankOf(subtype!));
    const counts = mayOverflow(value) && !isArray(value.type) && !facts.uncheckedCounters.includes(sink.name);
    if (counts) facts.uncheckedCounters.push(sink.name);
  }
  for (const { value, sink } of finder.leaves) {
    const reach = reachOf(sink);
    if (reach === "output" && isTime(value.type)) blanks.set(value, "0");
    const deciding = value.kind === "call" && reach === "decisive" ? libraryNameOf(value) : "";
    facts.observesNames ||= NAMING.test(deciding);
    facts.decidesByClock ||= deciding.endsWith(".clock");
    const use = reach === "decisive" ? finder.narrowed.get(value) : reach;
    if (use && isDraw(value)) draws.set(value, use);
  }
}

export function isOnlyPrinted(cx: Context, name: Expression): boolean {
  const holder = holderOf(name);
  return holder !== undefined && cx.program.table(uses).reachOf(holder) === "output";
}

/** The value of an expression that the explorer treats in its own way; undefined for any other. */
export function exploredValue(cx: Context, expression: Expression, compile: (cx: Context) => Code): Code | undefined {
  if (!cx.program.options.races) return undefined;
  const { blanks, draws } = cx.program.table(uses);
  const [blank, use] = [cx.program.options.states ? blanks.get(expression) : undefined, draws.get(expression)];
  if ((!blank && !use) || cx.bindings.get(exploredValue) === cx.name(expression)) return undefined;
  const code = compile(cx.binding([exploredValue, cx.name(expression)]));
  return sequence(use ? `k.current.drawUse = ${cx.program.constant(JSON.stringify(use))}` : "", code, blank ?? "");
}
