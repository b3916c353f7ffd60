/** Which types may derive from which interfaces (RM 3.9.4(11-16), 7.3(7.2-8.1), 9.1(9.4), 9.4(11.3)). */
import type { ConcurrentShape, PartialView, Type } from "../../semantics/model";
import { ancestorsOf, isClassWide, isInterface, isLimited, isUnknown, shapeOf } from "../../semantics/queries";
import type { Span } from "../../syntax/source";
import type { Place, Rule } from "../rule";
import { declaredHere, describeType, headOf } from "../wording";

export const progenitors: Rule = {
  type(type, at, place) {
    const { shape, partialView } = type;
    if (shape.kind === "interface" && type.discriminants.length > 0) {
      const message = `${describeType(type)} cannot have discriminants`;
      place.report("wrong-progenitor", type.discriminants[0].at, message, { rm: "3.9.4(2)" });
    }
    if (!type.parent && type.progenitors.length === 0 && !partialView?.tagged && !partialView?.ancestor) return;
    if (ancestorsOf(type).some(isUnknown)) return;
    const isSound = "unit" in shape ? checkUnit(type, shape, place) : checkDerivation(type, headOf(at), place);
    if (isSound && partialView) checkPartialView(type, partialView, headOf(at), place);
  },
};

type Form = "plain" | "limited" | "synchronized" | "task" | "protected";

/** Undefined for a type that is not an interface. */
function formOf(type: Type): Form | undefined {
  const shape = shapeOf(type);
  return shape.kind === "interface" ? shape.form : undefined;
}

function isSynchronizedForm(form: Form | undefined): boolean {
  return form === "synchronized" || form === "task" || form === "protected";
}

/** Whether a type or an interface of the form `heir` may have a progenitor of the form `progenitor`. */
function admits(heir: Form, progenitor: Form): boolean {
  if (progenitor === "limited" || heir === progenitor) return true;
  return progenitor === "synchronized" && isSynchronizedForm(heir);
}

function checkUnit(type: Type, shape: ConcurrentShape, place: Place): boolean {
  const names = shape.syntax.progenitors;
  return type.progenitors.every((progenitor, index) => {
    const form = formOf(progenitor);
    if (form && admits(shape.kind, form)) return true;
    const at = names.length === type.progenitors.length ? names[index] : shape.syntax.name;
    const reason = form ? "" : ", which is not an interface";
    place.report(
      "wrong-progenitor",
      at,
      `${describeType(type)} cannot implement ${describeType(progenitor)}${reason}`,
      {
        notes: [`It can implement only limited, synchronized and ${shape.kind} interfaces.`],
        rm: shape.kind === "task" ? "9.1(9.4)" : "9.4(11.3)",
        related: [declaredHere(progenitor)],
      },
    );
    return false;
  });
}

function checkDerivation(type: Type, at: Span, place: Place): boolean {
  const parents = type.parent ? [type.parent.type, ...type.progenitors] : type.progenitors;
  for (const parent of parents) {
    const fault = derivationFault(type, parent);
    if (!fault) continue;
    place.report("wrong-progenitor", at, `${type.name} cannot derive from ${describeType(parent)}: ${fault.reason}`, {
      rm: fault.rm,
      related: [declaredHere(parent)],
    });
    return false;
  }
  return true;
}

function derivationFault(type: Type, parent: Type): { reason: string; rm: string } | undefined {
  const form = formOf(parent);
  if (!form && type.progenitors.includes(parent)) return { reason: "it is not an interface", rm: "3.9.4(11)" };
  if (!form) {
    const isSynchronizedTagged = !isClassWide(parent) && ancestorsOf(parent).map(formOf).some(isSynchronizedForm);
    const isTaggedUnit = "unit" in parent.shape && parent.progenitors.length > 0 && !parent.partialView;
    if (!isTaggedUnit && !(isSynchronizedTagged && type.shape.kind === "record")) return undefined;
    return { reason: "a synchronized tagged type cannot be extended", rm: "3.9.1(3)" };
  }
  const heir = isInterface(type) ? formOf(type) : undefined;
  if (heir ? admits(heir, form) : !isSynchronizedForm(form) && (form !== "plain" || !isLimited(type))) return undefined;
  if (form === "plain") return { reason: `it is not limited, and ${type.name} is`, rm: "3.9.4(12)" };
  const kinds = form === "synchronized" ? "synchronized, task or protected" : form;
  const reason = heir ? `only a ${kinds} interface can` : `only a ${kinds.replace("synchronized, ", "")} type can`;
  return { reason, rm: "3.9.4(13-15)" };
}

function checkPartialView(type: Type, view: PartialView, at: Span, place: Place): void {
  const report = (where: Span, message: string, rm: string): void =>
    place.report("wrong-progenitor", where, message, { rm });
  const ancestor = view.ancestor?.type;
  const promised = [...(ancestor ? [ancestor] : []), ...view.progenitors].flatMap(ancestorsOf);
  if (!view.tagged && !ancestor) return;
  if (promised.some(isUnknown)) return;
  const forms = promised.map(formOf);
  const isUnit = "unit" in type.shape;
  const actual = [...(type.parent ? [type.parent.type] : []), ...type.progenitors].flatMap(ancestorsOf);
  const hidden = actual.find((each) => isInterface(each) && !promised.includes(each));
  const dropped = promised.find((each) => isInterface(each) && !actual.includes(each));
  if (isUnit && type.progenitors.length === 0) {
    report(at, `${type.name} is tagged in the visible part, so ${describeType(type)} must name an interface`, "7.3(7)");
  } else if (view.synchronized && ancestor && (formOf(ancestor) ?? "plain") === "plain") {
    report(
      headOf(view.at),
      `the ancestor of the synchronized extension ${type.name} must be a limited interface`,
      "7.3(8.1)",
    );
  } else if (forms.includes("task") && forms.includes("protected")) {
    report(headOf(view.at), `${type.name} cannot derive from both a task and a protected interface`, "3.9.4(16)");
  } else if (view.synchronized && !isUnit && type.shape.kind !== "private") {
    report(
      at,
      `${type.name} is a synchronized extension, so its full type must be a task or protected type`,
      "7.3(7.2)",
    );
  } else if (isUnit && !view.synchronized && !forms.some(isSynchronizedForm)) {
    report(
      at,
      `the private declaration of ${type.name} must say "synchronized new", as its full type is one`,
      "7.3(7.2)",
    );
  } else if (isUnit && hidden) {
    report(at, `the private declaration of ${type.name} must name ${describeType(hidden)} too`, "7.3(7.3)");
  } else if (dropped) {
    report(
      at,
      `the full type ${type.name} must name ${describeType(dropped)}, as its private declaration does`,
      "7.3(7.3)",
    );
  }
}
