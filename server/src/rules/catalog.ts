/** Every diagnostic code of every layer. docs/diagnostics.md gives a wrong and a right example of each. */
import type { Severity } from "../syntax/diagnostic";

export interface CatalogEntry {
  readonly code: string;
  /** Unless the settings regrade it. */
  readonly severity: Severity;
  readonly title: string;
  readonly rm?: string;
  /** An `everyday` code is one that any Ada tool reports; it has nothing to do with tasks. */
  readonly group: "tasking" | "everyday";
}

type Description = Omit<CatalogEntry, "code">;

function tasking(severity: Severity, title: string, rm?: string): Description {
  return { severity, title, rm, group: "tasking" };
}

function everyday(severity: Severity, title: string, rm?: string): Description {
  return { severity, title, rm, group: "everyday" };
}

/** The codes that the rules report. */
export const RULE_CODES = {
  "potentially-blocking": tasking("warning", "A protected action may block", "9.5.1(8)"),
  "blocking-io": tasking("information", "A protected action does input or output", "9.5(61)"),
  "barrier-outside-variable": tasking("warning", "A barrier reads a variable outside its object", "9.5.3(13)"),
  "entry-never-accepted": tasking("warning", "An entry is called but never accepted", "9.5.3(21)"),
  "own-entry-call": tasking("warning", "A task calls its own entry", "9.5.3"),
  "protected-call-cycle": tasking("warning", "Protected objects call each other in a cycle", "9.5.1(4)"),
  "ceiling-violation": tasking("warning", "A caller's priority is above the ceiling of the object", "D.3(13)"),
  "current-task-in-entry": tasking(
    "warning",
    "Current_Task is called in an entry body, barrier or handler",
    "C.7.1(17)",
  ),
  "null-task-id": tasking("warning", "Null_Task_Id is passed where it raises Program_Error", "C.7.1(15)"),
  "unsynchronized-variable": tasking("warning", "Two tasks use a variable, and nothing orders them", "9.10(11)"),
  "atomic-update": tasking("warning", "An update of an atomic variable can be lost", "C.6(15)"),
  "second-waiter": tasking("warning", "Two tasks wait where only one may", "D.7(19.1)"),
  "endless-dependent": tasking("warning", "A block or subprogram waits for a task that never ends", "9.3(5)"),
  "never-aborted": tasking("warning", "A loop has no point at which an abort can end it", "9.8(15)"),
  "priority-range": tasking("warning", "A priority or ceiling is outside its range", "D.1(17)"),
  "work-in-accept": tasking("hint", "A caller is held for work that does not need it", "9.5.2(24)"),
  "task-dies-silently": tasking("hint", "An exception would end a task without a word", "11.4(4)"),
  "restriction-violated": tasking("error", "A profile or a restriction forbids this", "D.7"),
  "task-terminates": tasking("warning", "A task ends under No_Task_Termination", "D.7(15.1)"),
  "missing-body": tasking("error", "A task, protected unit or protected operation has no body", "9.4(11.2)"),
  "undeclared-entry": tasking("error", "An entry body completes no entry", "9.5.2(16)"),
  "misplaced-declaration": tasking("error", "A declaration cannot stand here", "9.4(4-8)"),
  "misplaced-component": tasking("error", "A component is outside the private part", "9.4(4-6)"),
  "entry-access-parameter": tasking("error", "An entry of a task has an access parameter", "9.5.2(13)"),
  "nonconforming-profile": tasking("error", "A profile differs from the one that it must repeat", "6.3.1"),
  "wrong-progenitor": tasking("error", "A type cannot derive from this interface", "3.9.4"),
  "interface-operation": tasking("error", "An operation must be abstract, or must not be", "3.9.4(10)"),
  "unimplemented-operation": tasking("error", "An inherited abstract operation is not implemented", "9.4(11.8)"),
  "interface-parameter-mode": tasking(
    "error",
    "The first parameter does not suit the protected operation",
    "9.4(11.9)",
  ),
  "conflicting-operation": tasking(
    "error",
    "A primitive has the profile of an entry or protected operation",
    "9.4(11.4)",
  ),
  "overriding-indicator": tasking("error", "An overriding indicator is not true", "8.3.1"),
  "synchronization-kind": tasking("error", "The Synchronization aspect is misused or not met", "9.5(15)"),
  "limited-copy": tasking("error", "A limited object is copied", "7.5(2.1)"),
  "limited-component": tasking("error", "A tagged type and its parts disagree on being limited", "7.5(2)"),
  "misplaced-accept": tasking("error", "An accept statement cannot stand here", "9.5.2(14)"),
  "misplaced-requeue": tasking("error", "A requeue statement cannot stand here", "9.5.4(4)"),
  "requeue-target": tasking("error", "A call cannot be requeued on this target", "9.5.4(5)"),
  "delay-type": tasking("error", "A delay until statement has no time", "9.6(6)"),
  "mixed-delays": tasking("error", "The delay alternatives of a select differ in kind", "9.7.1(13)"),
  "not-an-entry-call": tasking("error", "A select waits for a call that is not an entry call", "9.7.2(3.2)"),
  "misplaced-attribute": tasking("error", "Count, Caller, Index or Priority cannot be used here", "9.9(5)"),
  "constant-target": tasking("error", "A protected procedure or entry is called on a constant", "9.5(7.1)"),
  "early-internal-call": tasking("error", "A default or a precondition makes an internal call", "9.5(7.2)"),
  "barrier-parameter": tasking("error", "A barrier names a parameter of its entry", "9.5.2(18)"),
  "misplaced-aspect": tasking("error", "A tasking aspect or pragma cannot stand here", "D.1"),
  "aspect-value": tasking("error", "A tasking aspect has a value that it cannot take", "D.1(8)"),
  "nonblocking-violation": tasking("error", "A nonblocking unit may block", "9.5(62)"),
};

