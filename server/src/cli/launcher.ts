/** The `ada-tasking` command. It stays small: the jobs and each server have their own bundles. */
import { createRequire } from "node:module";
import { version } from "../../../package.json";
import { visible } from "../../../runtime/src/visible-text";
import { packagePath } from "../host";
import { check } from "./check";
import { commands, helpFor, isCommandName, overview, type CommandName } from "./commands";
import { Exit } from "./exit";
import { explore } from "./explore";
import { parseArguments, UsageError, type Arguments } from "./options";
import { run } from "./run";
import { serve } from "./serve";
import { complain, exitWhenWritten, stdout } from "./terminal";

function startServer(bundle: string): undefined {
  createRequire(__filename)(packagePath("dist", bundle));
  return undefined;
}

/** Gives the exit code, or undefined when a server has taken over the process. */
function perform(name: CommandName, given: Arguments): Promise<Exit> | undefined {
  switch (name) {
    case "check":
      return check(given);
    case "run":
      return run(given);
    case "explore":
      return explore(given);
    case "lsp":
      if (!given.flag("stdio")) process.argv.push("--stdio");
      return startServer("language-server.js");
    case "dap":
      return startServer("debug-adapter.js");
  }
}

function show(text: string): Exit {
  stdout.write(text);
  return Exit.Clean;
}

async function main([name, ...words]: string[]): Promise<Exit | undefined> {
  if (name === undefined) {
    complain(`name a command\n\n${overview()}`);
    return Exit.Refused;
  }
  if (name === "--version" || name === "-V") return show(`ada-tasking ${version}\n`);
  if (name === "help" || name === "--help" || name === "-h") {
    return show(isCommandName(words[0]) ? helpFor(words[0]) : overview());
  }
  if (name === "serve") return serve();
  if (!isCommandName(name)) {
    throw new UsageError(`there is no command "${name}"; the commands are ${Object.keys(commands).join(", ")}`);
  }
  const given = parseArguments(name, commands[name].options, words);
  return given.flag("help") ? show(helpFor(name)) : perform(name, given);
}

main(process.argv.slice(2)).then(
  (code) => {
    if (code !== undefined) exitWhenWritten(code);
  },
  (error: unknown) => {
    complain(visible(error instanceof Error ? error.message : String(error)));
    exitWhenWritten(Exit.Refused);
  },
);
