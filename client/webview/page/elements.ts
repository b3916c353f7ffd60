/** Builds the page's elements. A string child is always a text node, so the user's text is never markup. */

type Attributes = Readonly<Record<string, string | number | undefined>>;
export type Child = Node | string | false | undefined;

function filled<Made extends Element>(element: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

export function html(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(attributes: Attributes, press: () => void, ...children: Child[]): HTMLElement {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", press);
  return element;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function arrow(from: Point, to: Point, className: string): SVGElement {
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return svg(
    "g",
    { class: `arrow ${className}` },
    svg("line", { x1: from.x, y1: from.y, x2: to.x, y2: to.y }),
    svg("path", { d: "M0 0L-7 -3.5L-7 3.5Z", transform: `translate(${to.x} ${to.y}) rotate(${degrees})` }),
  );
}

/** The words for each mark of a picture, by the class that draws it. */
export function legend(marks: Readonly<Record<string, string>>): HTMLElement {
  const keys = Object.entries(marks).map(([mark, words]) => html("span", { class: `key ${mark}` }, words));
  return html("footer", { class: "hint" }, ...keys);
}

let ruler: CanvasRenderingContext2D | null | undefined;

/** In the font of `element`, which all the pictures share. */
export function textWidth(text: string, element: Element): number {
  if (ruler === undefined) {
    const { fontSize, fontFamily } = getComputedStyle(element);
    ruler = document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = `${fontSize} ${fontFamily}`;
  }
  return ruler?.measureText(text).width ?? 7 * text.length;
}
