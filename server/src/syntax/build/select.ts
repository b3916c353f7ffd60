/** Builds select statements, tells their four forms apart, and holds each to its shape (RM 9.7). */
import type { Expression, SelectAlternative, Statement, StatementOf } from "../ast";
import type { Span } from "../source";
import { pragmas } from "./clauses";
import { expressionAfter } from "./expressions";
import type { Reader } from "./reader";
import { optionalStatements, reportEmpty } from "./statements";

type Form = StatementOf<"select">["form"];

/** What follows `select`, `or`, `else` or `then abort`. */
interface Arm {
  readonly word: "select" | "or" | "else" | "then";
  readonly wordAt: Span;
  readonly guard?: Expression;
  readonly guardAt?: Span;
  readonly statements: Statement[];
  readonly at: Span;
}

interface Fault {
  readonly at: Span;
  readonly message: string;
  readonly rm: string;
}

const CODE = "select-form";

export function strayTerminate(r: Reader): Statement {
  const at = r.take();
  const notes = ["A task ends when it reaches the end of its body."];
  r.report(at, '"terminate;" can stand only as an alternative of a selective accept', {
    code: CODE,
    notes,
    rm: "9.7.1(7)",
  });
  return { kind: "error", ...at };
}

export function selectStatement(r: Reader, at: Span): Statement {
  const arms = r.readAll("select_arm", readArms).flat();
  const endAt = { ...at, start: r.start };
  const choices = arms.filter(isAlternative);
  const intended = intendedForm(arms);
  const fault = orderFault(arms) ?? FAULTS[intended](arms, endAt, r.inTaskBody);
  // An arm that recovery passed over or made up has been reported, and says nothing of the shape.
  const unread = r.invented || choices.some(({ statements }) => statements[0]?.kind === "error");
  if (fault && !unread) r.report(fault.at, fault.message, { code: CODE, rm: fault.rm });
  const partAfter = (word: Arm["word"]): Statement[] | undefined => {
    const parts = arms.filter((arm) => arm.word === word);
    if (!fault && !unread && parts[0]?.statements.length === 0) reportEmpty(r, parts[0].wordAt);
    return parts.length > 0 ? parts.flatMap((arm) => arm.statements) : undefined;
  };
  return {
    kind: "select",
    ...at,
    form: fault || unread ? "malformed" : intended,
    alternatives: choices.filter((arm) => arm.statements.length > 0).map(alternative),
    otherwise: partAfter("else"),
    abortable: partAfter("then"),
  };
}

function isAlternative({ word }: Arm): boolean {
  return word === "select" || word === "or";
}

function alternative({ at, guard, statements }: Arm): SelectAlternative {
  return { kind: "selectAlternative", ...at, guard, statements };
}

/** One arm, unless a guard shows that an `or` was left out. */
function readArms(r: Reader): Arm[] {
  const { start } = r;
  const word = r.skip() as Arm["word"];
  r.accept("abort");
  const arms = [readArm(r, word, r.since(start))];
  while (r.at("guard")) {
    const at = { ...r.here, end: r.start };
    const fixes = [{ title: 'Add "or"', edits: [{ at, text: "or " }] }];
    r.report(r.here, '"or" is missing before this guard', { code: CODE, rm: "9.7.1(2)", fixes });
    arms.push(readArm(r, "or", at));
  }
  return arms;
}

function readArm(r: Reader, word: Arm["word"], wordAt: Span): Arm {
  const { start } = r;
  const opensAlternative = word === "select" || word === "or";
  const leading = opensAlternative ? pragmas(r) : [];
  const guardAt = r.at("guard") ? r.here : undefined;
  const guard = guardAt && r.read(() => expressionAfter(r, "when"));
  if (opensAlternative) leading.push(...pragmas(r));
  const isTerminate = opensAlternative && r.at("terminate_alternative");
  const statements: Statement[] = isTerminate ? [{ kind: "terminate", ...r.take() }] : [];
  statements.push(...optionalStatements(r));
  const isRead = leading.every(({ kind }) => kind === "pragma");
  if (!isRead) statements.unshift(...leading);
  else if (statements.length > 0) statements.splice(1, 0, ...leading);
  return { word, wordAt, guard, guardAt, statements, at: r.since(start) };
}

function headOf(arm: Arm): Statement["kind"] | undefined {
  return arm.statements[0]?.kind;
}

function intendedForm(arms: Arm[]): Exclude<Form, "malformed"> {
  const heads = arms.filter(isAlternative).map(headOf);
  if (heads.includes("accept") && heads[0] !== "call" && arms[1]?.word !== "then") return "selectiveAccept";
  if (arms.some(({ word }) => word === "then")) return "asynchronous";
  if (heads[0] !== "call") return "selectiveAccept";
  return arms[1]?.word === "else" ? "conditionalCall" : "timedCall";
}

const WORDS = { select: "select", or: "or", else: "else", then: "then abort" };

