/** Where each tasking aspect and its pragma may stand (RM 9.5, C.3.1, D.1, D.4, D.16, J.15). */

/** `pool` is an access type, or a derived task type: it has a storage size and nothing else of a task. */
export type Holder = "task" | "protected" | "subprogram" | "entry" | "handler" | "pool";

export interface Placement {
  readonly spelling: string;
  /** What may have the aspect. */
  readonly aspect: readonly Holder[];
  /** What may hold the pragma immediately within it, and how many arguments that takes. */
  readonly pragma?: { readonly within: readonly Holder[]; readonly counts: readonly number[] };
  /** It may be written with no value. */
  readonly isBoolean?: boolean;
  readonly rm: string;
}

const UNITS: Holder[] = ["task", "protected"];
const RUNNABLE: Holder[] = [...UNITS, "subprogram"];

const TABLE: readonly Placement[] = [
  { spelling: "Priority", aspect: RUNNABLE, pragma: { within: RUNNABLE, counts: [1] }, rm: "D.1(6.1)" },
  { spelling: "Interrupt_Priority", aspect: RUNNABLE, pragma: { within: UNITS, counts: [0, 1] }, rm: "D.1(6.1)" },
  { spelling: "CPU", aspect: RUNNABLE, pragma: { within: RUNNABLE, counts: [1] }, rm: "D.16(7)" },
  {
    spelling: "Relative_Deadline",
    aspect: RUNNABLE,
    pragma: { within: ["task", "subprogram"], counts: [1] },
    rm: "D.2.6(9.1)",
  },
  { spelling: "Dispatching_Domain", aspect: ["task"], pragma: { within: ["task"], counts: [1] }, rm: "D.16.1(17)" },
  { spelling: "Storage_Size", aspect: ["task", "pool"], pragma: { within: ["task"], counts: [1] }, rm: "13.3(65.1)" },
  { spelling: "Exclusive_Functions", aspect: ["protected"], isBoolean: true, rm: "9.5.1(2.1)" },
  { spelling: "Max_Entry_Queue_Length", aspect: [...UNITS, "entry"], rm: "D.4(17)" },
  { spelling: "Synchronization", aspect: ["subprogram"], rm: "9.5(11)" },
  {
    spelling: "Interrupt_Handler",
    aspect: ["handler"],
    pragma: { within: ["protected"], counts: [1] },
    isBoolean: true,
    rm: "C.3.1(6.1)",
  },
  { spelling: "Attach_Handler", aspect: ["handler"], pragma: { within: ["protected"], counts: [2] }, rm: "C.3.1(6.1)" },
];

/** By name in lower case. */
export const PLACEMENTS: ReadonlyMap<string, Placement> = new Map(
  TABLE.map((placement) => [placement.spelling.toLowerCase(), placement]),
);

export const HOLDERS: Record<Holder, { readonly entity: string; readonly part?: string }> = {
  task: { entity: "a task declaration", part: "a task declaration" },
  protected: { entity: "a protected declaration", part: "a protected declaration" },
  subprogram: { entity: "a subprogram", part: "the declarative part of a subprogram" },
  entry: { entity: "an entry" },
  handler: { entity: "a protected procedure with no parameters" },
  pool: { entity: "an access type" },
};
