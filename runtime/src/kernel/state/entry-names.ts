// An entry's name as Ada writes it.
import type { CallTarget } from "./entry-queues";
import type { Member } from "./program";

export interface EntryOf {
  readonly target: CallTarget;
  readonly entry: number;
  readonly member: Member;
}

export function memberName({ target, entry, member }: EntryOf): string {
  const { name, memberImage } = target.type.entries[entry];
  return memberImage === undefined ? name : `${name} (${memberImage(member).trim()})`;
}

export function entryName(call: EntryOf): string {
  return `${call.target.name}.${memberName(call)}`;
}