function orderFault(arms: Arm[]): Fault | undefined {
  const rm = "9.7(2)";
  const last = arms.findIndex((arm) => !isAlternative(arm));
  if (last < 0) return undefined;
  const { word, guardAt } = arms[last];
  if (guardAt) return { at: guardAt, message: `the part after "${WORDS[word]}" cannot have a guard`, rm };
  const extra = arms[last + 1];
  return (
    extra && {
      at: extra.wordAt,
      message: `"${WORDS[extra.word]}" cannot follow the "${WORDS[word]}" part, which must come last`,
      rm,
    }
  );
}

const FAULTS: Record<Exclude<Form, "malformed">, (arms: Arm[], endAt: Span, inTask: boolean) => Fault | undefined> = {
  selectiveAccept: selectiveAcceptFault,
  timedCall: entryCallFault,
  conditionalCall: entryCallFault,
  asynchronous: asynchronousFault,
};

function selectiveAcceptFault(arms: Arm[], endAt: Span, inTask: boolean): Fault | undefined {
  const choices = arms.filter(isAlternative);
  const stray = choices.find((arm) => !/^(accept|delay|terminate)$/.test(headOf(arm) ?? ""));
  const hasAccept = choices.some((arm) => headOf(arm) === "accept");
  if (stray?.statements[0]) return { at: stray.statements[0], message: strayMessage(stray, hasAccept), rm: "9.7.1(4)" };
  if (stray) {
    const at = (hasAccept && arms[arms.indexOf(stray) + 1]?.wordAt) || endAt;
    return { at, message: "an alternative is missing here: an accept, a delay or terminate", rm: "9.7.1(2)" };
  }
  if (hasAccept) return exclusionFault(arms);
  if (inTask) return { at: endAt, message: "this select needs at least one accept alternative", rm: "9.7.1(8)" };
  const message = 'outside a task body, a select must start with an entry call, or have a "then abort" part';
  return { at: choices[0].guardAt ?? choices[0].statements[0], message, rm: "9.7.1(8)" };
}

function strayMessage(arm: Arm, hasAccept: boolean): string {
  if (headOf(arm) !== "call") return "an alternative must start with an accept, a delay, terminate or an entry call";
  return hasAccept
    ? "one select cannot both accept entries and call them"
    : "the entry call must be the first alternative of its select";
}

/** RM 9.7.1(9-12): delays, one terminate and an else part exclude each other. The later one is at fault. */
function exclusionFault(arms: Arm[]): Fault | undefined {
  const names = { delay: "a delay alternative", terminate: "a terminate alternative", else: "an else part" };
  let first: keyof typeof names | undefined;
  for (const arm of arms) {
    if (arm.word === "then")
      return { at: arm.wordAt, message: 'a selective accept cannot have a "then abort" part', rm: "9.7.1(2)" };
    const kind = arm.word === "else" ? "else" : headOf(arm);
    if (kind !== "delay" && kind !== "terminate" && kind !== "else") continue;
    const at = kind === "else" ? arm.wordAt : arm.statements[0];
    if (first && first !== kind) {
      return { at, message: `a select cannot have both ${names[first]} and ${names[kind]}`, rm: "9.7.1(12)" };
    }
    if (first === "terminate")
      return { at, message: "a select can have only one terminate alternative", rm: "9.7.1(9)" };
    const after = kind === "terminate" && arm.statements.slice(1).find((next) => next.kind !== "pragma");
    if (after) return { at: after, message: 'no statement can follow "terminate;"', rm: "9.7.1(7)" };
    first = kind;
  }
  return undefined;
}

function entryCallFault(arms: Arm[], endAt: Span): Fault | undefined {
  const [, second, third] = arms;
  const rm = second?.word === "else" ? "9.7.3(2)" : "9.7.2(2)";
  const guardAt = arms.find((arm) => arm.guardAt)?.guardAt;
  if (guardAt) return { at: guardAt, message: "a select that calls an entry cannot have guards", rm };
  if (!second) return { at: endAt, message: 'this entry call needs "or delay", "else" or "then abort"', rm };
  if (second.word === "or" && headOf(second) !== "delay") {
    const message =
      headOf(second) === "call"
        ? "a select can call only one entry"
        : 'the alternative to an entry call must start with a delay, or be an "else" part';
    return { at: second.statements[0] ?? third?.wordAt ?? endAt, message, rm };
  }
  return third && { at: third.wordAt, message: "a timed entry call has one call and one delay, and nothing more", rm };
}

function asynchronousFault([trigger, second]: Arm[]): Fault | undefined {
  const rm = "9.7.4(2)";
  if (trigger.guardAt) return { at: trigger.guardAt, message: "a triggering statement cannot have a guard", rm };
  if (headOf(trigger) !== "call" && headOf(trigger) !== "delay") {
    const at = trigger.statements[0] ?? second.wordAt;
    return { at, message: 'the statement that triggers "then abort" must be an entry call or a delay', rm: "9.7.4(4)" };
  }
  if (second.word === "then") return undefined;
  return { at: second.wordAt, message: 'a select with "then abort" can have only one triggering alternative', rm };
}
