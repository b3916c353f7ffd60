/** Exception handlers and raise statements (RM 11.2, 11.3). */
import type * as ast from "../../syntax/ast";
import { predefinedSubtype } from "../expressions/attributes/forms";
import { checkOthersLast } from "../expressions/choices";
import { innerScope, resolveMessage } from "../expressions/compound";
import { newObject } from "../expressions/iteration";
import { reportError } from "../expressions/messages";
import { resolveException } from "../expressions/names";
import type { ExceptionEntity, Handler, ObjectEntity, Statement } from "../model";
import { resolveSequence } from "./index";
import type { Place } from "./place";
import { unknownStatement } from "./simple";

export function resolveHandlers(handlers: ast.Handler[], place: Place): Handler[] {
  if (handlers.length === 0) return [];
  checkOthersLast(
    handlers.map(({ choices }) => choices),
    place.scope,
  );
  const handled = new Map<ExceptionEntity, ast.Handler>();
  return handlers.map((syntax) => resolveHandler(syntax, handled, place));
}

function resolveHandler(syntax: ast.Handler, handled: Map<ExceptionEntity, ast.Handler>, place: Place): Handler {
  const exceptions: ExceptionEntity[] = [];
  for (const choice of syntax.choices) {
    const exception = choice.kind === "others" ? undefined : resolveException(choice, place.scope);
    if (!exception) continue;
    const earlier = handled.get(exception);
    // Numeric_Error was an exception of its own in Ada 83, and GNAT lets it have a handler beside Constraint_Error's.
    if (earlier && earlier !== syntax && exception.name !== "Constraint_Error") {
      const related = [{ at: earlier.choices[0], message: "It is handled here first" }];
      reportError(place.scope, "invalid-choice", choice, `${exception.name} has a handler already`, {
        related,
        rm: "11.2(6)",
      });
    }
    handled.set(exception, syntax);
    exceptions.push(exception);
  }
  let { scope } = place;
  let occurrence: ObjectEntity | undefined;
  if (syntax.occurrence) {
    scope = innerScope("block", syntax, scope);
    const subtype = predefinedSubtype("ada.exceptions.exception_occurrence", scope);
    occurrence = newObject(syntax.occurrence.text, syntax.occurrence, "choice", subtype, true, scope);
    scope.declare(syntax.occurrence.key, occurrence);
  }
  return {
    at: syntax,
    occurrence,
    exceptions: syntax.choices.some(({ kind }) => kind === "others") ? "others" : exceptions,
    statements: resolveSequence(syntax.statements, { ...place, scope, inHandler: true }),
  };
}

export function resolveRaise(syntax: ast.StatementOf<"raise">, { scope, inHandler }: Place): Statement {
  const exception = syntax.exception && resolveException(syntax.exception, scope);
  const message = resolveMessage(syntax.message, scope);
  if (exception ?? (!syntax.exception && inHandler)) return { kind: "raise", at: syntax, exception, message };
  if (!syntax.exception) {
    reportError(scope, "misplaced-statement", syntax, "outside a handler, raise must name an exception", {
      rm: "11.3(3)",
    });
  }
  return unknownStatement(syntax, message ? [message] : []);
}
