/** The eggshell picture: the shell is the lock. Queued callers wait within it, and new callers outside. */
import type { EntrySnapshot, ObjectSnapshot, Snapshot, TaskSnapshot } from "../../../runtime/src/kernel";
import { drawCycle } from "./cycle";
import "./eggshell.css";
import { button, html, type Child } from "./elements";
import { ShortNames } from "./short-names";

const FIRST_SHELLS = 40;
const MOST_CHIPS = 8;
const MOST_COMPONENTS = 6;
const [LONGEST_TASK_NAME, LONGEST_NAME] = [16, 40];
const NOTHING_YET = "Run or debug an Ada program. Each protected object is drawn as a shell, which is its lock.";

export class Eggshell {
  private readonly contents = html("div");
  readonly element = html("div", { class: "eggshell scroller" }, this.contents);
  private names = new ShortNames([]);
  private shellsShown = FIRST_SHELLS;
  private tasks = new Map<number, TaskSnapshot>();
  private cycle = new Set<number>();

  constructor(private readonly reveal: (site: number) => void) {}

  zoom(scale: number): void {
    this.contents.style.zoom = String(scale);
  }

  show(snapshot: Snapshot | undefined): void {
    if (!snapshot) return this.contents.replaceChildren(html("p", { class: "hint" }, NOTHING_YET));
    this.names = new ShortNames([...snapshot.tasks, ...snapshot.objects].map(({ name }) => name));
    this.tasks = new Map(snapshot.tasks.map((task) => [task.id, task]));
    this.cycle = new Set(snapshot.cycle);
    const servers = snapshot.tasks.filter(({ entries, status }) => entries.length > 0 && status !== "terminated");
    const all = [...snapshot.objects, ...servers];
    // When not all fit, those with something going on come first.
    if (all.length > this.shellsShown) all.sort((a, b) => this.interestOf(b) - this.interestOf(a));
    const shells = all.slice(0, this.shellsShown).map((one) => ("ceiling" in one ? this.shell(one) : this.server(one)));
    const showMore = (): void => {
      this.shellsShown *= 4;
      this.show(snapshot);
    };
    const hidden = all.length - shells.length;
    const more = hidden > 0 && button({ class: "more" }, showMore, `Show more (${hidden} hidden)`);
    const none = all.length === 0 && html("p", { class: "hint" }, "No protected object or task entry exists here.");
    const ring = snapshot.cycle.length > 0 ? [this.ring(snapshot)] : [];
    this.contents.replaceChildren(...ring, html("div", { class: "shells" }, ...shells, more, none));
  }

  private ring({ cycle, objects }: Snapshot): HTMLElement {
    const names = new Map([...objects, ...this.tasks.values()].map(({ id, name }) => [id, name]));
    return drawCycle(
      cycle.map((id) => ({ name: names.get(id) ?? "?", isTask: this.tasks.has(id) })),
      this.names,
    );
  }

  private interestOf(target: ObjectSnapshot | TaskSnapshot): number {
    const busy = target.entries.some(({ queue }) => queue.length > 0) || ("holder" in target && target.holder !== null);
    return this.cycle.has(target.id) ? 2 : Number(busy);
  }

  private shell(object: ObjectSnapshot): HTMLElement {
    const inside = object.holder === null ? object.readers : [object.holder];
    const components = (object.components ?? [])
      .slice(0, MOST_COMPONENTS)
      .map(({ name, value }) => html("code", { title: `${name} = ${value}` }, `${name} = ${value}`));
    const classes = ["shell", inside.length > 0 && "locked", this.cycle.has(object.id) && "deadlocked"];
    const egg = html(
      "div",
      { class: classes.filter(Boolean).join(" ") },
      this.link(object.site, "name", object.name),
      html(
        "div",
        { class: "yolk" },
        ...(inside.length > 0 ? this.chips(inside, "inside") : ["nobody inside"]),
        ...this.proxyOf(object),
      ),
      html("div", { class: "components" }, ...components),
      ...object.entries.map((entry) => this.entry(entry)),
    );
    const outside = object.atLock.length > 0 && ["at the lock:", ...this.chips(object.atLock, "at the lock")];
    const group = { class: "nest", role: "group", "aria-label": `Protected object ${object.name}` };
    return html("div", group, egg, outside && html("div", { class: "at-lock" }, ...outside));
  }

  /** The holder of the lock may run an entry body for another task, which stays blocked meanwhile (RM 9.5.3(22)). */
  private proxyOf({ holder, entries }: ObjectSnapshot): Child[] {
    const others = entries.flatMap(({ serving = [] }) => serving).filter((caller) => caller !== holder);
    return others.length > 0 ? ["on behalf of", ...this.chips(others, "being served")] : [];
  }

  private server(task: TaskSnapshot): HTMLElement {
    return html(
      "div",
      {
        class: `server${this.cycle.has(task.id) ? " deadlocked" : ""}`,
        role: "group",
        "aria-label": `Task ${task.name}`,
      },
      this.link(task.site, "name", task.name, "task "),
      html("div", { class: "hint" }, task.state),
      ...task.entries.map((entry) => this.entry(entry)),
    );
  }

  private entry({ name, open, barrier, queue, serving = [], site }: EntrySnapshot): HTMLElement {
    const gate = open === null ? "unknown" : open ? "open" : "closed";
    return html(
      "div",
      { class: `entry ${gate}` },
      html("div", {}, this.link(site, "", name), " ", open !== null && html("span", { class: "gate" }, gate)),
      barrier !== undefined && html("code", { title: barrier }, `when ${barrier}`),
      serving.length > 0 &&
        html("div", { class: "queue serving" }, "serving", ...this.chips(serving, `served by ${name}`)),
      queue.length > 0 && html("div", { class: "queue" }, ...this.chips(queue, `queued on ${name}`, true)),
    );
  }

  private chips(ids: readonly number[], where: string, numbered: boolean = false): Child[] {
    const chips = ids.slice(0, MOST_CHIPS).map((id, index) => {
      const { name = `task ${id}`, state = where, site = -1 } = this.tasks.get(id) ?? {};
      const label = `${name}: ${state}`;
      const attributes = { class: `chip${this.cycle.has(id) ? " deadlocked" : ""}`, title: label, "aria-label": label };
      const short = this.names.name(name, LONGEST_TASK_NAME);
      return button(attributes, () => this.reveal(site), numbered ? `${index + 1}. ${short}` : short);
    });
    return [...chips, ids.length > chips.length && html("span", {}, `and ${ids.length - chips.length} more`)];
  }

  private link(site: number, className: string, name: string, prefix: string = ""): HTMLElement {
    const attributes = { class: `link ${className}`, title: `Go to ${name} in the source` };
    return button(attributes, () => this.reveal(site), prefix + this.names.name(name, LONGEST_NAME));
  }
}
