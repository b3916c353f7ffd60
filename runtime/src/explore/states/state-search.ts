// The search of states: it visits each state once, so it can end although the program does not.
import { type Finding, type Program, type Task, TimeSense } from "../../kernel";
import type { Engine } from "../schedule-searches";
import type { Session } from "../session";
import { Trace } from "../trace";
import { keyOf } from "../trial";
import { type Components, componentsOf, viewOfAll } from "./components";
import { Expansion, type Listener, statusesOf } from "./expansion";
import { Footprints } from "./footprints";
import { Did, Event, Graph, STATUS_BITS } from "./graph";
import { type Lessons, Machine } from "./machine";
import { Opaque } from "./nodes";
import { findStarvation } from "./starvation";
import { NONE } from "./tables";
import { statesThatAwaitTime } from "./timeouts";
import { type Cycle, cycleThrough, type Trap, trapsIn } from "./traps";
import { START, Walker } from "./walker";

/** Depth first is quickest, but its log grows with the depth. So the search goes down by layers of this many edges. */
const LAYER = 200;
/** After the footprints have grown, the search goes on for at least this many states, to learn more before it restarts. */
const PATIENCE = 200;
const MOST_HORIZONS = 12;
const MOST_LAPS = 6;

export interface Reductions {
  readonly partialOrder: boolean;
  readonly symmetry: boolean;
}

export const ALL_REDUCTIONS: Reductions = { partialOrder: true, symmetry: true };

function isShuffled(tasks: readonly Task[], before: readonly Task[]): boolean {
  return tasks.every((task) => before.includes(task)) && tasks.some((task, slot) => task !== before[slot]);
}

class Restart extends Error {}
class GivingUp extends Error {}

/** One attempt, under one set of assumptions. */
class Pass implements Listener {
  readonly graph = new Graph();
  readonly machine: Machine;
  private readonly walker: Walker;
  private readonly expansion: Expansion;
  /** By layer: the states that have not been expanded. */
  private readonly pending: number[][] = [];
  /** The expansions along the path to where the machine is. */
  private readonly underWay: Generator<void, void>[] = [];
  private readonly failures: [source: number, edge: number, findings: readonly Finding[]][] = [];
  private edition: number;
  /** The number of states when an assumption was last found false; 0 while none has been. */
  private taintedAt = 0;

  constructor(private readonly search: StateSearch) {
    const { program, session, lessons, reductions } = search;
    const subject = session.subject();
    const options = { ...subject.options, loopsRun: true, limits: { tasks: 500 } };
    const machine = (this.machine = new Machine(program, options, subject.input, lessons, reductions.symmetry));
    this.walker = new Walker(machine, this.graph);
    this.expansion = new Expansion(machine, this.graph, this.walker, lessons.footprints, this, reductions.partialOrder);
    this.edition = lessons.footprints.edition;
    machine.fingerprint.compute();
    this.graph.stateOf(machine.fingerprint.low, machine.fingerprint.high);
    this.graph.addState(NONE, statusesOf(machine));
    this.walker.arrive(START);
    this.found(START);
  }

  /** The machine is there now, so the state is expanded at once unless it begins a layer. */
  found(state: number): void {
    const depth = this.graph.depth.values[state];
    if (depth % LAYER === 0) (this.pending[Math.floor(depth / LAYER)] ??= []).push(state);
    else this.underWay.push(this.expansion.expand(state, false));
  }

  failed(source: number, edge: number, findings: readonly Finding[]): void {
    this.failures.push([source, edge, findings]);
  }

  /** Visits every state that it has to, and gives the components of the graph. */
  *complete(): Generator<void, Components> {
    const { graph, expansion, search } = this;
    for (;;) {
      for (const layer of this.pending) {
        for (let state = layer?.pop(); state !== undefined; state = layer.pop())
          yield* this.visit(expansion.expand(state, false));
      }
      if (this.pending.some((layer) => layer.length > 0)) continue;
      if (this.taintedAt > 0) throw new Restart();
      const components = yield* componentsOf(graph, viewOfAll(graph));
      const edges = graph.target.length;
      let isClosed = true;
      for (const trap of trapsIn(graph, components)) {
        const work = this.waysOutOf(trap);
        for (const each of work) yield* this.visit(each);
        isClosed &&= work.length === 0;
      }
      if (isClosed && edges === graph.target.length) return components;
      search.checkMemory();
    }
  }

