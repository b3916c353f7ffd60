/** What calls on protected operations, and barriers, may name (RM 9.5(7.1, 7.2), 9.5.2(18)). */
import { expressionsIn, wholeObjectOf } from "../../semantics/calls";
import type { Expression, Subprogram, SubprogramCallee, Type } from "../../semantics/model";
import { shapeOf } from "../../semantics/queries";
import { contains, textOf, type Span } from "../../syntax/source";
import { enclosingOperation, type Body, type Place, type Rule } from "../rule";
import { declaredHere, describeSubprogram, shortName } from "../wording";

export const protectedOperations: Rule = {
  callee(callee, at, place) {
    const { concurrentType, form } = callee.subprogram;
    if (concurrentType?.shape.kind !== "protected") return;
    if (form === "function") checkEarlyCall(callee, concurrentType, at, place);
    else checkTarget(callee, concurrentType, at, place);
  },
  body: checkBarrier,
};

function checkTarget({ subprogram, target }: SubprogramCallee, type: Type, at: Span, place: Place): void {
  const whole = target && wholeObjectOf(target);
  const isOwnObject = !whole || (whole.kind === "object" && whole.object.role === "currentInstance");
  const reader = isOwnObject ? enclosingOperation(place, whole?.type ?? type)?.subprogram : undefined;
  if (reader?.form === "function") {
    const message = `${describeSubprogram(reader)} cannot call ${describeSubprogram(subprogram)}`;
    place.report("constant-target", at, message, {
      notes: [`A protected function may only read its object. Make ${reader.name} a procedure.`],
      related: [declaredHere(subprogram)],
    });
  } else if (target && whole && !isOwnObject && isConstant(whole)) {
    const message = `${describeSubprogram(subprogram)} may change ${textOf(target.at)}, which is constant here`;
    const parameter = whole.kind === "object" && whole.object.role === "parameter" ? whole.object : undefined;
    place.report("constant-target", target.at, message, {
      notes: [
        parameter ? `Give ${parameter.name} the mode "in out".` : "Only its functions can be called on a constant.",
      ],
      related: whole.kind === "object" ? [declaredHere(whole.object)] : [],
    });
  }
}

function isConstant(whole: Expression): boolean {
  if (whole.kind === "object") return whole.object.constant;
  if (whole.kind !== "dereference") return whole.kind === "call" || whole.kind === "qualified";
  const shape = shapeOf(whole.prefix.type);
  return shape.kind === "access" && shape.form === "constant";
}

/** A default or a precondition is evaluated before the protected action starts. */
function checkEarlyCall({ subprogram, target }: SubprogramCallee, type: Type, at: Span, place: Place): void {
  const operation = place.enclosing.at(-1);
  if (target || operation?.kind !== "subprogram" || operation.concurrentType !== type) return;
  const where = earlyPartOf(operation, at);
  if (!where) return;
  place.report(
    "early-internal-call",
    at,
    `${shortName(subprogram)} cannot be called in ${where} of ${operation.name}`,
    {
      notes: ["That is evaluated before the object is locked. Make the call in the operation's body."],
    },
  );
}

function earlyPartOf({ parameters, aspects }: Subprogram, at: Span): string | undefined {
  if (parameters.some(({ initial }) => initial && contains(initial.at, at))) return "a parameter's default";
  const preconditions = [aspects.get("pre"), aspects.get("pre'class")];
  return preconditions.some((aspect) => aspect?.value && contains(aspect.value.at, at))
    ? "the precondition"
    : undefined;
}

function checkBarrier(body: Body, place: Place): void {
  if (body.kind !== "subprogramBody" || !body.barrier) return;
  const { parameters, name } = body.subprogram;
  for (const part of parameters.length > 0 ? expressionsIn(body.barrier) : []) {
    if (part.kind !== "object" || !parameters.includes(part.object)) continue;
    return place.report(
      "barrier-parameter",
      part.at,
      `the barrier of ${name} cannot use its parameter ${part.object.name}`,
      {
        notes: ["One barrier serves all callers. Test the parameter in the body and requeue, or use an entry family."],
      },
    );
  }
}
