/**
 * The lookarounds of one pattern, as states of their minimal DFAs.
 *
 * A lookaround is a set of texts with a marked position, so it is a regular language of words `before # after`.
 * A state that `before` leads to is a *context*: all that the lookaround needs to know of the text so far.
 * The marker leads from there to a *condition*, which the rest of the text must meet for the lookaround to hold.
 *
 * Contexts and conditions are numbered 2 * state, and the negation of one has the odd number after it.
 * State 0 rejects everything.
 */
import type { Dfa, WorkBudget } from "@ptdfa/core";

/** The condition that no text meets. */
export const NEVER = 0;
/** The condition that every text meets. */
export const ALWAYS = 1;

/** How a refusal names this stage. */
export const ACTIVITY = "resolving lookarounds";
const STEPS_PER_PAIR = 30;
const STEPS_PER_PAIR_LABEL = 2;
const STEPS_PER_ENTRY = 4;
/** The entries that a state has beside those for labels: for the marker, its acceptance and its origin. */
const OTHER_ENTRIES = 3;
/** A pair of conditions is keyed as p * PAIR_BASE + q, which stays an exact number. */
const PAIR_BASE = 2 ** 26;

export function negation(condition: number): number {
  return condition ^ 1;
}

function isNegation(condition: number): boolean {
  return (condition & 1) === 1;
}

function stateOf(condition: number): number {
  return condition >> 1;
}

/** The DFAs of all the lookarounds, in one table. A step is O(1), and memory is states times labels. */
export class Conditions {
  /** The marker's label. Those of characters are below it. */
  readonly marker: number;
  readonly #budget: WorkBudget;
  /** A row for each state, with a column for each label and the marker. */
  readonly #next: number[];
  readonly #accepts = [false];
  /** For each state, the first context of its lookaround. */
  readonly #origins = [NEVER];
  readonly #implications = new Map<number, boolean>();

  constructor(labelCount: number, budget: WorkBudget) {
    this.marker = labelCount;
    this.#budget = budget;
    this.#next = Array(labelCount + 1).fill(NEVER);
  }

  /** Takes in the minimal DFA of a lookaround, and returns its context at the start of the text. */
  add(dfa: Dfa): number {
    const { offsets, labels, heads, accept, stateCount } = dfa;
    this.#payForStates(stateCount);
    const base = this.#accepts.length;
    // An accepting state that loops on every character is met by every text.
    const numbers = Array.from(accept, (tag, state) => {
      const loops = heads.subarray(offsets[state], offsets[state + 1]).filter((head) => head === state);
      return tag !== 0 && loops.length === this.marker ? ALWAYS : 2 * (base + state);
    });
    for (let state = 0; state < stateCount; state++) {
      for (let label = 0, t = offsets[state]; label <= this.marker; label++) {
        this.#next.push(t < offsets[state + 1] && labels[t] === label ? numbers[heads[t++]] : NEVER);
      }
      this.#accepts.push(accept[state] !== 0);
      this.#origins.push(numbers[dfa.initial]);
    }
    return numbers[dfa.initial];
  }

  /** As `add`, for a lookaround of one character of `labels`. Most are, anchors among them, and all have one shape. */
  addCharacterTest(labels: readonly number[], behind: boolean): number {
    this.#payForStates(2);
    const members = new Set(labels);
    const origin = 2 * this.#accepts.length;
    const second = origin + 2;
    const addState = (onMember: number, onOther: number, onMarker: number): void => {
      for (let label = 0; label < this.marker; label++) this.#next.push(members.has(label) ? onMember : onOther);
      this.#next.push(onMarker);
      this.#accepts.push(false);
      this.#origins.push(origin);
    };
    // Behind, the two states tell whether the last character was a member. Ahead, the second follows the marker.
    if (behind) {
      addState(second, origin, NEVER);
      addState(second, origin, ALWAYS);
    } else {
      addState(origin, origin, second);
      addState(ALWAYS, NEVER, NEVER);
    }
    return origin;
  }

  /** What a context or condition becomes once `label` is read. */
  next(condition: number, label: number): number {
    const next = this.#next[stateOf(condition) * (this.marker + 1) + label];
    return isNegation(condition) ? negation(next) : next;
  }

  /** Whether `condition` is met if the text ends here. */
  holdsAtEnd(condition: number): boolean {
    return this.#accepts[stateOf(condition)] !== isNegation(condition);
  }

  /** The context in which the lookaround of this context or condition starts. It identifies the lookaround. */
  originOf(condition: number): number {
    return this.#origins[stateOf(condition)];
  }

  /** Whether nothing changes `context`, as is so for a lookahead with no lookbehind in it. */
  isConstant(context: number): boolean {
    for (let label = 0; label < this.marker; label++) if (this.next(context, label) !== context) return false;
    return true;
  }

  /** Whether every text that meets `a` meets `b`: a search of pairs for one that does not. Answers are kept. */
  implies(a: number, b: number): boolean {
    const known = this.#implications;
    const keyOf = (p: number, q: number): number => p * PAIR_BASE + q;
    const answer = known.get(keyOf(a, b));
    if (answer !== undefined) return answer;
    const pairs = [{ p: a, q: b, parent: -1 }];
    const seen = new Set([keyOf(a, b)]);
    for (let i = 0; i < pairs.length; i++) {
      const { p, q } = pairs[i];
      this.#budget.spend(STEPS_PER_PAIR + STEPS_PER_PAIR_LABEL * this.marker, ACTIVITY);
      const verdict = known.get(keyOf(p, q));
      if (verdict === true || p === q || p === NEVER || q === ALWAYS) continue;
      if (verdict === false || (this.holdsAtEnd(p) && !this.holdsAtEnd(q))) {
        for (let j = i; j >= 0; j = pairs[j].parent) known.set(keyOf(pairs[j].p, pairs[j].q), false);
        return false;
      }
      for (let label = 0; label < this.marker; label++) {
        const pair = { p: this.next(p, label), q: this.next(q, label), parent: i };
        const key = keyOf(pair.p, pair.q);
        if (seen.has(key)) continue;
        seen.add(key);
        pairs.push(pair);
      }
    }
    for (const key of seen) known.set(key, true);
    return true;
  }

  #payForStates(count: number): void {
    this.#budget.spend(STEPS_PER_ENTRY * count * (this.marker + OTHER_ENTRIES), ACTIVITY);
  }
}
