/** The common attributes of project files. Each release of GPRbuild adds others, so an unknown name is no mistake. */
import { editDistance } from "../../../expressions/suggestions";

export type Kind = "string" | "list";

export interface KnownAttribute {
  readonly name: string;
  readonly kind: Kind;
}

function ofKind(kind: Kind, names: string): [string, KnownAttribute][] {
  return names.split(/\s+/).map((name) => [name.toLowerCase(), { name, kind }]);
}

/** By package; the project's own are under the empty name. */
const KNOWN = new Map([
  [
    "",
    new Map([
      ...ofKind("list", "Source_Dirs Source_Files Main Languages Excluded_Source_Dirs Excluded_Source_Files"),
      ...ofKind("list", "Project_Files"),
      ...ofKind("string", "Object_Dir Exec_Dir Source_List_File Library_Name Library_Dir Library_Kind"),
    ]),
  ],
  ["naming", new Map(ofKind("string", "Spec_Suffix Body_Suffix Separate_Suffix Dot_Replacement Spec Body"))],
  [
    "compiler",
    new Map([...ofKind("list", "Default_Switches Switches"), ...ofKind("string", "Local_Configuration_Pragmas")]),
  ],
  [
    "builder",
    new Map([...ofKind("list", "Default_Switches Switches"), ...ofKind("string", "Global_Configuration_Pragmas")]),
  ],
  ["binder", new Map(ofKind("list", "Default_Switches Switches"))],
  ["linker", new Map(ofKind("list", "Default_Switches Switches"))],
]);

export function knownAttribute(owner: string, key: string): KnownAttribute | undefined {
  return KNOWN.get(owner)?.get(key);
}

/**
 * The attribute that a name misses by one slip. Only the project's own count: in a package, a tool that is not the
 * package's own passes over a name that it does not know.
 */
export function attributeMeantBy(key: string): string | undefined {
  const own = [...KNOWN.get("")!];
  return knownAttribute("", key) ? undefined : own.find(([each]) => editDistance(each, key) === 1)?.[1].name;
}
