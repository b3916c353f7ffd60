/** Turns an effect into what it leads to: the bodies that it may run, and the facts that it makes true by itself. */
import type { Span } from "../../syntax/source";
import { Memo } from "../incremental/memo";
import type { AnalyzedFile, Callee, Entity, Expression, Subprogram, SubprogramBody, SubprogramCallee } from "../model";
import { aspectOf, isAnonymousAccess } from "../queries";
import type { WorkspaceApi } from "../workspace-api";
import { designatedBy, designatesSubprograms, holderOf, type Holder } from "./access-values";
import { filesNaming, homeFilesOf } from "./clients";
import { leadingEffectsOf, type Effect } from "./effects";
import { Focus } from "./focus";
import { actualsCalledBy, isLanguageDefined, languageDefinedEffectOf } from "./language-defined";
import { renamedCalleeOf } from "./names";
import { overridersOf } from "./overriders";
import { targets, type Target } from "./targets";

/** A target means that the task or protected object is called from outside. */
export type Fact = "blocks" | "io" | "currentTask" | "unknown" | Target;

/** How a call comes to its callee. */
export type Route = "named" | "dispatching" | "access" | { readonly purpose: string };

export interface Step {
  readonly at: Span;
  readonly route: Route;
  /** Absent for a statement that blocks by itself, which `what` describes. */
  readonly callee?: Subprogram;
  readonly what?: string;
  readonly facts: readonly Fact[];
  readonly body?: SubprogramBody;
  readonly arguments: readonly Expression[];
}

type CallEffect = Extract<Effect, { kind: "call" }>;

const overriders = new Memo<Subprogram, readonly Subprogram[]>();
const designated = new Memo<Expression, readonly SubprogramCallee[]>();
const storingFiles = new Memo<Holder, readonly AnalyzedFile[]>();

export class StepFinder {
  readonly targets = targets;
  /** Whether to look for what a dispatching call, or one through an access value, may run. */
  protected guesses = true;

  constructor(
    private readonly workspace: WorkspaceApi,
    /** The file under analysis, which tells of more types and access values than can be found by name. */
    protected readonly file: AnalyzedFile,
  ) {}

  /** Comes before any use of what has been kept. */
  protected takeFocus(): Focus {
    return Focus.on(this.file, this.workspace);
  }

  stepsOf(effect: Effect): Step[] {
    const { at } = effect;
    if (effect.kind === "blocks") return [{ at, route: "named", what: effect.what, facts: ["blocks"], arguments: [] }];
    if (effect.kind === "call" && effect.cancellable) return [];
    if (effect.kind === "call") return this.stepsOfCall(effect, effect.callee);
    if (effect.callee.kind !== "subprogram") return [];
    const { subprogram, target } = renamedCalleeOf(effect.callee);
    const what = `requeues on ${subprogram.name}`;
    return [
      { at, route: "named", callee: subprogram, what, facts: this.targetFacts(subprogram, target), arguments: [] },
    ];
  }

  /** The step that a call of `callee` takes, through renamings and inheritance. */
  stepTo(callee: SubprogramCallee, at: Span, route: Route, values: readonly Expression[]): Step[] {
    let { subprogram, target } = callee;
    for (const seen = new Set<Subprogram>(); !seen.has(subprogram);) {
      seen.add(subprogram);
      if (!isLanguageDefined(subprogram)) this.workspace.complete(subprogram);
      const { implementation, implementedBy, overriddenBy } = subprogram;
      if (implementedBy) target ??= values.at(0);
      if (implementation.kind === "inherited") subprogram = overriddenBy ?? implementedBy ?? implementation.from;
      else if (implementation.kind === "negation") subprogram = implementation.of;
      else if (implementation.kind === "renaming") {
        const renamed = implementation.target;
        if (renamed.kind !== "subprogram") {
          return this.stepsOfCall(
            { kind: "call", at, callee: renamed, arguments: values, dispatching: false },
            renamed,
          );
        }
        subprogram = renamed.subprogram;
        target = renamed.target ?? target;
      }
    }
    const facts = this.targetFacts(subprogram, target);
    const { implementation } = subprogram;
    let body: SubprogramBody | undefined;
    if (subprogram.form === "entry") facts.push("blocks");
    else if (isLanguageDefined(subprogram))
      facts.push(...[languageDefinedEffectOf(subprogram)].filter((fact) => !!fact));
    else if (implementation.kind === "body") body = implementation.body;
    else facts.push(subprogram.aspects.get("synchronization")?.word === "by_entry" ? "blocks" : "unknown");
    return [{ at, route, callee: subprogram, facts, body, arguments: values }];
  }

  private stepsOfCall(call: CallEffect, callee: Callee): Step[] {
    const { at, arguments: values, purpose } = call;
    const unknown: Step = { at, route: "named", facts: ["unknown"], arguments: [] };
    if (callee.kind === "unknown") return [unknown];
    if (callee.kind === "access") {
      return [...(isPassedIn(callee.pointer) ? [] : this.stepsThrough(callee.pointer, at, values)), unknown];
    }
    if (callee.kind === "attribute") {
      const specified = aspectOf(callee.subtype, callee.name)?.entities ?? [];
      return this.implicitSteps(specified, at, `for its '${callee.name} attribute`, values);
    }
    if (callee.kind !== "subprogram") return [];
    const steps = this.stepTo(callee, at, purpose ? { purpose } : "named", values);
    const [called] = steps.map((step) => step.callee);
    if (called && isLanguageDefined(called)) {
      steps.push(...this.implicitSteps(actualsCalledBy(called), at, `from ${called.name}`, []));
    }
    if (call.dispatching && !this.guesses) steps.push(unknown);
    else if (call.dispatching) {
      for (const subprogram of this.overridersOf(renamedCalleeOf(callee).subprogram)) {
        steps.push(...this.stepTo({ ...callee, subprogram }, at, "dispatching", values));
      }
    }
    const passed = values.filter(
      (value, index) =>
        designatesSubprograms(value.type) && !isPassedIn(value) && steps.some((step) => this.callsBack(step, index)),
    );
    return [...steps, ...passed.flatMap((value) => this.stepsThrough(value, at, []))];
  }

