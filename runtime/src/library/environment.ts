// What a program knows of its process: its arguments and exit status (RM A.15), and variables that start empty (RM A.17).
import type { Kernel } from "../kernel";
import { bytesOfText } from "../values/bytes";
import { type Bodies, plain } from "./builtin";
import { constraintError } from "./predefined-exceptions";

function variables(k: Kernel): Map<string, string> {
  return k.state(variables, () => new Map());
}

export function argumentsOf(k: Kernel): string[] {
  return (k.options.arguments ?? []).map(bytesOfText);
}

function setVariable(k: Kernel, name: string, value: string): void {
  if (name === "" || name.includes("=")) constraintError(k, `"${name}" cannot name an environment variable`);
  variables(k).set(name, value);
}

export const environment: Bodies = {
  argument_count: plain((k) => k.options.arguments?.length ?? 0),
  argument: plain(
    (k, number: number) => argumentsOf(k)[number - 1] ?? constraintError(k, `there is no argument ${number}`),
  ),
  set_exit_status: plain((k, status: number) => void (k.exitStatus = status)),
  exit: plain((k, exitStatus: number) => k.halt({ kind: "completed", exitStatus })),
  exists: plain((k, name: string) => variables(k).has(name)),
  value: plain((k, name: string) => variables(k).get(name) ?? constraintError(k, `${name} is not set`)),
  set: plain(setVariable),
  clear: plain((k, name: string) => variables(k).delete(name)),
  clear_all: plain((k) => variables(k).clear()),
  count: plain((k) => variables(k).size),
  name_at: plain((k, index: number) => [...variables(k).keys()][index - 1] ?? ""),
};
