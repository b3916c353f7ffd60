// The built-in bodies of Ada.Tags (RM 3.9). No_Tag is null.
import type { Kernel } from "../kernel";
import { type Tag, tagsOf } from "../values/tags";
import { type Bodies, plain } from "./builtin";
import { tagError } from "./predefined-exceptions";

function known(k: Kernel, tag: Tag | null): Tag {
  return tag ?? tagError(k, "the tag is No_Tag");
}

function internalTag(k: Kernel, external: string): Tag {
  return tagsOf(k).get(external) ?? tagError(k, `unknown tagged type: ${external}`);
}

function isDescendantAtSameLevel(k: Kernel, descendant: Tag | null, ancestor: Tag | null): boolean {
  const [lower, upper] = [known(k, descendant), known(k, ancestor)];
  return lower.ancestors.has(upper) && lower.description.level === upper.description.level;
}

function descendantTag(k: Kernel, external: string, ancestor: Tag | null): Tag {
  const tag = internalTag(k, external);
  if (tag.ancestors.has(known(k, ancestor))) return tag;
  return tagError(k, `${external} is not a descendant of ${known(k, ancestor).description.name}`);
}

function interfacesOf(k: Kernel, tag: Tag | null): Tag[] {
  return [...known(k, tag).ancestors].filter((ancestor) => ancestor !== tag && ancestor.description.interface);
}

export const tags: Bodies = {
  expanded_name: plain((k, tag: Tag | null) => known(k, tag).description.name),
  external_tag: plain((k, tag: Tag | null) => known(k, tag).description.external),
  internal_tag: plain(internalTag),
  descendant_tag: plain(descendantTag),
  is_descendant_at_same_level: plain(isDescendantAtSameLevel),
  parent_tag: plain((k, tag: Tag | null) => known(k, tag).parent),
  is_abstract: plain((k, tag: Tag | null) => known(k, tag).description.abstract),
  interface_count: plain((k, tag: Tag | null) => interfacesOf(k, tag).length),
  interface_at: plain((k, tag: Tag | null, index: number) => interfacesOf(k, tag)[index - 1]),
};
