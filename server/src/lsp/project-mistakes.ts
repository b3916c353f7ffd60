/** Shows the mistakes of the project files that the open files rest on, whether those are open or not. */
import type { Connection } from "vscode-languageserver";
import { converted } from "./diagnostics";
import { uriOfFile } from "./places";
import type { Project } from "./project";

export class ProjectMistakes {
  /** By file, what the editor shows. */
  private readonly published = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    private readonly project: Project,
  ) {}

  publish(): void {
    const { project, published } = this;
    const mistakes = project.workspace.mistakesInProjectsOf([...project.open.keys()]);
    for (const file of new Set([...published.keys(), ...mistakes.map(({ at }) => at.source.path)])) {
      const diagnostics = project.shown(file, mistakes).map((each) => converted(project, each));
      const text = JSON.stringify(diagnostics);
      if ((published.get(file) ?? "[]") === text) continue;
      published.set(file, text);
      void this.connection.sendDiagnostics(project.client.diagnostics({ uri: uriOfFile(file), diagnostics }));
    }
  }
}
