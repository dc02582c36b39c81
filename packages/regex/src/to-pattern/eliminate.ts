/**
 * State elimination: edges bear expressions, and a state is removed by joining each edge into it to each edge out.
 * The state that adds least to the total size goes first (the weight of Delgado and Morais, 2004).
 */
import type { ClassAlphabet, Dfa } from "@ptdfa/core";
import { choose } from "./choose.js";
import { ACTIVITY, type Expression, type Expressions } from "./expression.js";
import { StateQueue } from "./state-queue.js";

/** Up to this many alternatives are joined as they come, so that weights see the simplified size. */
const EAGER_ALTERNATIVES = 8;
const STATE_STEPS = 100;
const EDGE_STEPS = 60;

/**
 * How a DFA is turned into an expression. "backwards" is for one that reads the words reversed.
 *
 * "longest first" is for one without cycles, and makes a backtracking engine find the longest match. A state with an edge
 * to the end is then removed only once it has no other edge out. So of the alternatives at any point
 * at most one fits a text, apart from the empty word, and `choose` puts that last.
 */
export type Direction = "forwards" | "backwards" | "longest first";

interface Edge {
  alternatives: Expression[];
  size: number;
}

/** The edges on one side of a state, by the state at their other end. */
class Edges extends Map<number, Edge> {
  totalSize = 0;
}

class Elimination {
  readonly #expressions: Expressions;
  readonly #incoming: Edges[];
  readonly #outgoing: Edges[];
  readonly #loops: (Edge | undefined)[];
  /** Under "longest first", the end. */
  readonly #lastHead: number | undefined;

  constructor(stateCount: number, lastHead: number | undefined, expressions: Expressions) {
    this.#lastHead = lastHead;
    expressions.budget.spend(STATE_STEPS * stateCount, ACTIVITY);
    this.#expressions = expressions;
    this.#incoming = Array.from({ length: stateCount }, () => new Edges());
    this.#outgoing = Array.from({ length: stateCount }, () => new Edges());
    this.#loops = Array(stateCount);
  }

  connect(tail: number, expression: Expression, head: number): void {
    this.#expressions.budget.spend(EDGE_STEPS, ACTIVITY);
    const edge = (tail === head ? this.#loops[tail] : this.#outgoing[tail].get(head)) ?? { alternatives: [], size: 0 };
    const before = edge.size;
    edge.alternatives.push(expression);
    edge.size += expression.size;
    const [first] = edge.alternatives;
    if (edge.alternatives.length === 2 && !isWide(first)) edge.size = this.#expressionOf(edge).size;
    if (tail === head) {
      this.#loops[tail] = edge;
      return;
    }
    this.#outgoing[tail].set(head, edge);
    this.#incoming[head].set(tail, edge);
    this.#outgoing[tail].totalSize += edge.size - before;
    this.#incoming[head].totalSize += edge.size - before;
  }

  /** Removes states 0..count-1, and returns what then leads from `start` to `end`. Gives up past `maxSize`. */
  run(count: number, start: number, end: number, maxSize: number): Expression | undefined {
    const queue = new StateQueue(count);
    const weigh = (state: number): void => {
      if (state < count) queue.set(state, this.#weightOf(state));
    };
    for (let state = 0; state < count; state++) weigh(state);
    for (let state = queue.take(); state >= 0; state = queue.take()) {
      if (this.#incoming[state].totalSize + this.#outgoing[state].totalSize > maxSize) return undefined;
      for (const neighbour of this.#remove(state)) weigh(neighbour);
    }
    return this.#expressionOf(this.#outgoing[start].get(end) as Edge);
  }

  /** Among states of equal weight the smaller goes first, so a long chain is joined in balanced halves. */
  #weightOf(state: number): number {
    const incoming = this.#incoming[state];
    const outgoing = this.#outgoing[state];
    if (this.#lastHead !== undefined && outgoing.size > 1 && outgoing.has(this.#lastHead)) return Infinity;
    const loopSize = this.#loops[state]?.size ?? 0;
    const growth =
      incoming.totalSize * (outgoing.size - 1) +
      outgoing.totalSize * (incoming.size - 1) +
      loopSize * (incoming.size * outgoing.size - 1);
    // The growth is an integer, so a fraction that rises with the size only breaks ties.
    return growth + 1 - 1 / (1 + incoming.totalSize + outgoing.totalSize + loopSize);
  }

  /** Returns the states whose edges changed. */
  #remove(state: number): number[] {
    const expressions = this.#expressions;
    const incoming = this.#incoming[state];
    const outgoing = this.#outgoing[state];
    const loop = this.#loops[state];
    const rounds = loop === undefined ? expressions.empty : expressions.repeat(this.#expressionOf(loop), 0, Infinity);
    const detach = (edges: Edges, { size }: Edge): void => {
      edges.delete(state);
      edges.totalSize -= size;
    };
    for (const [tail, edge] of incoming) detach(this.#outgoing[tail], edge);
    for (const [head, edge] of outgoing) detach(this.#incoming[head], edge);
    for (const [tail, before] of incoming) {
      for (const [head, after] of outgoing) {
        this.connect(tail, expressions.sequence([this.#expressionOf(before), rounds, this.#expressionOf(after)]), head);
      }
    }
    const neighbours = [...incoming.keys(), ...outgoing.keys()];
    incoming.clear();
    outgoing.clear();
    return neighbours;
  }

  #expressionOf(edge: Edge): Expression {
    if (edge.alternatives.length > 1) edge.alternatives = [choose(this.#expressions, edge.alternatives)];
    return edge.alternatives[0];
  }
}

/** Whether it has many alternatives or ranges, so that joining one more to it at once would cost too much. */
function isWide(expression: Expression): boolean {
  const choice = expression.kind === "repeat" ? expression.body : expression;
  if (choice.kind === "set") return choice.set.bounds.length > 2 * EAGER_ALTERNATIVES;
  return choice.kind === "choice" && choice.items.length > EAGER_ALTERNATIVES;
}

/**
 * An expression for the words of a trimmed DFA over classes that has some.
 * Returns `undefined` as soon as it looks like growing past `maxSize`.
 */
export function eliminate(
  dfa: Dfa,
  direction: Direction,
  expressions: Expressions,
  maxSize: number,
): Expression | undefined {
  const start = dfa.stateCount;
  const end = start + 1;
  const reversed = direction === "backwards";
  const graph = new Elimination(dfa.stateCount + 2, direction === "longest first" ? end : undefined, expressions);
  const connect = (tail: number, expression: Expression, head: number): void => {
    if (reversed) graph.connect(head, expression, tail);
    else graph.connect(tail, expression, head);
  };
  const sets = (dfa.alphabet as ClassAlphabet).classes.map((set) => expressions.intern({ kind: "set", set }));
  for (let state = 0; state < dfa.stateCount; state++) {
    const setsByHead = new Map<number, Expression[]>();
    for (let t = dfa.offsets[state]; t < dfa.offsets[state + 1]; t++) {
      if (!setsByHead.has(dfa.heads[t])) setsByHead.set(dfa.heads[t], []);
      setsByHead.get(dfa.heads[t])?.push(sets[dfa.labels[t]]);
    }
    for (const [head, members] of setsByHead) connect(state, choose(expressions, members, 0), head);
    if (dfa.accept[state] !== 0) connect(state, expressions.empty, end);
  }
  connect(start, expressions.empty, dfa.initial);
  return reversed ? graph.run(dfa.stateCount, end, start, maxSize) : graph.run(dfa.stateCount, start, end, maxSize);
}
