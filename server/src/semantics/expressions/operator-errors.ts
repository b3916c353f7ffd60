/** Why no operator takes these operands, and what to do about it. */
import type { Type } from "../model";
import { fullName, isInteger, isLibraryLevel, isScalar, specificOf } from "../queries";
import { callableOf, callMeaning } from "./calls";
import { fit } from "./matching";
import { brokenOperator, NO_FIT, typesAmong } from "./meanings";
import { describeValue, reportError, reportMisuse, typeName } from "./messages";
import type { Operation } from "./operators";
import { hasKey } from "./selection";
import { contextClauseFix } from "./suggestions";
import { isLimitedHere, isNumericView } from "./views";

export function reportInvisibleOperator({ operator, symbolAt, scope }: Operation, type: Type): void {
  const clause = `use type ${fullName(type)};`;
  reportError(
    scope,
    "operator-not-visible",
    symbolAt,
    `operator "${operator}" of type ${type.name} is not visible here`,
    {
      notes: [`Add \`${clause}\`.`],
      fixes: isLibraryLevel(type) ? [contextClauseFix(clause, scope)] : undefined,
      rm: "8.4(8)",
    },
  );
}

export function reportNoOperator(operation: Operation, expected?: Type): void {
  const { operator, operands, at, symbolAt, scope } = operation;
  const culprit = operands.find(
    (operand) => brokenOperator(operand) && !(expected && fit(operand, expected, scope) < NO_FIT),
  );
  if (culprit) return brokenOperator(culprit)?.(expected);
  const valueless = operands.find(({ values }) => values.length === 0);
  if (valueless) return reportMisuse(valueless, "a value", scope);
  const actuals = operands.map((operand) => ({ operand }));
  const types = typesAmong(operands).map(specificOf);
  const owner = types.find(({ primitives }) =>
    primitives.some((each) => hasKey(each, `"${operator}"`) && callMeaning(callableOf(each), actuals, at, scope)),
  );
  if (owner && !operation.region) return reportInvisibleOperator(operation, owner);
  const message = `no operator "${operator}" takes ${operands.map(describeValue).join(" and ")}`;
  reportError(scope, "type-mismatch", symbolAt, message, { notes: adviceFor(operation, types), rm: "4.5(9)" });
}

function adviceFor({ operator, scope }: Operation, types: Type[]): string[] {
  const limited = types.find((type) => isLimitedHere(type, scope));
  if (limited && operator.endsWith("=")) return [`${typeName(limited)} is limited, so its objects cannot be compared.`];
  if (types.includes(scope.standard.string.type)) {
    if (operator === "+") return ["Strings are joined with &."];
    if (operator === "&" && types.some(isScalar)) return ["For the text of a value, use the Image attribute."];
  }
  if (types.length !== 2 || !types.every((type) => isNumericView(type, scope))) return [];
  const literal = types.find(({ shape }) => shape.kind === "universal");
  if (literal && isInteger(literal)) return ["A real literal has a point, as in 2.0."];
  const target =
    types.find((type) => !isInteger(type) && type !== literal) ?? (literal ? scope.standard.float.type : types[0]);
  return [`Ada never mixes numeric types. Convert one operand, as in ${target.name} (X).`];
}
