/** Where the extension's work is done: in processes that read the disk, or in workers that are given the files. */
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";
import type { Job } from "../../server/src/run/protocol";
import type { JobListener, RunningJob } from "../../server/src/run/supervisor";

export interface Backend {
  languageClient(id: string, name: string, options: LanguageClientOptions): BaseLanguageClient;
  /** The job ends within a few seconds of `stop`, whatever the program does. */
  startJob<Given extends Job>(job: Given, listen: JobListener): RunningJob<Given>;
}

export function adaDocumentsIn(schemes: Iterable<string>): LanguageClientOptions["documentSelector"] {
  return [...new Set(["file", "untitled", ...schemes])].map((scheme) => ({ scheme, language: "ada" }));
}
