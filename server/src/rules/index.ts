/** The rules' front door: all the diagnostics of a file, and what the editor asks about blocking. */
export { catalog } from "./catalog";
export { checkFile, errorsIn } from "./check";
export { EditChecker } from "./edits/checker";
export { rmLink } from "./manual";
export { mayBlock } from "./may-block";
export { applySettings, ignoreComment, LEVELS, type CheckSettings, type Level } from "./settings";
