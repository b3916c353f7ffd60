// The wall around the predefined library. A built-in body trusts the types of its parameters, so only the shipped
// declarations may name one, and no unit of the program may change or see what those types are.
import type { Entity, Partition, Subprogram, Unit } from "../../semantics/model";
import { fullName, isNamed } from "../../semantics/queries";
import type { Compilation } from "./compilation";

/** Units under several roots share these, so they cannot be private. */
const INTERNAL_NAMES = ["system.runtime_handle", "system.random_sources"];

/** The External_Name of an intrinsic subprogram, if the shipped library wrote it. */
export function libraryKeyOf({ implementation, aspects }: Subprogram): string | undefined {
  const shipped = ["import", "external_name"].every((key) => aspects.get(key)?.at.source.predefined);
  return shipped && implementation.kind === "intrinsic" ? implementation.key : undefined;
}

function isShipped({ syntax }: Unit): boolean {
  return syntax.source.predefined;
}

function hasPrivatePart({ declaration }: Unit): boolean {
  const unit =
    declaration.kind === "generic"
      ? declaration.generic.template
      : declaration.kind === "package"
        ? declaration.package
        : undefined;
  return unit?.kind === "package" && unit.privatePart.length > 0;
}

export function guardLibrary(program: Compilation, { units, files }: Partition): void {
  const declarations = new Map(units.toReversed().map((unit) => [unit.name.toLowerCase(), unit]));
  const ancestorsOf = (name: string): Unit[] =>
    [...name.matchAll(/\./g)].flatMap(({ index }) => declarations.get(name.slice(0, index).toLowerCase()) ?? []);

  for (const unit of units) {
    if (isShipped(unit)) {
      const needed = [...ancestorsOf(unit.name), ...unit.withs.flatMap((each) => each.unit ?? [])];
      for (const own of needed.filter((each) => !isShipped(each)))
        program.refuse(
          own.declaration.at,
          `${own.name} in place of the predefined unit, as ${unit.name} is built on that one`,
        );
    } else {
      // System hides only that an address is a number.
      const seen = ancestorsOf(unit.name).find(
        (each) => isShipped(each) && each.name !== "System" && hasPrivatePart(each),
      );
      if (seen)
        program.refuse(
          unit.declaration.at,
          `${unit.name}, which would see the private part of the predefined ${seen.name}`,
        );
    }
  }

  for (const { at, entity } of files.flatMap(({ references }) => references)) {
    if (at.source.predefined || !entity.at.source.predefined) continue;
    const isInternal = INTERNAL_NAMES.some((name) => isNamed(entity, name)) || isPrivateUnit(entity);
    if (isInternal) program.refuse(at, `a use of ${fullName(entity)}, which only the predefined library may name`);
  }

  function isPrivateUnit(entity: Entity): boolean {
    return (
      (entity.kind === "package" || entity.kind === "generic") &&
      declarations.get(fullName(entity).toLowerCase())?.syntax.private === true
    );
  }
}
