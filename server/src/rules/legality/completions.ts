/** Tasks, protected units and protected operations pair up with their bodies (RM 9.1(9.3), 9.4(11.2), 9.5.2(16)). */
import type { Block, ConcurrentBody, ConcurrentShape, Declaration, Package, Type } from "../../semantics/model";
import { keyOf } from "../../semantics/queries";
import { contains, type Span } from "../../syntax/source";
import { writeOperationBodies, writeUnitBody } from "../fixes/bodies";
import type { Place, Rule } from "../rule";
import { declaredHere, describeSubprogram, describeType, headOf, listOf } from "../wording";

export const completions: Rule = {
  body(body, place) {
    if (body.kind === "concurrentBody" && body.type.shape.kind === "protected") {
      checkOperations(body, body.type.shape, place);
    } else {
      checkUnits(body, body.kind === "packageBody" ? body.package : undefined, place);
    }
  },
  statement(statement, place) {
    if (statement.kind === "block") checkUnits(statement, undefined, place);
  },
};

type DeclarativePart = Block & { readonly at: Span };

/** `completed` is the package whose body `part` is. */
function checkUnits(part: DeclarativePart, completed: Package | undefined, place: Place): void {
  const { declarations } = part;
  const declared = completed ? [...contentsOf(completed), ...declarations] : declarations;
  for (const { type, shape, packages } of unitsLackingBodies(declared, [])) {
    if (mayHideBodies(part.at, place)) return;
    const isHere = contains(part.at, shape.syntax);
    const at = isHere ? shape.syntax.name : headOf(part.at);
    place.report("missing-body", at, `${describeType(type)} has no body`, {
      notes: [`Write "${shape.kind} body ${type.name} is ..." ${whereBodyGoes(packages.at(-1) ?? completed, isHere)}.`],
      rm: shape.kind === "task" ? "9.1(9.3)" : "9.4(11.2)",
      related: isHere ? [] : [declaredHere(type)],
      fixes: [writeUnitBody(type, shape, packages, part)],
    });
  }
}

function whereBodyGoes(owner: Package | undefined, isHere: boolean): string {
  return owner && !isHere ? `in the body of package ${owner.name}` : "further down in the same declarative region";
}

interface Lacking {
  readonly type: Type;
  readonly shape: ConcurrentShape;
  /** The packages around it, outermost first, that have no body either. */
  readonly packages: readonly Package[];
}

/** A body in a package declaration counts, as it has an error of its own. */
function* unitsLackingBodies(declared: readonly Declaration[], packages: readonly Package[]): Generator<Lacking> {
  let completed: ReadonlySet<string> | undefined;
  const hasBody = (name: string): boolean => (completed ??= new Set(declared.flatMap(completedNames))).has(keyOf(name));
  for (const declaration of declared) {
    const inner = packageDeclaredBy(declaration);
    if (inner && !hasBody(inner.name)) yield* unitsLackingBodies(contentsOf(inner), [...packages, inner]);
    if (declaration.kind !== "type") continue;
    const { type } = declaration;
    const { shape } = type;
    if (shape.kind !== "task" && shape.kind !== "protected") continue;
    if (!hasBody(type.name) && !type.aspects.has("import")) yield { type, shape, packages };
  }
}

/** By name, so that a stub or a body of the wrong form, which has its own error, counts. */
function completedNames(declaration: Declaration): string[] {
  switch (declaration.kind) {
    case "concurrentBody":
      return [keyOf(declaration.type.name)];
    case "packageBody":
      return [keyOf(declaration.package.name)];
    case "genericBody":
      return [keyOf(declaration.generic.name)];
    case "stub":
      return [keyOf(declaration.name)];
    default:
      return [];
  }
}

function packageDeclaredBy(declaration: Declaration): Package | undefined {
  if (declaration.kind === "package") return declaration.package.renames ? undefined : declaration.package;
  if (declaration.kind !== "generic" || declaration.generic.renames) return undefined;
  const { template } = declaration.generic;
  return template.kind === "package" ? template : undefined;
}

function contentsOf({ visible, privatePart }: Package): Declaration[] {
  return [...visible, ...privatePart];
}

/** Text that could not be read may be the body that seems to be missing. */
function mayHideBodies(span: Span, { file }: Place): boolean {
  return file.syntax.diagnostics.some(
    ({ code, at }) => (code === "syntax-error" || code === "missing-end") && contains(span, at),
  );
}

function checkOperations(body: ConcurrentBody, shape: ConcurrentShape, place: Place): void {
  const bodies = body.declarations.filter((each) => each.kind === "subprogramBody");
  const completed = new Set(bodies.map(({ subprogram }) => subprogram));
  const local = body.declarations.flatMap((each) => (each.kind === "subprogram" ? [each.subprogram] : []));
  const declared = new Set([...shape.operations, ...local]);
  const missing = [...declared].filter(
    (each) => !completed.has(each) && each.syntax && isPlainDeclaration(each.syntax) && !each.aspects.has("import"),
  );
  for (const { subprogram: stray, syntax } of bodies) {
    if (declared.has(stray)) continue;
    const meant = missing.findIndex(({ name }) => keyOf(name) === keyOf(stray.name));
    if (meant >= 0) {
      const [declaration] = missing.splice(meant, 1);
      const message = `this body of ${stray.name} does not match its declaration: the kind or the parameter types differ`;
      place.report("nonconforming-profile", headOf(syntax), message, { related: [declaredHere(declaration)] });
    } else if (stray.form === "entry") {
      place.report("undeclared-entry", stray.at, `${describeType(body.type)} declares no such entry ${stray.name}`, {
        notes: ["Every entry body completes an entry declaration. Declare the entry, in the private part if need be."],
        related: [declaredHere(body.type)],
      });
    }
  }
  if (missing.length === 0 || mayHideBodies(body.at, place)) return;
  const lacking = missing.length === 1 ? describeSubprogram(missing[0]) : listOf(missing.map(({ name }) => name));
  place.report("missing-body", body.syntax.name, `the body of ${body.type.name} has no body for ${lacking}`, {
    rm: missing[0].form === "entry" ? "9.5.2(16)" : "3.11.1(6)",
    related: missing.map(declaredHere),
    fixes: [writeOperationBodies(missing, body)],
  });
}

/** Any other form in a protected definition is misplaced, or is its own completion. */
function isPlainDeclaration(syntax: { readonly kind: string; readonly is?: string }): boolean {
  return syntax.kind === "entry" || syntax.is === "declared";
}
