/** Paints panels that have been laid out, one under another. All text passes through `textNode`. */

import { counted } from "../text/notice.js";
import { type Arrow, type Ellipse, type Layout, type Point, textHeightOf } from "./layout.js";
import type { Heading, Panel, SceneEdge, SceneState } from "./scene.js";
import { shorten, TOOLTIP_LENGTH, widthOf } from "./text.js";
import {
  COLOURS,
  type Colour,
  darkStyleFor,
  FIXED_FONT,
  FONT_SIZE,
  GROUP_COLOURS,
  HEADING_FONT,
  LINE_HEIGHT,
  RING_GAP,
} from "./theme.js";

const MARGIN = 20;
const HEADING_HEIGHT = 30;
const HEADING_LINE_HEIGHT = 20;
const DASHES = "4 3";
/** How far a baseline lies below the middle of its line, and below its top, in ems. */
const BASELINE = { fromMiddle: 0.35, fromTop: 0.8 };
/** Half the width of an arrowhead, as a share of its length. */
const ARROWHEAD_SPREAD = 0.38;

type Attributes = Record<string, string | number | Colour | undefined>;

const rounded = (value: number): string => String(Math.round(value * 10) / 10);

function attributeValue(value: string | number | Colour): string {
  if (typeof value === "number") return rounded(value);
  return typeof value === "string" ? value : value[0];
}

/** Attribute values are ours and never the user's, so they need no escaping. `children` are markup. */
function element(name: string, attributes: Attributes, ...children: string[]): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${attributeValue(value)}"`;
  }
  return children.length === 0 ? `<${tag}/>` : `<${tag}>${children.join("")}</${name}>`;
}

