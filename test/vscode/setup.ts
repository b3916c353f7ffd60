/** What either kind of VS Code needs to run the suites. */
export interface Setup {
  /** A scratch folder that holds the profile and the workspace. */
  readonly home: string;
  /** A .code-workspace file with two empty folders. */
  readonly workspace: string;
  readonly vsix: string;
  /** The folder of the extension whose host.js runs the suites. */
  readonly testExtension: string;
  readonly profileFlags: string[];
  /** Where the suites reach the window, on loopback, to read it and to click in it. */
  readonly debuggingPort: number;
  readonly env: Record<string, string>;
}
