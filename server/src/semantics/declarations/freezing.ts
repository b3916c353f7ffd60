/** An extension fixes the dispatching operations of its ancestors (RM 3.9.2(13), 13.14(7)). */
import type * as model from "../model";
import type { Place } from "../visibility/place";

const firstExtensions = new WeakMap<model.Type, model.Type>();

export function noteRecordExtension(extension: model.Type): void {
  for (const ancestor of [extension.parent?.type, ...extension.progenitors]) {
    const isNeighbour = ancestor?.owner === extension.owner && ancestor?.at.source === extension.at.source;
    if (ancestor && isNeighbour && !firstExtensions.has(ancestor)) firstExtensions.set(ancestor, extension);
  }
}

export function checkNotFrozen(type: model.Type, operation: model.Subprogram, place: Place): void {
  const extension = firstExtensions.get(type);
  if (!extension || !operation.syntax) return;
  place.report({
    code: "illegal-declaration",
    severity: "error",
    at: operation.at,
    message: `${operation.name} comes too late to be an operation of ${type.name}: move it above type ${extension.name}`,
    related: [{ at: extension.at, message: `${extension.name} inherits the operations here` }],
    rm: "3.9.2(13)",
  });
}
