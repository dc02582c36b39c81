/**
 * Asks Graphviz where things go. It is told only numbers and sizes, never a name, so no name can be taken
 * for DOT or for markup. Positions come back in points, with y growing downwards.
 */
import type { Panel, SceneEdge, SceneState } from "./scene.js";
import { widthOf } from "./text.js";
import { FONT_SIZE, LINE_HEIGHT, RING_GAP } from "./theme.js";

/** Runs Graphviz's `dot` on a graph, and returns its output in the `json0` format. */
export type Graphviz = (dot: string) => string | Promise<string>;

export type Point = readonly [x: number, y: number];

export interface Ellipse {
  readonly centre: Point;
  readonly radii: Point;
}

export interface Arrow {
  /** A start, then three points for each cubic Bézier segment. It ends where the arrowhead begins. */
  readonly curve: readonly Point[];
  readonly tip: Point;
  readonly labelCentre: Point | undefined;
}

/** Positions for a panel, in the order of its states, initials and edges. */
export interface Layout {
  readonly size: Point;
  readonly states: readonly Ellipse[];
  readonly starts: readonly Arrow[];
  readonly edges: readonly Arrow[];
}

interface GraphvizOutput {
  readonly bb: string;
  /** Nodes, and subgraphs, which have no position. */
  readonly objects: readonly { readonly name: string; readonly pos?: string }[];
  readonly edges: readonly { readonly id: string; readonly pos: string; readonly lp?: string }[];
}

/** An edge as Graphviz is given it, pointing away from the start. */
type Link = readonly [from: number, to: number];

/**
 * Graphviz puts a hidden node in each column that an edge crosses, and its time grows about as the square of their
 * number: a second at this total span, and minutes for the largest picture. Past it, `QUICK_LAYOUT` is used.
 */
const MAX_CURVED_SPAN = 1200;
/**
 * Straight edges, and hardly any search for fewer crossings or shorter edges. The largest picture takes a second.
 * A straight edge passes by its label only if it spans two columns, so all do, and the columns stand closer.
 */
const QUICK_LAYOUT = "splines=line mclimit=0.01 nslimit=0.01 ranksep=0.2 edge [minlen=2]";

const POINTS_PER_INCH = 72;
const MIN_RADIUS = 18;
/** The least room above and below the text of a state that has captions. */
const CAPTION_PADDING = 13;
/** Past this, a state is an ellipse, since a circle would be mostly empty. */
const MAX_RADIUS = 42;
/** The room around the text of a circle, and the part of a line's height that its letters leave empty. */
const CIRCLE_PADDING = 3;
const LINE_GAP = 4;
/** An ellipse's radii are these multiples of its text's width and height, plus the padding. */
const ELLIPSE = { widthFactor: 0.58, widthPadding: 6, heightFactor: 0.8, heightPadding: 8 };
/** The room that an edge's label takes beyond its text. */
const LABEL_PADDING = { width: 6, height: 4 };
/** How much wider than its state a loop's label may be, and than its spacer, without touching a neighbour. */
const LOOP_OVERHANG = { state: 24, spacer: 16 };

/** The height of a state's name and captions together. */
export function textHeightOf({ captions }: SceneState): number {
  return LINE_HEIGHT.name + captions.length * LINE_HEIGHT.caption;
}

function radiiOf(state: SceneState): Point {
  const widths = [widthOf(state.name, FONT_SIZE.name), ...state.captions.map((c) => widthOf(c, FONT_SIZE.caption))];
  const [width, height] = [Math.max(...widths), textHeightOf(state)];
  const ring = state.accepting ? RING_GAP : 0;
  const aroundText = Math.hypot(width, height - LINE_GAP) / 2 + CIRCLE_PADDING;
  const radius = Math.max(aroundText, state.captions.length > 0 ? height / 2 + CAPTION_PADDING : MIN_RADIUS);
  if (radius <= MAX_RADIUS) return [radius + ring, radius + ring];
  const { widthFactor, widthPadding, heightFactor, heightPadding } = ELLIPSE;
  return [width * widthFactor + widthPadding + ring, height * heightFactor + heightPadding + ring];
}

function labelWidthOf({ lines }: SceneEdge): number {
  return Math.ceil(Math.max(...lines.map((line) => widthOf(line, FONT_SIZE.edge)))) + LABEL_PADDING.width;
}

/** An empty box that holds the place of an edge's label. */
function labelBox(edge: SceneEdge): string {
  const size = `width="${labelWidthOf(edge)}" height="${edge.lines.length * LINE_HEIGHT.edge + LABEL_PADDING.height}"`;
  return `<<table border="0" cellpadding="0" cellspacing="0"><tr><td ${size}></td></tr></table>>`;
}

const inches = (points: number): string => (points / POINTS_PER_INCH).toFixed(3);

