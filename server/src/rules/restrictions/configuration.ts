/** The restrictions and policies that the configuration pragmas of a file put in force (RM 13.12, D.13). */
import type { AnalyzedFile, PragmaUse } from "../../semantics/model";
import { textOf, type Span } from "../../syntax/source";

export interface Restriction {
  /** As the manual spells it: `No_Abort_Statements`, `No_Dependence => Ada.Calendar`. */
  readonly text: string;
  /** The profile that it comes with. */
  readonly profile?: string;
  /** Of a Max_ restriction. */
  readonly limit: number;
  readonly at: Span;
}

export interface Configuration {
  /** By name in lower case. A No_Dependence is under the name of its unit. */
  readonly restrictions: ReadonlyMap<string, Restriction>;
  readonly locksByCeiling: boolean;
}

const SHARED = [
  "No_Abort_Statements",
  "No_Dynamic_Attachment",
  "No_Dynamic_CPU_Assignment",
  "No_Dynamic_Priorities",
  "No_Local_Protected_Objects",
  "No_Local_Timing_Events",
  "No_Protected_Type_Allocators",
  "No_Requeue_Statements",
  "No_Select_Statements",
  "No_Specific_Termination_Handlers",
  "No_Task_Allocators",
  "No_Task_Hierarchy",
  "No_Task_Termination",
  "Max_Task_Entries => 0",
  "No_Dependence => Ada.Asynchronous_Task_Control",
  "No_Dependence => Ada.Execution_Time.Group_Budgets",
  "No_Dependence => Ada.Execution_Time.Timers",
  "No_Dependence => Ada.Task_Attributes",
  "No_Dependence => System.Multiprocessors.Dispatching_Domains",
];

const JORVIK = [...SHARED, "Pure_Barriers"];

const RAVENSCAR = [
  ...SHARED,
  "No_Relative_Delay",
  "Simple_Barriers",
  "Max_Entry_Queue_Length => 1",
  "Max_Protected_Entries => 1",
  "No_Dependence => Ada.Calendar",
  "No_Dependence => Ada.Synchronous_Barriers",
];

const PROFILES = new Map([
  ["ravenscar", { profile: "Ravenscar", texts: RAVENSCAR }],
  ["jorvik", { profile: "Jorvik", texts: JORVIK }],
  ["gnat_extended_ravenscar", { profile: "GNAT_Extended_Ravenscar", texts: JORVIK }],
  ["gnat_ravenscar_edf", { profile: "GNAT_Ravenscar_EDF", texts: RAVENSCAR }],
]);

const configurations = new WeakMap<AnalyzedFile, Configuration>();

export function configurationOf(file: AnalyzedFile): Configuration {
  let configuration = configurations.get(file);
  if (!configuration) {
    configuration = readPragmas([...file.configuration, ...file.units.flatMap(({ pragmas }) => pragmas)]);
    configurations.set(file, configuration);
  }
  return configuration;
}

function readPragmas(pragmas: readonly PragmaUse[]): Configuration {
  const restrictions = new Map<string, Restriction>();
  let locksByCeiling = false;
  const add = (text: string, at: Span, profile?: string): void => {
    const [name, value = ""] = text.toLowerCase().replace(/\s+/g, "").split("=>");
    const key = name === "no_dependence" ? value : name;
    const limit = value ? Number(value.replaceAll("_", "")) : 0;
    if (!restrictions.has(key) || limit < (restrictions.get(key)?.limit ?? 0))
      restrictions.set(key, { text, profile, limit, at });
  };
  for (const { name, arguments: values, at } of pragmas) {
    const word = values.at(0)?.word ?? "";
    const named = PROFILES.get(name === "profile" ? word : name);
    for (const text of named?.texts ?? []) add(text, at, named?.profile);
    if (name === "restrictions") for (const each of values) add(textOf(each.at), each.at);
    locksByCeiling ||= named !== undefined || (name === "locking_policy" && word === "ceiling_locking");
  }
  return { restrictions, locksByCeiling };
}
