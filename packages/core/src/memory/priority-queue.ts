/** A binary heap of integers. The least priority comes first; of equals the least tie-break, and then the least item. */
export class PriorityQueue {
  /** Entry i is the priority, tie-break and item at 3i, 3i + 1 and 3i + 2. */
  #entries = new Float64Array(3 * 2);
  size = 0;

  /** O(lg size). */
  push(item: number, priority: number, tieBreak: number): void {
    if (3 * this.size === this.#entries.length) {
      const larger = new Float64Array(4 * this.#entries.length);
      larger.set(this.#entries);
      this.#entries = larger;
    }
    this.#siftUp(this.size++, item, priority, tieBreak);
  }

  /** Takes the first item. The hole that it leaves sinks to a leaf, and the last entry rises from there. O(lg size). */
  pop(): number {
    const entries = this.#entries;
    const first = entries[2];
    const last = --this.size;
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      const right = 3 * (child + 1);
      if (child + 1 < last && this.#precedes(entries[right + 2], entries[right], entries[right + 1], child)) child++;
      this.#move(child, hole);
      hole = child;
    }
    this.#siftUp(hole, entries[3 * last + 2], entries[3 * last], entries[3 * last + 1]);
    return first | 0;
  }

  #siftUp(start: number, item: number, priority: number, tieBreak: number): void {
    let hole = start;
    for (; hole > 0 && this.#precedes(item, priority, tieBreak, (hole - 1) >> 1); hole = (hole - 1) >> 1) {
      this.#move((hole - 1) >> 1, hole);
    }
    this.#entries[3 * hole] = priority;
    this.#entries[3 * hole + 1] = tieBreak;
    this.#entries[3 * hole + 2] = item;
  }

  #precedes(item: number, priority: number, tieBreak: number, entry: number): boolean {
    const entries = this.#entries;
    if (priority !== entries[3 * entry]) return priority < entries[3 * entry];
    return tieBreak !== entries[3 * entry + 1] ? tieBreak < entries[3 * entry + 1] : item < entries[3 * entry + 2];
  }

  #move(from: number, to: number): void {
    const entries = this.#entries;
    entries[3 * to] = entries[3 * from];
    entries[3 * to + 1] = entries[3 * from + 1];
    entries[3 * to + 2] = entries[3 * from + 2];
  }
}
