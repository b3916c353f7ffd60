// The scanner under GNAT.Command_Line: it takes switches and their parameters out of the program's arguments.
import type { Kernel } from "../kernel";
import { type Bodies, plain } from "./builtin";
import { argumentsOf } from "./environment";
import { invalidParameter, invalidSwitch } from "./predefined-exceptions";

class Scan {
  /** The argument that is being read, from 0, and how much of it a group such as -abc has given so far. */
  position = 0;
  offset = 0;
  /** The positions of switches and parameters. */
  readonly taken: number[] = [];
  /** Where the search for plain arguments goes on. */
  nextPlain = 0;
  switch = "";
  parameter = "";
  separator = 0;

  constructor(
    readonly dash = "-",
    readonly stopsAtPlain = false,
  ) {}

  finishArgument(): void {
    this.taken.push(this.position++);
    this.offset = 0;
  }
}

function stateOf(k: Kernel): { scan: Scan } {
  return k.state(Scan, () => ({ scan: new Scan() }));
}

const END = 0;
const MARKED = /^(.+?)([:=!?]?)$/;

/** Takes the parameter of a switch whose argument goes on with `rest`. */
function takeParameter(k: Kernel, scan: Scan, mark: string, rest: string): void {
  scan.finishArgument();
  if (rest !== "" || mark === "?") {
    const isAssigned = mark === "=" && rest.startsWith("=");
    scan.separator = isAssigned ? rest.charCodeAt(0) : 0;
    scan.parameter = rest.slice(Number(isAssigned));
    return;
  }
  const next = mark === "!" ? undefined : argumentsOf(k)[scan.position];
  scan.parameter = next ?? invalidParameter(k, "");
  scan.separator = " ".charCodeAt(0);
  scan.finishArgument();
}

function nextSwitch(k: Kernel, list: string, concatenates: boolean): number {
  const { scan } = stateOf(k);
  const all = argumentsOf(k);
  const takesAll = list.startsWith("*");
  const isSwitch = (argument: string): boolean => argument.startsWith(scan.dash) && argument.length > 1;
  while (scan.position < all.length && !isSwitch(all[scan.position]) && !takesAll) {
    if (scan.stopsAtPlain) return END;
    scan.position++;
  }
  if (scan.position >= all.length) return END;

  const argument = all[scan.position];
  const text = isSwitch(argument) ? argument.slice(scan.offset || 1) : "";
  const [name, mark] = list
    .split(" ")
    .map((word) => MARKED.exec(word)?.slice(1) ?? [])
    .filter(([each, kind]) => each && each !== "*" && (kind || concatenates ? text.startsWith(each) : text === each))
    .reduce((best, each) => (each[0].length > best[0].length ? each : best), ["", ""]);
  Object.assign(scan, { switch: name, parameter: "", separator: 0 });

  if (name === "" && takesAll) {
    scan.switch = scan.offset === 0 ? argument : scan.dash + text;
    scan.finishArgument();
    return "*".charCodeAt(0);
  }
  if (name === "") scan.switch = concatenates && !text.startsWith(scan.dash) ? text[0] : text;
  const rest = text.slice(scan.switch.length);
  if (mark !== "") takeParameter(k, scan, mark, rest);
  else if (rest === "") scan.finishArgument();
  else scan.offset = argument.length - rest.length;
  if (name !== "") return name.charCodeAt(0);
  scan.switch = scan.dash + scan.switch;
  invalidSwitch(k, `Unrecognized option '${scan.switch}'`);
}

function nextArgument(k: Kernel): number {
  const { scan } = stateOf(k);
  while (scan.taken.includes(scan.nextPlain)) scan.nextPlain++;
  return scan.nextPlain < argumentsOf(k).length ? ++scan.nextPlain : 0;
}

export const switches: Bodies = {
  start: plain(
    (k, dash: number, stops: boolean) => void (stateOf(k).scan = new Scan(String.fromCharCode(dash), stops)),
  ),
  next: plain(nextSwitch),
  switch: plain((k) => stateOf(k).scan.switch),
  parameter: plain((k) => stateOf(k).scan.parameter),
  separator: plain((k) => stateOf(k).scan.separator),
  next_argument: plain(nextArgument),
};