  /** A reduction must not put a task off for ever, and tasks that are busy for ever must not hold time up. */
  private waysOutOf({ states, events, hasFullState }: Trap): Generator<void, void>[] {
    const { graph, expansion, machine } = this;
    if (!hasFullState) return [expansion.expand(states[0], true)];
    if (events & Event.Time) return [];
    if (events & Event.Clock && machine.k.program.facts?.decidesByClock)
      throw new GivingUp("a loop waits by reading the clock");
    if (machine.k.timeIsLocal) return [];
    // From every such state, since a cycle that starves a task is fair only if the timers run out within it.
    const sources = statesThatAwaitTime(graph, states);
    if (sources !== null) return sources.map((state) => expansion.passTime(state));
    if (!this.search.reductions.partialOrder) throw new GivingUp("tasks that never rest always have a timeout running");
    // The states in which none runs may have been left out.
    this.search.reductions = { ...this.search.reductions, partialOrder: false };
    throw new Restart();
  }

  /** Expands one state of each cycle in full. The graph then has a fair cycle for each that the program has. */
  *closeCycles(): Generator<void, boolean> {
    const { graph } = this;
    const { full, target, firstEdge, nextEdge } = graph;
    const stateOf = (state: number): number => (full.values[state] ? NONE : state);
    const { of, cyclic } = yield* componentsOf(graph, {
      size: graph.size,
      stateOf,
      follow: (_, edge) => stateOf(target.values[edge]),
    });
    for (let state = 0; state < of.length && cyclic.length > 0; state++) {
      for (let edge = firstEdge.values[state]; edge !== NONE && !full.values[state]; edge = nextEdge.values[edge]) {
        const next = target.values[edge];
        if (next <= state && of[next] === of[state] && !full.values[next])
          yield* this.visit(this.expansion.expand(next, true));
      }
    }
    return cyclic.length === 0;
  }

  judgeTraps(components: Components): void {
    const { graph } = this;
    const seen = new Set<string>();
    for (const trap of trapsIn(graph, components)) {
      const cycle = cycleThrough(graph, components, trap);
      const sites = cycle.waiting.map((slot) => graph.statusOf(cycle.state, slot) >> STATUS_BITS);
      const likeness = `${sites.sort()} ${trap.events & Event.Change} ${trap.deeds & (Did.Retry | Did.Progress | Did.Unlock)}`;
      if (!seen.has(likeness)) this.judge(cycle);
      seen.add(likeness);
    }
  }

  *judgeCycles(components: Components): Generator<void, void> {
    yield* findStarvation(this.graph, components, this.expansion.hasRetried, (cycle) => this.judge(cycle));
  }

  private judge({ state, edges, waiting, inevitable }: Cycle): boolean {
    const { walker } = this;
    const trace = new Trace();
    const slots = walker.follow(walker.wayTo(state), trace);
    const [first, tasks] = [trace.moves, waiting.map((slot) => slots[slot].id)];
    // A lap may end with tasks that are alike in each other's places, and then it takes more to come round.
    let now = walker.follow(edges, trace, slots);
    for (let laps = 1; laps < MOST_LAPS && isShuffled(now, slots); laps++) now = walker.follow(edges, trace, now);
    return this.search.session.noteCycle(trace, { first, last: trace.moves, tasks, inevitable });
  }

  private *visit(work: Generator<void, void>): Generator<void, void> {
    const { underWay } = this;
    for (underWay.push(work); underWay.length > 0;) {
      if (underWay[underWay.length - 1].next().done) underWay.pop();
      this.checkAssumptions();
      if (this.failures.length > 0) this.reportFailures();
      if (this.search.countWork()) yield;
    }
  }

  private reportFailures(): void {
    const { walker, search } = this;
    for (const [source, edge, findings] of this.failures.splice(0)) {
      const fresh = findings.filter((finding) => search.session.isNews(finding));
      if (fresh.length === 0) continue;
      const trace = new Trace();
      walker.follow([...walker.wayTo(source), edge], trace);
      // A blank in place of a printed value may fail a check that no real value would.
      if (!fresh.every((finding) => search.session.noteTrace(trace, keyOf(finding))))
        throw new GivingUp("a fault in a state did not replay");
    }
  }

