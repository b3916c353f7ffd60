/** Evaluates the declarations of a GNAT project file. What it cannot read is skipped, up to the next `;`. */
import { path } from "../../../host";
import { isString, stringsAmong, Tokens, unquoted } from "./tokens";
import {
  attributeKey,
  combined,
  concatenation,
  type Definitions,
  distinct,
  isKnown,
  itemsOf,
  merged,
  type Possible,
  UNKNOWN,
  type Value,
} from "./values";

export interface Surroundings {
  /** The project that a with clause or an extension names. Undefined if it is missing, or is still being read. */
  project(name: string): ProjectFile | undefined;
  /** The value that the scenario gives to an external variable. */
  external(name: string): string | undefined;
}

export class ProjectFile {
  name = "";
  /** `abstract`, `aggregate`, `library` and so on. */
  qualifiers: readonly string[] = [];
  /** As written. */
  readonly withs: string[] = [];
  extended: ProjectFile | undefined;
  definitions: Definitions = new Map();
  readonly packages = new Set<string>();
  /** The literals of each string type. */
  readonly types = new Map<string, readonly string[]>();

  constructor(readonly file: string) {}

  attribute(owner: string, name: string, index?: string): Possible {
    return this.definitions.get(attributeKey(owner, name, index)) ?? [undefined];
  }
}

export function readProject(file: string, text: string, surroundings: Surroundings): ProjectFile {
  const project = new ProjectFile(file);
  try {
    new Reader(project, new Tokens(text), surroundings).read();
  } catch (error) {
    // Nesting that exhausts the stack leaves what has been read so far.
    if (!(error instanceof RangeError)) throw error;
  }
  return project;
}

const INHERITED_ATTRIBUTES = ["main", "languages"].map((name) => attributeKey("", name));

/** A project, and what follows its name in a dotted name. */
interface Qualified {
  readonly project: ProjectFile;
  readonly rest: string;
}

class Reader {
  private readonly visible: ProjectFile[];
  private package = "";

  constructor(
    private readonly project: ProjectFile,
    private readonly tokens: Tokens,
    private readonly surroundings: Surroundings,
  ) {
    this.visible = [project];
  }

  read(): void {
    const { project, tokens } = this;
    for (let isLimited; (isLimited = tokens.skip("limited")) || tokens.peek() === "with";) {
      const names = stringsAmong(tokens.upTo(";"));
      project.withs.push(...names);
      if (!isLimited) names.forEach((name) => this.see(name));
    }
    project.qualifiers = tokens.upTo("project");
    project.name = tokens.next();
    project.extended = stringsAmong(tokens.upTo("is")).map((name) => this.see(name))[0];
    this.define(attributeKey("", "name"), [project.name]);
    this.define(attributeKey("", "project_dir"), [path.dirname(project.file) + path.sep]);
    const hasSources = !project.qualifiers.some((word) => word === "abstract" || word === "aggregate");
    this.define(attributeKey("", "source_dirs"), [hasSources ? ["."] : []]);
    this.declarations();
    if (project.extended) this.inherit(project.extended);
  }

  private see(name: string): ProjectFile | undefined {
    const seen = this.surroundings.project(name);
    for (let each = seen; each; each = each.extended) this.visible.push(each);
    return seen;
  }

  private inherit(extended: ProjectFile): void {
    const { packages, definitions } = this.project;
    for (const name of extended.packages) if (!packages.has(name)) this.copyPackage(extended, name, name);
    for (const key of INHERITED_ATTRIBUTES) {
      const inherited = extended.definitions.get(key);
      if (inherited && !definitions.has(key)) this.define(key, inherited);
    }
  }

  private define(key: string, values: Possible): void {
    this.project.definitions.set(key, values);
  }

  private declarations(): void {
    const { tokens } = this;
    while (!["end", "when", ""].includes(tokens.peek())) {
      const word = tokens.next();
      if (word === "for") this.attributeDeclaration();
      else if (word === "case") this.caseConstruction();
      else if (word === "package") this.packageDeclaration();
      else if (word === "type") this.project.types.set(tokens.next(), stringsAmong(tokens.upTo(")")));
      else if (tokens.peek() === ":" || tokens.peek() === ":=") this.variableDeclaration(word);
      if (word !== ";") tokens.upTo(";");
    }
  }

  private attributeDeclaration(): void {
    const name = this.tokens.next();
    const [index] = stringsAmong(this.tokens.upTo("use").map((token) => (token === "others" ? '"others"' : token)));
    this.define(attributeKey(this.package, name, index), this.expression());
  }

  private variableDeclaration(name: string): void {
    const [, typeName = ""] = this.tokens.upTo(":=");
    const { project, rest } = this.qualified(typeName);
    const literals = this.lineageOf(project)
      .find(({ types }) => types.has(rest))
      ?.types.get(rest);
    const values = this.expression();
    const possible = literals ? distinct(values.flatMap((value) => (isKnown(value) ? value : literals))) : values;
    this.define(this.package ? `${this.package}.${name}` : name, possible);
  }

  private packageDeclaration(): void {
    const { tokens } = this;
    const name = tokens.next();
    this.project.packages.add(name);
    if (tokens.skip("renames") || tokens.skip("extends")) {
      const { project, rest } = this.qualified(tokens.next());
      this.copyPackage(project, rest, name);
    }
    if (!tokens.skip("is")) return;
    this.package = name;
    this.declarations();
    this.package = "";
  }

