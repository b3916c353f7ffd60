/** Who calls what: the walker over the model, and what a call leads to. */
export { filesNaming } from "./clients";
export { effectsOf, type Effect } from "./effects";
export { CallGraph, stepsAlong, type Fact, type Step, type Trail } from "./graph";
export { definedNameOf, isLanguageDefined, languageDefinedEffectOf } from "./language-defined";
export { isKnownNonstatic, renamedCalleeOf, wholeObjectOf } from "./names";
export type { Target } from "./targets";
export { expressionsIn, Walker } from "./walk";
