/** A short lesson on one feature of the language. The tests run every example. */
import type { Documentation } from "../documentation";

export interface Topic extends Documentation {
  readonly name: string;
  readonly profile: string;
  readonly rm: string;
  readonly example: string;
}

/** By name, in lower case. */
export function tableOf(topics: readonly Topic[]): ReadonlyMap<string, Topic> {
  return new Map(topics.map((topic) => [topic.name.toLowerCase(), topic]));
}
