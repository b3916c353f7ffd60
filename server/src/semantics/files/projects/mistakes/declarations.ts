/** Checks a project file's declarations. It takes whatever some release of GPRbuild does, under some scenario. */
import { textOf } from "../../../../syntax/source";
import { attributeMeantBy, knownAttribute } from "./attributes";
import { type Cursor, isName, Mistake, quoted, type Token } from "./cursor";
import { Expressions, type StringType, type Value, type Variable } from "./expressions";

const QUALIFIERS = ["abstract", "standard", "aggregate", "library", "configuration"];

export function contentOf({ key }: Token): string {
  return key.slice(1, -1).replaceAll(key[0] + key[0], key[0]);
}

export interface Setting {
  readonly value: Value;
  /** It stands in a case construction. */
  readonly isConditional: boolean;
}

export class Declarations {
  /** Of the project's own attributes. */
  readonly settings = new Map<string, Setting[]>();
  private readonly expressions: Expressions;
  private readonly variables = new Map<string, Variable>();
  private readonly types = new Map<string, StringType>();
  private readonly packages = new Set<string>();
  private projectName = "";
  private package = "";
  private openCases = 0;
  private hasImports = false;
  /** A simple name may then be declared in another file. */
  private inherits = false;

  constructor(private readonly cursor: Cursor) {
    this.expressions = new Expressions(cursor, (name) => this.variable(name));
  }

  read(): void {
    const { cursor } = this;
    while (cursor.next.key === "with" || cursor.skip("limited")) this.withClause();
    while (QUALIFIERS.includes(cursor.next.key)) cursor.take();
    if (!cursor.skip("project")) throw cursor.unexpected('"project"');
    const name = cursor.name("the project's name");
    if (cursor.next.key === "-") throw new Mistake(cursor.next, "a project's name cannot have a hyphen");
    this.projectName = name.key;
    this.inherits = name.key.includes(".");
    if (cursor.skip("extends")) {
      this.inherits = true;
      cursor.skip("all");
      cursor.string("the name of a project file");
    }
    cursor.expect("is");
    this.declarations();
    this.ending("project", name);
    cursor.expect(";");
    if (cursor.next.key !== "") throw cursor.unexpected("nothing after the end of the project");
  }

  private withClause(): void {
    this.hasImports = true;
    this.cursor.expect("with");
    do this.cursor.string("the name of a project file");
    while (this.cursor.expect(";", ",") === ",");
  }

  private ending(construct: string, name: Token): void {
    const { cursor } = this;
    const ending = `"end ${textOf(name)};"`;
    if (!cursor.skip("end")) throw cursor.unexpected(ending);
    const first = cursor.next;
    if (isName(first) && cursor.name("a name").key === name.key) return;
    throw new Mistake(first, `${construct} ${textOf(name)} must end with ${ending}`);
  }

  private declarations(): void {
    const { cursor } = this;
    while (!["end", "when", ""].includes(cursor.next.key)) {
      if (cursor.skip("for")) this.attribute();
      else if (cursor.skip("case")) this.caseConstruction();
      else if (cursor.skip("package")) this.packageDeclaration();
      else if (cursor.skip("type")) this.typeDeclaration();
      else if (cursor.next.key === "with") throw new Mistake(cursor.next, 'a with clause must come before "project"');
      else if (!cursor.skip("null")) this.variableDeclaration();
      cursor.expect(";");
    }
  }

  private attribute(): void {
    const { cursor } = this;
    const name = cursor.name("the name of an attribute");
    const meant = this.package ? undefined : attributeMeantBy(name.key);
    if (meant) throw new Mistake(name, `a project has no attribute ${textOf(name)}`, `Did you mean ${meant}?`);

    if (cursor.skip("(")) this.expressions.index();
    cursor.expect("use");
    const first = cursor.next;
    const value = this.expressions.read();
    const known = knownAttribute(this.package, name.key);
    if (known && value.kind && value.kind !== known.kind) {
      const [wanted, advice] =
        known.kind === "list" ? ["a list", "Put it in parentheses."] : ["one string", "Leave out the parentheses."];
      throw new Mistake(cursor.since(first), `${known.name} takes ${wanted}, and this is a ${value.kind}`, advice);
    }
    if (this.package) return;
    this.settings.set(name.key, [...(this.settings.get(name.key) ?? []), { value, isConditional: this.openCases > 0 }]);
  }

