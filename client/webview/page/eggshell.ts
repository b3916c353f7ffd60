/** The eggshell picture: the shell is the lock. Queued callers wait within it, and new callers outside. */
import type { EntrySnapshot, ObjectSnapshot, Snapshot, TaskSnapshot } from "../../../runtime/src/kernel";
import { drawCycle } from "./cycle";
import { button, html, type Child } from "./elements";

const FIRST_SHELLS = 40;
const MOST_CHIPS = 8;
const MOST_COMPONENTS = 6;

export class Eggshell {
  readonly element = html("div", { class: "eggshell" });
  private shellsShown = FIRST_SHELLS;
  private tasks = new Map<number, TaskSnapshot>();
  private cycle = new Set<number>();

  constructor(private readonly reveal: (site: number) => void) {}

  show(snapshot: Snapshot): void {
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
    this.element.replaceChildren(...ring, html("div", { class: "shells" }, ...shells, more, none));
  }

  private ring({ cycle, objects }: Snapshot): HTMLElement {
    const names = new Map([...objects, ...this.tasks.values()].map(({ id, name }) => [id, name]));
    return drawCycle(cycle.map((id) => ({ name: names.get(id) ?? "?", isTask: this.tasks.has(id) })));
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
      html("div", { class: "yolk" }, ...(inside.length > 0 ? this.chips(inside, "inside") : ["nobody inside"])),
      html("div", { class: "components" }, ...components),
      ...object.entries.map((entry) => this.entry(entry)),
    );
    const outside = object.atLock.length > 0 && ["at the lock:", ...this.chips(object.atLock, "at the lock")];
    const group = { class: "nest", role: "group", "aria-label": `Protected object ${object.name}` };
    return html("div", group, egg, outside && html("div", { class: "at-lock" }, ...outside));
  }

  private server(task: TaskSnapshot): HTMLElement {
    return html(
      "div",
      {
        class: `server${this.cycle.has(task.id) ? " deadlocked" : ""}`,
        role: "group",
        "aria-label": `Task ${task.name}`,
      },
      this.link(task.site, "name", `task ${task.name}`),
      html("div", { class: "hint" }, task.state),
      ...task.entries.map((entry) => this.entry(entry)),
    );
  }

  private entry({ name, open, barrier, queue, site }: EntrySnapshot): HTMLElement {
    const gate = open === null ? "unknown" : open ? "open" : "closed";
    return html(
      "div",
      { class: `entry ${gate}` },
      html("div", {}, this.link(site, "", name), " ", open !== null && html("span", { class: "gate" }, gate)),
      barrier !== undefined && html("code", { title: barrier }, `when ${barrier}`),
      queue.length > 0 && html("div", { class: "queue" }, ...this.chips(queue, `queued on ${name}`, true)),
    );
  }

  private chips(ids: readonly number[], where: string, numbered: boolean = false): Child[] {
    const chips = ids.slice(0, MOST_CHIPS).map((id, index) => {
      const { name = `task ${id}`, state = where, site = -1 } = this.tasks.get(id) ?? {};
      const label = `${name}: ${state}`;
      const attributes = { class: `chip${this.cycle.has(id) ? " deadlocked" : ""}`, title: label, "aria-label": label };
      return button(attributes, () => this.reveal(site), numbered ? `${index + 1}. ${name}` : name);
    });
    return [...chips, ids.length > chips.length && html("span", {}, `and ${ids.length - chips.length} more`)];
  }

  private link(site: number, className: string, text: string): HTMLElement {
    return button({ class: `link ${className}`, title: "Go to the source" }, () => this.reveal(site), text);
  }
}
