/** Each command's options, and the help text made from them. */
import { DEFAULT_EXPLORE_SECONDS, DEFAULT_OUTPUT_LIMIT, DEFAULT_TIME_LIMIT_SECONDS } from "../run/protocol";
import type { Option } from "./options";

interface Command {
  readonly summary: string;
  readonly operands: string;
  readonly options: readonly Option[];
  readonly exitCodes?: string;
}

const include: Option = {
  name: "include",
  short: "I",
  value: "DIR",
  help: "also look for units in DIR; may be repeated",
};
const main: Option = { name: "main", value: "UNIT", help: "the main subprogram, when the files hold several" };
const strict: Option = { name: "strict", help: "raise Program_Error at a bounded error" };
const until: Option = { name: "until", value: "SECONDS", help: "stop at this virtual time" };

const surroundings: Option[] = [
  { name: "file", value: "PATH", help: "give the program a copy of this data file; may be repeated" },
  { name: "stub-imports", help: "let imported subprograms do nothing, and device registers be variables" },
];

export const commands = {
  check: {
    summary: "Report illegal and risky tasking code in files and folders",
    operands: "PATH...",
    options: [
      { name: "format", value: "FORMAT", help: "text (the default), json or sarif" },
      include,
      { name: "severity", value: "CODE=LEVEL", help: "regrade a code as error, warning, information, hint or off" },
    ],
    exitCodes: "0 no error, 1 errors, 2 bad usage or input",
  },
  run: {
    summary: "Run a program or a snippet, the same way every time",
    operands: "FILE... [-- ARGUMENT...]",
    options: [
      main,
      include,
      ...surroundings,
      { name: "seed", value: "N", help: "vary the schedule; the same seed gives the same run" },
      { name: "replay", value: "TOKEN", help: "repeat the schedule that explore or the debugger gave" },
      strict,
      until,
      { name: "real-time", help: "make delays take as long as they say" },
      { name: "summary", help: "print each task's response times and blocking, and each object's longest hold" },
      { name: "trace", help: "print the tasking events on standard error, one column for each task" },
      { name: "trace-file", value: "FILE", help: "write the events as Trace Event JSON, for Perfetto" },
      {
        name: "time-limit",
        value: "SECONDS",
        help: `wall time; ${DEFAULT_TIME_LIMIT_SECONDS} by default, 0 for no limit`,
      },
      { name: "output-limit", value: "N", help: `characters; ${DEFAULT_OUTPUT_LIMIT} by default, 0 for no limit` },
    ],
    exitCodes: "0 clean, 1 a finding, 2 illegal or unsupported, 3 stopped at a limit",
  },
  explore: {
    summary: "Search the program's schedules for one that fails",
    operands: "FILE...",
    options: [
      { name: "format", value: "FORMAT", help: "text (the default) or json" },
      main,
      include,
      ...surroundings,
      { name: "time", value: "SECONDS", help: `how long to search; ${DEFAULT_EXPLORE_SECONDS} by default` },
      { name: "schedules", value: "N", help: "try at most N schedules" },
      { name: "depth", value: "N", help: "cut each schedule after N steps" },
      { ...until, help: "cut each schedule at this virtual time" },
      { name: "any-timing", help: "let a delay expire at any point, not only when no task can run" },
      strict,
      { name: "input", value: "FILE", help: "the program's standard input; empty by default" },
      { name: "show-outputs", help: "print each different output" },
    ],
    exitCodes: "0 no finding, 1 findings, 2 illegal or unsupported",
  },
  lsp: {
    summary: "Start the language server",
    operands: "",
    options: [
      { name: "stdio", help: "speak on standard input and output" },
      { name: "clientProcessId", value: "PID", help: "end when this process does" },
    ],
  },
  dap: { summary: "Start the debug adapter, on standard input and output", operands: "", options: [] },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof commands;

export function isCommandName(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(commands, word);
}

function table(rows: (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function overview(): string {
  const rows = Object.entries(commands).map(([name, { summary }]) => [name, summary] as const);
  return `Usage: ada-tasking COMMAND [OPTION...]\n\n${table(rows)}\nada-tasking COMMAND --help lists a command's options; --version gives the version.\n`;
}

export function helpFor(name: CommandName): string {
  const { summary, operands, options, exitCodes }: Command = commands[name];
  const rows = options.map(({ name: long, short, value, help }) => {
    const spelling = [short ? `-${short}, --${long}` : `--${long}`, value].join(" ").trimEnd();
    return [spelling, help] as const;
  });
  const usage = `Usage: ada-tasking ${name} [OPTION...] ${operands}`.trimEnd();
  const sections = [`${usage}\n`, `${summary}.\n`, table(rows), exitCodes && `Exit codes: ${exitCodes}.\n`];
  return sections.filter(Boolean).join("\n");
}
