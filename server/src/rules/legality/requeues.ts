/** Requeue statements (RM 9.5.4(4-6)). */
import { expressionsIn, renamedCalleeOf, wholeObjectOf } from "../../semantics/calls";
import type { Expression, ObjectEntity, Profile, Subprogram, SubprogramCallee } from "../../semantics/model";
import {
  correspondingOperations,
  expressionsConform,
  isAnonymousAccess,
  isSynchronized,
  nonconformanceOf,
  prefixedProfileOf,
} from "../../semantics/queries";
import { contains, textOf, type Span } from "../../syntax/source";
import { innermostBody, withinBody, type Place, type Rule } from "../rule";
import { declaredHere, shortName } from "../wording";
import { describeDifference } from "./conformance";
import { isFirstParameterOf } from "./operands";
import { synchronizationOf } from "./synchronization";

export const requeues: Rule = {
  statement(statement, place) {
    if (statement.kind !== "requeue") return;
    const { at, callee } = statement;
    const origin = originOfRequeue(place);
    if (!origin) {
      place.report(
        "misplaced-requeue",
        at,
        "a requeue statement must stand directly in an accept statement or entry body",
        {
          notes: ["It passes on the entry call that is being served, and there is none here."],
        },
      );
    } else if (callee.kind === "subprogram") {
      const target = renamedCalleeOf(callee);
      const fault =
        kindFault(target) ??
        profileFault(callee, origin) ??
        accessibilityFault(target, origin) ??
        postconditionFault(target, origin);
      if (fault)
        place.report("requeue-target", at, fault.message, { ...fault, related: [declaredHere(callee.subprogram)] });
    } else if (callee.kind === "access") {
      place.report("requeue-target", at, "a requeue cannot go through an access-to-subprogram value", {
        rm: "9.5.4(5.6)",
      });
    }
  },
};

/** The accept statement or entry body that a requeue completes. */
interface Origin extends Profile {
  readonly entry?: Subprogram;
  /** What is declared in here may be gone when the requeued call is served. */
  readonly extent: Span;
}

interface Fault {
  readonly message: string;
  readonly rm: string;
  readonly notes?: string[];
}

function originOfRequeue(place: Place): Origin | undefined {
  const accepts = withinBody(place).filter((each) => each.kind === "accept");
  const accept = accepts.at(-1);
  if (accept) return { entry: accept.entry, parameters: accept.parameters, extent: accepts[0].at };
  const body = innermostBody(place);
  if (body?.kind !== "subprogramBody" || body.subprogram.form !== "entry") return undefined;
  return { entry: body.subprogram, parameters: body.subprogram.parameters, extent: body.at };
}

function kindFault({ subprogram }: SubprogramCallee): Fault | undefined {
  const { form, controllingType } = subprogram;
  if (form === "entry" || subprogram.implementedBy?.form === "entry") return undefined;
  const isDispatching =
    controllingType && isSynchronized(controllingType) && isFirstParameterOf(subprogram, controllingType);
  if (isDispatching && synchronizationOf(subprogram) === "by_entry") return undefined;
  return {
    message: `cannot requeue on ${shortName(subprogram)}, which is not ${isDispatching ? "known to be " : ""}an entry`,
    notes: isDispatching ? ['Declare it "with Synchronization => By_Entry".'] : [],
    rm: "9.5.4(5.6)",
  };
}

function profileFault({ subprogram, target }: SubprogramCallee, origin: Origin): Fault | undefined {
  const profile = target && !subprogram.concurrentType ? prefixedProfileOf(subprogram) : subprogram;
  const difference = profile.parameters.length > 0 && nonconformanceOf(profile, origin, "subtype");
  if (!difference) return undefined;
  return {
    message: `cannot requeue on ${shortName(subprogram)}: ${describeDifference(difference, profile, origin)}`,
    notes: ["The target takes the parameters of the call that is being served, or none."],
    rm: "9.5.4(5)",
  };
}

function accessibilityFault({ target }: SubprogramCallee, origin: Origin): Fault | undefined {
  const whole = target && wholeObjectOf(target);
  const declared = whole && levelGivenBy(whole, origin.parameters);
  if (!target || !declared || !contains(origin.extent, declared)) return undefined;
  return {
    message: `cannot requeue on ${textOf(target.at)}: it may cease to exist while the call waits there`,
    notes: ["Use an object that is declared further out, or a parameter of this very call."],
    rm: "9.5.4(6)",
  };
}

/** The declaration whose accessibility level the object has, unless it is one of the `exempt`. */
function levelGivenBy(whole: Expression, exempt: readonly ObjectEntity[]): Span | undefined {
  if (whole.kind === "object") return exempt.includes(whole.object) ? undefined : whole.object.at;
  return whole.kind === "dereference" && !isAnonymousAccess(whole.prefix.type) ? whole.prefix.type.at : undefined;
}

function postconditionsOf(subprogram: Subprogram): Expression[] {
  const implemented = subprogram.concurrentType?.primitives.filter((each) => each.implementedBy === subprogram) ?? [];
  const classWide = [subprogram, ...implemented].flatMap(correspondingOperations);
  return [subprogram.aspects.get("post"), ...classWide.map(({ aspects }) => aspects.get("post'class"))]
    .map((aspect) => aspect?.value)
    .filter((value) => value !== undefined);
}

/** RM 9.5.4(5.1-5.5). */
function postconditionFault({ subprogram, target }: SubprogramCallee, { entry }: Origin): Fault | undefined {
  const promised = postconditionsOf(subprogram);
  const parts = promised.flatMap(expressionsIn);
  const subject = `cannot requeue on ${shortName(subprogram)}`;
  if (parts.some((part) => part.kind === "attribute" && (part.name === "old" || part.name === "index"))) {
    return { message: `${subject}: its postcondition uses 'Old or 'Index`, rm: "9.5.4(5.4)" };
  }
  const isOwnType = entry?.concurrentType !== undefined && entry.concurrentType === subprogram.concurrentType;
  if (target && isOwnType && parts.some(namesCurrentInstance)) {
    return { message: `${subject} of another object: its postcondition names a part of the object`, rm: "9.5.4(5.5)" };
  }
  const sameParameter = (left: ObjectEntity, right: ObjectEntity): boolean =>
    left.role === "parameter" && right.role === "parameter" && positionOf(left) === positionOf(right);
  const broken = (entry ? postconditionsOf(entry) : []).find(
    (owed) => !promised.some((each) => expressionsConform(owed, each, sameParameter)),
  );
  return broken && { message: `${subject}: it lacks the postcondition ${textOf(broken.at)}`, rm: "9.5.4(5.1)" };
}

function namesCurrentInstance(part: Expression): boolean {
  if (part.kind === "object") return part.object.role === "currentInstance";
  const callee = part.kind === "call" ? part.callee : undefined;
  return callee?.kind === "subprogram" && !callee.target && callee.subprogram.concurrentType !== undefined;
}

/** Counted from the end, so that the first parameter of an interface's operation does not shift it. */
function positionOf(parameter: ObjectEntity): number {
  const parameters = parameter.owner?.kind === "subprogram" ? parameter.owner.parameters : [];
  return parameters.length - parameters.indexOf(parameter);
}
