// A declarative part with its statements (RM 5.6), as in a block and in every kind of body.
import type { Block } from "../../semantics/model";
import type { Context } from "../core/context";
import { Activation, MasterScope } from "../core/masters";
import type { Code, Statements } from "../core/text";
import { declarationsOf } from "../declarations/declarations";
import { handledStatements } from "./exceptions";

/** Of a task body, whose master is the kernel's. */
export interface TaskStart {
  readonly master: Code;
  /** Tells the activator that the declarations have been elaborated. */
  readonly activated: Statements;
}

export function block(outer: Context, node: Block, task?: TaskStart): Statements {
  const [master, activation] = [new MasterScope(outer.program), new Activation(outer.program)];
  const cx = outer.with({ master, activation, temporaries: master });
  const declarations = declarationsOf(cx, node.declarations) + activation.implicitBodies(cx);
  const body = `${activation.opening()}${declarations}${task?.activated ?? ""}${handledStatements(cx, node, activation.activate(cx))}`;
  const last = node.handlers.at(-1)?.at ?? node.statements.at(-1)?.at;
  const end = last?.source === cx.at.source ? { ...cx.at, start: cx.at.end - 1 } : cx.at;
  return `{\n${task ? master.within(cx, task.master, body) : master.around(cx, body, master.used ? cx.site(end) : "")}}\n`;
}
