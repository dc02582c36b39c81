import { IntList } from "../../memory/int-list.js";
import { BYTE_COUNT, type ByteAutomaton, END, START, TRANSITION_SIZE } from "./byte-automaton.js";
import { type AllowedSlice, MAX_SLICE_LENGTH, Slices, SPACE } from "./slices.js";
import { allow, flip, type Tokens } from "./tokens.js";
import { buildNodes, NONE, ROOT, type TrieNodes } from "./trie-nodes.js";

/** Reads all the tokens of a vocabulary at once, each shared prefix only once. */
export class TokenTrie {
  readonly tokenCount: number;
  readonly slices: Slices;
  readonly #nodes: TrieNodes;
  /** For each node, the smallest slice that holds all the tokens at or below it. */
  readonly #kinds: Int32Array;
  readonly #lengths: Uint8Array;
  /** For each node, the bytes in the longest token at or below it, or 255 for more. */
  readonly #longest: Uint8ClampedArray;
  /** For each byte, and for 256, how many tokens start with a lower one. */
  readonly #startsBelow: Int32Array;
  /** Scratch: nodes, each with its states. A queue visits nodes in the order in which they lie in memory. */
  readonly #queue = new IntList();

  constructor(tokens: Tokens) {
    this.tokenCount = tokens.count;
    this.slices = new Slices(tokens);
    this.#nodes = buildNodes(tokens);
    const nodeCount = this.#nodes.entering.length;
    this.#kinds = new Int32Array(nodeCount);
    this.#lengths = new Uint8Array(nodeCount);
    this.#longest = new Uint8ClampedArray(nodeCount);
    this.#startsBelow = countFirstBytes(tokens);
    this.#describeSubtrees(tokens, this.slices);
  }

  #describeSubtrees({ starts }: Tokens, slices: Slices): void {
    const { firstChild, tokenAt } = this.#nodes;
    const kinds = this.#kinds;
    const lengths = this.#lengths;
    const longest = this.#longest;
    for (let node = kinds.length - 1; node > ROOT; node--) {
      const token = tokenAt[node];
      if (token !== NONE) {
        kinds[node] = slices.kinds[token];
        lengths[node] = slices.lengths[token];
        longest[node] = starts[token + 1] - starts[token];
      }
      for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
        kinds[node] |= kinds[child];
        lengths[node] = Math.max(lengths[node], lengths[child]);
        longest[node] = Math.max(longest[node], longest[child]);
      }
    }
  }

  /** How many tokens start with a byte that `state` reads. No more than these can be allowed there. */
  countCandidates(automaton: ByteAutomaton, state: number): number {
    const row = automaton.rowOf(state);
    let count = 0;
    for (let t = 0; t < row.length; t += TRANSITION_SIZE) {
      count += this.#startsBelow[row[t + END]] - this.#startsBelow[row[t + START]];
    }
    return count;
  }

  /**
   * Adds to `mask` the tokens that can be read from `start`, among those that start with a space or else among the
   * others. It passes over those that `known` settles.
   */
  allowReadable(
    automaton: ByteAutomaton,
    start: number,
    isSpaced: boolean,
    known: AllowedSlice,
    mask: Uint32Array,
  ): void {
    const { firstChild, entering, tokenAt, nextEqual } = this.#nodes;
    const kinds = this.#kinds;
    const lengths = this.#lengths;
    const otherKinds = ~known.kinds;
    const knownLength = known.isExact ? MAX_SLICE_LENGTH + 1 : known.length;
    const queue = this.#queue;
    queue.length = 0;
    queue.push(ROOT);
    queue.push(start);
    for (let next = 0; next < queue.length; next += 2) {
      const node = queue.items[next];
      const state = queue.items[next + 1];
      for (let child = firstChild[node], end = firstChild[node + 1]; child < end; child++) {
        if ((kinds[child] & otherKinds) === 0 && lengths[child] <= knownLength) continue;
        if (node === ROOT && (entering[child] === SPACE) !== isSpaced) continue;
        const head = automaton.next(state, entering[child]);
        if (head < 0) continue;
        for (let token = tokenAt[child]; token !== NONE; token = nextEqual[token]) allow(mask, token);
        queue.push(child);
        queue.push(head);
      }
    }
  }

  /** Flips in `mask` the tokens that just one of two states can read. They agree up to `agreed` bytes, below 255. */
  flipDifferences(automaton: ByteAutomaton, one: number, other: number, agreed: number, mask: Uint32Array): void {
    const { firstChild, entering, tokenAt, nextEqual } = this.#nodes;
    const longest = this.#longest;
    const queue = this.#queue;
    queue.length = 0;
    queue.push(ROOT);
    queue.push(one);
    queue.push(other);
    for (let next = 0; next < queue.length; next += 3) {
      const node = queue.items[next];
      const left = queue.items[next + 1];
      const right = queue.items[next + 2];
      for (let child = firstChild[node], end = firstChild[node + 1]; child < end; child++) {
        if (longest[child] <= agreed) continue;
        const leftHead = left < 0 ? -1 : automaton.next(left, entering[child]);
        const rightHead = right < 0 ? -1 : automaton.next(right, entering[child]);
        if (leftHead === rightHead) continue;
        if (leftHead < 0 || rightHead < 0) {
          for (let token = tokenAt[child]; token !== NONE; token = nextEqual[token]) flip(mask, token);
        }
        queue.push(child);
        queue.push(leftHead);
        queue.push(rightHead);
      }
    }
  }
}

function countFirstBytes({ count, bytes, starts }: Tokens): Int32Array {
  const counts = new Int32Array(BYTE_COUNT + 1);
  for (let id = 0; id < count; id++) if (starts[id] < starts[id + 1]) counts[bytes[starts[id]] + 1]++;
  for (let byte = 0; byte < BYTE_COUNT; byte++) counts[byte + 1] += counts[byte];
  return counts;
}
