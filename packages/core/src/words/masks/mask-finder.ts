import type { ByteAutomaton } from "./byte-automaton.js";
import { FreeText } from "./free-text.js";
import { type AllowedSlice, EMPTY_SLICE, SPACE } from "./slices.js";
import type { TokenTrie } from "./token-trie.js";

/** Where no more than this share of the tokens can even start, reading them is quicker than any shortcut. */
const SMALL_SHARE = 1 / 16;
/** So many earlier masks are tried as a starting point. */
const RECENT_COUNT = 4;
/** In bytes. Below the first, too many tokens are longer for an earlier mask to help. Past the second, too few to matter. */
const MIN_AGREEMENT = 14;
const MAX_AGREEMENT = 40;

let finderCount = 0;

/**
 * Computes the masks of one automaton. Where many tokens are allowed, it has two ways to leave most of them unread.
 * In counted text such as `.{1,300}` each step meets a new state, but one that short tokens cannot tell from an earlier
 * one, whose mask is then copied and corrected for the longer tokens. Failing that, the state may allow a whole slice.
 */
export class MaskFinder {
  /** Tells this finder's masks from those of others in a cache, without keeping the finder alive. */
  readonly id = finderCount++;
  readonly automaton: ByteAutomaton;
  readonly #trie: TokenTrie;
  readonly #freeText: FreeText;
  /** The latest first. */
  #recent: { readonly state: number; readonly mask: Uint32Array }[] = [];

  constructor(automaton: ByteAutomaton, trie: TokenTrie) {
    this.automaton = automaton;
    this.#trie = trie;
    this.#freeText = new FreeText(automaton, trie.slices.leads);
  }

  /** The result must not be changed. */
  maskAt(state: number): Uint32Array {
    if (this.#isNarrow(state)) return this.#fromSlices(state, EMPTY_SLICE, EMPTY_SLICE);
    const candidateCount = this.#trie.countCandidates(this.automaton, state);
    for (const earlier of this.#recent) {
      const length = this.automaton.agreedBytes(state, earlier.state, MAX_AGREEMENT, candidateCount);
      if (length < MIN_AGREEMENT) continue;
      const mask = earlier.mask.slice();
      this.#trie.flipDifferences(this.automaton, state, earlier.state, length, mask);
      // The new mask replaces the one it came from, so that those of other kinds of state stay.
      this.#recent = [{ state, mask }, ...this.#recent.filter((other) => other !== earlier)];
      return mask;
    }
    const head = this.automaton.next(state, SPACE);
    const afterSpace = head < 0 || this.#isNarrow(head) ? EMPTY_SLICE : this.#freeText.sliceAt(head);
    const mask = this.#fromSlices(state, this.#freeText.sliceAt(state), afterSpace);
    this.#recent = [{ state, mask }, ...this.#recent.slice(0, RECENT_COUNT - 1)];
    return mask;
  }

  #isNarrow(state: number): boolean {
    return this.#trie.countCandidates(this.automaton, state) <= this.#trie.tokenCount * SMALL_SHARE;
  }

  #fromSlices(state: number, slice: AllowedSlice, afterSpace: AllowedSlice): Uint32Array {
    const mask = this.#trie.slices.maskOf(slice, afterSpace);
    this.#trie.allowReadable(this.automaton, state, false, slice, mask);
    this.#trie.allowReadable(this.automaton, state, true, afterSpace, mask);
    return mask;
  }
}