  private checkAssumptions(): void {
    const { machine, graph, search } = this;
    const { lessons } = search;
    const { instants } = machine.k;
    const { sense, horizon } = lessons.time;
    if (instants !== null && (instants.sense > sense || (sense > TimeSense.None && instants.oldestUse > horizon))) {
      if (++search.horizons > MOST_HORIZONS)
        throw new GivingUp("the times that it works with drift further and further apart");
      lessons.time = {
        sense: Math.max(sense, instants.sense) as TimeSense,
        horizon: Math.max(2 * horizon, 2 * instants.oldestUse),
      };
      throw new Restart();
    }
    const hasLearned = lessons.footprints.edition !== this.edition && this.expansion.hasReduced;
    this.edition = lessons.footprints.edition;
    // An exact place changes the fingerprints, so no more of this graph can be trusted.
    if (machine.races.grew) {
      this.reportFailures();
      throw new Restart();
    }
    if (hasLearned) this.taintedAt = graph.size;
    if (this.taintedAt > 0 && graph.size > 1.25 * this.taintedAt + PATIENCE) throw new Restart();
  }
}

const EDGES_PER_TURN = 48;
/** An edge costs about as much as this many steps of a schedule. */
const WORK_PER_EDGE = 7;

export class StateSearch {
  horizons = 0;
  readonly lessons: Lessons;
  private pass: Pass | undefined;
  private isComplete = false;
  private work = 0;

  constructor(
    readonly program: Program,
    readonly session: Session,
    private readonly memory: number,
    public reductions: Reductions,
  ) {
    const { comparesTimes } = program.facts!;
    const sense = session.isTimeLocal && !comparesTimes ? TimeSense.None : TimeSense.Relative;
    this.lessons = {
      footprints: new Footprints(),
      exactSites: new Set(),
      time: { sense, horizon: comparesTimes ? Infinity : 0 },
    };
  }

  /** Returns whether it is time to yield. */
  countWork(): boolean {
    if (++this.work % EDGES_PER_TURN !== 0) return false;
    this.checkMemory();
    this.tell();
    return true;
  }

  checkMemory(): void {
    const { graph, machine } = this.pass!;
    if (graph.bytes + machine.bytes > this.memory)
      throw new GivingUp(`its states fill the ${Math.round(this.memory / 2 ** 20)} MB that the search may use`);
  }

  *run(): Engine {
    for (;;) {
      try {
        const attempt = this.attempt((this.pass = new Pass(this)));
        while (!attempt.next().done) yield EDGES_PER_TURN * WORK_PER_EDGE;
        break;
      } catch (error) {
        if (error instanceof Restart) continue;
        if (!(error instanceof GivingUp || error instanceof Opaque)) throw error;
        if (!this.isComplete)
          this.session.tally.obstacle =
            error instanceof Opaque ? `${error.message}, which cannot be hashed` : error.message;
        break;
      }
    }
    this.pass = undefined;
  }

  private tell(): void {
    const { machine, graph } = this.pass!;
    const { tally } = this.session;
    tally.obstacle ??= machine.doubt;
    tally.states = graph.size - 1;
    this.session.noteHistory(machine.k);
  }

  private *attempt(pass: Pass): Generator<void, void> {
    const { session } = this;
    const { tally } = session;
    let components = yield* pass.complete();
    this.tell();
    pass.judgeTraps(components);
    this.isComplete = pass.machine.doubt === null;
    if (this.isComplete && !tally.isComplete) tally.isComplete = tally.isByStates = true;
    if (session.seeksStarvation) {
      yield* pass.judgeCycles(components);
      const edges = pass.graph.target.length;
      while (!session.hasStarvation && !(yield* pass.closeCycles())) components = yield* pass.complete();
      if (!session.hasStarvation && pass.graph.target.length > edges) yield* pass.judgeCycles(components);
    }
    this.tell();
    tally.knowsStarvation ||= this.isComplete;
  }
}
