import { HashTable, mix } from "../memory/hash-table.js";
import { IntList } from "../memory/int-list.js";
import type { StateSet } from "./state-set.js";

/**
 * Sets of states, numbered from 0 as they are added. Set s is members[starts[s]..starts[s + 1]-1].
 * A set may come with a `key`, and is then another entry for each key.
 */
export class SetTable {
  readonly members = new IntList();
  readonly starts = new IntList();
  readonly #keys = new IntList();
  readonly #table = new HashTable();

  constructor() {
    this.starts.push(0);
  }

  get count(): number {
    return this.#table.size;
  }

  /** The number of `set`, or -1. */
  find(set: StateSet, key = 0): number {
    const table = this.#table;
    const starts = this.starts.items;
    for (let number = table.first(mix(key, set.hash)); number >= 0; number = table.next()) {
      const start = starts[number];
      const end = starts[number + 1];
      if (end - start !== set.size || this.#keys.items[number] !== key) continue;
      if (set.firstMissing(this.members.items, start, end) === end) return number;
    }
    return -1;
  }

  /** Adds the set for which `find` has just given -1, and returns its number. */
  add({ members, size }: StateSet, key = 0): number {
    this.#keys.push(key);
    this.members.reserve(size);
    const { items, length } = this.members;
    for (let i = 0; i < size; i++) items[length + i] = members[i];
    this.members.length += size;
    this.starts.push(length + size);
    return this.#table.add();
  }
}
