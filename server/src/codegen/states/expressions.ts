// Takes the yields out of expressions, keeping the order of evaluation.
import type { AnyNode, Expression } from "acorn";
import type { Listing } from "./listing";
import { childrenOf, isFunction, mapChildren, statementOf, Unsupported, verbatim } from "./trees";

const yielding = new WeakMap<AnyNode, boolean>();

export function yields(node: AnyNode): boolean {
  let known = yielding.get(node);
  known ??= node.type === "YieldExpression" || (!isFunction(node) && childrenOf(node).some(yields));
  yielding.set(node, known);
  return known;
}

/** Their children are all evaluated, from left to right, before the node itself does anything. */
const STRICT = /^((Call|New|Member|Binary|Unary|Array|Object)Expression|Property|SpreadElement|TemplateLiteral)$/;

export class Expressions {
  constructor(
    private readonly listing: Listing,
    /** Whether a variable of that name can change. */
    private readonly varies: (name: string) => boolean,
  ) {}

  /** Adds the code up to the last yield, and gives what is left to evaluate. */
  value(node: Expression): Expression {
    if (!yields(node)) return node;
    switch (node.type) {
      case "SequenceExpression":
        for (const each of node.expressions.slice(0, -1)) this.effect(each);
        return this.value(node.expressions.at(-1)!);
      case "YieldExpression":
        return this.yield(node);
      case "LogicalExpression":
      case "ConditionalExpression":
        return this.choice(node);
      case "AssignmentExpression":
        return this.assignment(node);
      default:
        return this.operands(node, false) as Expression;
    }
  }

  effect(node: Expression): void {
    const { listing } = this;
    if (yields(node) && node.type === "SequenceExpression")
      return node.expressions.forEach((each) => this.effect(each));
    if (node.type === "LogicalExpression" && node.operator === "&&" && yields(node.right)) {
      const end = listing.label();
      listing.jumpUnless(this.value(node.left), end);
      this.effect(node.right);
      return listing.place(end);
    }
    const rest = this.value(node);
    if (rest.type !== "Identifier") listing.run(statementOf(rest));
  }

  /** The value, in a form that no later code can change. */
  held(node: Expression): Expression {
    const rest = this.value(node);
    const fixed = rest.type === "Identifier" ? !this.varies(rest.name) : /^(Literal|ThisExpression)$/.test(rest.type);
    if (fixed) return rest;
    const name = this.listing.temporary();
    this.listing.assign(name, rest);
    return name;
  }

  private yield({ delegate, argument }: Expression & { type: "YieldExpression" }): Expression {
    const { listing } = this;
    if (!delegate && argument) throw new Unsupported("a yield with a value");
    if (!argument) {
      listing.yield();
      return verbatim("undefined");
    }
    const [inner, result] = [listing.temporary(), listing.temporary()];
    listing.assign(inner, this.value(argument));
    listing.delegate(inner, result);
    return result;
  }

  private choice(node: Expression & { type: "LogicalExpression" | "ConditionalExpression" }): Expression {
    const { listing } = this;
    if (node.type === "LogicalExpression" && !yields(node.right)) return { ...node, left: this.value(node.left) };
    const [result, otherwise, end] = [listing.temporary(), listing.label(), listing.label()];
    if (node.type === "ConditionalExpression") {
      listing.jumpUnless(this.value(node.test), otherwise);
      listing.assign(result, this.value(node.consequent));
      listing.jump(end);
    } else {
      listing.assign(result, this.value(node.left));
      // This holds exactly when the right operand is evaluated.
      const [left, right] = [result, verbatim("$SUSPENDED")];
      listing.jumpUnless(
        { ...node, type: "BinaryExpression", operator: "===", left: { ...node, left, right }, right },
        end,
      );
    }
    listing.place(otherwise);
    listing.assign(result, this.value(node.type === "LogicalExpression" ? node.right : node.alternate));
    listing.place(end);
    return result;
  }

  private assignment(node: Expression & { type: "AssignmentExpression" }): Expression {
    const isMember = node.left.type === "MemberExpression";
    if (!isMember && yields(node.left)) throw new Unsupported("a yield in a pattern");
    const left = (isMember ? this.operands(node.left, true) : node.left) as typeof node.left & Expression;
    const operator = node.operator.slice(0, -1);
    if (operator === "") return { ...node, left, right: this.value(node.right) };
    const type = ["&&", "||", "??"].includes(operator) ? "LogicalExpression" : "BinaryExpression";
    const right = this.value({ ...node, type, operator, left } as Expression);
    return { ...node, operator: "=", left, right };
  }

  /** @param later whether a yield follows the node, so that all of its operands have to be held */
  private operands(node: AnyNode, later: boolean): AnyNode {
    if (!STRICT.test(node.type)) throw new Unsupported(`a yield in a ${node.type}`);
    const children = childrenOf(node);
    const last = later ? children.length : children.findLastIndex(yields);
    return mapChildren(node, (child) => {
      const position = children.indexOf(child);
      if (position > last || child.type === "TemplateElement") return child;
      const isMethod = node.type === "CallExpression" && node.callee === child && child.type === "MemberExpression";
      if (isMethod || child.type === "Property" || child.type === "SpreadElement") {
        return this.operands(child, position < last);
      }
      return position < last ? this.held(child as Expression) : this.value(child as Expression);
    });
  }
}
