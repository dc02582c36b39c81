/** Tells states from markers, the nodes that only anchor an arrow into a start or out of an accepting state. */

import { EPSILON } from "@ptdfa/core";
import { noAutomaton } from "../../reading/checks.js";
import type { ReadContext } from "../../reading/context.js";
import { refuseMachine } from "../../reading/machines.js";
import { show } from "../../text/notice.js";
import { START_ARROW_NAMES } from "../../text/vocabulary.js";
import { BACK, BOTH, INVISIBLE, PLAIN, POINT, UNDIRECTED, UNSET } from "./attributes.js";
import { saysOnlyStart } from "./captions.js";
import type { DotGraph } from "./graph.js";
import { drawnText } from "./label-text.js";

/** What speaks for or against a node's being a marker. */
const NAMED = 1;
const UNLABELLED = 2;
const OUTLINELESS = 4;
const ENTERED = 8;
const LEFT = 16;
/** An edge of the node has a label that could be a symbol; or the label "start"; or any label, even an empty one. */
const READS = 32;
const SAYS_START = 64;
const HAS_LABEL = 128;

/** Leaves only transitions among the edges, and records the starts and accepting states that arrows mark. */
export function resolveMarkers(context: ReadContext, graph: DotGraph): void {
  const { raw } = context;
  const { edges, edgeBits } = graph;
  orientEdges(graph);
  const isMarker = findMarkers(context, graph);
  const [tails, labels, heads, places] = [edges.tails.items, edges.labels.items, edges.heads.items, edges.places.items];
  checkForks(context, graph, isMarker);
  const hiddenArrows: [number, number][] = [];
  let kept = 0;
  for (let e = 0, { count } = edges; e < count; e++) {
    const tail = tails[e];
    const head = heads[e];
    const bits = edgeBits.get(e);
    if (bits & INVISIBLE) {
      if (isMarker[tail] && !isMarker[head]) hiddenArrows.push([head, places[e]]);
    } else if (isMarker[head]) {
      checkExit(context, graph, e);
      if (!isMarker[tail]) raw.accept(tail);
    } else if (isMarker[tail]) raw.addStart(head, places[e]);
    else if (bits & UNDIRECTED) {
      throw context.error("AMBIGUOUS", `the edge ${graph.describe(tail, head)} has no direction`, places[e]);
    } else {
      tails[kept] = tail;
      labels[kept] = labels[e];
      heads[kept] = head;
      places[kept++] = places[e];
    }
  }
  edges.setCount(kept);
  if (raw.starts.size === 0) for (const [state, at] of hiddenArrows) raw.addStart(state, at);
  if (raw.starts.size > 0) context.note("start-arrow", "an arrow from a node that is no state marks the start");
}

/** An edge with no label at all may be epsilon, a slip, or an arrow from a marker that was not recognized. */
export function checkUnlabelled(context: ReadContext, graph: DotGraph): void {
  const { tails, labels, heads, places } = graph.edges;
  const { options, raw } = context;
  const all = labels.view();
  const hasStart = raw.starts.size > 0 || options.start !== undefined;
  for (let e = all.indexOf(UNSET); e >= 0; e = all.indexOf(UNSET, e)) {
    if (options.epsilon !== "") {
      if (!hasStart && all.every((label) => label === UNSET))
        throw noAutomaton(context, "no edge has a label, and no start is marked");
      const reason = `the edge ${graph.describe(tails.get(e), heads.get(e))} has no label${hasStart ? "" : ", and no start is marked"}`;
      const ifMarker = hasStart ? "" : " If it marks the start, give its tail shape=point.";
      const hint = `Label it.${ifMarker} If such edges read nothing, give the \`epsilon\` option "".`;
      throw context.error(hasStart ? "AMBIGUOUS" : "NO_START", reason, places.get(e), hint);
    }
    all[e] = EPSILON;
  }
}

function orientEdges({ edges, edgeBits }: DotGraph): void {
  for (let e = 0, count = edgeBits.length; e < count; e++) {
    const bits = edgeBits.get(e);
    if ((bits & (BACK | BOTH)) === 0) continue;
    const [tail, head] = [edges.tails.get(e), edges.heads.get(e)];
    if (bits & BOTH) {
      edgeBits.set(edges.count, bits);
      edges.add(tail, edges.labels.get(e), head, edges.places.get(e));
    }
    edges.tails.set(e, head);
    edges.heads.set(e, tail);
  }
}

function textOf({ raw }: ReadContext, label: number): string {
  return label === UNSET ? "" : drawnText(raw.labels.nameOf(label)).trim();
}

