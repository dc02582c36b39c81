import type { Graph } from "../graph/graph.js";
import { IntList } from "../memory/int-list.js";
import { sortPairs } from "../memory/sort-pairs.js";

/** Writes a graph one state at a time: first the transitions of a state, in any order, and then its tag. */
export class RowBuilder {
  readonly #offsets = new IntList();
  readonly #labels = new IntList();
  readonly #heads = new IntList();
  readonly #accept = new IntList();
  readonly #sortingRoom = new IntList();

  constructor() {
    this.#offsets.push(0);
  }

  /** The number of finished rows, which is the number of the state being written. */
  get stateCount(): number {
    return this.#accept.length;
  }

  addTransition(label: number, head: number): void {
    this.#labels.push(label);
    this.#heads.push(head);
  }

  /** Ends the row of the current state, and puts it in order of label. */
  endState(tag: number): void {
    const end = this.#labels.length;
    sortPairs(this.#labels.items, this.#heads.items, this.#offsets.items[this.stateCount], end, this.#sortingRoom);
    this.#offsets.push(end);
    this.#accept.push(tag);
  }

  /** The rows so far, in arrays of their own. */
  toGraph(): Graph {
    return {
      offsets: this.#offsets.toArray(),
      labels: this.#labels.toArray(),
      heads: this.#heads.toArray(),
      accept: this.#accept.toArray(),
    };
  }
}

/**
 * Builds the graph of all that `starts` reach. `visit` adds the transitions of a key and returns its tag. Keys are
 * told apart as a `Map` does, and numbered breadth-first, `starts` first; state q of the graph is keys[q].
 */
export function explore<Key>(
  starts: Iterable<Key>,
  visit: (key: Key, addTransition: (label: number, head: Key) => void) => number,
): { graph: Graph; keys: Key[] } {
  const keys = [...new Set(starts)];
  const numbers = new Map(keys.map((key, state) => [key, state]));
  const rows = new RowBuilder();
  const addTransition = (label: number, head: Key): void => {
    if (!numbers.has(head)) numbers.set(head, keys.push(head) - 1);
    rows.addTransition(label, numbers.get(head) as number);
  };
  for (const key of keys) rows.endState(visit(key, addTransition));
  return { graph: rows.toGraph(), keys };
}
