/** Tells the two sides of a conflict: who, by which calls, does what. */
import type { Frame, Link, Moment } from "../../semantics/sharing";
import type { RelatedPlace } from "../../syntax/diagnostic";
import type { Source, Span } from "../../syntax/source";
import { placesAlong, sentenceAlong } from "../warnings/trails";
import { capitalized, headOf } from "../wording";

export interface Side {
  readonly moment: Moment;
  /** It goes on a sentence: "writes Total". */
  readonly action: string;
}

export function chainTo({ moment, action }: Side): Link[] {
  const links: Link[] = [{ at: moment.at, action }];
  for (let frame: Frame | undefined = moment.frame; frame; frame = frame.caller) links.unshift(frame);
  // Nothing calls a handler.
  return moment.thread.kind === "handler" ? links.slice(1) : links;
}

/** The last place on the way that lies in the file: at worst, where the task is created. */
export function placeIn(source: Source, moment: Moment | undefined): Span | undefined {
  if (!moment) return undefined;
  const link = chainTo({ moment, action: "" }).findLast(({ at }) => at.source === source);
  return link ? headOf(link.at) : placeIn(source, moment.thread.creation);
}

/** Such as `task Left and task Right`, or `two tasks of Crowd`. */
export function bothOf(one: Moment, other: Moment): string {
  if (one.actor !== other.actor) return `${one.actor} and ${other.actor}`;
  return `two ${one.actor.replace(/^(a )?(new )?task( of)?/, "tasks$3").replace(/^tasks (?!of)/, "tasks called ")}`;
}

export function evidenceFor(one: Side, other: Side): { notes: string[]; related: RelatedPlace[] } {
  const isSame = one.moment.actor === other.moment.actor;
  const actors = isSame ? ["one", "another"] : [one.moment.actor, other.moment.actor];
  const chains = [one, other].map(chainTo);
  const sentences = chains.map(sentenceAlong);
  if (isSame && sentences[0] === sentences[1]) {
    return { notes: [`Each ${sentences[0]}`], related: placesAlong(chains[0], "each task") };
  }
  return {
    notes: sentences.map((sentence, index) => `${capitalized(actors[index])} ${sentence}`),
    related: chains.flatMap((chain, index) => placesAlong(chain, actors[index])),
  };
}
