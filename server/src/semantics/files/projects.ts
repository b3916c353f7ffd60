/** Reads the Source_Dirs of a GNAT project file, with each scenario variable at its default. */
import { path } from "../../host";
import { isUnder } from "./folders";

export interface Project {
  readonly file: string;
  readonly folders: readonly { readonly path: string; readonly recursive: boolean }[];
  /** The project files that it withs or extends. */
  readonly imports: readonly string[];
}

export function projectHolds(project: Project, file: string): boolean {
  return project.folders.some((folder) =>
    folder.recursive ? isUnder(file, folder.path) : path.dirname(file) === folder.path,
  );
}

export function readProject(file: string, text: string): Project {
  const reader = new ProjectReader(text);
  reader.read();
  const resolved = (relative: string): string => path.resolve(path.dirname(file), relative);
  return {
    file,
    folders: (reader.values.get("source_dirs") ?? ["."]).map((folder) => ({
      path: resolved(folder.replace(/\*\*$/, "")),
      recursive: folder.endsWith("**"),
    })),
    imports: reader.imports.map((name) => resolved(name.endsWith(".gpr") ? name : `${name}.gpr`)),
  };
}

function unquoted(token: string): string {
  return token.slice(1, -1).replaceAll('""', '"');
}

/** A string is a list of one; `isList` tells them apart where `&` needs to. */
type Value = string[] & { isList?: boolean };

class ProjectReader {
  readonly values = new Map<string, Value>();
  readonly imports: string[] = [];
  private readonly tokens: string[];
  private position = 0;
  /** The open case constructions. */
  private readonly cases: { selector: string | undefined; isTaken: boolean; wasTaken: boolean }[] = [];

  constructor(text: string) {
    const tokens = text.match(/--.*|"(?:[^"\n]|"")*"|[\w.']+|:=|=>|\S/g) ?? [];
    this.tokens = tokens
      .filter((token) => !token.startsWith("--"))
      .map((token) => (token[0] === '"' ? token : token.toLowerCase()));
  }

  private next(): string {
    return this.tokens[this.position++] ?? ";";
  }

  private skip(token: string): boolean {
    if (this.tokens[this.position] !== token) return false;
    this.position++;
    return true;
  }

  private upTo(...ends: string[]): string[] {
    const passed: string[] = [];
    for (let token = this.next(); token !== ";" && !ends.includes(token); token = this.next()) passed.push(token);
    return passed;
  }

  read(): void {
    while (this.position < this.tokens.length) {
      const token = this.next();
      const open = this.cases.at(-1);
      if (token === "with" || token === "extends")
        this.imports.push(
          ...this.upTo("is")
            .filter((each) => each[0] === '"')
            .map(unquoted),
        );
      else if (token === "end") {
        if (this.skip("case")) this.cases.pop();
      } else if (token === "case") this.cases.push({ selector: this.term()[0], isTaken: false, wasTaken: false });
      else if (token === "when" && open) {
        const choices = this.upTo("=>");
        open.isTaken =
          !open.wasTaken &&
          (open.selector === undefined || choices.includes("others") || choices.includes(`"${open.selector}"`));
        open.wasTaken ||= open.isTaken;
      } else if (token === "for") {
        const [name] = this.upTo("use");
        this.assign(name);
      } else if (this.skip(":=") || (this.skip(":") && this.upTo(":=").length > 0)) this.assign(token);
    }
  }

  private assign(name: string): void {
    const value = this.expression();
    if (this.cases.every((open) => open.isTaken)) this.values.set(name, value);
  }

  private expression(): Value {
    let value = this.term();
    while (this.skip("&")) {
      const right = this.term();
      value =
        value.isList || right.isList
          ? Object.assign([...value, ...right], { isList: true })
          : [value.join("") + right.join("")];
    }
    return value;
  }

  private list(): Value {
    const items: string[] = [];
    if (!this.skip(")")) {
      do items.push(...this.expression());
      while (this.skip(","));
      this.skip(")");
    }
    return Object.assign(items, { isList: true });
  }

  private term(): Value {
    const token = this.next();
    if (token[0] === '"') return [unquoted(token)];
    if (token === "(") return this.list();
    if (token === "external" && this.skip("(")) return this.list().slice(1);
    return this.values.get(token.replace(/^.*'/, "")) ?? [];
  }
}
