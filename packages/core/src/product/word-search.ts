/**
 * A best-first search of a product for an accepting node, with the antichains of De Wulf, Doyen, Henzinger and Raskin
 * (2006): of two nodes with the same states, the one with the smaller set accepts every word that the other does. So a
 * node is passed over if its set includes that of one which was expanded, and most sets are never made.
 *
 * For any word, small sets go first, since they rule out the most; where there are no sets, the states nearest to
 * acceptance. Of equals the newest goes first. For a shortest word the search is A*, which expands the nodes with the
 * same states in order of depth; so passing over the later ones loses no shorter word.
 */
import { type FoundWord, type Letter, Speller } from "../alphabet/speller.js";
import type { Resumable } from "../errors/race.js";
import { STATE_STEPS, type Stage } from "../errors/work-budget.js";
import { EPSILON } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import { PriorityQueue } from "../memory/priority-queue.js";
import { NO_WORD } from "../trim/shortest-words.js";
import { shortestEnding } from "./factor.js";
import type { MoveSink, Product } from "./product.js";
import { TupleTable } from "./tuple-table.js";

/** Two numbers below this are made one priority, of which the first counts for more. */
const MAJOR = 2 ** 24;

export interface Goal {
  readonly shortest: boolean;
  /** Whether the product is of reversed automata, so that its words must be turned round. */
  readonly backwards: boolean;
}

/** A word that `product` accepts, or undefined. Of words that are equally good, it prefers one that is easy to read. */
export function searchWord(product: Product, goal: Goal, stage: Stage): Resumable<FoundWord | undefined> {
  return new WordSearch(product, goal, stage).run();
}

class WordSearch implements MoveSink {
  readonly #product: Product;
  readonly #goal: Goal;
  readonly #stage: Stage;
  readonly #speller: Speller;
  readonly #queue = new PriorityQueue();
  /** For each node, the best path to it: the node before, the label between, and the length and cost of its word. */
  readonly #parents = new IntList();
  readonly #labels = new IntList();
  readonly #depths = new IntList();
  readonly #costs: number[] = [];
  /** 1 for each node that has left the queue, after which its path is fixed. */
  readonly #isDone = new IntList();
  /** The tuples of states, and for each the sets with which it was expanded. */
  readonly #tuples: TupleTable;
  readonly #antichains: (number[] | undefined)[];
  readonly #states: Int32Array;
  /** The node whose moves are being added. */
  #tail = 0;
  /** A node whose only state is nearer to acceptance than all of its set, which thus rejects that state's shortest word. */
  #winner: number | undefined;

  constructor(product: Product, goal: Goal, stage: Stage) {
    this.#product = product;
    this.#goal = goal;
    this.#stage = stage;
    this.#speller = new Speller(product.alphabet);
    this.#tuples = new TupleTable(product.factors.length, stage);
    this.#antichains = new Array(product.factors[0].distances.length);
    this.#states = new Int32Array(product.factors.length);
  }

  *run(): Resumable<FoundWord | undefined> {
    const product = this.#product;
    product.preferLabels((a, b) => this.#speller.compare(a, b));
    this.#reach(0, EPSILON, 0, 0);
    for (let node = this.#nextNode(); node >= 0 && this.#winner === undefined; node = this.#nextNode()) {
      if (product.tagOf(node) !== 0) return this.#wordTo(node);
      // The moves of one node cannot pause, so rivals may first take as many steps as these will.
      const stepsAhead = STATE_STEPS * product.countChoices(node);
      if (this.#stage.isTurnOver || stepsAhead > this.#stage.steps) yield stepsAhead;
      this.#tail = node;
      product.listMoves(node, this);
    }
    return this.#winner === undefined ? undefined : this.#wordTo(this.#winner);
  }

  addTransition(label: number, head: number): void {
    const depth = this.#depths.items[this.#tail];
    const cost = this.#costs[this.#tail];
    if (label === EPSILON) this.#reach(head, label, depth, cost);
    else this.#reach(head, label, depth + 1, cost + this.#speller.costOf(label));
  }

  /** Queues `node` if it is new, or if this path to it is better. */
  #reach(node: number, label: number, depth: number, cost: number): void {
    if (node === this.#depths.length) {
      this.#parents.push(0);
      this.#labels.push(0);
      this.#depths.push(0);
      this.#isDone.push(0);
    } else {
      const known = this.#depths.items[node];
      if (this.#isDone.items[node] || depth > known || (depth === known && cost >= this.#costs[node])) return;
    }
    this.#parents.items[node] = this.#tail;
    this.#labels.items[node] = label;
    this.#depths.items[node] = depth;
    this.#costs[node] = cost;
    this.#enqueue(node, depth, cost);
  }

  #enqueue(node: number, depth: number, cost: number): void {
    const { factors, nodes, complement } = this.#product;
    let farthest = 0;
    let total = 0;
    for (let i = 0; i < factors.length; i++) {
      const distance = factors[i].distances[nodes.at(node, i)];
      farthest = Math.max(farthest, distance);
      total += distance;
    }
    if (farthest === NO_WORD) return;
    const set = this.#product.setOf(node);
    const size = complement?.sizeOf(set) ?? 0;
    if (this.#goal.shortest) this.#queue.push(node, depth + farthest, cost * MAJOR + size);
    else if (factors.length === 1 && farthest < (complement?.distanceOf(set) ?? NO_WORD)) this.#winner ??= node;
    else this.#queue.push(node, complement ? size : total, cost * MAJOR - node);
  }

  /** The next node to expand, or -1. */
  #nextNode(): number {
    while (this.#queue.size > 0) {
      const node = this.#queue.pop();
      if (this.#isDone.items[node]) continue;
      this.#isDone.items[node] = 1;
      if (this.#joinsAntichain(node)) return node;
    }
    return -1;
  }

  #joinsAntichain(node: number): boolean {
    const { nodes, complement } = this.#product;
    if (complement === undefined || complement.isDeterministic) return true;
    const states = this.#states;
    for (let i = 0; i < states.length; i++) states[i] = nodes.at(node, i);
    const tuple = states.length === 1 ? states[0] : this.#tuples.numberOf(states);
    const set = this.#product.setOf(node);
    const antichain = this.#antichains[tuple];
    if (antichain === undefined) this.#antichains[tuple] = [set];
    else if (complement.includesAny(set, antichain)) return false;
    else antichain.push(set);
    return true;
  }

  /** The word of the path to `end`, and then of a shortest way on to acceptance in the first factor. */
  #wordTo(end: number): FoundWord {
    const letters: Letter[] = [];
    for (let node = end; node !== 0; node = this.#parents.items[node]) {
      const label = this.#labels.items[node];
      if (label !== EPSILON) letters.push(this.#speller.letterOf(label));
    }
    letters.reverse();
    const [factor] = this.#product.factors;
    for (const label of shortestEnding(factor, this.#product.nodes.at(end, 0)))
      letters.push(this.#speller.letterOf(label));
    return this.#speller.spell(this.#goal.backwards ? letters.reverse() : letters);
  }
}
