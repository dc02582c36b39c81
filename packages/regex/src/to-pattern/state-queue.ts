/** States by weight, lightest and then highest first: a tournament tree, in which changing a weight is O(lg n). */
export class StateQueue {
  readonly #weights: Float64Array;
  /** The leaves are the second half; each other entry is the winner of its two children, or -1. */
  readonly #winners: Int32Array;

  constructor(size: number) {
    this.#weights = new Float64Array(size);
    this.#winners = new Int32Array(2 * size).fill(-1);
  }

  /** Adds `state`, or changes its weight. */
  set(state: number, weight: number): void {
    this.#weights[state] = weight;
    this.#setLeaf(state, state);
  }

  /** Removes the lightest state and returns it, or -1 if there is none. */
  take(): number {
    const state = this.#winners[1];
    if (state >= 0) this.#setLeaf(state, -1);
    return state;
  }

  #setLeaf(leaf: number, state: number): void {
    const winners = this.#winners;
    const weights = this.#weights;
    let node = weights.length + leaf;
    winners[node] = state;
    for (; node > 1; node >>= 1) {
      const lower = Math.min(winners[node], winners[node ^ 1]);
      const higher = Math.max(winners[node], winners[node ^ 1]);
      winners[node >> 1] = lower >= 0 && weights[lower] < weights[higher] ? lower : higher;
    }
  }
}
