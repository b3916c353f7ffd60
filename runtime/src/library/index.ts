// The table of built-in bodies, keyed by the External_Name that declares each one in runtime/ada.
import { bigIntegers } from "./big-integers";
import { bigReals } from "./big-reals";
import { binaryIo } from "./binary-files";
import type { Bodies, Builtin } from "./builtin";
import { calendar } from "./calendar";
import { nodes } from "./containers/nodes";
import { sequences } from "./containers/sequences";
import { stores } from "./containers/store";
import { decimal } from "./decimal";
import { directories } from "./directories";
import { elementary } from "./elementary-functions";
import { environment } from "./environment";
import { exceptions } from "./exceptions";
import { random } from "./random";
import { realTime } from "./real-time";
import { characters, wideCharacters } from "./strings/characters";
import { encoding } from "./strings/encoding";
import { maps } from "./strings/maps";
import { text, unbounded } from "./strings/text";
import { switches } from "./switches";
import { tags } from "./tags";
import { cpuTimers, groupBudgets, interrupts, timingEvents } from "./tasking/handlers";
import { attributes, taskIdentification, termination } from "./tasking/identity";
import { scheduling } from "./tasking/scheduling";
import { barriers, indivisible, suspension } from "./tasking/synchronization";
import { currentIo, textIo } from "./text-io";
import { editing } from "./text-io/editing";
import { address, order } from "./whole-numbers";

/** The bodies of each package, under the prefix of their keys: `text_io` holds "text_io.put_line" as `put_line`. */
const packages: Record<string, Bodies> = {
  address,
  attributes,
  barriers,
  big_integers: bigIntegers,
  big_reals: bigReals,
  binary_io: binaryIo,
  calendar,
  characters,
  cpu_timers: cpuTimers,
  current_io: currentIo,
  decimal,
  directories,
  editing,
  elementary,
  encoding,
  environment,
  exceptions,
  group_budgets: groupBudgets,
  indivisible,
  interrupts,
  maps,
  nodes,
  order,
  random,
  real_time: realTime,
  scheduling,
  sequences,
  stores,
  suspension,
  switches,
  tags,
  task_identification: taskIdentification,
  termination,
  text,
  text_io: textIo,
  timing_events: timingEvents,
  unbounded,
  wide_characters: wideCharacters,
};

export const builtins: ReadonlyMap<string, Builtin> = new Map(
  Object.entries(packages).flatMap(([prefix, bodies]) =>
    Object.entries(bodies).map(([name, body]) => [`${prefix}.${name}`, body] as const),
  ),
);
