/** The breakpoint on raised exceptions, handled or not. Its condition lists the names to stop at, or to leave out. */
import type { DebugProtocol } from "@vscode/debugprotocol";

export const RAISED_FILTER: DebugProtocol.ExceptionBreakpointsFilter = {
  filter: "raised",
  label: "Raised exceptions",
  description: "Stop where an exception is raised, even if a handler takes it.",
  default: false,
  supportsCondition: true,
  conditionDescription: "Names of exceptions, such as: Constraint_Error, Stack.Full, not End_Error",
};

/** Takes an exception's full name, in upper case. */
export type RaisedFilter = (exception: string) => boolean;

export function raisedFilterOf({
  filters = [],
  filterOptions = [],
}: DebugProtocol.SetExceptionBreakpointsArguments): RaisedFilter | undefined {
  if (filters.includes(RAISED_FILTER.filter)) return () => true;
  const option = filterOptions.find(({ filterId }) => filterId === RAISED_FILTER.filter);
  if (!option) return undefined;
  const terms = [...(option.condition ?? "").toUpperCase().matchAll(/(NOT\s+|!\s*)?([^\s,|!]+)/g)];
  const wanted = terms.filter(([, negation]) => !negation);
  const unwanted = terms.filter(([, negation]) => negation);
  return (exception) => {
    const names = ([, , name]: RegExpExecArray): boolean => `.${exception}`.endsWith(`.${name}`);
    return (wanted.length === 0 || wanted.some(names)) && !unwanted.some(names);
  };
}
