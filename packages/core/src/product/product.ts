/**
 * The NFA for the words that all of some automata accept and one other does not, made only as far as it is walked.
 * A *node* is a tuple: a state of each of the first, and then a set of states of the last.
 */
import type { Alphabet } from "../alphabet/alphabet.js";
import type { Stage } from "../errors/work-budget.js";
import { EPSILON, type Graph, seek } from "../graph/graph.js";
import type { Dfa } from "../model/dfa.js";
import type { Nfa } from "../model/nfa.js";
import { NO_WORD } from "../trim/shortest-words.js";
import { type Factor, factorOf } from "./factor.js";
import { EMPTY_SET, LazyComplement } from "./lazy-complement.js";
import { TupleTable } from "./tuple-table.js";

/** Takes the transitions of a node. */
export interface MoveSink {
  addTransition(label: number, head: number): void;
}

/** What it costs to try one label, or one head, in one factor. */
const STEPS_PER_TRY = 2;
const MAX_UNPAID_TRIES = 1024;
/** A node with no more heads than this is expanded without counting them first. */
const FEW_CHOICES = 4096;

export class Product {
  readonly alphabet: Alphabet;
  readonly factors: readonly Factor[];
  readonly complement: LazyComplement | undefined;
  /** Node 0 is the initial one. */
  readonly nodes: TupleTable;
  readonly #stage: Stage;
  readonly #hasEpsilon: boolean;
  /** For each factor and each state, the number of joint labels that it reads, counted once for each head. */
  readonly #widths: Int32Array[];
  /** The node whose moves are being listed, and the head that is being made. */
  readonly #tail: Int32Array;
  readonly #head: Int32Array;
  /** For each factor, its transitions on the current label are firsts[i]..ends[i]-1, and chosen[i] is one of them. */
  readonly #firsts: Int32Array;
  readonly #ends: Int32Array;
  readonly #chosen: Int32Array;
  /** The labels and heads that were tried since the stage was last paid. */
  #tries = 0;
  #skipsPieces = false;

