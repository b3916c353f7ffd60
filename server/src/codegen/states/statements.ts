// Flattens the statements of a generator that hold a yield. The others stay as they are, but for their ways out.
import type { AnyNode, Expression, Statement } from "acorn";
import { type Expressions, yields } from "./expressions";
import { jumpTo, type Listing } from "./listing";
import type { Label } from "./liveness";
import {
  assignmentOf,
  blockOf,
  callOf,
  isFunction,
  isLoop,
  leavingWith,
  mapChildren,
  print,
  sequenceOf,
  statementOf,
  Unsupported,
  verbatim,
} from "./trees";

type Of<Type extends Statement["type"]> = Extract<Statement, { type: Type }>;
type Exit = Of<"BreakStatement" | "ContinueStatement" | "ReturnStatement">;

/** A statement that an exit may name or pass through. */
interface Enclosing {
  readonly names: readonly string[];
  /** An exit with no name leaves it. */
  readonly unnamed: boolean;
  readonly breakTo?: Label;
  readonly continueTo?: Label;
  readonly finalizer?: Statement;
  /** The handler around it. */
  readonly handler: Label;
}

function isTargetOf({ names, unnamed, continueTo }: Omit<Enclosing, "handler">, exit: Exit): boolean {
  if (exit.type === "ReturnStatement" || (exit.type === "ContinueStatement" && continueTo === undefined)) return false;
  return exit.label ? names.includes(exit.label.name) : unnamed;
}

export class Statements {
  private enclosing: readonly Enclosing[] = [];

  constructor(
    private readonly listing: Listing,
    private readonly expressions: Expressions,
  ) {}

  add(node: Statement, names: readonly string[] = []): void {
    const { listing, expressions } = this;
    switch (node.type) {
      case "BlockStatement":
        return node.body.forEach((each) => this.add(each));
      case "BreakStatement":
      case "ContinueStatement":
      case "ReturnStatement":
        return this.exit(node);
      case "ExpressionStatement":
        return expressions.effect(node.expression);
      case "ThrowStatement":
        return listing.run({ ...node, argument: expressions.value(node.argument) });
      case "EmptyStatement":
        return;
    }
    if (!yields(node)) return this.whole(node);
    switch (node.type) {
      case "IfStatement":
        return this.if(node);
      case "LabeledStatement":
        return this.labelled(node, [...names, node.label.name]);
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
        return this.loop(node, names);
      case "ForOfStatement":
        return this.forOf(node, names);
      case "SwitchStatement":
        return this.switch(node);
      case "TryStatement":
        return this.try(node);
      default:
        throw new Unsupported(`a yield in a ${node.type}`);
    }
  }

  /** Each exit that leaves the statement goes through a place of its own, after it. */
  private whole(node: Statement): void {
    const { listing } = this;
    const exits = new Map<Label, Exit>();
    const redirect = (part: AnyNode, inner: readonly Omit<Enclosing, "handler">[]): AnyNode => {
      if (isFunction(part) || part.type.endsWith("Expression")) return part;
      if (part.type !== "BreakStatement" && part.type !== "ContinueStatement" && part.type !== "ReturnStatement") {
        const names = part.type === "LabeledStatement" ? [part.label.name] : [];
        const unnamed = isLoop(part) || part.type === "SwitchStatement";
        const own = { names, unnamed, continueTo: isLoop(part) || names.length > 0 ? 0 : undefined };
        return mapChildren(part, (child) => redirect(child, unnamed || names.length > 0 ? [...inner, own] : inner));
      }
      if (inner.some((each) => isTargetOf(each, part))) return part;
      const label = listing.label();
      const result = part.type === "ReturnStatement" && part.argument ? part.argument : undefined;
      const argument = result && listing.temporary();
      exits.set(label, argument ? leavingWith("ReturnStatement", argument) : part);
      const saving = argument ? [statementOf(assignmentOf(argument, result))] : [];
      return blockOf([...saving, statementOf(verbatim(jumpTo(label)))]);
    };
    listing.run(redirect(node, []), [...exits.keys()]);
    if (exits.size === 0) return;
    const end = listing.label();
    listing.jump(end);
    for (const [label, exit] of exits) {
      listing.place(label);
      this.exit(exit);
    }
    listing.place(end);
  }

