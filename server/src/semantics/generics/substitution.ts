/**
 * Copies a resolved generic unit, with its formals replaced (RM 12.3(13, 14)).
 *
 * The copy is structural: the model is plain data. What the generic declares is copied once, and all else is shared,
 * so that each name keeps the meaning that it had in the generic. Bodies are copied only when they are asked for.
 */
import { classWideOf, type Draft } from "../declarations/build";
import { inheritFromActual } from "../declarations/inheritance";
import { isUndeclared, markUndeclared } from "../declarations/primitives";
import { isCompletedInBody, markCompletedInBody } from "../declarations/subprograms";
import type * as model from "../model";
import { descendsFromFormal, isWithin, parentOf } from "../queries";
import { constantValue, staticValueInInstance } from "../static";
import type { Compilation } from "../visibility/compilation";
import { detachParts, Part, partsOf } from "../visibility/part";

export type Owned = model.Entity | model.Type;
type Fields = Record<string, unknown>;

export function isOwned(node: object): node is Owned {
  return "owner" in node;
}

/** How each generic and instance that is itself a copy came about. */
const copiedGenerics = new WeakMap<model.Generic, { original: model.Generic; substitution: Substitution }>();
const childMakers = new WeakMap<model.Instance, (child: model.Generic) => model.Generic>();

export class Substitution {
  private readonly copies = new Map<object, object>();
  /** Copying that is put off, which keeps the recursion as shallow as the text. */
  private readonly agenda: (() => void)[] = [];
  /** Each copies a completion, and says whether its original was there yet. */
  private completions: (() => boolean)[] = [];
  /** Expressions and objects, each after its parts. */
  private readonly toEvaluate: (model.Expression | model.ObjectEntity)[] = [];
  private readonly derivedFromFormals: model.Type[] = [];

  constructor(
    private readonly generic: model.Generic,
    /** The unit that holds the instance. */
    private readonly compilation: Compilation,
  ) {}

  /** Makes `replacement` stand for `original` in all that is copied from now on. */
  replace(original: object, replacement: object): void {
    this.copies.set(original, replacement);
  }

  replaces(original: object): boolean {
    return this.copies.has(original);
  }

  apply<Node>(node: Node): Node {
    const copy = this.copy(node);
    this.settle();
    return copy;
  }

  /** Copies the generic's unit into `unit`, which has stood for it while the formals were matched. */
  fillUnit(unit: model.Package | model.Subprogram): void {
    const own = { name: unit.name, at: unit.at, owner: unit.owner, private: unit.private };
    this.fillOwned(this.generic.template, Object.assign(unit, this.generic.template));
    Object.assign(unit, own);
    this.settle();
  }

  /** Copies the completions that lie in the body of `generic`, which is this substitution's or one inside it. */
  copyBodyOf(generic: model.Generic): void {
    const copied = copiedGenerics.get(generic);
    if (copied) copied.substitution.copyBodyOf(copied.original);
    else this.compilation.requireBodyOf(generic);
    this.copyCompletions();
  }

  private copyCompletions(): void {
    const missing: (() => boolean)[] = [];
    while (this.completions.length > 0) {
      const { completions } = this;
      this.completions = [];
      for (const complete of completions) if (!complete()) missing.push(complete);
      this.settle();
    }
    this.completions = missing;
  }

  /** The children of a generic are declared in each of its instances (RM 10.1.1(19)). */
  offerChildrenTo(instance: model.Instance): void {
    childMakers.set(instance, (child) => this.apply(child));
  }

  private settle(): void {
    for (const step of this.agenda) step();
    this.agenda.length = 0;
    for (const node of this.toEvaluate.splice(0)) {
      if (isOwned(node)) node.value = constantValue(node);
      else (node as Draft<model.Expression>).value = staticValueInInstance(node);
    }
    for (const type of this.derivedFromFormals.splice(0)) {
      const parts = type.owner && partsOf(type.owner);
      inheritFromActual(type, type.firstSubtype.private ? parts?.private : parts?.visible);
    }
  }

  private copy<Node>(node: Node): Node {
    return typeof node === "object" && node !== null ? (this.copyObject(node) as Node) : node;
  }