  private copyPackage(from: ProjectFile, name: string, newName: string): void {
    this.project.packages.add(newName);
    for (const [key, values] of [...from.definitions]) {
      if (key.startsWith(`${name}'`) || key.startsWith(`${name}.`))
        this.define(newName + key.slice(name.length), values);
    }
    // A file of pragmas lies beside the project that first named it.
    const key = attributeKey(newName, "declared_in");
    if (!this.project.definitions.has(key)) this.define(key, [from.file]);
  }

  /** Each alternative is read from the same start, and those that might be taken are merged. */
  private caseConstruction(): void {
    const { tokens, project } = this;
    let unmatched = this.term();
    tokens.upTo("is");
    const before = project.definitions;
    const outcomes: Definitions[] = [];
    let isComplete = false;
    while (tokens.skip("when")) {
      const words = tokens.upTo("=>");
      const choices: readonly Value[] = stringsAmong(words);
      isComplete = words.includes("others");
      const mayBeTaken = unmatched.some((value) => isComplete || !isKnown(value) || choices.includes(value));
      unmatched = unmatched.filter((value) => !choices.includes(value));
      project.definitions = new Map(before);
      this.declarations();
      if (mayBeTaken) outcomes.push(project.definitions);
    }
    if (outcomes.length === 0 || (!isComplete && unmatched.some(isKnown))) outcomes.push(before);
    project.definitions = outcomes.length === 1 ? outcomes[0] : merged(outcomes);
  }

  private expression(): Possible {
    let values = this.term();
    while (this.tokens.skip("&")) values = combined(values, this.term(), concatenation);
    return values;
  }

  private arguments(): Possible[] {
    const { tokens } = this;
    const values: Possible[] = [];
    if (tokens.skip(")")) return values;
    do values.push(this.expression());
    while (tokens.skip(","));
    tokens.skip(")");
    return values;
  }

  private term(): Possible {
    const { tokens } = this;
    if (tokens.peek() === ";") return [UNKNOWN];
    const token = tokens.next();
    if (isString(token)) return [unquoted(token)];
    if (token === "(") return this.arguments().reduce((list, item) => combined(list, item, concatenation), [[]]);
    if (tokens.skip("(")) return this.call(token, this.arguments());
    return tokens.skip("'") ? this.attribute(token) : this.variable(token);
  }

  private call(name: string, [first = [UNKNOWN], second = [UNKNOWN]]: Possible[]): Possible {
    const given = (variable: Value): string | undefined =>
      isKnown(variable) ? this.surroundings.external(variable) : UNKNOWN;
    switch (name) {
      case "external":
        return combined(first, second, (variable, fallback) => given(variable) ?? fallback);
      case "external_as_list":
        return combined(first, second, (variable, separator) => split(given(variable) ?? "", separator));
      case "split":
        return combined(first, second, split);
      case "lower":
      case "upper":
        return first.map((value) => recased(value, name));
      case "default":
        return combined(first, second, (value, fallback) => (value?.length ? value : fallback));
      case "alternative":
        return combined(first, second, (value, other) => (value?.length ? (isKnown(value) ? other : UNKNOWN) : value));
      default:
        return [UNKNOWN];
    }
  }

  private attribute(prefix: string): Possible {
    const { tokens } = this;
    const name = tokens.next();
    const index = tokens.skip("(") ? (stringsAmong(tokens.upTo(")"))[0] ?? "others") : undefined;
    const { project, rest } = this.qualified(prefix === "project" ? this.project.name : prefix);
    // Those of a project that cannot be found, and those that the compiler's installation gives.
    if (rest ? !project.packages.has(rest) : /^((canonical_)?target|runtime)$/.test(name)) {
      return project.definitions.get(attributeKey(rest, name, index)) ?? [UNKNOWN];
    }
    return project.attribute(rest, name, index);
  }

  private variable(name: string): Possible {
    const { project, rest } = this.qualified(name);
    const local = rest === name ? project.definitions.get(`${this.package}.${name}`) : undefined;
    const holder = this.lineageOf(project).find(({ definitions }) => definitions.has(rest));
    return local ?? holder?.definitions.get(rest) ?? [UNKNOWN];
  }

  /** Where a simple name is looked for: the project, those that it extends, and the parents of a child project. */
  private lineageOf(project: ProjectFile): ProjectFile[] {
    const parents = this.visible.filter(({ name }) => project.name.startsWith(`${name}.`));
    return [project, ...(project.extended ? this.lineageOf(project.extended) : []), ...parents];
  }

  private qualified(name: string): Qualified {
    const [longest] = this.visible
      .filter((each) => `${name}.`.startsWith(`${each.name}.`))
      .filter((each) => each.name !== name || !this.project.definitions.has(name))
      .sort((one, other) => other.name.length - one.name.length);
    return { project: longest ?? this.project, rest: longest ? name.slice(longest.name.length + 1) : name };
  }
}

function split(text: Value, separator: Value): Value {
  return isKnown(text) && isKnown(separator) ? text.split(separator).filter(Boolean) : [UNKNOWN];
}

function recased(value: Value, how: "lower" | "upper"): Value {
  const items = itemsOf(value).map((item) => (how === "lower" ? item.toLowerCase() : item.toUpperCase()));
  return typeof value === "string" ? items[0] : items;
}
