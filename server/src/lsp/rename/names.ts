/** The occurrences of one spelling in a file, and which declarations must share a name. */
import type { Entity, Reference } from "../../semantics/model";
import { keyOf } from "../../semantics/queries";
import { forEachChild } from "../../syntax";
import type { Expression, Identifier, Node } from "../../syntax/ast";
import { textOf, type Source, type Span } from "../../syntax/source";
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

/** Resolution passes over these pragmas and aspects, whose names are those of entities, but for the On or Off of Warnings. */
const NAMING_PRAGMAS =
  /^(elaborate(_all|_body)?|un(referenced(_objects)?|modified|used)|warnings|inline_always|no_inline|pure(_function)?|preelaborate|loop_(in)?variant|assume|assert_and_cut)$/;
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
  if (node.kind === "pragma") {
    const named = NAMING_PRAGMAS.test(node.name.key) ? node.arguments.slice(Number(node.name.key === "warnings")) : [];
    return named.map(({ value }) => value);
  }
  // The generic may be in a unit that cannot be found.
  if (node.kind === "instantiation") return node.actuals.map(({ value }) => value);
  const aspects = "aspects" in node ? (node.aspects ?? []) : [];
  return aspects.filter(({ key }) => NAMING_ASPECTS.test(key)).map(({ value }) => value);
}

/** An operation keeps the name of those that it overrides or implements (RM 8.3(9), 9.1(9.2)). */
function declarationsOf(entity: Entity): Span[] {
  return [entity, ...(entity.kind === "subprogram" ? operationsImplementedBy(entity) : [])].map(declarationOf);
}

type Denotation = readonly [name: Identifier, entity: Entity | undefined];
type EntityOf = (name: Identifier | undefined) => Entity | undefined;

/** The `A.B` of `end A.B.C`. */
function endedParents(node: Node, entityOf: EntityOf): Denotation[] {
  if (!("parent" in node && "endName" in node) || node.endName?.kind !== "selected") return [];
  const parents = identifiersIn(node.parent);
  return identifiersIn(node.endName.prefix).map((name, index) => [name, entityOf(parents[index])]);
}

/** An accept statement repeats the names of its entry's parameters (RM 9.5.2(14)). */
function acceptedParameters(node: Node, entityOf: EntityOf): Denotation[] {
  const entry = node.kind === "accept" ? entityOf(node.name) : undefined;
  if (node.kind !== "accept" || entry?.kind !== "subprogram") return [];
  return node.parameters.flatMap(({ names }) => names).map((name, index) => [name, entry.parameters[index]]);
}

/** A call with an actual of unknown type is not matched with its formals. */
function unmatchedFormals(node: Node, entityOf: EntityOf): Denotation[] {
  if (node.kind !== "apply") return [];
  const { prefix, associations } = node;
  const callee =
    prefix.kind === "selected" ? entityOf(prefix.selector) : prefix.kind === "identifier" && entityOf(prefix);
  if (!callee || callee.kind !== "subprogram") return [];
  const names = associations.flatMap(({ choices }) => choices.flatMap(identifiersIn)).filter((name) => !entityOf(name));
  return names.map((name) => [name, callee.parameters.find((formal) => keyOf(formal.name) === name.key)]);
}

/** What the name that ends with this identifier denotes, if only one thing. */
function lookedUp({ workspace }: Project, { source, start, end }: Identifier): Entity | undefined {
  const tokens = tokensBefore({ source, offset: end });
  const [meaning, rival] = meaningsOf(tokens, tokens.length - 1, workspace.scopeAt(source.path, start));
  return !meaning || rival || meaning.kind === "value" || meaning.kind === "prefixed" ? undefined : meaning;
}

export function occurrencesOfSpelling(project: Project, source: Source, key: string): Occurrence[] {
  const references = new Map<number, Reference>(referencesIn(project, source).map((each) => [each.at.start, each]));
  const entityOf: EntityOf = (name) => name && references.get(name.start)?.entity;
  const found = new Map<number, Occurrence>();
  const add = (at: Span, entity: Entity | undefined): void => {
    if (!entity || entity.kind === "unknown" || keyOf(entity.name) !== key || keyOf(textOf(at)) !== key) return;
    const declarations = [...(found.get(at.start)?.declarations ?? []), ...declarationsOf(entity)];
    found.set(at.start, { at, declarations });
  };
  const visit = (node: Node): void => {
    for (const find of [endedParents, acceptedParameters, unmatchedFormals])
      for (const [name, entity] of find(node, entityOf)) add(name, entity);
    for (const name of uninterpretedParts(node).flatMap(identifiersIn))
      if (name.key === key && !entityOf(name)) add(name, lookedUp(project, name));
    forEachChild(node, visit);
  };
  for (const { at, entity } of references.values()) add(at, entity);
  project.workspace.analyze(source.path).syntax.units.forEach(visit);
  return [...found.values()];
}
