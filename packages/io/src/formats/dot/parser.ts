/** The grammar of DOT. It recurses only into subgraphs, whose depth is limited. */

import { IntList } from "@ptdfa/core/internal";
import type { ReadContext } from "../../reading/context.js";
import * as Byte from "../../text/byte.js";
import { MAX_DEPTH } from "../../text/source.js";
import { AttributeReader, Attributes } from "./attributes.js";
import { DotGraph } from "./graph.js";
import { ARROW, DIGRAPH, DotLexer, EDGE, END, GRAPH, ID, NODE, STRICT, SUBGRAPH } from "./lexer.js";

class Defaults {
  readonly node = new Attributes();
  readonly edge = new Attributes();

  apply(other: Defaults): this {
    this.node.apply(other.node);
    this.edge.apply(other.edge);
    return this;
  }
}

/** A named subgraph may be opened again, and then goes on with its members and its own defaults. */
class Subgraph {
  readonly defaults = new Defaults();
  readonly children = new Map<string, Subgraph>();
  /** Pairs of bounds in the parser's log of mentions. */
  readonly spans: number[] = [];
}

export function parseDot(context: ReadContext): DotGraph {
  return new DotParser(context).parse();
}

class DotParser {
  readonly #context: ReadContext;
  readonly #lexer: DotLexer;
  readonly #graph: DotGraph;
  readonly #attributes: AttributeReader;
  readonly #own = new Attributes();
  #subgraph = new Subgraph();
  #defaults = new Defaults();
  #depth = 0;
  /** The nodes named inside subgraphs, in order. */
  readonly #mentions = new IntList();
  /** A stack of the nodes in the statements being read, and of where each operand of theirs ends. */
  readonly #operands = new IntList();
  readonly #ends = new IntList();

  constructor(context: ReadContext) {
    this.#context = context;
    this.#lexer = new DotLexer(context);
    this.#graph = new DotGraph(context);
    this.#attributes = new AttributeReader(this.#lexer);
  }

  parse(): DotGraph {
    const lexer = this.#lexer;
    if (lexer.take(STRICT)) this.#graph.makeStrict();
    if (lexer.kind === GRAPH) {
      throw this.#context.error("UNSUPPORTED", "the graph is undirected, and an automaton is a digraph", lexer.at);
    }
    if (!lexer.take(DIGRAPH)) throw lexer.expected('"digraph"');
    this.#graph.name = this.#optionalName() ?? "";
    this.#body();
    lexer.take(Byte.SEMICOLON);
    if ([STRICT, GRAPH, DIGRAPH].includes(lexer.kind)) throw this.#context.severalAutomata(lexer.at);
    if (lexer.kind !== END) throw lexer.expected("nothing after the graph");
    return this.#graph;
  }

  #optionalName(): string | undefined {
    if (this.#lexer.kind !== ID) return undefined;
    const name = this.#lexer.text();
    this.#lexer.advance();
    return name;
  }

