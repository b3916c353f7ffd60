/** A deadlock's cycle as a red ring: each task waits at an object, which the next task holds. */
import { arrow, html, svg, type Point } from "./elements";
import type { ShortNames } from "./short-names";

export interface CycleMember {
  readonly name: string;
  readonly isTask: boolean;
}

const MOST_DRAWN = 16;
const LONGEST_NAME = 18;
const CHARACTER_WIDTH = 7;
const NODE_HEIGHT = 22;
const GAP = 4;

interface Placed extends Point {
  readonly member: CycleMember;
  readonly label: string;
  readonly width: number;
}

/** Where the line from the node's centre to `towards` leaves the node. */
function edge(node: Placed, towards: Point): Point {
  const [dx, dy] = [towards.x - node.x, towards.y - node.y];
  const scale = Math.min((node.width / 2 + GAP) / Math.abs(dx), (NODE_HEIGHT / 2 + GAP) / Math.abs(dy));
  return { x: node.x + dx * scale, y: node.y + dy * scale };
}

function link(from: Placed, to: Placed, offset: number): SVGElement {
  const shifted = ({ x, y }: Point): Point => ({ x, y: y + offset });
  return arrow(shifted(edge(from, to)), shifted(edge(to, from)), from.member.isTask ? "waits" : "held");
}

function shape({ x, y, width, member, label }: Placed): SVGElement {
  const box = { x: x - width / 2, y: y - NODE_HEIGHT / 2, width, height: NODE_HEIGHT };
  return svg(
    "g",
    { class: member.isTask ? "node task" : "node object" },
    svg("rect", { ...box, rx: member.isTask ? 3 : NODE_HEIGHT / 2 }),
    svg("text", { x, y }, label),
    svg("title", {}, member.name),
  );
}

function sentence(members: readonly CycleMember[]): string {
  const steps = members.map((member, index) => {
    const next = members[(index + 1) % members.length];
    return `${member.name} ${member.isTask ? "waits for" : "was last entered by"} ${next.name}`;
  });
  return `Deadlock: ${steps.join("; ")}.`;
}

export function drawCycle(cycle: readonly CycleMember[], names: ShortNames): HTMLElement {
  const rest = { name: `${cycle.length - MOST_DRAWN + 1} more`, isTask: true };
  const members = cycle.length > MOST_DRAWN ? [...cycle.slice(0, MOST_DRAWN - 1), rest] : cycle;
  const radius = { x: Math.max(110, members.length * 25), y: members.length > 2 ? 30 + members.length * 5 : 0 };
  const nodes = members.map((member, index): Placed => {
    const angle = Math.PI + (2 * Math.PI * index) / members.length;
    const label = names.name(member.name, LONGEST_NAME);
    const width = label.length * CHARACTER_WIDTH + 14;
    return { member, label, width, x: radius.x * Math.cos(angle), y: radius.y * Math.sin(angle) };
  });
  const apart = nodes.length === 2 ? 5 : 0;
  const links = nodes.map((node, index) => link(node, nodes[(index + 1) % nodes.length], index ? apart : -apart));
  const width = 2 * radius.x + Math.max(...nodes.map((node) => node.width)) + 2 * GAP;
  const height = 2 * radius.y + NODE_HEIGHT + 2 * GAP;
  const viewBox = `${-width / 2} ${-height / 2} ${width} ${height}`;
  const picture = svg("svg", { viewBox, width, role: "img", "aria-label": sentence(members) }, ...nodes.map(shape));
  if (nodes.length > 1) picture.append(...links);
  const key = cycle.every(({ isTask }) => isTask)
    ? "Each task waits for the next."
    : "A solid arrow is a wait. A dashed one leads to the task that is, or last was, inside.";
  return html("figure", { class: "cycle" }, picture, html("figcaption", {}, html("b", {}, "Deadlock. "), key));
}
