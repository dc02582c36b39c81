import { STATE_STEPS, type Stage } from "../errors/work-budget.js";
import { HashTable, mix } from "../memory/hash-table.js";
import { IntList } from "../memory/int-list.js";

/** Numbers pairs of integers in the order in which they are first seen. */
export class PairTable {
  readonly #stage: Stage;
  readonly #pairs = new IntList();
  readonly #table = new HashTable();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get size(): number {
    return this.#pairs.length >> 1;
  }

  first(pair: number): number {
    return this.#pairs.items[2 * pair];
  }

  second(pair: number): number {
    return this.#pairs.items[2 * pair + 1];
  }

  /** The number of the pair, which is added if it is new. */
  numberOf(first: number, second: number): number {
    const table = this.#table;
    for (let pair = table.first(mix(first, second)); pair >= 0; pair = table.next()) {
      if (this.first(pair) === first && this.second(pair) === second) return pair;
    }
    this.#stage.spend(STATE_STEPS);
    this.#pairs.push(first);
    this.#pairs.push(second);
    return table.add();
  }
}
