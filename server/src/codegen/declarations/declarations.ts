// Declarative parts, packages and instances (RM 3.11, 7, 12.3). A package's variables are those of the code around it.
import type { Declaration, Generic, Instance, Package, PackageBody } from "../../semantics/model";
import type { Context, Scope } from "../core/context";
import { Activation, withTemporaries } from "../core/masters";
import { type Statements, statementsOf } from "../core/text";
import { handledStatements } from "../statements/exceptions";
import { pragma } from "../statements/statements";
import { elaborateBody, elaborateSubprogram } from "../subprograms/bodies";
import { elaborateConstraint, elaborateIndication } from "../subtypes/constraints";
import { elaborateConcurrentBody } from "../tasking/objects";
import { elaborateObject } from "./objects";
import { elaborateType } from "./types";
import { beforeObject } from "../watching/abort-points";

export function declarationsOf(cx: Context, declarations: readonly Declaration[]): Statements {
  return declarations.map((each) => declaration(cx, each)).join("");
}

function declaration(outer: Context, node: Declaration): Statements {
  const cx = outer.with({ at: node.at, predefined: node.at.source.predefined });
  switch (node.kind) {
    case "object": {
      const text = cx.pause() + beforeObject(cx, node.object.subtype.type) + elaborateObject(cx, node.object);
      cx.scope.objects.push(node.object);
      return text;
    }
    case "type":
      return cx.program.anchor(node.type, cx) + withTemporaries(cx, (inner) => elaborateType(inner, node.type));
    case "subtype": {
      const { subtype } = node;
      const owned = cx.with({ anonymousMaster: (tasks) => cx.master.use(tasks) });
      const elaborate = (inner: Context): Statements =>
        statementsOf(subtype.mark ? elaborateIndication(inner, subtype.mark) : "", elaborateConstraint(inner, subtype));
      return cx.program.anchor(subtype, cx) + withTemporaries(owned, elaborate);
    }
    case "subprogram":
      return elaborateSubprogram(cx, node.subprogram);
    case "subprogramBody":
      return elaborateBody(cx, node.subprogram);
    case "package":
      return node.package.renames ? "" : packageDeclaration(cx, node.package, node.package.body !== undefined);
    case "packageBody":
      return packageBody(cx, node);
    case "concurrentBody":
      return elaborateConcurrentBody(cx, node);
    case "generic":
      return noteGeneric(cx, node.generic, false);
    case "genericBody":
      return noteGeneric(cx, node.generic, true);
    case "instance":
      return instance(cx, node);
    case "stub":
      return node.body
        ? declaration(cx, node.body)
        : statementsOf(cx.refuse(node.at, `${node.name}, whose subunit is missing`));
    case "pragma":
      return withTemporaries(cx, (inner) => pragma(inner, node));
    case "exception":
    case "inert":
      return "";
  }
}

/** What the declaration of a package leaves for its body. */
const packageStates = (): Map<Package, { scope: Scope; activation: Activation }> => new Map();

function packageDeclaration(outer: Context, entity: Package, hasBody: boolean): Statements {
  const activation = new Activation(outer.program);
  const cx = outer.inRegion(entity).with({ activation });
  cx.program.table(packageStates).set(entity, { scope: cx.scope, activation });
  if (!hasBody) outer.activation.bodiless.push(activation);
  return activation.opening() + declarationsOf(cx, [...entity.visible, ...entity.privatePart]);
}

function packageBody(outer: Context, node: PackageBody): Statements {
  const state = outer.program.table(packageStates).get(node.package);
  if (!state) return "";
  const { activation } = state;
  const cx = outer.with({ ...state, at: node.at, predefined: node.at.source.predefined, exit: undefined });
  const declarations = declarationsOf(cx, node.declarations) + activation.implicitBodies(cx);
  const body = (): Statements => handledStatements(cx, node, activation.activate(cx));
  return `${declarations}{\n${node.statements.length > 0 ? cx.framed({ of: node.package, at: node.at }, body) : body()}}\n`;
}

/** The generics whose declaration has been elaborated, with a variable that says whether their body has. */
const declaredGenerics = (): Set<Generic> => new Set();

function noteGeneric(cx: Context, generic: Generic, elaborated: boolean): Statements {
  if (cx.predefined || generic.renames) return "";
  cx.program.table(declaredGenerics).add(generic);
  return `${cx.variable(generic, "ready")} = ${elaborated};\n`;
}

function instance(outer: Context, node: Instance): Statements {
  const { unit } = node;
  let { generic } = node;
  while (generic.renames) generic = generic.renames;
  const body = node.body();
  const checks = body && outer.program.table(declaredGenerics).has(generic);
  const check = checks ? `${outer.name(generic, "ready")} || elaborationError(${outer.site()});\n` : "";
  const noted = outer.site() === "k.site" || !generic.at.source.predefined ? "" : `k.site = ${outer.site()};\n`;
  const cx = outer.inRegion(outer.scope.region);
  const actuals = declarationsOf(cx, node.actuals) + check + noted;
  if (unit.kind === "subprogram")
    return actuals + elaborateBody(cx.with({ predefined: generic.at.source.predefined || !body }), unit);
  const completion = body?.kind === "packageBody" ? body : undefined;
  return (
    actuals + packageDeclaration(cx, unit, completion !== undefined) + (completion ? packageBody(cx, completion) : "")
  );
}
