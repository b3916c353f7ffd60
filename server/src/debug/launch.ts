/** Checks a launch configuration, and puts what went wrong into words. */
import { TokenError } from "../../../runtime/src/kernel";
import { visible } from "../../../runtime/src/visible-text";
import { path } from "../host";
import { Refusal } from "../run/compile";
import { failureOf } from "../run/failure";
import { InputError } from "../semantics/workspace-api";
import type { LaunchOptions } from "./protocol";
import { RequestError } from "./request-error";
import type { SourceFiles } from "./source-files";

const MOST_ERRORS_TOLD = 5;

const isText = (value: unknown): boolean => typeof value === "string";
const isSeed = (value: unknown): boolean => typeof value === "number" && value === value >>> 0;

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const EXPECTATIONS: Record<string, [accepts: (value: unknown) => boolean, expected: string]> = {
  program: [isText, "the path of an Ada file"],
  main: [isText, "the name of a main subprogram"],
  include: [isTexts, "a list of folders"],
  dataFiles: [isTexts, "a list of files"],
  stubImports: [(value) => typeof value === "boolean", "true or false"],
  seed: [isSeed, "a whole number from 0 to 4294967295"],
  replay: [isText, "a replay token"],
  input: [isText, "a string"],
};

export function launchOptionsOf(given: Record<string, unknown>, files: SourceFiles): LaunchOptions {
  const present = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null));
  for (const [name, [accepts, expected]] of Object.entries(EXPECTATIONS)) {
    const needed = name === "program" || present[name] !== undefined;
    if (needed && !accepts(present[name])) throw new RequestError(`The launch option "${name}" must be ${expected}.`);
  }
  const options = present as unknown as LaunchOptions;
  const [include, dataFiles] = [options.include, options.dataFiles].map((paths) =>
    paths?.map((each) => files.ownPath(each)),
  );
  return { ...options, program: files.ownPath(options.program), include, dataFiles };
}

export function messageOf(error: unknown): string {
  if (error instanceof Refusal) {
    const told = error.diagnostics.slice(0, MOST_ERRORS_TOLD);
    const lines = told.map(({ file, line, column, message }) => `${path.basename(file)}:${line}:${column}: ${message}`);
    return ["The program cannot run.", ...lines.map(visible)].join("\n");
  }
  const isUsers = error instanceof RequestError || error instanceof InputError || error instanceof TokenError;
  return isUsers ? visible(error.message) : failureOf(error).message;
}
