// What the explorer is told of a program, beside its code.
import type { ProgramFacts } from "../../../../runtime/src/kernel";

export interface GatheredFacts extends ProgramFacts {
  sharesNothing: boolean;
  aborts: boolean;
  steers: boolean;
  generatesInterrupts: boolean;
  redirects: boolean;
  decidesByClock: boolean;
  observesNames: boolean;
  comparesTimes: boolean;
  repeatsDraws: boolean;
  /** The user's code has 'Address or 'Unrestricted_Access. */
  takesAddresses: boolean;
  /** The user's code deallocates. */
  frees: boolean;
  readonly subjects: Record<number, string>;
  readonly eventWaits: number[];
  readonly loneAccepts: number[];
  readonly finalMasters: number[];
  readonly uncheckedCounters: string[];
}

export const programFacts = (): GatheredFacts => ({
  sharesNothing: true,
  aborts: false,
  steers: false,
  generatesInterrupts: false,
  redirects: false,
  decidesByClock: false,
  observesNames: false,
  comparesTimes: false,
  repeatsDraws: false,
  takesAddresses: false,
  frees: false,
  subjects: {},
  eventWaits: [],
  loneAccepts: [],
  finalMasters: [],
  uncheckedCounters: [],
});