  /** Each `finally` on the way is copied here, so that no variable has to say where it leads. */
  private exit(node: Exit): void {
    const { listing, expressions, enclosing } = this;
    const { handler } = listing;
    const target = enclosing.findLastIndex((each) => isTargetOf(each, node));
    const finalizes = enclosing.some(({ finalizer }, at) => finalizer && at > target);
    const given = node.type === "ReturnStatement" ? node.argument : undefined;
    const argument = given && (finalizes ? expressions.held(given) : expressions.value(given));
    for (let at = enclosing.length - 1; at > target; at--) {
      const { finalizer } = enclosing[at];
      if (!finalizer) continue;
      this.enclosing = enclosing.slice(0, at);
      this.under(enclosing[at].handler);
      this.add(finalizer);
    }
    if (node.type === "ReturnStatement") listing.run({ ...node, argument });
    else listing.jump(enclosing[target][node.type === "BreakStatement" ? "breakTo" : "continueTo"]!);
    this.enclosing = enclosing;
    listing.handler = handler;
  }

  private under(handler: Label, label = this.listing.label()): void {
    this.listing.handler = handler;
    this.listing.place(label);
  }

  private within(statement: Omit<Enclosing, "handler">, add: () => void): void {
    const { enclosing } = this;
    this.enclosing = [...enclosing, { ...statement, handler: this.listing.handler }];
    add();
    this.enclosing = enclosing;
  }

  private if({ test, consequent, alternate }: Of<"IfStatement">): void {
    const { listing } = this;
    const [otherwise, end] = [listing.label(), listing.label()];
    listing.jumpUnless(this.expressions.value(test), otherwise);
    this.add(consequent);
    if (alternate) listing.jump(end);
    listing.place(otherwise);
    if (!alternate) return;
    this.add(alternate);
    listing.place(end);
  }

  private labelled({ body }: Of<"LabeledStatement">, names: readonly string[]): void {
    if (isLoop(body)) return this.add(body, names);
    const breakTo = this.listing.label();
    this.within({ names, unnamed: false, breakTo }, () => this.add(body));
    this.listing.place(breakTo);
  }

  private loop(node: Of<"WhileStatement" | "DoWhileStatement" | "ForStatement">, names: readonly string[]): void {
    const { listing, expressions } = this;
    const [top, continueTo, breakTo] = [listing.label(), listing.label(), listing.label()];
    const test = (): void => {
      const always = !node.test || (node.test.type === "Literal" && node.test.value === true);
      if (!always) listing.jumpUnless(expressions.value(node.test!), breakTo);
    };
    if (node.type === "ForStatement" && node.init) expressions.effect(node.init as Expression);
    listing.place(top);
    if (node.type !== "DoWhileStatement") test();
    this.within({ names, unnamed: true, breakTo, continueTo }, () => this.add(node.body));
    listing.place(continueTo);
    if (node.type === "DoWhileStatement") test();
    if (node.type === "ForStatement" && node.update) expressions.effect(node.update);
    listing.jump(top);
    listing.place(breakTo);
  }

  private forOf(node: Of<"ForOfStatement">, names: readonly string[]): void {
    const { listing } = this;
    const [list, index] = [listing.temporary(), listing.temporary()];
    listing.assign(list, callOf("$listOf", this.expressions.value(node.right)));
    listing.assign(index, verbatim("0"));
    const reading = (text: string): Expression => sequenceOf([list, index, verbatim(text)]);
    const item = statementOf(assignmentOf(node.left, reading(`${print(list)}[${print(index)}++]`)));
    const test = reading(`${print(index)} < ${print(list)}.length`);
    this.loop({ ...node, type: "WhileStatement", test, body: blockOf([item, node.body]) }, names);
  }

  private switch(node: Of<"SwitchStatement">): void {
    const { listing } = this;
    const labels = node.cases.map(() => listing.label());
    const breakTo = listing.label();
    const cases = node.cases.map((each, at) => ({ ...each, consequent: [statementOf(verbatim(jumpTo(labels[at])))] }));
    listing.run({ ...node, discriminant: this.expressions.value(node.discriminant), cases }, labels);
    listing.jump(breakTo);
    this.within({ names: [], unnamed: true, breakTo }, () =>
      node.cases.forEach(({ consequent }, at) => {
        listing.place(labels[at]);
        this.add(blockOf(consequent));
      }),
    );
    listing.place(breakTo);
  }

  private try(node: Of<"TryStatement">): void {
    const { listing } = this;
    const { block, handler, finalizer } = node;
    const [outer, caught, end] = [listing.handler, listing.label(), listing.label()];
    const guarded = (): void => {
      this.under(caught);
      this.add(finalizer && handler ? { ...node, finalizer: null } : block);
    };
    if (finalizer) this.within({ names: [], unnamed: false, finalizer }, guarded);
    else guarded();
    this.under(outer);
    if (finalizer) this.add(finalizer);
    listing.jump(end);
    this.under(outer, caught);
    const thrown = finalizer ? listing.temporary() : handler?.param;
    if (thrown) listing.assign(thrown, verbatim("$thrown"));
    this.add(finalizer ?? handler!.body);
    if (finalizer) listing.run(leavingWith("ThrowStatement", thrown as Expression));
    listing.place(end);
  }
}