  private implicitSteps(called: readonly Entity[], at: Span, purpose: string, values: readonly Expression[]): Step[] {
    return called.flatMap((subprogram) =>
      subprogram.kind === "subprogram" ? this.stepTo({ kind: "subprogram", subprogram }, at, { purpose }, values) : [],
    );
  }

  private overridersOf(operation: Subprogram): readonly Subprogram[] {
    const focus = this.takeFocus();
    return overriders.get(operation, () => overridersOf(operation, focus.filesAbout(operation), this.workspace));
  }

  private stepsThrough(pointer: Expression, at: Span, values: readonly Expression[]): Step[] {
    if (!this.guesses && pointer.kind !== "attribute")
      return [{ at, route: "access", facts: ["unknown"], arguments: [] }];
    const { workspace } = this;
    const focus = this.takeFocus();
    const filesFor = (holder: Holder): AnalyzedFile[] => {
      const { source } = pointer.at;
      const own = source.predefined ? [] : [workspace.analyze(source.path)];
      const storing = storingFiles.get(holder, () => filesStoringIn(holder, workspace));
      return [...new Set([...own, ...storing, ...focus.filesAbout(holder)])];
    };
    return designated
      .get(pointer, () => designatedBy(pointer, filesFor))
      .flatMap((callee) => this.stepTo(callee, at, "access", values));
  }

  private targetFacts({ concurrentType }: Subprogram, name: Expression | undefined): Fact[] {
    if (!concurrentType) return [];
    // An internal call stays within its protected action, but one on a task's entry is a call like any other.
    const self = concurrentType.shape.kind === "task" ? concurrentType.currentInstance : undefined;
    const target = name ? targets.of(name, concurrentType) : self && targets.intern(self, "", concurrentType);
    return target ? [target] : [];
  }

  /** Whether the callee calls the subprogram that it is given as that argument, itself or by passing it on. */
  private callsBack(first: Step, firstIndex: number): boolean {
    const seen = new Set<unknown>();
    const pending = [{ step: first, index: firstIndex }];
    for (const { step, index } of pending) {
      const parameters = step.callee?.parameters ?? [];
      const parameter = parameters[index + parameters.length - step.arguments.length];
      if (!parameter || seen.has(parameter)) continue;
      seen.add(parameter);
      // An access parameter cannot be kept, so calling it is all that it is good for.
      if (!step.body && isAnonymousAccess(parameter.subtype.type)) return true;
      for (const effect of step.body ? leadingEffectsOf(step.body) : []) {
        if (effect.kind !== "call") continue;
        const { callee, at, arguments: values } = effect;
        if (callee.kind === "access" && holderOf(callee.pointer) === parameter) return true;
        const position = values.findIndex((value) => holderOf(value) === parameter);
        if (position < 0 || callee.kind !== "subprogram") continue;
        for (const next of this.stepTo(callee, at, "named", values)) pending.push({ step: next, index: position });
      }
    }
    return false;
  }
}

function filesStoringIn(holder: Holder, workspace: WorkspaceApi): AnalyzedFile[] {
  const named = holder.kind === "object" && holder.role === "parameter" && holder.owner ? holder.owner : holder;
  const clients = isLanguageDefined(named) ? [] : filesNaming(named, workspace, { also: "'\\s*(un\\w+_)?access\\b" });
  return [...homeFilesOf(named, workspace), ...clients];
}

/** Whether a caller may see the fact as another, or not at all. */
export function isScoped(fact: Fact): boolean {
  if (typeof fact === "string") return false;
  const { role, owner } = fact.root;
  return role === "currentInstance" || role === "parameter" || owner?.kind === "subprogram";
}

/** A call on a parameter is a call on its argument; one on the callee's own object or locals is no news outside. */
export function seenFromCaller(fact: Fact, { callee, arguments: values }: Step): Fact | undefined {
  if (typeof fact === "string" || !callee) return fact;
  const { root, path, type } = fact;
  if (root.role === "currentInstance") return root.subtype.type === callee.concurrentType ? undefined : fact;
  const index = callee.parameters.indexOf(root);
  if (index < 0) return root.owner === callee ? undefined : fact;
  const argument = values[index + values.length - callee.parameters.length];
  return argument && !path ? targets.of(argument, type) : undefined;
}

/**
 * What a subprogram does with such a value is charged to each caller that passes one, so that callers do not taint
 * each other. A protected operation answers for all its callers, as the protected action is its own.
 */
function isPassedIn(pointer: Expression): boolean {
  const holder = holderOf(pointer);
  if (holder?.kind !== "object" || holder.role !== "parameter") return false;
  return holder.owner?.kind === "subprogram" && !holder.owner.concurrentType;
}
