import { stageFor, WorkBudget, type WorkOptions } from "../../errors/work-budget.js";
import type { Dfa } from "../../model/dfa.js";
import type { Nfa } from "../../model/nfa.js";
import { ByteAutomaton } from "./byte-automaton.js";
import { findLiveInUtf8 } from "./live-in-utf8.js";
import type { MaskCache } from "./mask-cache.js";
import { MaskFinder } from "./mask-finder.js";
import type { TokenTrie } from "./token-trie.js";
import { emptyMask } from "./tokens.js";

/** Once the states built for one automaton take more memory than this, they are dropped before the next call. */
const MAX_STATE_BYTES = 32 * 1024 * 1024;

/** Where some text leads. It is in terms of the given automaton, so it outlasts the states over bytes. */
export interface Position {
  /** The states after the last whole character. */
  readonly states: Int32Array;
  /** The bytes since then. */
  readonly pending: readonly number[];
  readonly accepting: boolean;
}

/** Passes steps on to the budget of the call under way, since the states that spend them outlast a call. */
class CurrentBudget extends WorkBudget {
  current = new WorkBudget();

  override spend(steps: number, activity: string): void {
    this.current.spend(steps, activity);
  }
}

/** One automaton and one vocabulary: steps and masks, with what is kept between them. */
export class Constraint {
  readonly #given: Dfa | Nfa;
  readonly #live: Uint8Array;
  readonly #trie: TokenTrie;
  readonly #masks: MaskCache;
  readonly #budget = new CurrentBudget();
  #finder: MaskFinder;

  /** O(m + n). */
  constructor(given: Dfa | Nfa, trie: TokenTrie, masks: MaskCache) {
    this.#given = given;
    this.#live = findLiveInUtf8(given);
    this.#trie = trie;
    this.#masks = masks;
    this.#finder = this.#newFinder();
  }

  /** The position after `bytes`, or `undefined` if no word goes on so. */
  read(from: Position, bytes: Uint8Array, options: WorkOptions): Position | undefined {
    let state = this.#resume(from.states, options);
    const { automaton } = this.#finder;
    let lastWhole = state;
    let pending: number[] = [];
    for (const byte of [...from.pending, ...bytes]) {
      if (state >= 0) state = automaton.next(state, byte);
      if (state < 0) break;
      if (automaton.isWithinCharacter(state)) pending.push(byte);
      else [lastWhole, pending] = [state, []];
    }
    if (state < 0) return undefined;
    return { states: automaton.membersOf(lastWhole), pending, accepting: automaton.isAccepting(state) };
  }

  /** A new mask of the tokens that can be read from a position. */
  maskAt({ states, pending }: Position, options: WorkOptions): Uint32Array {
    let state = this.#resume(states, options);
    if (state < 0) return emptyMask(this.#trie.tokenCount);
    for (const byte of pending) state = this.#finder.automaton.next(state, byte);
    const finder = this.#finder;
    return this.#masks.get(`${finder.id} ${state}`, () => finder.maskAt(state)).slice();
  }

  /** Begins a call, which has the limits to itself, and gives the state over bytes for `states`, or -1. */
  #resume(states: Int32Array, options: WorkOptions): number {
    this.#budget.current = stageFor(WorkBudget.of(options), "reading tokens", [this.#given]);
    if (states.length === 0) return -1;
    if (this.#finder.automaton.bytes > MAX_STATE_BYTES) this.#finder = this.#newFinder();
    return this.#finder.automaton.stateOf(states);
  }

  #newFinder(): MaskFinder {
    return new MaskFinder(new ByteAutomaton(this.#given, this.#live, this.#budget), this.#trie);
  }
}
