/** What the body of a generic holds, found without expanding an instance of it. */
import { Walker } from "../../semantics/calls";
import { writtenGenericOf } from "../../semantics/generics/substitution";
import type { Declaration, Expression, Generic, Instance } from "../../semantics/model";
import type { WorkspaceApi } from "../../semantics/workspace-api";
import { contains } from "../../syntax/source";
import { isProtectedBody } from "./actions";

/** Those of the generics that it instantiates count too, but not the predefined library's. */
export function holdsProtectedBody(generic: Generic, workspace: WorkspaceApi): boolean {
  const finder = new ProtectedBodyFinder(generic);
  for (const { at, template } of finder.generics) {
    if (at.source.predefined) continue;
    const unit = workspace.analyze(at.source.path).units.find(({ syntax }) => contains(syntax, at));
    if (unit?.part === "declaration") workspace.bodyOf(unit);
    if (template.kind === "package") finder.package(template);
    const body =
      template.kind === "package" ? template.body : "body" in template.implementation && template.implementation.body;
    if (body) finder.declaration(body);
    if (finder.found) return true;
  }
  return false;
}

class ProtectedBodyFinder extends Walker {
  readonly generics = new Set<Generic>();
  found = false;

  constructor(first: Generic) {
    super();
    this.add(first);
  }

  override declaration(declaration: Declaration): void {
    this.found ||= isProtectedBody(declaration);
    super.declaration(declaration);
  }

  override expansion({ generic }: Instance): void {
    this.add(generic);
  }

  /** A generic that was declared in an instance has no body until that is expanded, so the written one is read. */
  private add(generic: Generic): void {
    this.generics.add(writtenGenericOf(generic.renames ?? generic));
  }

  override expression(_expression: Expression): void {}
}