function findMarkers(context: ReadContext, graph: DotGraph): Uint8Array {
  const { nodes, nodeBits, nodeLabels } = graph;
  const signs = new Uint8Array(nodes.size);
  const empty = graph.texts.find("") + 1;
  for (let node = 0; node < signs.length; node++) {
    if (nodeBits.get(node) & PLAIN) signs[node] |= OUTLINELESS;
    if (empty > 0 && nodeLabels.get(node) === empty) signs[node] |= UNLABELLED;
  }
  for (const node of START_ARROW_NAMES.map((name) => nodes.find(name))) if (node >= 0) signs[node] |= NAMED;
  const labels = graph.edges.labels.view();
  for (let e = labels.indexOf(UNSET); e >= 0; e = labels.indexOf(UNSET, e + 1)) {
    const tail = graph.edges.tails.get(e);
    if (signs[tail] === 0 && saysOnlyStart(graph.captionOf(tail))) signs[tail] = NAMED;
  }
  addSignsOfEdges(context, graph, signs);
  return signs.map((sign, node) => {
    if ((nodeBits.get(node) & (POINT | INVISIBLE)) === 0 && !showsMarker(sign)) return 0;
    context.raw.markers.add(node);
    return 1;
  });
}

function showsMarker(sign: number): boolean {
  if (sign & OUTLINELESS && (sign & (READS | SAYS_START)) === 0) return true;
  if ((sign & (ENTERED | LEFT | READS)) !== LEFT) return false;
  if (sign & SAYS_START) return (sign & (OUTLINELESS | UNLABELLED)) === (OUTLINELESS | UNLABELLED);
  return (sign & NAMED) !== 0 || (sign & (UNLABELLED | HAS_LABEL)) === UNLABELLED;
}

function addSignsOfEdges(context: ReadContext, { edges, edgeBits }: DotGraph, signs: Uint8Array): void {
  const [tails, labels, heads] = [edges.tails.view(), edges.labels.view(), edges.heads.view()];
  const signsOfLabels = new Uint8Array(context.raw.labels.size);
  for (let e = 0; e < tails.length; e++) {
    const tail = tails[e];
    const head = heads[e];
    const label = labels[e];
    if ((signs[tail] | signs[head]) === 0 || edgeBits.get(e) & INVISIBLE) continue;
    if (label !== UNSET && signsOfLabels[label] === 0) {
      const text = textOf(context, label);
      signsOfLabels[label] = HAS_LABEL | (text === "" ? 0 : /^start$/i.test(text) ? SAYS_START : READS);
    }
    const sign = label === UNSET ? 0 : signsOfLabels[label];
    if (signs[tail] !== 0) signs[tail] |= sign | LEFT;
    if (signs[head] !== 0) signs[head] |= sign | ENTERED;
  }
}

/** A symbol on an arrow into a marker shows that the marker may be a state drawn small. */
function checkExit(context: ReadContext, { edges, nodes }: DotGraph, e: number): void {
  const text = textOf(context, edges.labels.get(e));
  if (/^(?:|accept(?:s|ed|ing)?|final|end|exit|out|stop)$/i.test(text)) {
    context.note("exit-arrow", "an arrow to a node that is no state marks an accepting state");
    return;
  }
  const node = show(nodes.nameOf(edges.heads.get(e)));
  const reason = `${node} is a point or invisible, and so no state, but an edge into it reads ${show(text)}`;
  const hint = "Draw it as a circle if it is a state. If the edge marks an accepting state, remove its label.";
  throw context.error("AMBIGUOUS", reason, edges.places.get(e), hint);
}

/** An edge that forks at a point leads to all its targets at once, or to each with a probability. */
function checkForks(context: ReadContext, graph: DotGraph, isMarker: Uint8Array): void {
  const { tails, labels, heads, places } = graph.edges;
  const entry = heads.view().findIndex((head, e) => isMarker[head] === 1 && textOf(context, labels.get(e)) !== "");
  if (entry < 0) return;
  const point = heads.get(entry);
  const branches = labels.view().filter((_, e) => tails.get(e) === point);
  const texts = Array.from(branches, (label) => textOf(context, label));
  const isRandom = texts.every((text) => /\d[./]\d/.test(text));
  if (texts.length < 2 || !(isRandom || texts.join("") === "")) return;
  const evidence = `an edge forks at the point ${show(graph.nodes.nameOf(point))}`;
  throw refuseMachine(context, isRandom ? "probabilistic" : "alternating", evidence, places.get(entry));
}
