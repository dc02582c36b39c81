import { STATE_STEPS, type Stage } from "../errors/work-budget.js";
import { HashTable, mix } from "../memory/hash-table.js";
import { IntList } from "../memory/int-list.js";

/** Numbers tuples of `width` integers in the order in which they are first seen. */
export class TupleTable {
  readonly #width: number;
  readonly #stage: Stage;
  readonly #items = new IntList();
  readonly #table = new HashTable();

  constructor(width: number, stage: Stage) {
    this.#width = width;
    this.#stage = stage;
  }

  get count(): number {
    return this.#table.size;
  }

  /** Item `i` of a tuple. */
  at(tuple: number, i: number): number {
    return this.#items.items[tuple * this.#width + i];
  }

  /** The number of the tuple with which `items` starts. It is added if it is new. */
  numberOf(items: Int32Array): number {
    const width = this.#width;
    const table = this.#table;
    const stored = this.#items.items;
    let hash = 0;
    for (let i = 0; i < width; i++) hash = mix(hash, items[i]);
    for (let tuple = table.first(hash); tuple >= 0; tuple = table.next()) {
      let i = 0;
      while (i < width && stored[tuple * width + i] === items[i]) i++;
      if (i === width) return tuple;
    }
    this.#stage.spend(STATE_STEPS + width);
    for (let i = 0; i < width; i++) this.#items.push(items[i]);
    return table.add();
  }
}
