/** Variables that two tasks use with nothing to order them (RM 9.10), and atomic updates that can be lost (RM C.6). */
import { booleanAspectOf, isElementary, needsFinalization } from "../../semantics/queries";
import { nameOf, type Access, type Conflict, type Conflicts } from "../../semantics/sharing";
import { textOf } from "../../syntax/source";
import type { Place } from "../rule";
import { declaredHere, headOf } from "../wording";
import { bothOf, evidenceFor, placeIn, type Side } from "./sides";

export function checkSharedData(conflicts: Conflicts, place: Place): void {
  for (const race of onceEach(conflicts.races())) reportRace(race, place);
  for (const update of onceEach(conflicts.lostUpdates())) reportUpdate(update, place);
}

/** A local variable is elaborated once for each call. */
function onceEach(conflicts: readonly Conflict<Access>[]): Conflict<Access>[] {
  return [...new Map(conflicts.toReversed().map((each) => [each.sides[0].place.variable.at, each])).values()];
}

const VERBS = { read: "reads", write: "writes", update: "updates" };

/** An allocated object has no name but the one that is written. */
function nameIn({ place, at }: Access): string {
  const { object, at: origin } = place.variable;
  return object || origin.source.predefined ? nameOf(place) : textOf(headOf(at));
}

function sideOf(access: Access): Side {
  return { moment: access, action: `${VERBS[access.kind]} ${nameIn(access)}` };
}

function reportRace({ sides }: Conflict<Access>, place: Place): void {
  const [one, other] = sides;
  const at = placeIn(place.file.syntax.source, one);
  if (!at) return;
  const [name] = sides.map(nameIn).sort((a, b) => a.length - b.length);
  const { variable } = one.place;
  const [writer, reader] = one.kind === "read" ? [other, one] : sides;
  const what =
    reader.kind !== "read"
      ? `${bothOf(one, other)} ${one.actor === other.actor ? "" : "both "}write ${name}`
      : writer.actor === reader.actor
        ? `${bothOf(one, other)} write and read ${name}`
        : `${writer.actor} writes ${name} while ${reader.actor} reads it`;
  const { notes, related } = evidenceFor(sideOf(one), sideOf(other));
  place.report("unsynchronized-variable", at, `${what}, and nothing orders them`, {
    notes: [...notes, adviceFor(writer, reader, name)],
    related: [...related, ...(variable.object ? [declaredHere(variable)] : [])],
  });
}

function adviceFor(writer: Access, other: Access, name: string): string {
  const { variable, isPacked, path } = writer.place;
  const [ours, theirs] = [writer, other].map(({ locks }) => locks.at(-1));
  if (variable.at.source.predefined && !variable.object)
    return "Pass the file to each call, and leave the default one as it is.";
  if (ours && theirs && ours.type === theirs.type && !ours.isExclusive && !theirs.isExclusive) {
    return `Protected functions of one object may run at once. Write ${name} only in a protected procedure.`;
  }
  if (ours && theirs) return `They hold different locks. Make ${name} a component of one protected object.`;
  const held = ours ?? theirs;
  if (held)
    return `Only one of them holds ${held.type.name}. Make ${name} a component of it, and use it through its operations.`;
  if (isPacked)
    return `Packed components share their storage. Give the type Independent_Components, or put ${name} in a protected object.`;
  const isOnlyWriter =
    writer.thread !== other.thread &&
    variable.accesses.every(({ kind, thread }) => kind === "read" || thread === writer.thread);
  const canBeAtomic =
    path.length === 0 &&
    isElementary(variable.type) &&
    !variable.type.partialView &&
    variable.object?.role === "declared";
  const volatile =
    variable.object && booleanAspectOf(variable.object, "volatile") ? "Volatile does not order tasks. " : "";
  if (canBeAtomic && (isOnlyWriter || variable.accesses.every(({ kind }) => kind !== "update"))) {
    return `${volatile}Put ${name} in a protected object, or declare it Atomic if it stands alone.`;
  }
  return `${volatile}Put ${name} in a protected object, or give each task its own.`;
}

function reportUpdate({ sides: [one, other] }: Conflict<Access>, place: Place): void {
  const at = placeIn(place.file.syntax.source, one);
  if (!at || needsFinalization(one.type)) return;
  const name = nameIn(one);
  const { notes, related } = evidenceFor(sideOf(one), sideOf(other));
  place.report("atomic-update", at, `an update of ${name} can be lost: ${bothOf(one, other)} write it`, {
    notes: [
      ...notes,
      "Atomic makes the read and the write each indivisible, but another task can come between them.",
      "Update it in a protected procedure, or with a subprogram of System.Atomic_Operations.",
    ],
    related,
  });
}
