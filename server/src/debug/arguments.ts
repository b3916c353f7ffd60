/** Checks the arguments of requests, so that a client's slip is named as one. */
import { Request } from "./protocol";
import { RequestError } from "./request-error";

/** A name that ends with `?` may be left out. */
export type Expectations = Readonly<Record<string, Expectation>>;
type Expectation = readonly [accepts: (value: unknown) => boolean, expected: string];

export const isText = (value: unknown): boolean => typeof value === "string";
export const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const TEXT: Expectation = [isText, "a string"];
const WHOLE: Expectation = [Number.isInteger, "a whole number"];
const COUNT: Expectation = [(value) => Number.isInteger(value) && Number(value) >= 0, "a whole number, 0 or more"];

function listOf(field: string, [accepts]: Expectation): Expectation {
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every((each) => accepts(each?.[field]));
  return [isList, `a list of objects, each with a "${field}"`];
}

const OF_THREAD = { threadId: WHOLE };

const BY_COMMAND = new Map<string, Expectations>([
  ...["next", "stepIn", "stepOut", "stepBack", Request.RunTaskNext].map((command) => [command, OF_THREAD] as const),
  ["stackTrace", { ...OF_THREAD, "startFrame?": COUNT, "levels?": COUNT }],
  ["scopes", { frameId: WHOLE }],
  ["variables", { variablesReference: WHOLE, "start?": COUNT, "count?": COUNT }],
  ["evaluate", { expression: TEXT }],
  ["completions", { text: TEXT, column: COUNT, "line?": COUNT }],
  [
    "setBreakpoints",
    {
      source: [(source) => isText(Object(source).path), "a source with a path"],
      "breakpoints?": listOf("line", WHOLE),
    },
  ],
  [
    "setExceptionBreakpoints",
    { "filters?": [isTexts, "a list of strings"], "filterOptions?": listOf("filterId", TEXT) },
  ],
  [Request.Timeline, { "from?": WHOLE, "count?": COUNT }],
  [Request.GoToEvent, { sequence: WHOLE }],
  [Request.FireInterrupt, { interrupt: WHOLE }],
]);

/** Gives them without those that are null, which some clients send for none. `what` names one in a message. */
export function checked(given: object, expectations: Expectations, what: string): Record<string, unknown> {
  const present = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null));
  for (const [key, [accepts, expected]] of Object.entries(expectations)) {
    const name = key.replace("?", "");
    const isNeeded = name === key || present[name] !== undefined;
    if (isNeeded && !accepts(present[name])) throw new RequestError(`The ${what} "${name}" must be ${expected}.`);
  }
  return present;
}

export function argumentsOf(command: string, given: unknown): Record<string, unknown> {
  return checked(Object(given), BY_COMMAND.get(command) ?? {}, "argument");
}
