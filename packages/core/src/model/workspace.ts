import { IntList } from "./int-list.js";

/** Longer arrays are let go when a job ends. */
const MAX_KEPT_LENGTH = 4096;

let spare: Workspace | undefined;

/**
 * Small working arrays that pass from job to job. A typed array of more than 16 items is allocated outside the
 * heap, and a few of those cost more than the rest of a small job. `Scratch` does the same for large arrays.
 */
export class Workspace {
  readonly #lists: IntList[] = [];
  #lent = 0;
  readonly #buffer = new ArrayBuffer(4 * MAX_KEPT_LENGTH);
  /** All zeros from #used on. */
  readonly #cells = new Int32Array(this.#buffer);
  #used = 0;

  /** The workspace that the last job closed, or else a new one. */
  static open(): Workspace {
    const workspace = spare ?? new Workspace();
    spare = undefined;
    return workspace;
  }

  /** An empty list, which may grow to any length. */
  list(): IntList {
    if (this.#lent === this.#lists.length) this.#lists.push(new IntList());
    const list = this.#lists[this.#lent++];
    list.length = 0;
    return list;
  }

  /** An array of zeros. It is bound, so that it can serve as a partition's `allocate`. */
  readonly zeros = (length: number): Int32Array => {
    if (length <= 16 || this.#used + length > MAX_KEPT_LENGTH) return new Int32Array(length);
    this.#used += length;
    return new Int32Array(this.#buffer, 4 * (this.#used - length), length);
  };

  /** Ends the job. Nothing that it was lent may be used afterwards. A job that throws need not call this. */
  close(): void {
    const lists = this.#lists;
    for (let i = 0; i < this.#lent; i++) if (lists[i].items.length > MAX_KEPT_LENGTH) lists[i] = new IntList();
    this.#cells.fill(0, 0, this.#used);
    this.#lent = this.#used = 0;
    spare = this;
  }
}