  private copyObject(node: object): object {
    if (Array.isArray(node)) return this.copyArray(node);
    const known = this.copies.get(node);
    if (known) return known;
    const owned = isOwned(node);
    if (owned && !isWithin(node, this.generic)) return node;
    this.compilation.copyBudget.spend(this.copies.size);
    if (owned) return this.copyOwned(node);
    if (node instanceof Map) return node.size === 0 ? node : this.copyMap(node);
    if ("numerator" in node) return node;
    const copy = { ...node };
    this.copies.set(node, copy);
    this.copyFields(copy);
    this.finish(node, copy);
    return copy;
  }

  private copyArray(items: readonly unknown[]): unknown[] {
    const copy = items.slice();
    for (let index = 0; index < copy.length; index++) copy[index] = this.copy(copy[index]);
    return copy;
  }

  private copyMap(map: ReadonlyMap<unknown, unknown>): Map<unknown, unknown> {
    return new Map([...map].map(([key, value]) => [key, this.copy(value)]));
  }

  /** Replaces the fields of a shallow copy by their copies, but for those that wait for the generic's body. */
  private copyFields(copy: object): void {
    const fields = copy as Fields;
    for (const key in fields) {
      const value = fields[key];
      if (typeof value !== "object" || value === null || key === "at" || key === "syntax") continue;
      if (key === "implementation") fields[key] = { kind: "pending" };
      else if (key === "body" && (fields.kind === "package" || fields.kind === "task" || fields.kind === "protected"))
        fields[key] = undefined;
      else if (key === "primitives") this.copyLater(fields, key, value);
      else fields[key] = this.copyObject(value);
    }
  }

  /** A closure in the loop above would cost an allocation for every field. */
  private copyLater(fields: Fields, key: string, value: object): void {
    this.agenda.push(() => (fields[key] = this.copy(value)));
  }

  /** What copying the fields leaves to do for a node that is no entity. */
  private finish(node: object, copy: object): void {
    const { kind } = node as Fields;
    if (kind === "instance") this.finishInstance(node as model.Instance, copy as Draft<model.Instance>);
    else if (kind === "task" || kind === "protected")
      this.awaitBody(node as model.ConcurrentShape, copy as model.ConcurrentShape);
    else if (isUnevaluatedExpression(copy)) this.toEvaluate.push(copy);
  }

  private finishInstance(instance: model.Instance, copy: Draft<model.Instance>): void {
    copy.body = () =>
      this.compilation.copyBudget.bodyOf(copy, () => {
        const body = instance.body();
        this.copyCompletions();
        return this.apply(body);
      });
    const makeChild = childMakers.get(instance);
    if (makeChild) childMakers.set(copy, (child) => this.apply(makeChild(child)));
  }

  private awaitBody<Unit extends model.Package | model.ConcurrentShape>(original: Unit, copy: Unit): void {
    this.completions.push(() => (copy.body = this.copy(original.body)) !== undefined);
  }

  private copyOwned(original: Owned): object {
    const root = original.kind === "type" && original.shape.kind === "classWide" ? original.shape.root : undefined;
    const replacement = root?.formal ? (this.copies.get(root) as model.Type | undefined) : undefined;
    // A formal type of a formal package is copied, not replaced, and so is its class.
    if (replacement && replacement.classWide !== original) return classWideOf(replacement);
    const copy = shallowCopyOf(original);
    this.copies.set(original, copy);
    this.fillOwned(original, copy);
    return copy;
  }

  /** `copy` is a shallow one. */
  private fillOwned(original: Owned, copy: Owned): void {
    if (isRegion(copy)) detachParts(copy);
    this.copyFields(copy);
    if (original.kind === "subprogram" && copy.kind === "subprogram") this.fillSubprogram(original, copy);
    else if (original.kind === "type" && copy.kind === "type") this.fillType(original, copy);
    else if (copy.kind === "object") {
      if (copy.role === "declared" && copy.constant && copy.value === undefined) this.toEvaluate.push(copy);
    } else if (original.kind === "package" && copy.kind === "package") {
      this.awaitBody(original, copy);
      this.copyParts(original, copy);
    } else if (original.kind === "generic" && copy.kind === "generic") {
      copiedGenerics.set(copy, { original, substitution: this });
      this.copyParts(original, copy);
    } else if (original.kind === "concurrentUnit" && copy.kind === "concurrentUnit") this.copyParts(original, copy);
  }

