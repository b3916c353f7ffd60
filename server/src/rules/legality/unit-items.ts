/** What a task definition, a protected definition and a protected body may hold (RM 9.1, 9.4, 9.5.2). */
import type { ConcurrentShape, Subprogram, Type } from "../../semantics/model";
import { isAnonymousAccess } from "../../semantics/queries";
import type * as ast from "../../syntax/ast";
import { moveToPrivatePart, removeIndicator } from "../fixes/declarations";
import type { Body, Place, Rule } from "../rule";
import { describeType, headOf } from "../wording";

export const unitItems: Rule = { concurrentType: checkDefinition, body: checkProtectedBody, subprogram: checkEntry };

function checkDefinition(type: Type, shape: ConcurrentShape, place: Place): void {
  const { visible, privatePart } = shape.syntax;
  for (const item of [...visible, ...privatePart]) {
    if (item.kind === "pragma" || item.kind === "error") continue;
    if (item.kind === "entry") checkFamilyIndicator(item, place);
    else if (item.kind === "representation") checkClause(item, type, shape, place);
    else if (shape.kind === "task") reportTaskItem(item, type, place);
    else if (item.kind === "object") checkComponent(item, visible.includes(item), type, shape, place);
    else if (item.kind !== "subprogram" || item.is !== "declared") reportProtectedItem(item, type, place);
  }
}

function reportTaskItem(item: ast.Declaration, type: Type, place: Place): void {
  place.report("misplaced-declaration", headOf(item), `${nounFor(item)} cannot be declared in ${describeType(type)}`, {
    notes: ["A task declaration holds only entries. Move this into the task's body, or before the task."],
    rm: "9.1(5)",
  });
}

function reportProtectedItem(item: ast.Declaration, type: Type, place: Place): void {
  const isBody = item.kind === "subprogramBody" || item.kind === "entryBody" || item.kind === "subprogram";
  const advice = isBody
    ? "Leave only a plain declaration here, and complete it in the protected body."
    : "A protected declaration holds only operations and private components. Move this before it.";
  place.report("misplaced-declaration", headOf(item), `${nounFor(item)} cannot stand in ${describeType(type)}`, {
    notes: [advice],
  });
}

function checkComponent(
  item: ast.DeclarationOf<"object">,
  isVisible: boolean,
  type: Type,
  shape: ConcurrentShape,
  place: Place,
): void {
  const [{ text: name }] = item.names;
  if (item.constant || item.renames) return reportProtectedItem(item, type, place);
  if (item.subtype?.kind === "array") {
    place.report("misplaced-declaration", headOf(item), `component ${name} cannot have an anonymous array type`, {
      notes: [`Declare a named array type before ${type.name}, and use that.`],
      rm: "9.4(6)",
    });
  } else if (isVisible) {
    place.report(
      "misplaced-component",
      item.names[0],
      `component ${name} must be in the private part of ${type.name}`,
      {
        notes: ["The data of a protected object is reached only through its operations."],
        fixes: moveToPrivatePart(item, shape.syntax),
      },
    );
  }
}

/** RM 13.1(5): a clause names something declared in the same definition. */
function checkClause(
  item: ast.DeclarationOf<"representation">,
  type: Type,
  shape: ConcurrentShape,
  place: Place,
): void {
  const { name } = item;
  const own = [...shape.operations, ...shape.components];
  if (name.kind !== "identifier" || own.some((each) => each.name.toLowerCase() === name.key)) return;
  place.report(
    "misplaced-declaration",
    headOf(item),
    `a clause for ${name.text} cannot stand in ${describeType(type)}`,
    {
      notes: ["A clause here may name only what this declaration declares. Move it after the declaration."],
      rm: "13.1(5)",
    },
  );
}

function checkFamilyIndicator({ family, indicator, name }: ast.DeclarationOf<"entry">, place: Place): void {
  if (!family || !indicator) return;
  place.report("overriding-indicator", indicator, `entry family ${name.text} cannot have an overriding indicator`, {
    notes: ["A family never implements an operation of an interface."],
    rm: "9.5.2(10.1)",
    fixes: [removeIndicator(indicator)],
  });
}

function checkProtectedBody(body: Body, place: Place): void {
  if (body.kind !== "concurrentBody" || body.type.shape.kind !== "protected") return;
  const { name, shape } = body.type;
  for (const item of body.syntax.declarations) {
    if (isOperationItem(item)) continue;
    if (item.kind === "object" && !item.constant && !item.renames) {
      const message = `${item.names[0].text} cannot be declared in the body of ${name}`;
      place.report("misplaced-component", item.names[0], message, {
        notes: [`A protected body holds no data. Make it a component in the private part of ${name}.`],
        rm: "9.4(8)",
        fixes: moveToPrivatePart(item, shape.syntax),
      });
    } else {
      place.report("misplaced-declaration", headOf(item), `${nounFor(item)} cannot stand in the body of ${name}`, {
        notes: ["A protected body holds only subprograms and entry bodies. Move this before it, or into an operation."],
        rm: "9.4(8)",
      });
    }
  }
}

function isOperationItem(item: ast.Declaration): boolean {
  if (item.kind === "subprogram") return item.is !== "abstract" && item.is !== "renaming";
  return ["subprogramBody", "entryBody", "pragma", "representation", "error"].includes(item.kind);
}

function checkEntry(entry: Subprogram, place: Place): void {
  if (entry.form !== "entry") return;
  if (!entry.concurrentType) {
    place.report("misplaced-declaration", entry.at, `entry ${entry.name} is outside any task or protected unit`, {
      notes: ["Declare an entry in a task or protected declaration. Only a protected body holds entry bodies."],
      rm: "9.5.2(10)",
    });
  } else if (entry.concurrentType.shape.kind === "task") {
    for (const { name, at, subtype } of entry.parameters) {
      if (!isAnonymousAccess(subtype.type)) continue;
      place.report(
        "entry-access-parameter",
        at,
        `${name} cannot be an access parameter: ${entry.name} is a task entry`,
        {
          notes: ["Use a named access type, or pass the object itself with mode in out."],
        },
      );
    }
  }
}

const NOUNS: Partial<Record<ast.Declaration["kind"], string>> = {
  namedNumber: "a named number",
  exception: "an exception",
  type: "a type",
  subtype: "a subtype",
  subprogramBody: "a subprogram body",
  subprogramStub: "a stub",
  stub: "a stub",
  package: "a package",
  packageBody: "a package body",
  generic: "a generic unit",
  instantiation: "an instantiation",
  entry: "an entry declaration",
  entryBody: "an entry body",
  use: "a use clause",
  recordRepresentation: "a record representation clause",
};

const SUBPROGRAM_NOUNS = {
  declared: "a subprogram",
  abstract: "an abstract subprogram",
  null: "a null procedure",
  expression: "an expression function",
  renaming: "a renaming",
};

function nounFor(item: ast.Declaration): string {
  if (item.kind === "object") return item.renames ? "a renaming" : item.constant ? "a constant" : "a variable";
  if (item.kind === "subprogram") return SUBPROGRAM_NOUNS[item.is];
  if (item.kind === "concurrent") return `a ${item.form} unit`;
  if (item.kind === "concurrentBody") return `a ${item.form} body`;
  return NOUNS[item.kind] ?? "a renaming";
}
