import type { ReadContext } from "../../reading/context.js";
import { IntMap } from "../../reading/int-map.js";
import { NameTable } from "../../reading/name-table.js";
import type { Edges } from "../../reading/raw-automaton.js";
import { show } from "../../text/notice.js";
import { type Attributes, UNSET } from "./attributes.js";
import { drawnText } from "./label-text.js";

/** A DOT graph as Graphviz sees it. Its nodes, edges and edge labels are kept in the raw automaton. */
export class DotGraph {
  name = "";
  /** The root graph's attributes, with their offsets. */
  readonly attributes = new Map<string, { text: string; at: number }>();
  readonly nodes: NameTable;
  readonly edges: Edges;
  /** The bits of each node and each edge. */
  readonly nodeBits = new IntMap();
  readonly edgeBits = new IntMap();
  /** The offset at which each node was last given attributes, or else first named. */
  readonly nodePlaces = new IntMap();
  /** The labels and tags of nodes. */
  readonly texts: NameTable;
  /** By node, a number in `texts` plus one. */
  readonly nodeLabels = new IntMap();
  readonly nodeXlabels = new IntMap();
  readonly nodeTags = new IntMap();
  readonly #context: ReadContext;
  /** In a strict graph, the pairs of ends, numbered as their edges are. */
  #pairs: NameTable | undefined;
  readonly #pair = new Int32Array(2);
  readonly #pairBytes = new Uint8Array(this.#pair.buffer);

  constructor(context: ReadContext) {
    this.#context = context;
    this.nodes = context.raw.states;
    this.edges = context.raw.edges;
    this.texts = new NameTable(context.bytes.length);
  }

  makeStrict(): void {
    this.#pairs = new NameTable(0);
  }

  styleNode(node: number, { mask, bits, label, xlabel, tag }: Attributes, at: number): void {
    this.nodeBits.set(node, (this.nodeBits.get(node) & ~mask) | bits);
    this.nodePlaces.set(node, at);
    if (label !== UNSET) this.nodeLabels.set(node, label + 1);
    if (xlabel !== UNSET) this.nodeXlabels.set(node, xlabel + 1);
    if (tag !== UNSET) this.nodeTags.set(node, tag + 1);
  }

  /** The node's label, or undefined if it has none of its own. */
  labelOf(node: number): string | undefined {
    const number = this.nodeLabels.get(node);
    return number === 0 ? undefined : this.texts.nameOf(number - 1);
  }

  /** The text that is drawn in the node. */
  captionOf(node: number): string {
    const label = this.labelOf(node);
    return drawnText(label === undefined || label === "\\N" ? this.nodes.nameOf(node) : label);
  }

  /** Whether some node has one of these bits. */
  someNode(bits: number): boolean {
    return this.nodeBits.view().some((other) => (other & bits) !== 0);
  }

  /** An edge whose statement sets `own`. An `xlabel` serves where there is no label. */
  addEdge(tail: number, head: number, defaults: Attributes, own: Attributes, at: number): void {
    if (this.#pairs && this.#merge(this.#pairs, tail, head, own, at)) return;
    const bits = (defaults.bits & ~own.mask) | own.bits;
    let label = own.label === UNSET ? defaults.label : own.label;
    if (label === UNSET) label = own.xlabel === UNSET ? defaults.xlabel : own.xlabel;
    if (bits !== 0) this.edgeBits.set(this.edges.count, bits);
    this.edges.add(tail, label, head, at);
  }

  /** Graphviz would keep only the last of two labels, though their author surely meant both. */
  #merge(pairs: NameTable, tail: number, head: number, own: Attributes, at: number): boolean {
    this.#pair[0] = tail;
    this.#pair[1] = head;
    const edge = pairs.add(this.#pairBytes, 0, 8);
    if (edge === this.edges.count) return false;
    this.edgeBits.set(edge, (this.edgeBits.get(edge) & ~own.mask) | own.bits);
    const earlier = this.edges.labels.get(edge);
    if (own.label === UNSET || own.label === earlier) return true;
    this.edges.labels.set(edge, own.label);
    if (earlier === UNSET) return true;
    const reason = `the graph is strict, so this label replaces that of an earlier edge ${this.describe(tail, head)}`;
    throw this.#context.error("AMBIGUOUS", reason, at, "To keep both, remove the word strict.");
  }

  describe(tail: number, head: number): string {
    return `from ${show(this.nodes.nameOf(tail))} to ${show(this.nodes.nameOf(head))}`;
  }
}
