/** The occurrences of one spelling in a file, and which declarations must share a name. */
import type { Entity, Reference } from "../../semantics/model";
import { keyOf } from "../../semantics/queries";
import { forEachChild } from "../../syntax";
import type { Expression, Identifier, Node } from "../../syntax/ast";
import type { Source, Span } from "../../syntax/source";
import { meaningsOf } from "../completion/meanings";
import { declarationOf, referencesIn } from "../navigation/occurrences";
import { operationsImplementedBy } from "../navigation/targets";
import type { Project } from "../project";
import { tokensBefore } from "../text/tokens";

export interface Occurrence {
  readonly at: Span;
  /** The declaration that it denotes, and those whose name must stay the same as that one's. */
  readonly declarations: readonly Span[];
}

/** Resolution passes over these pragmas and aspects, in which every name but a pragma's first word is an entity's. */
const NAMING_PRAGMAS =
  /^(elaborate(_all|_body)?|un(referenced(_objects)?|modified|used)|warnings|inline_always|no_inline|pure_function|loop_(in)?variant|assume|assert_and_cut)$/;
const NAMING_ASPECTS =
  /^((refined_)?(global|depends|post)|contract_cases|initializes|initial_condition|subprogram_variant|part_of)$/;

function identifiersIn(node: Node | undefined): Identifier[] {
  if (!node) return [];
  const found: Identifier[] = node.kind === "identifier" ? [node] : [];
  forEachChild(node, (child) =>
    node.kind === "attribute" && child === node.designator ? undefined : found.push(...identifiersIn(child)),
  );
  return found;
}

function uninterpretedParts(node: Node): (Expression | undefined)[] {
  if (node.kind === "pragma") return NAMING_PRAGMAS.test(node.name.key) ? node.arguments.map(({ value }) => value) : [];
  const aspects = "aspects" in node ? (node.aspects ?? []) : [];
  return aspects.filter(({ key }) => NAMING_ASPECTS.test(key)).map(({ value }) => value);
}

/** An operation keeps the name of those that it overrides or implements (RM 8.3(9), 9.1(9.2)). */
function declarationsOf(entity: Entity): Span[] {
  return [entity, ...(entity.kind === "subprogram" ? operationsImplementedBy(entity) : [])].map(declarationOf);
}

export function occurrencesOfSpelling(project: Project, source: Source, key: string): Occurrence[] {
  const references = new Map<number, Reference>(referencesIn(project, source).map((each) => [each.at.start, each]));
  const found = new Map<number, Occurrence>();
  const add = (at: Span, entity: Entity | undefined): void => {
    if (!entity || entity.kind === "unknown" || keyOf(entity.name) !== key) return;
    found.set(at.start, {
      at,
      declarations: [...(found.get(at.start)?.declarations ?? []), ...declarationsOf(entity)],
    });
  };
  const lookUp = (name: Identifier): void => {
    const tokens = tokensBefore({ source, offset: name.end });
    const scope = project.workspace.scopeAt(source.path, name.start);
    const [meaning] = meaningsOf(tokens, tokens.length - 1, scope);
    if (meaning && meaning.kind !== "value" && meaning.kind !== "prefixed") add(name, meaning);
  };
  const visit = (node: Node): void => {
    if ("parent" in node && "endName" in node && node.endName?.kind === "selected") {
      const parents = identifiersIn(node.parent);
      identifiersIn(node.endName.prefix).forEach((name, index) => {
        if (name.key === key) add(name, references.get(parents[index]?.start)?.entity);
      });
    }
    // An accept statement repeats the names of its entry's parameters (RM 9.5.2(14)).
    const entry = node.kind === "accept" ? references.get(node.name.start)?.entity : undefined;
    if (node.kind === "accept" && entry?.kind === "subprogram") {
      node.parameters
        .flatMap(({ names }) => names)
        .forEach((name, index) => name.key === key && add(name, entry.parameters[index]));
    }
    const unresolved = uninterpretedParts(node).flatMap(identifiersIn);
    unresolved.filter((name) => name.key === key && !references.has(name.start)).forEach(lookUp);
    forEachChild(node, visit);
  };
  for (const { at, entity } of references.values())
    if (keyOf(source.text.slice(at.start, at.end)) === key) add(at, entity);
  project.workspace.analyze(source.path).syntax.units.forEach(visit);
  return [...found.values()];
}