  #body(): void {
    const lexer = this.#lexer;
    if (!lexer.take(Byte.OPEN_BRACE)) throw lexer.expected('"{"');
    while (!lexer.take(Byte.CLOSE_BRACE)) {
      const { kind } = lexer;
      if (kind === ID && lexer.following === Byte.EQUALS) {
        this.#attributes.readPair(this.#own, this.#graph.texts, this.#setGraphAttribute);
      } else if (kind === NODE || kind === EDGE || kind === GRAPH) this.#setDefaults(kind);
      else if (kind === ID || kind === Byte.OPEN_BRACE || kind === SUBGRAPH) this.#nodesOrEdges();
      else if (kind !== Byte.SEMICOLON) throw lexer.expected('a statement or "}"');
      lexer.take(Byte.SEMICOLON);
    }
  }

  readonly #setGraphAttribute = (key: string): void => {
    if (this.#depth === 0) this.#graph.attributes.set(key, { text: this.#lexer.text(), at: this.#lexer.at });
  };

  #setDefaults(kind: number): void {
    this.#lexer.advance();
    if (this.#lexer.kind !== Byte.OPEN_BRACKET) throw this.#lexer.expected('"[" after a keyword');
    const texts = kind === EDGE ? this.#context.raw.labels : this.#graph.texts;
    this.#attributes.readLists(this.#own, texts, kind === GRAPH ? this.#setGraphAttribute : undefined);
    if (kind === GRAPH) return;
    for (const { node, edge } of [this.#defaults, this.#subgraph.defaults])
      (kind === NODE ? node : edge).apply(this.#own);
  }

  #nodesOrEdges(): void {
    const lexer = this.#lexer;
    const operands = this.#operands;
    const ends = this.#ends;
    const { at } = lexer;
    const first = operands.length;
    const firstEnd = ends.length;
    do {
      if (lexer.kind === ID) {
        do operands.push(this.#node());
        while (lexer.take(Byte.COMMA));
      } else {
        const subgraph = this.#enterSubgraph();
        if (lexer.kind === ARROW || ends.length > firstEnd) this.#pushMembers(subgraph);
      }
      ends.push(operands.length);
    } while (lexer.take(ARROW));
    if (ends.length > firstEnd + 1) {
      this.#attributes.readLists(this.#own, this.#context.raw.labels);
      for (let k = firstEnd, from = first; k + 1 < ends.length; from = ends.items[k++]) {
        this.#join(from, ends.items[k], ends.items[k + 1], at);
      }
    } else if (lexer.kind === Byte.OPEN_BRACKET) {
      this.#attributes.readLists(this.#own, this.#graph.texts);
      for (let i = first; i < operands.length; i++) this.#graph.styleNode(operands.items[i], this.#own, at);
    }
    operands.length = first;
    ends.length = firstEnd;
  }

  /** Adds an edge from each of operands[from..middle-1] to each of operands[middle..to-1]. */
  #join(from: number, middle: number, to: number, at: number): void {
    const { items } = this.#operands;
    if (to - from > 2) this.#context.spendOnTransitions((middle - from) * (to - middle));
    for (let i = from; i < middle; i++) {
      for (let j = middle; j < to; j++) this.#graph.addEdge(items[i], items[j], this.#defaults.edge, this.#own, at);
    }
  }

  /** Reads a name and its ports. A new node takes the defaults in force. */
  #node(): number {
    const lexer = this.#lexer;
    const graph = this.#graph;
    lexer.expectId("a node");
    const node = lexer.numberIn(graph.nodes);
    if (node === graph.nodeBits.length) graph.styleNode(node, this.#defaults.node, lexer.at);
    if (this.#depth > 0) this.#mentions.push(node);
    lexer.advance();
    while (lexer.take(Byte.COLON)) if (!lexer.take(ID)) throw lexer.expected("a port");
    return node;
  }

  #enterSubgraph(): Subgraph {
    const lexer = this.#lexer;
    if (lexer.kind !== SUBGRAPH && lexer.kind !== Byte.OPEN_BRACE) throw lexer.expected("a node");
    if (++this.#depth > MAX_DEPTH) throw this.#context.tooDeep(lexer.at);
    const [parent, defaults] = [this.#subgraph, this.#defaults];
    const name = lexer.take(SUBGRAPH) ? this.#optionalName() : undefined;
    const subgraph = (name !== undefined && parent.children.get(name)) || new Subgraph();
    if (name !== undefined) parent.children.set(name, subgraph);
    this.#subgraph = subgraph;
    this.#defaults = new Defaults().apply(defaults).apply(subgraph.defaults);
    const start = this.#mentions.length;
    this.#body();
    if (this.#mentions.length > start) subgraph.spans.push(start, this.#mentions.length);
    this.#subgraph = parent;
    this.#defaults = defaults;
    this.#depth--;
    return subgraph;
  }

  #pushMembers({ spans }: Subgraph): void {
    const members = new Set<number>();
    for (let k = 0; k < spans.length; k += 2) {
      this.#context.spendOnTransitions(spans[k + 1] - spans[k]);
      for (let i = spans[k]; i < spans[k + 1]; i++) members.add(this.#mentions.items[i]);
    }
    for (const node of members) this.#operands.push(node);
  }
}
