/** Checks a launch configuration, and puts what went wrong into words. */
import { TokenError } from "../../../runtime/src/kernel";
import { visible } from "../../../runtime/src/visible-text";
import { path } from "../host";
import { Refusal } from "../run/compile";
import { failureOf } from "../run/failure";
import { InputError } from "../semantics/workspace-api";
import { checked, isText, isTexts, type Expectations } from "./arguments";
import type { LaunchOptions } from "./protocol";
import { RequestError } from "./request-error";
import type { SourceFiles } from "./source-files";

const MOST_ERRORS_TOLD = 5;

const isSeed = (value: unknown): boolean => typeof value === "number" && value === value >>> 0;

const EXPECTATIONS: Expectations = {
  program: [isText, "the path of an Ada file"],
  "main?": [isText, "the name of a main subprogram"],
  "include?": [isTexts, "a list of folders"],
  "dataFiles?": [isTexts, "a list of files"],
  "stubImports?": [(value) => typeof value === "boolean", "true or false"],
  "seed?": [isSeed, "a whole number from 0 to 4294967295"],
  "replay?": [isText, "a replay token"],
  "input?": [isText, "a string"],
};

export function launchOptionsOf(given: Record<string, unknown>, files: SourceFiles): LaunchOptions {
  const options = checked(given, EXPECTATIONS, "launch option") as unknown as LaunchOptions;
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
