import type { Partition, SplitListener } from "@ptdfa/partition";
import type { Scratch } from "../memory/scratch.js";

/**
 * The blocks whose incoming transitions have yet to be used for splitting, last in, first out.
 * Of a block that has been taken, only the smaller half comes back (Hopcroft 1971), so each state is taken at most
 * lg n + 1 times.
 */
export class WaitingBlocks {
  /**
   * 1 for each state whose block is a singleton. A transition that leaves it can split nothing,
   * and a flag of one byte stays in cache where the partition does not.
   */
  readonly isSingleton: Uint8Array;
  readonly #blocks: Partition;
  readonly #isWaiting: Uint8Array;
  readonly #stack: Int32Array;
  #count = 0;

  /** No block waits at first. */
  constructor(blocks: Partition, scratch: Scratch) {
    this.#blocks = blocks;
    this.isSingleton = scratch.flags(blocks.size);
    this.#isWaiting = scratch.flags(blocks.size);
    this.#stack = scratch.ints(blocks.size);
    for (let block = 0; block < blocks.setCount; block++) this.#flagIfSingleton(block);
  }

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  /** Adds a block that is not waiting. */
  add(block: number): void {
    this.#isWaiting[block] = 1;
    this.#stack[this.#count++] = block;
  }

  /** Removes a block, and returns it. */
  take(): number {
    const block = this.#stack[--this.#count];
    this.#isWaiting[block] = 0;
    return block;
  }

  /** The listener to give to every refinement of the blocks. */
  readonly onSplit: SplitListener = (kept, created, smaller) => {
    this.add(this.#isWaiting[kept] !== 0 ? created : smaller);
    this.#flagIfSingleton(kept);
    this.#flagIfSingleton(created);
  };

  #flagIfSingleton(block: number): void {
    if (this.#blocks.sizeOf(block) === 1) this.isSingleton[this.#blocks.memberOf(block, 0)] = 1;
  }
}