export type RuleCode = keyof typeof RULE_CODES;

/** The codes of syntax and of resolution. */
const FRONT_END_CODES: Record<string, Description> = {
  "syntax-error": everyday("error", "The text is not Ada"),
  "missing-semicolon": everyday("error", "A semicolon is missing"),
  "missing-end": everyday("error", "An end is missing"),
  "end-name": tasking("error", "The name after end does not repeat the one at the start", "9.4(9)"),
  "misplaced-statement": everyday("error", "A statement cannot stand here", "5.1"),
  "select-form": tasking("error", "A select statement has parts that do not go together", "9.7"),
  "malformed-token": everyday("error", "A literal or an identifier is malformed", "2.2"),
  "pasted-character": tasking("error", "A typographic character stands for an ASCII one", "2.1"),
  "input-limit": tasking("error", "A file is too large or too deeply nested"),
  "preprocessor-line": everyday("information", "The file has lines for gnatprep"),
  "gnat-extension": everyday("warning", "A GNAT extension is used where none is allowed"),
  "unreadable-file": tasking("warning", "A file cannot be read"),
  "project-file": tasking("warning", "A project file has a mistake"),
  "analysis-failed": tasking("warning", "A construct could not be analysed"),
  "missing-unit": tasking("hint", "A unit cannot be found", "10.1.2"),
  "illegal-with": everyday("error", "A with clause cannot name this unit", "10.1.2"),
  "elaboration-cycle": everyday("error", "The units of a program have no order of elaboration", "10.2(18)"),
  unsupported: tasking("error", "A construct cannot be simulated"),
  "duplicate-declaration": everyday("error", "A name is declared twice", "8.3(26)"),
  "missing-completion": everyday("error", "A declaration has no completion", "3.11.1(6)"),
  "missing-declaration": everyday("error", "A body completes no declaration", "3.11.1"),
  "illegal-declaration": everyday("error", "A declaration breaks a rule of its kind", "3.1"),
  "illegal-instantiation": everyday("error", "The actuals do not match the generic's formals", "12.3"),
  "undeclared-name": everyday("error", "A name is not declared, or is not visible", "8.3"),
  "ambiguous-name": everyday("error", "A name or an expression has several meanings", "8.6(30)"),
  "misused-name": everyday("error", "A name denotes the wrong kind of thing", "8.6"),
  "type-mismatch": everyday("error", "An expression has the wrong type", "8.6(20)"),
  "no-matching-call": everyday("error", "The arguments fit no subprogram of that name", "6.4"),
  "operator-not-visible": everyday("error", "An operator needs a use type clause", "8.4"),
  "no-matching-entry": tasking("error", "An accept or requeue statement names no entry", "9.5.2(14)"),
  "entry-index": tasking("error", "An entry index is missing or out of place", "9.5.2(14)"),
  "not-a-variable": tasking("error", "A constant is changed", "5.2(5)"),
  "limited-assignment": tasking("error", "A limited object is assigned to", "5.2(4)"),
  "invalid-aggregate": everyday("error", "An aggregate does not fit its type", "4.3"),
  "invalid-attribute": tasking("error", "An attribute does not apply to its prefix", "4.1.4"),
  "invalid-choice": everyday("error", "A choice is repeated or not static", "5.4"),
  "missing-choice": everyday("error", "The choices do not cover every value", "5.4(6)"),
  "invalid-constraint": everyday("error", "A constraint does not fit its subtype", "3.2.2"),
  "invalid-conversion": everyday("error", "There is no conversion between the two types", "4.6"),
  "out-of-range": everyday("error", "A static value is outside its type", "4.9(35)"),
  "missing-return": everyday("error", "A function has no return statement", "6.5(5)"),
};

export const catalog: ReadonlyMap<string, CatalogEntry> = new Map(
  Object.entries({ ...RULE_CODES, ...FRONT_END_CODES }).map(([code, description]) => [code, { code, ...description }]),
);
