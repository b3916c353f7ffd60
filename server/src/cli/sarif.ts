/** Diagnostics as a SARIF 2.1.0 log, which CI services read. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { packagePath } from "../host";
import { catalog } from "../rules/catalog";
import { rmLink } from "../rules/manual";
import type { Extent, PlacedDiagnostic } from "../run/protocol";
import type { Severity } from "../syntax/diagnostic";

export interface SarifOptions {
  /** Of the tool. */
  readonly version: string;
  /** Files below this folder are named relative to it. */
  readonly root: string;
}

const ROOT_ID = "SRCROOT";
const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", information: "note", hint: "note" };

/** The log, ready for `JSON.stringify`. */
export function toSarif(diagnostics: readonly PlacedDiagnostic[], { version, root }: SarifOptions): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const explanations = explanationsByCode();
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "ada-tasking", version, rules: codes.map((code) => ruleOf(code, explanations)) } },
        originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(path.join(root, path.sep)).href } },
        columnKind: "utf16CodeUnits",
        results: diagnostics.map((diagnostic) => resultOf(diagnostic, codes.indexOf(diagnostic.code), root)),
      },
    ],
  };
}

/** Each code's section of the manual. Links between its pages would lead nowhere from a CI service. */
function explanationsByCode(): Map<string, string> {
  const page = readFileSync(packagePath("docs", "diagnostics.md"), "utf8").replaceAll("\r\n", "\n");
  const sections = page.replace(/\[([^\]]+)\]\((?!http)[^)]+\)/g, "$1").split(/^#+ (.*)\n/m);
  return new Map(
    sections.flatMap((text, index) =>
      index % 2 ? [[text, sections[index + 1].trim().replace(/^(Error|Warning|Information|Hint)\. */, "")]] : [],
    ),
  );
}

/** The first paragraph, as plain text. */
function summaryOf(markdown: string): string {
  return markdown
    .split(/\n\n|```/)[0]
    .trim()
    .replaceAll("`", "")
    .replaceAll("\n", " ");
}

function ruleOf(code: string, explanations: ReadonlyMap<string, string>): object {
  const entry = catalog.get(code);
  const title = entry?.title ?? code;
  const markdown = `${title}.\n${explanations.get(code) ?? ""}`.trim();
  return {
    id: code,
    shortDescription: { text: title },
    fullDescription: { text: summaryOf(markdown) },
    help: { text: markdown.replace(/^```.*\n?/gm, "").trim(), markdown },
    defaultConfiguration: entry && { level: LEVELS[entry.severity] },
    helpUri: entry?.rm && rmLink(entry.rm),
  };
}

function resultOf(diagnostic: PlacedDiagnostic, ruleIndex: number, root: string): object {
  const { code, severity, message, notes, rm, related } = diagnostic;
  return {
    ruleId: code,
    ruleIndex,
    level: LEVELS[severity],
    message: { text: [message, ...notes, ...(rm ? [`See RM ${rm}.`] : [])].join("\n") },
    locations: [{ physicalLocation: locationOf(diagnostic, root) }],
    relatedLocations: related.map((place, id) => ({
      id,
      physicalLocation: locationOf(place, root),
      message: { text: place.message },
    })),
  };
}

function locationOf({ file, line, column, endLine, endColumn }: Extent, root: string): object {
  return {
    artifactLocation: artifactOf(path.resolve(root, file), root),
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
}

function artifactOf(file: string, root: string): object {
  const relative = path.relative(root, file);
  const steps = relative.split(path.sep);
  if (steps[0] === ".." || path.isAbsolute(relative)) return { uri: pathToFileURL(file).href };
  return { uri: steps.map(encodeURIComponent).join("/"), uriBaseId: ROOT_ID };
}
