// What a search has found, and its one verdict, as plain data.
import type { Program } from "../kernel";
import { Policies } from "../kernel/state/policies";
import type { SearchBounds } from "./session";
import { isFault, type Tallies, type Tally } from "./tally";
import { distinct, type ReportedFinding } from "./witness";

export type Verdict = "fault" | "proved" | "proved-for-exact-timing" | "undecided";

/** Why a search has not proved more. */
export type Limitation =
  /** `bound`: the user's depth or time cut schedules short. `slow`: not one schedule ended. `late`: see the warnings. */
  | { readonly kind: "time" | "schedules" | "bound" | "stopped" | "slow" | "late" | "clock" }
  /** Something that no budget would cure, in words. */
  | { readonly kind: "program"; readonly text: string }
  /** Something that the program does, and for which the model cannot try every outcome. */
  | { readonly kind: "model"; readonly text: string };

export interface Report {
  readonly verdict: Verdict;
  /** Present if the verdict is "undecided" or "proved-for-exact-timing". */
  readonly limitation?: Limitation;
  /** What a proof takes on trust or leaves open, in sentences. */
  readonly caveats: readonly string[];
  readonly schedules: number;
  readonly states: number;
  readonly exhaustive: boolean;
  /** What `exhaustive` is true of, in words. */
  readonly model: string;
  /** How many schedules were cut short at a bound. */
  readonly cut: number;
  readonly outputs: readonly string[];
  /** Whether `outputs` holds every output that the model allows. */
  readonly allOutputs: boolean;
  readonly findings: readonly ReportedFinding[];
  /** Starvation, and what goes wrong only if a task is late. */
  readonly warnings: readonly ReportedFinding[];
}

/** Tasks switch only where they synchronize, which covers all behaviours only if nothing races. */
function races({ findings }: Tally): boolean {
  return findings.some(({ finding }) => finding.kind === "data-race");
}

function modelOf(program: Program, { anyTiming }: SearchBounds, tally: Tally, exhaustive: boolean): string {
  const policies = new Policies(program.configuration);
  const processors = policies.prioritiesBind
    ? `${policies.processors > 1 ? `${policies.processors} processors, each` : "one processor,"} dispatched by priority`
    : "any ready task may run at each synchronization point or atomic access";
  const timing = anyTiming ? "a delay may expire at any point" : "computing takes no time";
  const doubt = races(tally) ? "the accesses of a data race are not interleaved" : exhaustive ? null : tally.doubt;
  return [processors, timing, ...(doubt === null ? [] : [doubt])].join("; ");
}

function limitationOf(tally: Tally, bounds: SearchBounds, schedules: number, wasStopped: boolean): Limitation {
  if (wasStopped) return { kind: "stopped" };
  if (schedules >= (bounds.schedules ?? Infinity)) return { kind: "schedules" };
  if (tally.cut > 0 && (bounds.depth ?? bounds.until) !== undefined) return { kind: "bound" };
  const text = tally.doubt !== null && tally.states === 0 ? tally.doubt : tally.obstacle;
  if (text !== null && text === tally.doubt) return { kind: "model", text };
  if (text !== null && (tally.cut > 0 || tally.doubt !== null || tally.states > 0)) return { kind: "program", text };
  return { kind: schedules + tally.states === 0 ? "slow" : "time" };
}

function caveatsOf({ facts }: Program, proofs: readonly Tally[], knowsStarvation: boolean): string[] {
  const counters = proofs.some(({ isByStates }) => isByStates) ? (facts?.uncheckedCounters ?? []) : [];
  const [decides, its] = counters.length > 1 ? ["decide", "their"] : ["decides", "its"];
  return [
    ...(counters.length > 0 ? [`${counters.join(", ")} ${decides} nothing, so ${its} overflow was not checked.`] : []),
    ...proofs.flatMap(({ caveats }) => caveats),
    ...(knowsStarvation ? [] : ["The search for starvation did not finish."]),
  ];
}

export function reportOf(program: Program, bounds: SearchBounds, { exact, late }: Tallies, wasStopped = false): Report {
  const first = bounds.anyTiming ? late : exact;
  const findings = first.findings.filter(isFault);
  const ofLate = late.findings.filter((each) => isFault(each) || first.findings.length === 0);
  // Beside a fault, warnings would mostly tell of its consequences.
  const warnings = findings.length > 0 ? [] : distinct([...first.findings, ...ofLate]);
  const holdsIfLate = late.isComplete && !late.findings.some(isFault);
  const exhaustive = (first.isComplete && !races(first)) || holdsIfLate;
  const schedules = exact.schedules + late.schedules;
  const limitation = ((): Limitation | undefined => {
    if (findings.length > 0) return undefined;
    if (!exhaustive)
      return limitationOf(
        exact.delaysAtRandom && !warnings.some(isFault) ? late : first,
        bounds,
        schedules,
        wasStopped,
      );
    if (warnings.some(isFault)) return { kind: "late" };
    if (program.facts?.decidesByClock) return { kind: "clock" };
    return holdsIfLate || !first.setsTimers ? undefined : limitationOf(late, bounds, schedules, wasStopped);
  })();
  const proof = limitation === undefined ? "proved" : "proved-for-exact-timing";
  const proofs = limitation === undefined && holdsIfLate ? [late] : [first.isComplete ? first : late];
  const knowsStarvation = first.knowsStarvation || (late.knowsStarvation && (!late.isByStates || late.delaysAtRandom));
  return {
    verdict: findings.length > 0 ? "fault" : exhaustive ? proof : "undecided",
    limitation,
    caveats:
      exhaustive && findings.length === 0 ? caveatsOf(program, proofs, knowsStarvation || warnings.length > 0) : [],
    schedules,
    states: exact.states + late.states,
    exhaustive,
    model: modelOf(program, bounds, first, exhaustive),
    cut: exhaustive ? 0 : first.cut,
    outputs: first.outputs,
    allOutputs: first.allOutputs && exhaustive,
    findings,
    warnings,
  };
}