  private typeDeclaration(): void {
    const { cursor } = this;
    const name = cursor.name("the type's name");
    cursor.expect("is");
    cursor.expect("(");
    const literals: string[] = [];
    do literals.push(contentOf(cursor.string("a value")));
    while (cursor.expect(",", ")") === ",");
    this.types.set(name.key, { name: textOf(name), literals });
  }

  private variableDeclaration(): void {
    const { cursor } = this;
    const name = cursor.name("a declaration");
    if (cursor.next.key === "use") throw new Mistake(name, `expected "for" before ${quoted(name)}`);
    const typeName = cursor.skip(":") ? cursor.name("the name of a type") : undefined;
    const type = typeName && this.types.get(typeName.key);
    if (typeName && !type) this.requireElsewhere(typeName, "type");
    cursor.expect(":=");
    const { kind, literals = [] } = this.expressions.read();
    // GPRbuild passes over an alternative that is not taken.
    if (kind === "string" && this.openCases === 0) for (const literal of literals) requireValueOf(type, literal);
    const key = this.package ? `${this.package}.${name.key}` : name.key;
    this.variables.set(key, { kind, type: type ?? this.variables.get(key)?.type });
  }

  private packageDeclaration(): void {
    const { cursor, inherits } = this;
    if (this.package) throw new Mistake(cursor.last, "a package cannot be inside another", 'Is an "end" missing?');
    const name = cursor.name("the package's name");
    if (this.packages.has(name.key)) throw new Mistake(name, `package ${textOf(name)} is declared twice`);
    this.packages.add(name.key);
    const word = cursor.expect("is", "renames", "extends");
    if (word !== "is") cursor.name("the package of another project");
    if (word === "renames") return;
    if (word === "extends") cursor.expect("is");
    this.package = name.key;
    this.inherits ||= word === "extends";
    this.declarations();
    this.ending("package", name);
    this.package = "";
    this.inherits = inherits;
  }

  private caseConstruction(): void {
    const { cursor } = this;
    const { type } = this.expressions.read();
    cursor.expect("is");
    this.openCases++;
    while (cursor.skip("when")) {
      do if (!cursor.skip("others")) requireValueOf(type, cursor.string("a choice"));
      while (cursor.skip("|") || cursor.skip("!"));
      cursor.expect("=>");
      this.declarations();
    }
    this.openCases--;
    const first = cursor.next;
    if (!cursor.skip("end")) throw cursor.unexpected('"when" or "end case;"');
    if (!cursor.skip("case")) throw new Mistake(first, 'a case construction must end with "end case;"');
  }

  private variable(name: Token): Variable | undefined {
    // An inherited variable of the package would hide the project's.
    const own = this.variables.get(`${this.package}.${name.key}`);
    const found = own ?? this.variables.get(name.key);
    // Later releases take a type as the first argument of External.
    if (!found && !this.types.has(name.key)) this.requireElsewhere(name, "variable");
    return own ?? (this.package && this.inherits ? undefined : found);
  }

  private requireElsewhere(name: Token, what: string): void {
    const [prefix, ...rest] = name.key.split(".");
    const mayBeKnown =
      rest.length > 0 &&
      (this.hasImports || ["project", this.projectName].includes(prefix) || this.packages.has(prefix));
    if (mayBeKnown || this.inherits) return;
    const advice =
      rest.length > 0
        ? "Is a with clause missing?"
        : what === "variable"
          ? `If it is meant as text, write "${textOf(name)}".`
          : undefined;
    throw new Mistake(name, `there is no ${what} ${textOf(name)} before this point`, advice);
  }
}

function requireValueOf(type: StringType | undefined, literal: Token): void {
  if (!type || type.literals.includes(contentOf(literal))) return;
  const values = type.literals.map((each) => `"${each}"`).join(", ");
  throw new Mistake(literal, `${quoted(literal)} is not a value of type ${type.name}`, `Its values are ${values}.`);
}
