import { STATE_STEPS, type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import { HashTable, mix } from "../memory/hash-table.js";
import { IntList } from "../memory/int-list.js";
import type { Language } from "./language.js";

/** What is known of a pair of a state and a place in the word: bounds on the edits that it needs to finish. */
const STATE = 0;
const PLACE = 1;
const AT_LEAST = 2;
const AT_MOST = 3;
const PAIR_SIZE = 4;

/** A question under way: its pair, the edits that it may use, and the next move to try. */
const PAIR = 0;
const EDITS = 1;
const MOVE = 2;
const FRAME_SIZE = 3;

/** The moves from a pair, in the order tried. For each transition there follow a replacement and an insertion. */
const MATCH = 0;
const DELETE = 1;
const SWAP = 2;
const FIRST_REPLACEMENT = 3;

const STEPS_PER_MOVE = 3;

type Answer = "yes" | "no" | "open";

/**
 * Tells whether the rest of a word can be edited into an ending of some state. It searches depth first
 * through pairs of a state and a place in the word, and remembers its answers, so each pair is expanded at most once
 * for each number of edits. Every move uses up a letter or an edit, so the search cannot run in a circle.
 */
export class EditSearch {
  /** The word, as letters. */
  readonly word: readonly number[];
  readonly transpositions: boolean;
  readonly stage: Stage;
  readonly #language: Language;
  /** The word, as labels. */
  readonly #labels: readonly number[];
  readonly #table = new HashTable(64);
  readonly #pairs = new IntList();
  readonly #stack = new IntList();

  constructor(language: Language, word: readonly number[], transpositions: boolean, budget: WorkBudget) {
    this.word = word;
    this.transpositions = transpositions;
    this.#language = language;
    this.#labels = word.map((letter) => language.labelOf(letter));
    this.stage = stageFor(budget, "finding near words", [language.dfa]);
  }

  /** Whether `state` accepts a word within `edits` of the letters from `place` on. */
  canFinish(state: number, place: number, edits: number): boolean {
    const stack = this.#stack;
    let answer = this.#ask(state, place, edits);
    while (stack.length > 0 && answer !== "yes") answer = this.#tryNextMove();
    // What is left on the stack is a path to acceptance.
    for (let frame = 0; frame < stack.length; frame += FRAME_SIZE) {
      this.#pairs.items[stack.items[frame + PAIR] + AT_MOST] = stack.items[frame + EDITS];
    }
    stack.length = 0;
    return answer === "yes";
  }

  /** As `canFinish`, if the letter at `place` is read next, and the one after it has been read already. */
  canFinishSwap(state: number, place: number, edits: number): boolean {
    const head = this.#match(state, place);
    return head >= 0 && this.canFinish(head, place + 2, edits);
  }

  /** Answers from what is known, or else puts the question on the stack. */
  #ask(state: number, place: number, edits: number): Answer {
    const { shortest, longest } = this.#language.lengths;
    const rest = this.#labels.length - place;
    // Two words are at least the difference of their lengths apart, and at most the length of the longer.
    if (edits < shortest[state] - rest || edits < rest - longest[state]) return "no";
    const enough = Math.max(shortest[state], rest);
    if (edits >= enough) return "yes";
    // Most questions end here, and are not worth remembering.
    if (edits === 0 && this.#match(state, place) < 0) return "no";
    const pair = this.#pairOf(state, place, enough);
    if (edits < this.#pairs.items[pair + AT_LEAST]) return "no";
    if (edits >= this.#pairs.items[pair + AT_MOST]) return "yes";
    this.#stack.push(pair);
    this.#stack.push(edits);
    this.#stack.push(MATCH);
    return "open";
  }

  /** Takes one step on the top question. Its place is before the word's end, where `#ask` always has an answer. */
  #tryNextMove(): Answer {
    const { offsets, heads } = this.#language.dfa;
    const frames = this.#stack.items;
    const pairs = this.#pairs.items;
    const top = this.#stack.length - FRAME_SIZE;
    const pair = frames[top + PAIR];
    const edits = frames[top + EDITS];
    if (frames[top + MOVE] === SWAP && !this.transpositions) frames[top + MOVE]++;
    const move = frames[top + MOVE]++;
    const state = pairs[pair + STATE];
    const place = pairs[pair + PLACE];
    this.stage.spend(STEPS_PER_MOVE);
    if (move === MATCH) {
      const head = this.#match(state, place);
      return head < 0 ? "no" : this.#ask(head, place + 1, edits);
    }
    if (edits > 0) {
      if (move === DELETE) return this.#ask(state, place + 1, edits - 1);
      if (move === SWAP) {
        const middle = place + 1 < this.#labels.length ? this.#match(state, place + 1) : -1;
        const head = middle < 0 ? -1 : this.#match(middle, place);
        return head < 0 ? "no" : this.#ask(head, place + 2, edits - 1);
      }
      const t = offsets[state] + Math.floor((move - FIRST_REPLACEMENT) / 2);
      const replaces = (move - FIRST_REPLACEMENT) % 2 === 0;
      if (t < offsets[state + 1]) return this.#ask(heads[t], replaces ? place + 1 : place, edits - 1);
    }
    pairs[pair + AT_LEAST] = edits + 1;
    this.#stack.length = top;
    return "no";
  }

  /** The state after the letter at `place`, or -1. */
  #match(state: number, place: number): number {
    return this.#language.next(state, this.#labels[place]);
  }

  /** Where the pair lies in `#pairs`. A new one is known only to need no more edits than `enough`. */
  #pairOf(state: number, place: number, enough: number): number {
    const pairs = this.#pairs;
    for (let id = this.#table.first(mix(state, place)); id >= 0; id = this.#table.next()) {
      const pair = id * PAIR_SIZE;
      if (pairs.items[pair + STATE] === state && pairs.items[pair + PLACE] === place) return pair;
    }
    this.stage.spend(STATE_STEPS);
    pairs.push(state);
    pairs.push(place);
    pairs.push(0);
    pairs.push(enough);
    return this.#table.add() * PAIR_SIZE;
  }
}
