/** Says at a declaration what its body lacks, since that body may be in a file that nobody is looking at. */
import type { AnalyzedFile, ConcurrentShape, Type } from "../../semantics/model";
import { unitOf } from "../../semantics/sharing";
import { contains, type Span } from "../../syntax/source";
import { applyRules } from "../driver";
import type { Place, Rule } from "../rule";
import { describeSubprogram, describeType, placeOf } from "../wording";
import { completions } from "./completions";

/** `isChecked` tells the files that speak for themselves. */
export function distantBodies(isChecked: (path: string) => boolean): Rule {
  return {
    concurrentType(type, shape, place) {
      const file = fileWithBodyOf(type, shape, place);
      if (!file || file === place.file || isChecked(file.syntax.source.path)) return;
      const faults = applyRules(place.workspace, file, place.calls, { rules: [completions], instanceRules: [] });
      for (const { code, at: body, related = [], rm, fixes } of faults) {
        for (const { at } of code === "missing-body" ? related : []) {
          if (!contains(shape.syntax, at)) continue;
          place.report("missing-body", at, `${described(at, type, shape)} has no body`, {
            notes: [`It belongs in the body at ${placeOf(body)}.`],
            related: [{ at: body, message: "this body lacks it" }],
            rm,
            fixes,
          });
        }
      }
    },
  };
}

/** That of the unit's own body, or else of the package body where that belongs. */
function fileWithBodyOf(type: Type, shape: ConcurrentShape, { workspace }: Place): AnalyzedFile | undefined {
  const unit = unitOf(type, workspace);
  const outer = unit?.part === "declaration" ? workspace.bodyOf(unit) : undefined;
  const body = shape.body?.at ?? outer?.syntax;
  return body && workspace.analyze(body.source.path);
}

function described(at: Span, type: Type, { operations }: ConcurrentShape): string {
  const operation = operations.find((each) => contains(each.at, at));
  return operation ? describeSubprogram(operation) : describeType(type);
}
