// Which loops and waits are meant to go on for ever, so that the explorer does not call them faults.
import { Walker } from "../../semantics/calls";
import type { Block, Declaration, Partition, Statement, StatementOf } from "../../semantics/model";
import type { Span } from "../../syntax/source";
import type { Compilation } from "../core/compilation";
import { type GatheredFacts, programFacts } from "./facts";
import { bodyOf, workWaitIn } from "./work-waits";
import { UserCodeWalker } from "./user-code";

class ExitFinder extends Walker {
  found = false;
  private readonly inner = new Set<unknown>();

  override declaration(): void {}

  override statement(statement: Statement): void {
    const { kind } = statement;
    if (kind === "loop") this.inner.add(statement.region);
    this.found ||= kind === "exit" ? !this.inner.has(statement.loop) : /^(return|extendedReturn|goto)$/.test(kind);
    super.statement(statement);
  }
}

/** Whether a loop has no way out but an exception or an abort. */
export function isEndless({ condition, iteration, statements }: StatementOf<"loop">): boolean {
  if (condition || iteration) return false;
  const finder = new ExitFinder();
  finder.statements(statements);
  return !finder.found;
}

class Surveyor extends UserCodeWalker {
  private readonly facts: GatheredFacts;
  private readonly final = new Set<Block>();
  private loops = 0;

  constructor(private readonly program: Compilation) {
    super();
    this.facts = program.table(programFacts);
  }

  protected override runnable(declaration: Declaration): void {
    if (declaration.kind === "concurrentBody") this.noteFinal(declaration);
    const { loops } = this;
    this.loops = 0;
    super.runnable(declaration);
    this.loops = loops;
  }

  override statement(statement: Statement): void {
    const wait = statement.kind === "loop" && isEndless(statement) ? workWaitIn(statement.statements) : undefined;
    if (wait) this.facts.eventWaits.push(this.program.site(wait.at));
    const accepts = statement.kind === "accept" || statement.kind === "selectiveAccept";
    if (accepts && this.loops === 0) this.facts.loneAccepts.push(this.program.site(statement.at));
    const levels = statement.kind === "loop" ? 1 : 0;
    this.loops += levels;
    super.statement(statement);
    this.loops -= levels;
  }

  /** Its task has nothing to do after this block, and so may well wait there for ever. */
  noteFinal(block: (Block & { at: Span }) | undefined): void {
    if (!block || this.final.has(block) || block.at.source.predefined) return;
    this.final.add(block);
    this.facts.finalMasters.push(this.program.site({ ...block.at, start: block.at.end - 1 }));
    const last = block.statements.findLast(({ kind }) => kind !== "null");
    if (last?.kind === "block") this.noteFinal(last);
    if (last?.kind === "call" && last.callee.kind === "subprogram") this.noteFinal(bodyOf(last.callee.subprogram));
  }
}

export function surveyEndlessWaits(program: Compilation, partition: Partition): void {
  const surveyor = new Surveyor(program);
  surveyor.noteFinal(bodyOf(partition.main));
  surveyor.partition(partition);
}
