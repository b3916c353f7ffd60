/** What this server and its VS Code client add to the protocol. */

/** Takes a document and a position. Answers with the place of the other part of that unit, or null. */
export const OTHER_PART_REQUEST = "adaTasking/otherPart";