  private fillSubprogram(original: model.Subprogram, copy: model.Subprogram): void {
    if (isUndeclared(original)) markUndeclared(copy);
    const { implementation } = original;
    if (implementation.kind !== "pending" && !isCompletedInBody(implementation)) {
      this.agenda.push(() => (copy.implementation = this.copy(implementation)));
      return;
    }
    this.completions.push(() => {
      if (original.implementation.kind === "pending") return false;
      copy.implementation = this.copy(original.implementation);
      markCompletedInBody(copy.implementation);
      return true;
    });
  }

  private fillType(original: model.Type, copy: model.Type): void {
    const parent = parentOf(original);
    const ancestors = [...(parent ? [parent] : []), ...original.progenitors];
    if (!original.formal && ancestors.some(descendsFromFormal)) this.derivedFromFormals.push(copy);
    if (original.shape.kind !== "incomplete" || original.formal) return;
    // The generic's body has the full declaration (RM 3.10.1(3)).
    this.completions.push(() => {
      if (original.shape.kind === "incomplete") return false;
      const { firstSubtype } = copy;
      this.fillOwned(original, Object.assign(copy, original));
      this.fillOwned(original.firstSubtype, Object.assign(firstSubtype, original.firstSubtype));
      return true;
    });
  }

  private copyParts(original: model.Region, copy: model.Region): void {
    const [from, to] = [partsOf(original), partsOf(copy)];
    this.agenda.push(() => {
      for (const key of ["formal", "visible", "private"] as const) {
        const part = from[key];
        if (part) to[key] = this.copyPart(part, copy);
      }
    });
  }

  private copyPart(part: Part, region: model.Region): Part {
    const copy = new Part(region, part.kind);
    for (const [key, entities] of part.names) copy.names.set(key, this.copy(entities));
    copy.declaresUnknown = part.declaresUnknown;
    return copy;
  }
}

/** A spread is quick only where it meets few shapes of object, so each common kind has its own. */
function shallowCopyOf(original: Owned): Owned {
  if (original.kind === "object") return { ...original };
  if (original.kind === "subprogram") return { ...original };
  if (original.kind === "subtype") return { ...original };
  return { ...original };
}

function isRegion(node: Owned): node is model.Region {
  return (
    node.kind === "package" || node.kind === "subprogram" || node.kind === "generic" || node.kind === "concurrentUnit"
  );
}

function isUnevaluatedExpression(node: object): node is model.Expression {
  const { kind, type, value } = node as Fields;
  return value === undefined && type !== undefined && typeof kind === "string" && MAY_BE_STATIC.has(kind);
}

const MAY_BE_STATIC = new Set([
  "object",
  "operator",
  "shortCircuit",
  "membership",
  "conversion",
  "qualified",
  "attribute",
  "if",
  "case",
  "call",
]);

/** The generic as it was written, of which `generic` may be a copy. */
export function writtenGenericOf(generic: model.Generic): model.Generic {
  const copied = copiedGenerics.get(generic);
  return copied ? writtenGenericOf(copied.original) : generic;
}

/** `findChild` gives the visible child, if any, of a library unit. */
export function childOfInstance(
  instance: model.Instance,
  findChild: (parent: model.Region) => model.Entity | undefined,
): model.Entity | undefined {
  const written = findChild(writtenGenericOf(instance.generic).template);
  if (written?.kind === "unknown") return written;
  const childOf = (generic: model.Generic): model.Generic | undefined => {
    const copied = copiedGenerics.get(generic);
    if (copied) return copied.substitution.apply(childOf(copied.original));
    const child = findChild(generic.template);
    return child?.kind === "generic" ? child : undefined;
  };
  const child = childOf(instance.generic);
  return child && childMakers.get(instance)?.(child);
}
