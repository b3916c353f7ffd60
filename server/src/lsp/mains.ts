/** The request `adaTasking/mains`: what Run may start for a document. */
import { pathOf } from "./places";
import type { Project } from "./project";

export const MAINS_REQUEST = "adaTasking/mains";

export interface MainsAnswer {
  readonly mains: readonly { readonly uri: string; readonly name: string; readonly declared: boolean }[];
}

export function mains(project: Project, { uri }: { readonly uri: string }): MainsAnswer {
  const uriOf = (file: string): string => project.uriOfFile(file) ?? file;
  return {
    mains: project.workspace.mainsFor(pathOf(uri)).map(({ file, ...main }) => ({ uri: uriOf(file), ...main })),
  };
}