function textNode(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function tooltip(text: string): string {
  return element("title", {}, textNode(shorten(text, TOOLTIP_LENGTH)));
}

/** One line, centred on a point. The baseline is placed by hand, since not every viewer can centre text. */
function textLine(text: string, [x, y]: Point, size: number, attributes: Attributes): string {
  const spaces = text.includes("  ") ? "preserve" : undefined;
  const position = { x, y: y + size * BASELINE.fromMiddle, "font-size": size, "xml:space": spaces };
  return element("text", { ...position, ...attributes }, textNode(text));
}

function paintState(state: SceneState, { centre: [cx, cy], radii: [rx, ry] }: Ellipse, number: number): string {
  const plain = { fill: COLOURS.state, line: COLOURS.line };
  const kept = state.group === undefined ? plain : GROUP_COLOURS[state.group % GROUP_COLOURS.length];
  const { fill, line } = state.dropped ? { fill: COLOURS.droppedState, line: COLOURS.droppedLine } : kept;
  const ring = (inset: number): string =>
    element("ellipse", {
      cx,
      cy,
      rx: rx - inset,
      ry: ry - inset,
      fill,
      stroke: line,
      "stroke-dasharray": state.dropped ? DASHES : undefined,
    });
  const ink = { fill: state.dropped ? COLOURS.droppedText : COLOURS.text };
  const top = cy - textHeightOf(state) / 2;
  return element(
    "g",
    { class: "node", "data-state": number },
    tooltip(state.tooltip),
    ring(0),
    state.accepting ? ring(RING_GAP) : "",
    textLine(state.name, [cx, top + LINE_HEIGHT.name / 2], FONT_SIZE.name, { ...ink, "font-weight": 600 }),
    ...state.captions.map((caption, i) =>
      textLine(caption, [cx, top + LINE_HEIGHT.name + (i + 0.5) * LINE_HEIGHT.caption], FONT_SIZE.caption, ink),
    ),
  );
}

function paintArrow({ curve, tip }: Arrow, dropped: boolean): string {
  const points = (list: readonly Point[]): string => list.map((point) => point.map(rounded).join()).join(" ");
  const colour = dropped ? COLOURS.droppedLine : COLOURS.line;
  const [x, y] = curve[curve.length - 1];
  const [dx, dy] = [(tip[0] - x) * ARROWHEAD_SPREAD, (tip[1] - y) * ARROWHEAD_SPREAD];
  const d = `M${points(curve.slice(0, 1))}C${points(curve.slice(1))}`;
  return (
    element("path", { d, fill: "none", stroke: colour, "stroke-dasharray": dropped ? DASHES : undefined }) +
    element("polygon", { points: points([tip, [x - dy, y + dx], [x + dy, y - dx]]), fill: colour })
  );
}

function paintEdge(edge: SceneEdge, arrow: Arrow, dropped: boolean): string {
  const [x, y] = arrow.labelCentre ?? arrow.tip;
  const top = y - (edge.lines.length * LINE_HEIGHT.edge) / 2 - 1;
  const ink = { fill: dropped ? COLOURS.droppedText : COLOURS.text };
  return element(
    "g",
    { class: "edge", "data-tail": edge.tail, "data-head": edge.head },
    tooltip(edge.tooltip),
    paintArrow(arrow, dropped),
    ...edge.lines.map((line, i) => textLine(line, [x, top + (i + 0.5) * LINE_HEIGHT.edge], FONT_SIZE.edge, ink)),
  );
}

function paintAutomaton({ states, edges }: Panel, layout: Layout): string[] {
  const isDropped = ({ tail, head }: SceneEdge): boolean => Boolean(states[tail].dropped || states[head].dropped);
  return [
    ...layout.starts.map((arrow) => element("g", { class: "start" }, tooltip("start"), paintArrow(arrow, false))),
    ...edges.map((edge, i) => paintEdge(edge, layout.edges[i], isDropped(edge))),
    ...states.map((state, i) => paintState(state, layout.states[i], i)),
  ];
}

/** A vertical picture has its heading on two lines, which keeps it narrow. */
function headingWidth({ heading }: Panel, vertical: boolean): number {
  if (heading === undefined) return 0;
  const { title, detail } = heading;
  const lines = vertical ? [title, detail] : [`${title}   ${detail}`];
  return Math.max(...lines.map((line) => widthOf(line, FONT_SIZE.heading)));
}

function paintHeading({ title, detail }: Heading, top: number, vertical: boolean): string {
  const position = { x: MARGIN, y: top + FONT_SIZE.heading * BASELINE.fromTop, "text-anchor": "start" };
  return element(
    "text",
    { ...position, "font-family": HEADING_FONT, "font-size": FONT_SIZE.heading, fill: COLOURS.droppedText },
    element("tspan", { "font-weight": 700, fill: COLOURS.text }, textNode(title)),
    vertical
      ? element("tspan", { x: MARGIN, dy: HEADING_LINE_HEIGHT }, textNode(detail))
      : element("tspan", { dx: 6 }, textNode(` ${detail}`)),
  );
}

function headingText({ heading, states }: Panel): string {
  return heading ? `${heading.title}: ${heading.detail}.` : `An automaton with ${counted(states.length, "state")}.`;
}

/** Panels line up on the left, or in the middle if they are `vertical`. */
export function paint(panels: readonly Panel[], layouts: readonly Layout[], vertical: boolean): string {
  const headingWidths = panels.map((panel) => headingWidth(panel, vertical));
  const headingHeight = HEADING_HEIGHT + (vertical ? HEADING_LINE_HEIGHT : 0);
  const width = Math.ceil(Math.max(...layouts.map(({ size }) => size[0]), ...headingWidths)) + 2 * MARGIN;
  const body: string[] = [];
  let height = 0;
  for (const [i, panel] of panels.entries()) {
    if (i > 0) body.push(element("path", { d: `M0,${height}H${width}`, stroke: COLOURS.rule, "stroke-width": 1 }));
    if (panel.heading) body.push(paintHeading(panel.heading, height + MARGIN, vertical));
    const top = height + MARGIN + (panel.heading ? headingHeight : 0);
    const left = vertical ? Math.round((width - layouts[i].size[0]) / 2) : MARGIN;
    const group = { class: "automaton", transform: `translate(${left} ${top})` };
    body.push(element("g", group, ["", ...paintAutomaton(panel, layouts[i]), ""].join("\n")));
    height = top + Math.ceil(layouts[i].size[1]) + MARGIN;
  }
  // The picture brings its own background, so it is legible on a page of either shade.
  const markup = [element("rect", { width, height, rx: 10, fill: COLOURS.page }), ...body].join("\n");
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    class: "ptdfa",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": panels.map(headingText).join(" "),
    "font-family": FIXED_FONT,
    "text-anchor": "middle",
    "stroke-width": 1.4,
  };
  const style = element("style", {}, darkStyleFor(markup));
  const svg = element("svg", root, `\n${style}\n${markup}\n`);
  return `${svg}\n`;
}
