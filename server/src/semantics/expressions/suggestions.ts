/** Errors for names that denote nothing, with the likely cure: a with clause, a use clause or another spelling. */
import type * as ast from "../../syntax/ast";
import type { Fix } from "../../syntax/diagnostic";
import type { Entity, Region, Type } from "../model";
import { componentsOf, concurrentShapeOf, discriminantsOf, fullName, specificOf } from "../queries";
import type { Scope } from "../scope";
import type { Operand } from "./meanings";
import { excerpt, reportError, reportMisuse, typeName, type Details } from "./messages";
import { hasKey } from "./selection";
import { isPartial } from "./views";

/** Where the names that people most often forget to import are declared. */
const USUAL_HOMES: Record<string, string> = {
  "Ada.Text_IO": "put put_line new_line get get_line skip_line",
  "Ada.Real_Time": "time_span milliseconds microseconds to_time_span to_duration",
  "Ada.Calendar": "clock time day_duration",
  "Ada.Task_Identification": "task_id current_task null_task_id abort_task is_callable is_terminated",
  "Ada.Strings.Unbounded": "unbounded_string to_unbounded_string null_unbounded_string",
  "Ada.Exceptions": "exception_occurrence exception_name exception_message exception_information",
  "Ada.Synchronous_Task_Control": "suspension_object suspend_until_true",
  "Ada.Numerics.Elementary_Functions": "sqrt sin cos exp",
};

const MOST_EDITS = 2;

export function contextClauseFix(clause: string, scope: Scope): Fix {
  return { title: `Add ${clause}`, edits: [{ at: scope.contextEnd, text: `${clause}\n` }] };
}

function addClause(clause: string, scope: Scope): Details {
  return { notes: [`Add \`${clause}\` before the unit.`], fixes: [contextClauseFix(clause, scope)] };
}

/** The number of insertions, deletions, changes and swaps of neighbours between two words. */
export function editDistance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= one.length; i++) {
    const row = [i];
    for (let j = 1; j <= other.length; j++) {
      row[j] = Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, rows[i - 1][j - 1] + (one[i - 1] === other[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && one[i - 1] === other[j - 2] && one[i - 2] === other[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[one.length][other.length];
}

export function respelling(name: ast.Identifier, candidates: Iterable<{ readonly name: string }>): Details {
  let best: string | undefined;
  let least = name.key.length < 3 || name.key.length > 80 ? 0 : name.key.length < 8 ? 2 : MOST_EDITS + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.name.length - name.key.length) >= least) continue;
    const distance = editDistance(name.key, candidate.name.toLowerCase());
    if (distance > 0 && distance < least) [best, least] = [candidate.name, distance];
  }
  if (!best) return {};
  return {
    notes: [`Did you mean ${best}?`],
    fixes: [{ title: `Change to ${best}`, edits: [{ at: name, text: best }] }],
  };
}

/** A large program has thousands of names in sight, so only the `wanted` ones are looked up. */
function visibleEntities(
  scope: Scope,
  region: Region | undefined,
  wanted: (key: string, entity: Entity) => boolean,
): Entity[] {
  if (!scope.seeksCures) return [];
  return [...scope.keys(region, wanted)].flatMap((key) =>
    (region ? scope.lookUpIn(region, key) : scope.lookUp(key)).slice(0, 1),
  );
}

function visiblePackages(scope: Scope, region?: Region): Entity[] {
  return visibleEntities(scope, region, (_key, { kind }) => kind === "package" || kind === "generic");
}

function visibleRespelling(name: ast.Identifier, scope: Scope, region?: Region): Details {
  const letters = lettersOf(name.key);
  const mayBeNear = (key: string): boolean =>
    Math.abs(key.length - name.key.length) <= MOST_EDITS && countOfBits(letters ^ lettersOf(key)) <= 2 * MOST_EDITS;
  return respelling(name, visibleEntities(scope, region, mayBeNear));
}

/** A bit for each character that the word holds. One edit changes two of them at most. */
function lettersOf(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % 32);
  return bits;
}

function countOfBits(bits: number): number {
  return bits === 0 ? 0 : 1 + countOfBits(bits & (bits - 1));
}

/** A package in sight, or a child of one, that declares the name. */
function packageDeclaring(
  key: string,
  among: Iterable<Entity>,
  scope: Scope,
  seen = new Set<Entity>(),
): Entity | undefined {
  for (const entity of among) {
    if (entity.kind !== "package" || entity.renames || entity === scope.standard.package || seen.has(entity)) continue;
    seen.add(entity);
    if (scope.lookUpIn(entity, key).some(({ kind }) => kind !== "unknown")) return entity;
    const child = packageDeclaring(key, visiblePackages(scope, entity), scope, seen);
    if (child) return child;
  }
  return undefined;
}

function cureFor(name: ast.Identifier, scope: Scope): Details {
  const home = packageDeclaring(name.key, visiblePackages(scope), scope);
  if (home) {
    const text = `${fullName(home)}.${name.text}`;
    const notes = [`${fullName(home)} declares it. Write ${text}, or add \`use ${fullName(home)};\`.`];
    return { notes, fixes: [{ title: `Change to ${text}`, edits: [{ at: name, text }] }] };
  }
  const usual = Object.keys(USUAL_HOMES).find((unit) => USUAL_HOMES[unit].split(" ").includes(name.key));
  if (usual) return addClause(`with ${usual}; use ${usual};`, scope);
  return visibleRespelling(name, scope);
}

export function reportUndeclared(name: ast.Identifier, scope: Scope): void {
  const details = { rm: "8.3(24)", ...cureFor(name, scope) };
  reportError(scope, "undeclared-name", name, `${name.text} is not declared, or not visible here`, details);
}

export function reportUndeclaredIn(region: Region, name: ast.Identifier, scope: Scope): void {
  const details = { rm: "4.1.3(12)", ...visibleRespelling(name, scope, region) };
  reportError(
    scope,
    "undeclared-name",
    name,
    `${fullName(region)} has no visible declaration of ${name.text}`,
    details,
  );
}

export function reportNoSelector(prefix: Operand, type: Type | undefined, name: ast.Identifier, scope: Scope): void {
  if (!name.key) return;
  if (!type) return reportMisuse(prefix, `a package or an object from which to select ${name.text}`, scope);
  const concurrent = concurrentShapeOf(type);
  const members = [...discriminantsOf(type), ...componentsOf(type), ...(concurrent?.operations ?? [])];
  const hidden = members.find((member) => hasKey(member, name.key));
  if (hidden) {
    const notes =
      concurrent && hidden.kind === "component" && !isPartial(specificOf(type), scope)
        ? ["Only the object's own operations reach its state, and they name it with no prefix."]
        : [];
    const related = [{ at: hidden.at, message: `${hidden.name} is declared here` }];
    return reportError(scope, "undeclared-name", name, `${hidden.name} is private to ${typeName(type)}`, {
      notes,
      related,
      rm: "8.2(5)",
    });
  }
  const what = concurrent ? (concurrent.kind === "task" ? "entry" : "operation") : "component";
  const whose = concurrent?.single ? type.name : `${excerpt(prefix.at)}, of type ${typeName(type)},`;
  const details = { rm: "4.1.3(7)", ...respelling(name, [...members, ...specificOf(type).primitives]) };
  reportError(scope, "undeclared-name", name, `${whose} has no ${what} ${name.text}`, details);
}
