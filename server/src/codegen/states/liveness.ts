// Which variables of a generator may still be read after each yield. Only those are part of a state.
import type { AnyNode, Pattern } from "acorn";
import { variablesIn } from "./bindings";
import { childrenOf } from "./trees";

export type Label = number;

export interface Instruction {
  /** Set where a jump may land. */
  readonly label?: Label;
  /** What it evaluates. */
  readonly node?: AnyNode;
  readonly jumps?: readonly Label[];
  /** The next instruction does not follow it. */
  readonly ends?: boolean;
  /** Where an exception goes; 0 if it leaves the generator. */
  readonly handler: Label;
  /** Its code, given the variables that are live at each label. */
  text(live: ReadonlyMap<Label, ReadonlySet<string>>): string;
}

interface Effect {
  /** Before any assignment to them. */
  readonly reads: Set<string>;
  /** On every path to its end. */
  readonly writes: Set<string>;
}

function trace(node: AnyNode, reads: Set<string>, writes: Set<string>): void {
  const surely = (part: AnyNode): void => trace(part, reads, writes);
  const perhaps = (part: AnyNode): void => trace(part, reads, new Set(writes));
  switch (node.type) {
    case "Identifier":
      if (!writes.has(node.name)) reads.add(node.name);
      return;
    case "AssignmentExpression": {
      if (node.operator !== "=") return childrenOf(node).forEach(perhaps);
      const targets = variablesIn(node.left as Pattern).map(({ name }) => name);
      if (node.left.type === "MemberExpression") surely(node.left);
      surely(node.right);
      for (const name of targets) writes.add(name);
      // A pattern may hold defaults.
      return node.left.type === "MemberExpression" ? undefined : surely(node.left);
    }
    case "LogicalExpression":
    case "ConditionalExpression":
    case "IfStatement": {
      const [first, ...rest] = childrenOf(node);
      surely(first);
      return rest.forEach(perhaps);
    }
    case "ForStatement":
      if (node.init) surely(node.init);
      return [node.test, node.body, node.update].forEach((part) => part && perhaps(part));
    case "SequenceExpression":
    case "CallExpression":
    case "NewExpression":
    case "BinaryExpression":
    case "UnaryExpression":
    case "MemberExpression":
    case "ArrayExpression":
    case "ExpressionStatement":
    case "BlockStatement":
      return childrenOf(node).forEach(surely);
    default:
      return childrenOf(node).forEach(perhaps);
  }
}

function effectOf(node: AnyNode | undefined, variables: ReadonlySet<string>): Effect {
  const [reads, writes] = [new Set<string>(), new Set<string>()];
  if (node) trace(node, reads, writes);
  return { reads: new Set([...reads].filter((name) => variables.has(name))), writes };
}

export function liveAtLabels(code: readonly Instruction[], variables: ReadonlySet<string>): Map<Label, Set<string>> {
  const effects = code.map(({ node }) => effectOf(node, variables));
  const live = effects.map(({ reads }) => new Set(reads));
  const atLabel = new Map(code.flatMap(({ label }, at) => (label === undefined ? [] : [[label, live[at]] as const])));
  for (let grown = true; grown;) {
    grown = false;
    for (let at = code.length - 1; at >= 0; at--) {
      const { jumps = [], ends, handler } = code[at];
      const [own, { size }] = [live[at], live[at]];
      for (const name of (!ends && live[at + 1]) || []) if (!effects[at].writes.has(name)) own.add(name);
      for (const label of handler === 0 ? jumps : [...jumps, handler])
        atLabel.get(label)!.forEach((name) => own.add(name));
      grown ||= own.size > size;
    }
  }
  return atLabel;
}
