/** Gives an identity to each task or protected object that can be named statically, so that two calls can be compared. */
import type { Expression, ObjectEntity, Type } from "../model";

export interface Target {
  /** The object that it is, is a part of, or is designated by. */
  readonly root: ObjectEntity;
  /** The components and static indexes that lead from the root to it. */
  readonly path: string;
  readonly name: string;
  readonly type: Type;
}

const known = new WeakMap<ObjectEntity, Map<string, Target>>();

export const targets = {
  /** Undefined when the object is chosen at run time. An access value stands for what it designates. */
  of(name: Expression, type: Type): Target | undefined {
    let path = "";
    for (let part: Expression | undefined = name; part; part = innerNameOf(part)) {
      if (part.kind === "component") path = `.${part.component.name}${path}`;
      if (part.kind === "index") {
        if (part.indexes.some(({ value }) => typeof value !== "bigint")) return undefined;
        path = `(${part.indexes.map(({ value }) => value).join(", ")})${path}`;
      }
      if (part.kind === "object" && !innerNameOf(part)) return targets.intern(part.object, path, type);
    }
    return undefined;
  },

  intern(root: ObjectEntity, path: string, type: Type): Target {
    const paths = known.get(root) ?? new Map<string, Target>();
    const target = paths.get(path) ?? { root, path, name: root.name + path.replaceAll("(", " ("), type };
    known.set(root, paths.set(path, target));
    return target;
  },
};

const ACCESS_ATTRIBUTES = new Set(["access", "unchecked_access", "unrestricted_access"]);

export function isAccessAttribute(name: string): boolean {
  return ACCESS_ATTRIBUTES.has(name);
}

function innerNameOf(name: Expression): Expression | undefined {
  switch (name.kind) {
    case "component":
    case "index":
      return name.prefix;
    case "dereference":
      return isFixed(name.prefix) ? name.prefix : undefined;
    case "conversion":
    case "qualified":
      return name.operand;
    case "attribute":
      return isAccessAttribute(name.name) && name.prefix.kind === "value" ? name.prefix.expression : undefined;
    case "object": {
      const { renames, constant, initial, role } = name.object;
      return renames ?? (constant && role === "declared" && initial?.kind === "attribute" ? initial : undefined);
    }
    default:
      return undefined;
  }
}

/** An access value that always designates the same object. */
function isFixed(pointer: Expression): boolean {
  return pointer.kind === "object" ? pointer.object.constant : pointer.kind === "attribute";
}
