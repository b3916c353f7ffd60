// Unchecked unions (RM B.3.3). An object holds one variant at a time, and turns into another when that is named.
//
// `$bytes` keeps the storage as it last was, for the bits that the current variant does not cover. It is never
// changed in place, so copies share it.
import type { Type } from "../../semantics/model";
import { aspectOf, componentsOf } from "../../semantics/queries";
import { type Field, fieldOf, isInVariant, presence, selectorsOf } from "../composites/fields";
import { typeOperation } from "../composites/operations";
import type { Context } from "../core/context";
import { type Code, quoted, require, statementsOf, whole } from "../core/text";
import { decoded, extentOfField, isPlainData, storageWith } from "./bits";

export function isUnion(type: Type): boolean {
  return aspectOf(type, "unchecked_union") !== undefined;
}

/** Makes sure that the union `object` has the component. */
export function selectVariant(cx: Context, object: Code, type: Type, component: Field, site: Code): Code {
  const present = presence(cx, object, component);
  if (present === "true") return "";
  if (!isPlainData(type.firstSubtype)) {
    const message = `${component.name} is in another variant of an unchecked union that holds more than scalars`;
    return require(present, `k.erroneous(${quoted(message)}, "11.5(26)", ${site})`);
  }
  const turn = typeOperation(cx, type, `as$${fieldOf(component)}`, ["item"], (inner) => {
    const storage = `const storage = ${storageWith(inner, "item", type.firstSubtype)};\nitem.$bytes = storage;\n`;
    const discriminants = selectorsOf(component).map(
      ([discriminant, position]) => `item.${fieldOf(discriminant)} = ${whole(position)}`,
    );
    const parts = componentsOf(type)
      .filter(isInVariant)
      .map((field) => {
        const part = decoded(inner, field.subtype, extentOfField(type, field, "storage", "0"));
        return `if (${presence(inner, "item", field)}) item.${fieldOf(field)} = ${part};\n`;
      });
    // Races are found component by component, so one between two variants would be missed.
    const doubt = cx.program.options.races
      ? `k.approximation = "the program uses two variants of an unchecked union"`
      : "";
    return storage + statementsOf(doubt, ...discriminants) + parts.join("");
  });
  return require(present, `${turn.name}(${object})`);
}
