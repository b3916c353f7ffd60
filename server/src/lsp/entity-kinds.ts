/** How each kind of entity is pictured: as a semantic token, and as the icon of a completion. */
import { CompletionItemKind as Icon, SemanticTokenTypes as Token } from "vscode-languageserver";
import type { Entity, Subtype } from "../semantics/model";
import { isInterface, isSynchronized } from "../semantics/queries";

export const ICONS = {
  [Token.namespace]: Icon.Module,
  [Token.type]: Icon.Struct,
  [Token.class]: Icon.Class,
  [Token.interface]: Icon.Interface,
  [Token.enumMember]: Icon.EnumMember,
  [Token.parameter]: Icon.Variable,
  [Token.variable]: Icon.Variable,
  [Token.property]: Icon.Field,
  [Token.function]: Icon.Function,
  [Token.method]: Icon.Method,
  [Token.event]: Icon.Event,
  [Token.label]: Icon.Reference,
};

export type EntityKind = keyof typeof ICONS;

function subtypeKind({ type }: Subtype): EntityKind {
  return isInterface(type) ? Token.interface : isSynchronized(type) ? Token.class : Token.type;
}

/** Task and protected types are classes, their entries and subprograms are methods, and exceptions are events. */
export function kindOf(entity: Entity): EntityKind | undefined {
  switch (entity.kind) {
    case "object":
      return entity.role === "parameter" ? Token.parameter : Token.variable;
    case "number":
      return Token.variable;
    case "component":
    case "discriminant":
      return Token.property;
    case "literal":
      return Token.enumMember;
    case "subtype":
      return subtypeKind(entity);
    case "subprogram":
      return entity.concurrentType ? Token.method : Token.function;
    case "package":
      return Token.namespace;
    case "generic":
      return kindOf(entity.template);
    case "exception":
      return Token.event;
    case "concurrentUnit":
      return subtypeKind(entity.type.firstSubtype);
    case "statementName":
      return Token.label;
    case "unknown":
      return undefined;
  }
}
