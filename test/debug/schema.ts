/**
 * Validates the adapter's messages against the Debug Adapter Protocol's JSON schema. npm has the schema only as the
 * declarations that are generated from it, so those are turned back. DAP_SCHEMA may name debugAdapterProtocol.json.
 */
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import ts from "typescript";
import type { DebugProtocol } from "@vscode/debugprotocol";

const KEYWORDS: Partial<Record<ts.SyntaxKind, object>> = {
  [ts.SyntaxKind.StringKeyword]: { type: "string" },
  // Only a progress percentage may be a fraction.
  [ts.SyntaxKind.NumberKeyword]: { type: "integer" },
  [ts.SyntaxKind.BooleanKeyword]: { type: "boolean" },
  [ts.SyntaxKind.AnyKeyword]: {},
};

function reference(name: ts.Node): object {
  return { $ref: `#/definitions/${name.getText()}` };
}

function objectOf(members: readonly ts.TypeElement[]): object {
  const fields = members.filter(ts.isPropertySignature);
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(({ name, type }) => [name.getText(), schemaOf(type!)])),
    required: fields.filter(({ questionToken }) => !questionToken).map(({ name }) => name.getText()),
  };
}

function schemaOf(type: ts.TypeNode): object {
  if (ts.isTypeReferenceNode(type)) return reference(type.typeName);
  if (ts.isTypeLiteralNode(type)) return objectOf(type.members);
  if (ts.isArrayTypeNode(type)) return { type: "array", items: schemaOf(type.elementType) };
  if (ts.isUnionTypeNode(type)) return { anyOf: type.types.map(schemaOf) };
  if (ts.isParenthesizedTypeNode(type)) return schemaOf(type.type);
  if (ts.isLiteralTypeNode(type)) return { const: ts.isStringLiteral(type.literal) ? type.literal.text : null };
  const keyword = KEYWORDS[type.kind];
  if (!keyword) throw new Error(`no schema for the type ${type.getText()}`);
  return keyword;
}

function declaredDefinitions(): Record<string, object> {
  const file = require.resolve("@vscode/debugprotocol/lib/debugProtocol.d.ts");
  const definitions: Record<string, object> = {};
  const visit = (node: ts.Node): void => {
    if (ts.isTypeAliasDeclaration(node)) definitions[node.name.text] = schemaOf(node.type);
    else if (!ts.isInterfaceDeclaration(node)) node.forEachChild(visit);
    else {
      const parents = node.heritageClauses?.flatMap(({ types }) => types.map(reference)) ?? [];
      definitions[node.name.text] = { allOf: [...parents, objectOf(node.members)] };
    }
  };
  visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
  return definitions;
}

const { DAP_SCHEMA } = process.env;
const definitions = DAP_SCHEMA ? JSON.parse(readFileSync(DAP_SCHEMA, "utf8")).definitions : declaredDefinitions();
const ajv = new Ajv({ strict: false, allErrors: true, validateFormats: false }).addSchema({ definitions }, "dap");

/** A custom request or event has only the general form to keep. */
function definitionOf(message: DebugProtocol.Response & DebugProtocol.Event): string {
  const [name, kind] = message.type === "event" ? [message.event, "Event"] : [message.command, "Response"];
  if (message.success === false) return "ErrorResponse";
  return name.startsWith("adaTasking/") ? kind : name[0].toUpperCase() + name.slice(1) + kind;
}

export function faultsOf(message: object): string[] {
  const name = definitionOf(message as DebugProtocol.Response & DebugProtocol.Event);
  const validate = ajv.getSchema(`dap#/definitions/${name}`);
  if (!validate) return [`the protocol has no ${name}`];
  return validate(message) ? [] : [`${name}: ${ajv.errorsText(validate.errors)}`];
}
