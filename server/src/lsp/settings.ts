/** The settings that the server reads. package.json describes each of them. */
import { LEVELS, type CheckSettings, type Level } from "../rules";

/** What an editor sends as `initializationOptions`, and later as the `adaTasking` section of its configuration. */
export interface GivenSettings {
  readonly include?: readonly string[];
  /** The VS Code client settles `auto`; from any other client it means `on`. */
  readonly generalFeatures?: "auto" | "on" | "off";
  /** Off unless asked for, because the commands of the lenses exist only in the VS Code client. */
  readonly codeLens?: boolean;
  /** The client has the extension's own commands, such as `adaTasking.explore`. */
  readonly hasCommands?: boolean;
  readonly diagnostics?: { readonly severity?: Readonly<Record<string, string>>; readonly delay?: number };
}

export interface Settings {
  readonly include: readonly string[];
  /** False leaves navigation, completion, formatting, rename and everyday errors to another Ada server. */
  readonly general: boolean;
  readonly codeLens: boolean;
  readonly hasCommands: boolean;
  readonly delay: number;
  readonly check: CheckSettings;
}

const DEFAULT_DELAY_MILLISECONDS = 150;

function isLevel(entry: [string, string]): entry is [string, Level] {
  return LEVELS.includes(entry[1] as Level);
}

/** A value of the wrong type counts as absent. */
export function settingsFrom(given: GivenSettings): Settings {
  const { include, generalFeatures, codeLens, hasCommands, diagnostics } = given;
  const general = generalFeatures !== "off";
  const severities = new Map(Object.entries(diagnostics?.severity ?? {}).filter(isLevel));
  return {
    include: Array.isArray(include) ? include.filter((folder) => typeof folder === "string") : [],
    general,
    codeLens: codeLens === true,
    hasCommands: hasCommands === true,
    delay: typeof diagnostics?.delay === "number" ? diagnostics.delay : DEFAULT_DELAY_MILLISECONDS,
    check: { severities, everydayErrors: general },
  };
}
