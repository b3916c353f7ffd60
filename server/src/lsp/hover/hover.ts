/** Hover: on a name, what it denotes; on an attribute, aspect, pragma or reserved word of tasking, a short lesson. */
import type { Hover } from "vscode-languageserver";
import type { Identifier, Node } from "../../syntax/ast";
import { referenceAt } from "../navigation/occurrences";
import { rangeOf, type Cursor } from "../places";
import type { Project } from "../project";
import { nodesAt } from "../text/nodes";
import { tokensBefore } from "../text/tokens";
import { codeBlock, documentationText, markdown } from "./documentation";
import { entityParagraphs } from "./entities";
import type { Attempt } from "./patience";
import { ASPECTS } from "./topics/aspects";
import { ATTRIBUTES } from "./topics/attributes";
import { CONSTRUCTS } from "./topics/constructs";
import { PRAGMAS } from "./topics/pragmas";
import type { Topic } from "./topics/topic";

/** The topic of a reserved word that stands directly in `node`. */
function wordTopic(word: string, node: Node): Topic | undefined {
  switch (node.kind) {
    case "accept":
    case "abort":
    case "terminate":
    case "requeue":
      return CONSTRUCTS.get(node.kind);
    case "delay":
      return CONSTRUCTS.get(node.until ? "delay until" : "delay");
    case "select":
      return SELECT_TOPICS[node.form];
    case "selectAlternative":
      return CONSTRUCTS.get("selective accept");
    case "entry":
    case "entryBody":
      return word === "when" ? CONSTRUCTS.get("barrier") : CONSTRUCTS.get(word);
    case "concurrent":
    case "concurrentBody":
      return CONSTRUCTS.get(word);
    case "interface":
      return node.form === "plain" || node.form === "limited" ? undefined : CONSTRUCTS.get("synchronized interface");
    default:
      return undefined;
  }
}

const SELECT_TOPICS = {
  selectiveAccept: CONSTRUCTS.get("selective accept"),
  timedCall: CONSTRUCTS.get("timed entry call"),
  conditionalCall: CONSTRUCTS.get("conditional entry call"),
  asynchronous: CONSTRUCTS.get("asynchronous select"),
  malformed: undefined,
};

function identifierTopic(project: Project, name: Identifier, [parent, outer]: (Node | undefined)[]): Topic | undefined {
  if (parent?.kind === "attribute" && parent.designator === name) {
    const prefix = referenceAt(project, { source: name.source, offset: parent.prefix.end - 1 });
    return prefix?.entity.kind === "exception" ? undefined : ATTRIBUTES.get(name.key);
  }
  if (parent?.kind === "pragma") return PRAGMAS.get(name.key) ?? ASPECTS.get(name.key);
  if (outer?.kind === "pragma" && !referenceAt(project, { source: name.source, offset: name.start })) {
    return PRAGMAS.get(outer.name.key);
  }
  const isAspect = parent && "aspects" in parent && parent.aspects?.some(({ mark }) => mark === name);
  return isAspect ? ASPECTS.get(name.key) : undefined;
}

function topicHover(project: Project, { source, offset }: Cursor): Hover | undefined {
  const token = tokensBefore({ source, offset: offset + 1 }).at(-1);
  if (!token || token.end <= offset) return undefined;
  const [node, ...around]: Node[] = nodesAt(project, { source, offset });
  let topic: Topic | undefined;
  if (node?.kind === "identifier") topic = identifierTopic(project, node, around);
  else if (node && token.kind === "reserved") topic = wordTopic(token.key, node);
  return (
    topic && {
      contents: markdown([codeBlock(topic.profile), documentationText(topic)]),
      range: rangeOf({ source, ...token }),
    }
  );
}

export function hover(project: Project, cursor: Cursor, attempt: Attempt): Hover | null {
  const lesson = topicHover(project, cursor);
  const reference = lesson ? undefined : referenceAt(project, cursor);
  const contents = reference && markdown(entityParagraphs(project, reference.entity, cursor.source, attempt));
  return lesson ?? (reference && contents?.value ? { contents, range: rangeOf(reference.at) } : null);
}
