/** Checkpoints are at least 2^CHECKPOINT_BITS units apart, and are numbered as if they were just that. */
export const CHECKPOINT_BITS = 5;

/** How many failures may be kept: this many, or in a longer text one for every so many units. */
const MAX_FAILURES = 2 ** 20;
const UNITS_PER_FAILURE = 64;

/**
 * The pairs of a state and a checkpoint in the text from which a scan has gone on and found no token.
 * Scans can pass one checkpoint in as many states as the DFA has. To bound the memory, every second checkpoint is
 * given up whenever the pairs are too many. A scan then runs farther before it meets a known failure.
 */
export class Failures {
  private readonly checkpointsOfState = new Map<number, Set<number>>();
  private count = 0;
  /** A power of two. The checkpoints in use are its multiples. */
  private spacing = 1;

  isInUse(checkpoint: number): boolean {
    return (checkpoint & (this.spacing - 1)) === 0;
  }

  has(state: number, checkpoint: number): boolean {
    return this.checkpointsOfState.get(state)?.has(checkpoint) === true;
  }

  add(state: number, checkpoint: number): void {
    const checkpoints = this.checkpointsOfState.get(state) ?? new Set();
    this.checkpointsOfState.set(state, checkpoints.add(checkpoint));
    this.count++;
  }

  /** Keeps the bound, in a text of this length whose later scans begin at `start` or after it. Amortized O(1). */
  prune(start: number, length: number): void {
    const limit = Math.max(MAX_FAILURES, length / UNITS_PER_FAILURE);
    if (this.count <= limit) return;
    const passed = start >> CHECKPOINT_BITS;
    this.dropUnused(passed);
    while (this.count > (3 / 4) * limit) {
      this.spacing *= 2;
      this.dropUnused(passed);
    }
  }

  clear(): void {
    if (this.count > 0) this.checkpointsOfState.clear();
    this.count = 0;
    this.spacing = 1;
  }

  private dropUnused(passed: number): void {
    for (const checkpoints of this.checkpointsOfState.values()) {
      for (const checkpoint of checkpoints) {
        if (checkpoint > passed && this.isInUse(checkpoint)) continue;
        checkpoints.delete(checkpoint);
        this.count--;
      }
    }
  }
}
