// The code generator's public face: a checked partition becomes JavaScript, and that becomes a program for the kernel.
import { hashSources } from "../../../runtime/src/kernel";
import type { Expression, Partition, Type } from "../semantics/model";
import { isReadAsUtf8 } from "../syntax/encodings";
import { scalarPolicy } from "./composites/initialization";
import { Compilation, type DataFile, type GenerateOptions } from "./core/compilation";
import { Context } from "./core/context";
import { guardLibrary } from "./core/library-wall";
import { Activation, withTemporaries } from "./core/masters";
import { quoted, type Statements } from "./core/text";
import { declarationsOf } from "./declarations/declarations";
import { type Stub, stubs } from "./declarations/stubs";
import { value } from "./expressions/expression";
import type { GeneratedProgram } from "./loading";
import { callStatement } from "./subprograms/calls";
import { notePolicy } from "./subprograms/policies";
import { configurationOf } from "./tasking/configuration";
import { concurrentTypes } from "./tasking/objects";
import { surveyAborts } from "./watching/abort-points";
import { surveyEndlessWaits } from "./watching/endless-waits";
import { programFacts } from "./watching/facts";
import { watchesAll } from "./watching/privacy";
import { surveyValueUses } from "./watching/value-uses";
import { surveyVariables } from "./watching/variable-survey";

export type { DataFile, GenerateOptions, Stub };
export type { Context, Scope } from "./core/context";
export type { BodyDescription, Instrumentation } from "./core/instrumentation";
export { fieldOf } from "./composites/fields";
export { type GeneratedProgram, loadProgram } from "./loading";

export interface Generated extends GeneratedProgram {
  /** What stands in for foreign code and devices. Whatever is said of the program assumes these. */
  readonly stubs: readonly Stub[];
}

export function generate(partition: Partition, options: GenerateOptions = {}): Generated {
  const program = new Compilation(options, new Set(partition.units.map(({ name }) => name.toLowerCase())));
  guardLibrary(program, partition);
  if (options.races) survey(program, partition);
  const cx = new Context(program, program.newRoutine(), partition.main.at);
  cx.routine.mayBlock();
  if (options.races && !options.debug && !options.states) hoistOutermostFunctions(cx, partition);
  const body = program.finish(surroundings(program, partition) + environmentTask(cx, partition));
  const { routine } = cx;
  const main = routine.hoisted
    ? `var k;\n${routine.declarations()}${program.finish(routine.hoisted.join(""))}return function* main(kernel) {\nk = kernel;\n`
    : `return function* main(k) {\n${routine.declarations()}`;
  return {
    code: `${program.constantDeclarations()}${main}${body}};\n`,
    sites: program.sites,
    facts: watchesAll(program) ? program.table(programFacts) : undefined,
    configuration: configurationOf(partition, program),
    sourceHash: hashSources([
      ...partition.files.map(({ syntax }) => syntax.source.text),
      ...(options.dataFiles ?? []).map(({ name, bytes }) => `${name} ${bytes}`),
    ]),
    refusals: program.refusals,
    stubs: [...program.table(stubs).values()],
  };
}

function survey(program: Compilation, partition: Partition): void {
  if (!watchesAll(program)) return surveyVariables(program, partition);
  surveyValueUses(program, partition);
  surveyEndlessWaits(program, partition);
  surveyAborts(program, partition);
}

function surroundings(program: Compilation, { main }: Partition): Statements {
  const files = (program.options.dataFiles ?? []).map(({ name, bytes }) => `[${quoted(name)}, ${quoted(bytes)}]`);
  const encodesLatin1 = isReadAsUtf8(main.at.source);
  if (files.length === 0 && !encodesLatin1) return "";
  return `surround(k, ${program.constant(`new Surroundings(new Map([${files.join(", ")}]), ${encodesLatin1})`)});\n`;
}

/**
 * The explorer runs a program thousands of times, one run after the other. V8 gives each new generator function a
 * long-lived map, which would keep every run alive until a full collection.
 */
function hoistOutermostFunctions(cx: Context, { main }: Partition): void {
  cx.routine.hoisted = [];
  cx.program.routine(cx.name(main)).hoisted = [];
}

/** RM 10.2(9-12). */
function environmentTask(cx: Context, { units, main, configuration }: Partition): Statements {
  for (const pragma of configuration) if (pragma.name === "assertion_policy") notePolicy(cx, pragma);
  cx.program.table(scalarPolicy).normalized = configuration.some(({ name }) =>
    /^(normalize|initialize)_scalars$/.test(name),
  );
  const anchor = cx.program.anchor(cx.program, cx.with({ predefined: true }));
  const elaborations = units.map(({ declaration }) => {
    const unit = cx.with({ activation: new Activation(cx.program), at: declaration.at });
    return declarationsOf(unit, [declaration]) + unit.activation.implicitBodies(unit);
  });
  const operands = main.parameters.flatMap(({ initial }) => (initial ? [{ value: initial, defaulted: true }] : []));
  const call = { at: main.at, callee: { kind: "subprogram", subprogram: main }, arguments: operands } as const;
  const run = withTemporaries(cx, (inner) => callStatement(inner, call));
  return cx.master.within(
    cx,
    "k.environment.body",
    `${anchor}${elaborations.join("")}if (k.libraryElaborated()) yield;\n${run}`,
  );
}

/**
 * An expression that is compiled after the program, for a direct `eval` at the place of `cx`. It gives a function of
 * no parameters, which is a generator if the evaluation needs to be one.
 */
export function compileWatch(cx: Context, expression: Expression): string {
  const { program } = cx;
  const routine = program.newRoutine();
  const known = program.refusals.length;
  const text = program.extend(() => {
    const body = withTemporaries(cx.inRoutine(routine), (inner) => `return ${value(inner, expression)};\n`);
    return `return function${program.ifYields(routine, "*")} () {\n${routine.declarations()}${body}};\n`;
  });
  const [refusal] = program.refusals.splice(known);
  if (refusal) throw new Error(refusal.message);
  return `(() => {\n${text}})()`;
}

/** The task or protected type whose descriptor, in the kernel, has that `typeIndex`. */
export function concurrentTypeAt(cx: Context, typeIndex: number): Type {
  return cx.program.table(concurrentTypes)[typeIndex];
}