  /** Each label of each automaton must be a set of labels of `alphabet`. */
  constructor(all: readonly (Dfa | Nfa)[], none: Dfa | Nfa | undefined, alphabet: Alphabet, stage: Stage) {
    const count = all.length;
    stage.spend(STEPS_PER_TRY * count * alphabet.size);
    this.alphabet = alphabet;
    this.factors = all.map((automaton) => factorOf(automaton, alphabet));
    this.complement = none && new LazyComplement(factorOf(none, alphabet), stage);
    this.nodes = new TupleTable(count + 1, stage);
    this.#stage = stage;
    this.#hasEpsilon = this.factors.some(({ graph }) => graph.labels.includes(EPSILON));
    this.#widths = count > 1 ? this.factors.map(widthsOf) : [];
    this.#tail = new Int32Array(count + 1);
    this.#head = Int32Array.from([
      ...this.factors.map(({ initial }) => initial),
      this.complement?.initial ?? EMPTY_SET,
    ]);
    this.#firsts = new Int32Array(count);
    this.#ends = new Int32Array(count);
    this.#chosen = new Int32Array(count);
    this.nodes.numberOf(this.#head);
  }

  setOf(node: number): number {
    return this.nodes.at(node, this.factors.length);
  }

  /** The first factor's tag if the node accepts, and else 0. */
  tagOf(node: number): number {
    if (this.complement?.distanceOf(this.setOf(node)) === 0) return 0;
    const { factors, nodes } = this;
    for (let i = 1; i < factors.length; i++) if (factors[i].graph.accept[nodes.at(node, i)] === 0) return 0;
    return factors[0].graph.accept[nodes.at(node, 0)];
  }

  /**
   * For a search, which needs one way to each head and not all. Of the pieces of a label that lead to the same nodes,
   * `listMoves` may then give only the first by `order`. So `[^a]` costs little, however many symbols it meets.
   */
  preferLabels(order: (a: number, b: number) => number): void {
    if (this.factors.length > 1) return;
    const { starts, pieces } = this.factors[0];
    for (let label = 0; label + 1 < starts.length; label++) {
      if (starts[label + 1] - starts[label] > 1) pieces.subarray(starts[label], starts[label + 1]).sort(order);
    }
    this.#skipsPieces = true;
  }

  /** Gives `sink` the moves of `node`, but for those to a dead state. */
  listMoves(node: number, sink: MoveSink): void {
    const driver = this.#load(node);
    const readsSymbols = !this.#hasEpsilon || this.#listEpsilonMoves(sink);
    if (readsSymbols) this.#forEachLabel(driver, (label) => this.#listChoices(label, sink));
    this.#pay();
  }

  /** The number of heads that `listMoves` would try, or 0 if they are few or there is only one factor. */
  countChoices(node: number): number {
    const { factors, nodes } = this;
    let most = 1;
    for (let i = 0; i < factors.length; i++) {
      const { offsets } = factors[i].graph;
      most *= offsets[nodes.at(node, i) + 1] - offsets[nodes.at(node, i)];
    }
    if (most <= FEW_CHOICES || factors.length === 1) return 0;
    let total = 0;
    this.#forEachLabel(this.#load(node), () => {
      total += this.#ends.reduce((choices, end, i) => choices * (end - this.#firsts[i]), 1);
    });
    return total;
  }

  /** Makes `node` the tail, and returns the factor that reads the fewest labels there, whose row drives the walk. */
  #load(node: number): number {
    const tail = this.#tail;
    const widths = this.#widths;
    for (let i = 0; i < tail.length; i++) tail[i] = this.nodes.at(node, i);
    let driver = 0;
    for (let i = 1; i < widths.length; i++) if (widths[i][tail[i]] < widths[driver][tail[driver]]) driver = i;
    return driver;
  }

  /**
   * One factor at a time takes an epsilon move. If one can do nothing else, it alone moves, which spares all the other
   * orders of the same moves. Returns whether there is no such factor, so that all can go on to read a symbol.
   */
  #listEpsilonMoves(sink: MoveSink): boolean {
    const { factors } = this;
    const tail = this.#tail;
    let inessential = factors.length - 1;
    while (inessential >= 0 && isEssential(factors[inessential].graph, tail[inessential])) inessential--;
    const end = inessential < 0 ? factors.length : inessential + 1;
    for (let i = Math.max(inessential, 0); i < end; i++) {
      const { graph, distances } = factors[i];
      for (let t = graph.offsets[tail[i]]; t < graph.offsets[tail[i] + 1] && graph.labels[t] === EPSILON; t++) {
        this.#tries++;
        this.#head.set(tail);
        this.#head[i] = graph.heads[t];
        if (distances[graph.heads[t]] !== NO_WORD) sink.addTransition(EPSILON, this.nodes.numberOf(this.#head));
      }
    }
    return inessential < 0;
  }

  /** Visits each joint label that all the factors read, with their transitions on it found. */
  #forEachLabel(driver: number, visit: (jointLabel: number) => void): void {
    const { graph, starts, pieces } = this.factors[driver];
    const end = graph.offsets[this.#tail[driver] + 1];
    for (let t = graph.offsets[this.#tail[driver]]; t < end; ) {
      const label = graph.labels[t];
      this.#firsts[driver] = t;
      while (t < end && graph.labels[t] === label) t++;
      this.#ends[driver] = t;
      if (label === EPSILON) continue;
      if (this.#skipsPieces && starts[label + 1] - starts[label] > 1 && this.#forDistinctPieces(label, visit)) continue;
      for (let piece = starts[label]; piece < starts[label + 1]; piece++) {
        if (this.#findTransitions(pieces[piece], driver)) visit(pieces[piece]);
      }
    }
  }

  /**
   * If the set reads fewer labels than the only factor's `label` has pieces, visits the pieces that it reads and the
   * first of the rest, all of which lead to the empty set. Returns whether it did.
   */
  #forDistinctPieces(label: number, visit: (jointLabel: number) => void): boolean {
    const { own, starts, pieces } = this.factors[0];
    const read = this.complement ? this.complement.labelsOf(this.#tail[1], starts[label + 1] - starts[label]) : [];
    if (read === undefined) return false;
    this.#tries += read.length;
    const shared = new Set(read.filter((jointLabel) => own[jointLabel] === label));
    for (const jointLabel of shared) visit(jointLabel);
    let piece = starts[label];
    while (shared.has(pieces[piece])) piece++;
    visit(pieces[piece]);
    return true;
  }

  /** Finds the transitions of the other factors on a joint label, and tells whether all have one. */
  #findTransitions(jointLabel: number, driver: number): boolean {
    const { factors } = this;
    for (let i = 0; i < factors.length; i++) {
      if (i === driver) continue;
      this.#tries++;
      const { graph, own } = factors[i];
      const label = own[jointLabel];
      if (label < 0) return false;
      const end = graph.offsets[this.#tail[i] + 1];
      let t = seek(graph, this.#tail[i], label);
      this.#firsts[i] = t;
      while (t < end && graph.labels[t] === label) t++;
      this.#ends[i] = t;
      if (t === this.#firsts[i]) return false;
    }
    return true;
  }

  /** Goes through every choice of one transition for each factor, as an odometer does. */
  #listChoices(label: number, sink: MoveSink): void {
    const { factors } = this;
    const firsts = this.#firsts;
    const chosen = this.#chosen;
    const head = this.#head;
    head[factors.length] = this.complement?.next(this.#tail[factors.length], label) ?? EMPTY_SET;
    const last = factors.length - 1;
    chosen[0] = firsts[0];
    for (let i = 0; i >= 0; ) {
      if (i === last) {
        this.#listLastHeads(label, sink);
        i--;
      } else if (chosen[i] === this.#ends[i]) {
        i--;
      } else {
        this.#tries++;
        head[i] = factors[i].graph.heads[chosen[i]++];
        if (factors[i].distances[head[i]] === NO_WORD) continue;
        i++;
        chosen[i] = firsts[i];
      }
      if (this.#tries > MAX_UNPAID_TRIES) this.#pay();
    }
  }

  /** Completes the head in hand with each transition of the last factor. */
  #listLastHeads(label: number, sink: MoveSink): void {
    const last = this.factors.length - 1;
    const { graph, distances } = this.factors[last];
    const head = this.#head;
    const end = this.#ends[last];
    this.#tries += (end - this.#firsts[last]) * (last + 1);
    for (let t = this.#firsts[last]; t < end; t++) {
      head[last] = graph.heads[t];
      if (distances[graph.heads[t]] !== NO_WORD) sink.addTransition(label, this.nodes.numberOf(head));
    }
  }

  #pay(): void {
    this.#stage.spend(STEPS_PER_TRY * this.#tries);
    this.#tries = 0;
  }
}

/** Whether a state reads a symbol or accepts. */
function isEssential({ offsets, labels, accept }: Graph, state: number): boolean {
  const end = offsets[state + 1];
  return accept[state] !== 0 || (end > offsets[state] && labels[end - 1] !== EPSILON);
}

function widthsOf({ graph: { offsets, labels, accept }, starts }: Factor): Int32Array {
  const widths = new Int32Array(accept.length);
  for (let state = 0; state < widths.length; state++) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] !== EPSILON) widths[state] += starts[labels[t] + 1] - starts[labels[t]];
    }
  }
  return widths;
}
