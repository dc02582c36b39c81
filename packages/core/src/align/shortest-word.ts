import { type FoundWord, type Letter, Speller } from "../alphabet/speller.js";
import type { WorkBudget } from "../errors/work-budget.js";
import { IntList } from "../memory/int-list.js";
import type { Dfa } from "../model/dfa.js";
import { type Endings, findEndings } from "../trim/endings.js";
import { NOWHERE, PairMoves } from "./pair-moves.js";
import { PairTable } from "./pair-table.js";

/**
 * A breadth-first search of the product of two DFAs, for the shortest word and of those the most printable.
 * Once the right one has no move, the left one's own best ending completes the word. That same ending bounds what
 * any pair can lead to, so a pair that cannot beat the best word so far is never expanded.
 */
class ProductSearch {
  readonly #left: Dfa;
  readonly #right: Dfa;
  readonly #connective: "and" | "and not";
  readonly #moves: PairMoves;
  readonly #pairs: PairTable;
  readonly #speller: Speller;
  readonly #leftSpeller: Speller;
  readonly #endings: Endings;
  /** For each pair, the best way to it: the pair before, the label between, and the cost of all its labels. */
  readonly #parents = new IntList();
  readonly #labels = new IntList();
  readonly #costs: number[] = [];
  /** The best word so far is the way to this pair, and then the ending of its left state. */
  #best = { pair: -1, length: Infinity, cost: Infinity };

  constructor(left: Dfa, connective: "and" | "and not", right: Dfa, budget: WorkBudget) {
    this.#left = left;
    this.#right = right;
    this.#connective = connective;
    this.#moves = new PairMoves(left, right, budget, "comparing");
    this.#pairs = new PairTable(this.#moves.stage);
    this.#speller = new Speller(this.#moves.alphabet, right.alphabet.kind === "classes");
    this.#leftSpeller = new Speller(left.alphabet);
    this.#endings = findEndings(left, (label) => this.#leftSpeller.costOf(label));
  }

  run(): FoundWord | undefined {
    this.#reach(this.#left.initial, this.#right.initial, -1, -1, 0, 0);
    for (let pair = 0, depth = 0; pair < this.#pairs.size; depth++) {
      for (const layerEnd = this.#pairs.size; pair < layerEnd; pair++) this.#expand(pair, depth, layerEnd);
    }
    return this.#best.pair < 0 ? undefined : this.#spellBest();
  }

  #expand(pair: number, depth: number, layerEnd: number): void {
    const p = this.#pairs.first(pair);
    const q = this.#pairs.second(pair);
    if (!this.#isPromising(p, depth, this.#costs[pair])) return;
    const { labels, left, right } = this.#moves;
    const count = this.#moves.list(p, this.#connective, q);
    for (let i = 0; i < count; i++) this.#reach(left.heads[i], right.heads[i], pair, labels[i], depth + 1, layerEnd);
  }

  /** Pairs from `layerStart` on lie at `depth`, so a cheaper way to them may still be taken. */
  #reach(p: number, q: number, parent: number, label: number, depth: number, layerStart: number): void {
    const cost = parent < 0 ? 0 : this.#costs[parent] + this.#speller.costOf(label);
    if (!this.#isPromising(p, depth, cost)) return;
    const pair = this.#pairs.numberOf(p, q);
    if (pair === this.#parents.length) {
      this.#parents.push(parent);
      this.#labels.push(label);
    } else if (pair >= layerStart && cost < this.#costs[pair]) {
      this.#parents.items[pair] = parent;
      this.#labels.items[pair] = label;
    } else {
      return;
    }
    this.#costs[pair] = cost;
    if (q === NOWHERE || this.#isWanted(p, q)) {
      this.#best = { pair, length: depth + this.#endings.lengths[p], cost: cost + this.#endings.costs[p] };
    }
  }

  /** Whether the connective holds for a word that ends in this pair. */
  #isWanted(p: number, q: number): boolean {
    const isInRight = this.#right.accept[q] !== 0;
    return this.#left.accept[p] !== 0 && isInRight === (this.#connective === "and");
  }

  #isPromising(p: number, depth: number, cost: number): boolean {
    const { lengths, costs } = this.#endings;
    const length = depth + lengths[p];
    if (lengths[p] < 0 || length > this.#best.length) return false;
    return length < this.#best.length || cost + costs[p] < this.#best.cost;
  }

  #spellBest(): FoundWord {
    const letters: Letter[] = [];
    for (let { pair } = this.#best; pair > 0; pair = this.#parents.items[pair]) {
      letters.push(this.#speller.letterOf(this.#labels.items[pair]));
    }
    letters.reverse();
    const { lengths, firstLabels } = this.#endings;
    for (let p = this.#pairs.first(this.#best.pair); lengths[p] > 0; p = this.#left.next(p, firstLabels[p])) {
      letters.push(this.#leftSpeller.letterOf(firstLabels[p]));
    }
    return this.#speller.spell(letters);
  }
}

/**
 * A shortest word that `left` accepts and `right` does, or does not. The alphabets must be as `joinAlphabets` needs,
 * and `left` must have no split surrogate pair.
 */
export function shortestWord(
  left: Dfa,
  connective: "and" | "and not",
  right: Dfa,
  budget: WorkBudget,
): FoundWord | undefined {
  return new ProductSearch(left, connective, right, budget).run();
}
