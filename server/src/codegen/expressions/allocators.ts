// Allocators and deallocation (RM 4.8, 13.11.2).
import type { ExpressionOf, Type } from "../../semantics/model";
import {
  constraintOf,
  designatedOf,
  isAnonymousAccess,
  isElementary,
  isScalar,
  rootOf,
  specificOf,
} from "../../semantics/queries";
import { isMutable } from "../composites/fields";
import { defaultObject } from "../composites/initialization";
import { needsHome, tasksOf } from "../composites/lifetimes";
import type { Context, HomeSource } from "../core/context";
import { activation, controlOperations } from "../core/masters";
import { type Code, quoted, sequence, type Statements } from "../core/text";
import { checked, constraintFailure } from "../subtypes/checks";
import { elaborateIndication } from "../subtypes/constraints";
import { isConstrainedOnHeap } from "../subtypes/nominal";
import { predicateCheck } from "../subtypes/predicates";
import { discriminantLevelCheck, tagLevelCheck } from "./accessibility";
import { freshValue, markConstrained } from "./creation";
import { poolAllocation, poolDeallocation } from "./storage-pools";
import { deallocationWrite } from "../watching/watched-accesses";

type Allocator = ExpressionOf<"allocator">;

/** The objects of a named access type are finalized with it (RM 7.6.1(11.1)). Its designated type may be incomplete here. */
export function elaborateCollection(cx: Context, type: Type): Statements {
  const designated = designatedOf(type)?.type;
  if (!designated || rootOf(type) !== type || isAnonymousAccess(type) || !needsHome(cx, designated)) return "";
  return `${cx.variable(type, "collection")} = ${cx.master.use(tasksOf(cx, designated))}.nest();\n`;
}

function collectionOf(cx: Context, { type, subtype }: Allocator): Code {
  if (!isAnonymousAccess(type)) return cx.name(rootOf(type), "collection");
  return cx.anonymousMaster?.(tasksOf(cx, subtype.type)) ?? "k.environment.body";
}

export function allocator(outer: Context, expression: Allocator): Code {
  const cx = expression.at.source.predefined ? outer : outer.with({ at: expression.at });
  const { type } = expression.subtype;
  const pooled = (name: Code): Code =>
    sequence("countAllocation()", poolAllocation(cx, name, expression.type, expression.subtype));
  if (!needsHome(cx, type))
    return cx.after(
      allocated(cx, expression, () => "null"),
      pooled,
    );
  const tasks = tasksOf(cx, type);
  const name = quoted(cx.bindings.get(allocator) ?? specificOf(type).name);
  const [home, object] = [cx.routine.temporary(), cx.routine.temporary()];
  return sequence(
    `${home} = allocationHome(${collectionOf(cx, expression)}, ${name}, ${cx.site()})`,
    `${object} = ${allocated(cx.with({ anonymousMaster: () => `${home}.master` }), expression, () => home)}`,
    `${object}.$master = ${home}.master`,
    pooled(object),
    tasks ? activation(cx, tasks, `${home}.chain`) : "",
    object,
  );
}

/** The context in which a task or protected object that is allocated takes the name of the variable that gets it. */
export function allocatingFor(cx: Context, name: string): Context {
  return cx.binding([allocator, name]);
}

function allocated(cx: Context, expression: Allocator, home: HomeSource): Code {
  const { subtype, initial } = expression;
  const { type } = subtype;
  const designated = designatedOf(expression.type) ?? subtype;
  if (isElementary(type)) {
    const code = initial ? freshValue(cx, initial, type, home) : defaultObject(cx, subtype, home);
    return `new Cell(${initial || !isScalar(type) ? checked(cx, code, designated) : code})`;
  }
  const made = initial
    ? freshValue(cx, initial, type, home)
    : sequence(elaborateIndication(cx, subtype), defaultObject(cx, subtype, home));
  const slides = initial !== undefined && constraintOf(designated)?.kind === "index";
  const fitted = slides
    ? checked(cx, made, designated)
    : cx.after(made, (name) =>
        sequence(
          designated === subtype ? "" : constraintFailure(cx, name, designated),
          discriminantLevelCheck(cx, expression),
          initial && designated !== subtype ? predicateCheck(cx, name, designated) : "",
          isAnonymousAccess(expression.type)
            ? ""
            : tagLevelCheck(cx, name, designated.type, rootOf(expression.type).owner),
        ),
      );
  return isMutable(type) ? markConstrained(cx, fitted, isConstrainedOnHeap(designated)) : fitted;
}

/** The body of an instance of Unchecked_Deallocation, which gives the new value of its parameter. */
export function deallocation(cx: Context, pointer: Code, type: Type): Code {
  const site = cx.site();
  const designated = designatedOf(type)!;
  return cx.holding(pointer, (name) => {
    let finalization = "";
    if (needsHome(cx, designated.type)) {
      const operations = controlOperations(cx.program);
      cx.routine.calls(operations);
      const operands = `${name}.$master, ${site}`;
      const leave = cx.program.ifYields(
        operations,
        `k.leaveMaster(${operands}) && (yield)`,
        `k.leaveMasterNow(${operands})`,
      );
      finalization = `${name}.$master && (${leave})`;
    }
    return `(${name} !== null && ${sequence(finalization, deallocationWrite(cx, name, designated.type), `markFreed(k, ${name}, ${site})`, "countDeallocation()", poolDeallocation(cx, name, type, designated))}, null)`;
  });
}
