// The flat code of one generator: numbered places and jumps, and the function that resumes it at a saved place.
import type { AnyNode, Expression } from "acorn";
import { type Instruction, type Label, liveAtLabels } from "./liveness";
import { assignmentOf, print, statementOf, verbatim } from "./trees";

const START: Label = 0;

export class Listing {
  /** Where an exception goes from the code being added. */
  handler: Label = 0;
  private readonly code: Instruction[] = [];
  private readonly resumptions: Label[] = [START];
  private labels = START;

  constructor(
    private readonly variables: Set<string>,
    /** The properties that every saved record has: the function, and what it has captured. */
    private readonly environment: string,
  ) {
    this.place(START);
    this.throwFailure();
  }

  label(): Label {
    return ++this.labels;
  }

  temporary(): Expression {
    const name = `$t${this.variables.size}`;
    this.variables.add(name);
    return verbatim(name);
  }

  place(label: Label): void {
    const { handler } = this;
    this.add(`case ${label}: $handler = ${handler};`, { label });
  }

  /** @param jumps the places that `node` may go to by itself */
  run(node: AnyNode, jumps: readonly Label[] = []): void {
    this.add(print(node), { node, jumps, ends: node.type === "ReturnStatement" || node.type === "ThrowStatement" });
  }

  assign(target: AnyNode, value: Expression): void {
    this.run(statementOf(assignmentOf(target, value)));
  }

  jump(label: Label): void {
    this.add(jumpTo(label), { jumps: [label], ends: true });
  }

  jumpUnless(test: Expression, label: Label): void {
    this.add(`if (!(${print(test)})) { ${jumpTo(label)} }`, { node: test, jumps: [label] });
  }

  yield(): void {
    const next = this.resumption();
    this.code.push({ handler: this.handler, text: (live) => this.suspension(next, live.get(next)!) });
    this.place(next);
    this.throwFailure();
  }

  /** `result = yield* inner`, of two temporaries. */
  delegate(inner: Expression, result: Expression): void {
    const again = this.resumption();
    this.place(again);
    this.add("$thrown = $failure; $failure = null;");
    const call = `${print(result)} = $resumeInner(${print(inner)}, $thrown);`;
    this.add(call, { node: assignmentOf(result, inner) });
    const text: Instruction["text"] = (live) =>
      `if (${print(result)} === $SUSPENDED) { ${this.suspension(again, live.get(again)!)} }`;
    this.code.push({ handler: this.handler, text });
  }

  /** An expression that makes the frame. The variables that are live at the start are the parameters. */
  frame(parameters: ReadonlySet<string>): string {
    const live = liveAtLabels(this.code, this.variables);
    live.set(START, new Set([...live.get(START)!].filter((name) => parameters.has(name))));
    const reloads = this.resumptions.map((label) => {
      const loads = [...live.get(label)!].map((name) => `${name} = $saved.${name};`);
      return `case ${label}: ${loads.join(" ")} break;`;
    });
    const own = [...this.variables, "$saved = $frame.saved", "$at = $saved.$at", "$handler", "$thrown"];
    const machine = `switch ($at) {\n${this.code.map(({ text }) => text(live)).join("\n")}\nreturn;\n}`;
    const caught = "if ($handler === 0) throw $caught; $thrown = $caught; $at = $handler;";
    const guarded = this.code.some(({ handler }) => handler !== 0)
      ? `try { ${machine} } catch ($caught) { ${caught} }`
      : machine;
    const resume = `var ${own.join(", ")};\nswitch ($at) {\n${reloads.join("\n")}\n}\n$run: for (;;) ${guarded}`;
    return `new $SavedFrame(($frame, $failure) => {\n${resume}\n}, ${this.record(START, live.get(START)!)})`;
  }

  private resumption(): Label {
    this.resumptions.push(this.label());
    return this.labels;
  }

  private throwFailure(): void {
    this.add("if ($failure !== null) { $thrown = $failure.thrown; $failure = null; throw $thrown; }");
  }

  private suspension(label: Label, live: ReadonlySet<string>): string {
    return `$frame.saved = ${this.record(label, live)}; return $SUSPENDED;`;
  }

  private record(label: Label, live: ReadonlySet<string>): string {
    return `{ ${[this.environment, `$at: ${label}`, ...live].join(", ")} }`;
  }

  private add(text: string, flow: Omit<Instruction, "handler" | "text"> = {}): void {
    this.code.push({ ...flow, handler: this.handler, text: () => text });
  }
}

export function jumpTo(label: Label): string {
  return `$at = ${label}; continue $run;`;
}
