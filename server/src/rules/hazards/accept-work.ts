/** The caller waits until the accept statement ends (RM 9.5.2(24)), even for work that is nothing to it. */
import { Walker } from "../../semantics/calls";
import type { Expression, ObjectEntity, Statement, StatementOf } from "../../semantics/model";
import { staticDiscreteBoundsOf } from "../../semantics/queries";
import { statementsIn, type Deed, type Link } from "../../semantics/sharing";
import { contains } from "../../syntax/source";
import { innermostBody, type Place, type Rule } from "../rule";
import { placesAlong, sentenceAlong } from "../warnings/trails";
import { headOf } from "../wording";
import { conductsAt } from "./conducts";

export const acceptWork: Rule = {
  statement(statement, place) {
    if (statement.kind === "accept" && statement.handlers.length === 0) checkAccept(statement, place);
  },
};

/** The caller may count on these being done when its call returns. */
const SEEN_BY_OTHERS: readonly Deed[] = ["rendezvous", "synchronizes", "unseen", "writesHeap"];
const MANY_ROUNDS = 10_000n;

function checkAccept({ entry, statements, parameters }: StatementOf<"accept">, place: Place): void {
  const rest = statements.slice(statements.findLastIndex((each) => concernsCaller(each, parameters)) + 1);
  const task = innermostBody(place);
  const mayBeLong = statementsIn(rest).some(({ kind }) => kind === "delay" || kind === "loop" || kind === "call");
  if (!entry || !task || !mayBeLong) return;
  const { deeds, raises } = conductsAt(place).ofStatements(rest);
  const isOwn = (deed: Deed): boolean =>
    typeof deed === "string" ? !SEEN_BY_OTHERS.includes(deed) : deed.kind === "object" && contains(task.at, deed.at);
  if (![...deeds.keys()].every(isOwn) || raises.some(({ isCheck }) => !isCheck)) return;
  // A loop that polls is waiting for something on the caller's behalf.
  if (statementsIn(rest).some((each) => each.kind === "loop" && !each.iteration)) return;
  const chain = deeds.get("delay") ?? longLoopIn(rest, deeds.has("io"));
  if (!chain) return;
  place.report(
    "work-in-accept",
    headOf(rest[0].at),
    `the caller of ${entry.name} is held for work that does not need it`,
    {
      notes: [
        `The accept statement ${sentenceAlong(chain)}, and uses no parameter from here on.`,
        `Unless the caller must wait for it, move this after "end ${entry.name};".`,
      ],
      related: placesAlong(chain),
    },
  );
}

function longLoopIn(statements: readonly Statement[], doesIo: boolean): Link[] | undefined {
  for (const loop of statementsIn(statements)) {
    const bounds =
      loop.kind === "loop" && loop.iteration?.kind === "range" && staticDiscreteBoundsOf(loop.iteration.range);
    const rounds = bounds ? bounds.high - bounds.low + 1n : 0n;
    if (rounds >= (doesIo ? MANY_ROUNDS / 100n : MANY_ROUNDS))
      return [{ at: loop.at, action: `loops ${rounds} times` }];
  }
  return undefined;
}

function concernsCaller(statement: Statement, parameters: readonly ObjectEntity[]): boolean {
  const finder = new CallerFinder(parameters);
  finder.statement(statement);
  return finder.found;
}

class CallerFinder extends Walker {
  found = false;

  constructor(private readonly parameters: readonly ObjectEntity[]) {
    super();
  }

  override statement(statement: Statement): void {
    this.found ||= statement.kind === "return" || statement.kind === "requeue";
    super.statement(statement);
  }

  override expression(expression: Expression): void {
    if (expression.kind === "object") this.found ||= this.parameters.includes(expression.object);
    if (expression.kind === "attribute") this.found ||= expression.name === "caller";
    super.expression(expression);
  }
}
