/** The package Naming of a project: which file holds which unit. File names are in lower case here. */
import type { ScannedUnit } from "../../../syntax";
import { isUnderLibraryRoot, krunched } from "../file-names";
import type { ProjectFile } from "./reader";
import { isKnown, type Possible } from "./values";

type Part = ScannedUnit["part"];

const EXCEPTION = /^naming'(spec|body)\((.*)\)$/;

function textsOf(values: Possible, defaults: readonly string[]): string[] {
  return values.flatMap((value) => (value === undefined ? defaults : isKnown(value) ? value.toLowerCase() : []));
}

export class Naming {
  private readonly suffixes: Readonly<Record<Part, readonly string[]>>;
  private readonly dots: readonly string[];
  private readonly exceptions = new Set<string>();

  constructor(private readonly project: ProjectFile) {
    const body = textsOf(project.attribute("naming", "body_suffix", "ada"), [".adb"]);
    this.suffixes = {
      spec: textsOf(project.attribute("naming", "spec_suffix", "ada"), [".ads"]),
      body,
      subunit: textsOf(project.attribute("naming", "separate_suffix"), body),
    };
    this.dots = textsOf(project.attribute("naming", "dot_replacement"), ["-"]);
    for (const [key, values] of project.definitions) {
      if (EXCEPTION.test(key)) for (const name of textsOf(values, [])) this.exceptions.add(name);
    }
  }

  /** One name for each scenario that gives another. */
  fileNamesOf(key: string, part: Part): string[] {
    const stems = [
      ...this.dots.map((dot) => key.replaceAll(".", dot)),
      ...(isUnderLibraryRoot(key) ? [krunched(key)] : []),
    ];
    const usual = stems.flatMap((stem) => this.suffixes[part].map((suffix) => stem + suffix));
    return textsOf(this.project.attribute("naming", part === "spec" ? "spec" : "body", key), usual);
  }

  isSourceName(name: string): boolean {
    if (this.exceptions.has(name)) return true;
    return (["spec", "body", "subunit"] as const).some((part) =>
      this.suffixes[part].some((suffix) => name.endsWith(suffix) && this.isOwnName(name, suffix, part)),
    );
  }

  /** Whether the name spells a unit, and no exception gives that unit another file. */
  private isOwnName(name: string, suffix: string, part: Part): boolean {
    const stem = name.slice(0, name.length - suffix.length);
    return this.dots.some((dot) => {
      const key = dot ? stem.replaceAll(dot, ".") : stem;
      return /^\p{L}([._]?[\p{L}\d])*$/u.test(key) && this.fileNamesOf(key, part).includes(name);
    });
  }

  /** A main may be named without its suffix. */
  fileNamesOfMain(written: string): string[] {
    return [written, ...this.suffixes.body.map((suffix) => written + suffix)].map((name) => name.toLowerCase());
  }
}