/** From left to right, Graphviz leaves no room beside a loop's label. A thin node in the same column makes it. */
function loopSpacers({ states, edges }: Panel): string[] {
  const spacers: string[] = [];
  for (const edge of edges) {
    if (edge.tail !== edge.head) continue;
    const width = labelWidthOf(edge);
    const [radius] = radiiOf(states[edge.tail]);
    if (width <= 2 * radius + LOOP_OVERHANG.state) continue;
    const size = `width=${inches(width - LOOP_OVERHANG.spacer)} height=0.02`;
    spacers.push(`{ rank=same ${edge.tail} spacer${edge.tail} [${size}] }`);
  }
  return spacers;
}

/** The states that `roots` lead to, breadth-first. */
function reachableFrom(roots: readonly number[], edges: readonly SceneEdge[]): number[] {
  // A set's iterator sees what is added to it, so the set is also the queue.
  const seen = new Set(roots);
  for (const state of seen) {
    for (const { tail, head } of edges) {
      if (tail === state) seen.add(head);
    }
  }
  return [...seen];
}

/**
 * Which edges point backwards: those on a cycle that lead to a state nearer the start. Graphviz would break cycles
 * depth first, which strings the states out in a long row and takes many times as long to lay out.
 */
function backEdges({ states, initials, edges }: Panel): boolean[] {
  const order = [...new Set([...reachableFrom(initials, edges), ...states.keys()])];
  const reached = states.map((_, state) => reachableFrom([state], edges));
  return edges.map(({ tail, head }) => order.indexOf(head) < order.indexOf(tail) && reached[head].includes(tail));
}

/** The sum, over the edges, of the columns that each spans. Graphviz places states so that it is at most this. */
function totalSpan(stateCount: number, links: readonly Link[]): number {
  const between = links.filter(([from, to]) => from !== to);
  // The longest path to each state. The links form no cycle, so it has fewer links than there are states.
  const column = new Int32Array(stateCount);
  for (let length = 1; length < stateCount; length++) {
    for (const [from, to] of between) column[to] = Math.max(column[to], column[from] + 1);
  }
  return between.reduce((sum, [from, to]) => sum + column[to] - column[from], 0);
}

function toDot(panel: Panel, vertical: boolean): string {
  const { states, initials, edges } = panel;
  const isBack = backEdges(panel);
  const links = edges.map(({ tail, head }, i): Link => (isBack[i] ? [head, tail] : [tail, head]));
  const nodes = states.map(radiiOf).map(([x, y], state) => `${state} [width=${inches(2 * x)} height=${inches(2 * y)}]`);
  return [
    "digraph {",
    vertical ? "rankdir=TB nodesep=0.2 ranksep=0.24" : "rankdir=LR nodesep=0.28 ranksep=0.36",
    totalSpan(states.length, links) > MAX_CURVED_SPAN ? QUICK_LAYOUT : "",
    'node [shape=ellipse fixedsize=true label=""]',
    "edge [arrowsize=0.8]",
    ...initials.map((_, i) => `start${i} [shape=point width=0.01]`),
    ...nodes,
    ...(vertical ? [] : loopSpacers(panel)),
    ...initials.map((state, i) => `start${i} -> ${state} [id=start${i} weight=4]`),
    ...links.map(([from, to], i) => {
      return `${from} -> ${to} [dir=${isBack[i] ? "back" : "forward"} id=${i} label=${labelBox(edges[i])}]`;
    }),
    "}",
  ].join("\n");
}

export async function layOut(panel: Panel, graphviz: Graphviz, vertical: boolean): Promise<Layout> {
  const output: GraphvizOutput = JSON.parse(await graphviz(toDot(panel, vertical)));
  const [left, bottom, right, top] = output.bb.split(",").map(Number);
  const pointOf = (text: string): Point => {
    // The tip of an arrow comes first, after "e," if it is at the curve's end, or "s," if at its start.
    const coordinates = text.replace(/^[es],/, "");
    const [x, y] = coordinates.split(",").map(Number);
    return [x - left, top - y];
  };
  const centres = new Map(output.objects.map(({ name, pos }) => [name, pos && pointOf(pos)]));
  const arrows = new Map<string, Arrow>();
  for (const { id, pos, lp } of output.edges) {
    const [tip, ...curve] = pos.split(" ").map(pointOf);
    if (pos.startsWith("s")) curve.reverse();
    arrows.set(id, { curve, tip, labelCentre: lp === undefined ? undefined : pointOf(lp) });
  }
  return {
    size: [right - left, top - bottom],
    states: panel.states.map((state, i) => ({ centre: centres.get(String(i)) as Point, radii: radiiOf(state) })),
    starts: panel.initials.map((_, i) => arrows.get(`start${i}`) as Arrow),
    edges: panel.edges.map((_, i) => arrows.get(String(i)) as Arrow),
  };
}
