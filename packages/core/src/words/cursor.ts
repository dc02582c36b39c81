import type { Alphabet } from "../alphabet/alphabet.js";
import { CharSet, codeOf } from "../alphabet/char-set.js";
import type { Name, Word } from "../alphabet/name.js";
import { checkWord } from "../alphabet/name.js";
import { invalid } from "../errors/error.js";
import { EPSILON, winningTag } from "../graph/graph.js";
import { LazyDfa } from "../match/lazy-dfa.js";
import type { Matcher } from "../match/matcher.js";
import { checkAutomaton } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import { initialsOf, withParts } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";
import { type ReadonlyInts, shorten } from "../model/rows.js";
import { statesInsidePairs, withoutSplitPairs } from "../text/split-pairs.js";
import { findUsefulStates, USELESS } from "../trim/useful-states.js";

/** A place in an automaton, after some prefix of an accepted word. It never changes, so keep one to go back to it. */
export interface Cursor {
  /** The state that the prefix leads to; for an NFA, each one that can still lead to acceptance. Rising. */
  readonly states: readonly number[];
  /** The tag with which the prefix is accepted, or 0. */
  readonly tag: number;
  /** Whether the prefix is a word. */
  readonly accepting: boolean;
  /** What `nextLabels` refers to: the automaton's own alphabet, except that classes of code points may be cut finer. */
  readonly alphabet: Alphabet;
  /** The cursor after one more symbol or character, or `undefined` if no word goes on so. O(lg m) for a DFA. */
  step(symbol: Name): Cursor | undefined;
  /** As `step`, for each symbol of `word`. */
  read(word: Word): Cursor | undefined;
  /** The labels with which some word goes on, rising. For a DFA this is O(1): a view, which must not be written to. */
  nextLabels(): ReadonlyInts;
  /** The same by name: symbols, or classes such as `[a-z]`. */
  nextSymbols(): string[];
  /** The same as one set of characters. Symbols with longer names are left out. */
  nextCharacters(): CharSet;
}

/** An automaton without the transitions that lead nowhere. Its states past the original ones are copies of `copied`. */
interface LivePart {
  readonly automaton: Dfa | Nfa;
  readonly copied: Int32Array;
  readonly matcher: Matcher;
}

function livePartOf(original: Dfa | Nfa): LivePart {
  const unsplit = withoutSplitPairs(original);
  const copied = unsplit === original ? new Int32Array() : statesInsidePairs(original);
  const automaton = withoutDeadEnds(unsplit);
  if (automaton instanceof Dfa) return { automaton, copied, matcher: automaton.matcher() };
  // A lazy DFA leaves out the states that neither read nor accept, and a cursor lists them all.
  const allAccepting = withParts(automaton, { accept: new Int32Array(automaton.stateCount).fill(1) });
  return { automaton, copied, matcher: new LazyDfa(allAccepting, automaton.initials) };
}

/** The same states, without the transitions into those that are on no path to acceptance. */
function withoutDeadEnds(automaton: Dfa | Nfa): Dfa | Nfa {
  const { order, components } = findUsefulStates(automaton);
  if (order.length === automaton.stateCount) return automaton;
  const offsets = new Int32Array(automaton.stateCount + 1);
  const [labels, heads] = [automaton.labels.slice(), automaton.heads.slice()];
  let kept = 0;
  for (let state = 0; state < automaton.stateCount; state++) {
    for (let t = automaton.offsets[state]; t < automaton.offsets[state + 1]; t++) {
      if (components[heads[t]] === USELESS) continue;
      labels[kept] = labels[t];
      heads[kept++] = heads[t];
    }
    offsets[state + 1] = kept;
  }
  const rows = { offsets, labels: shorten(labels, kept), heads: shorten(heads, kept) };
  return withParts(automaton, rows);
}

class LiveCursor implements Cursor {
  /** A plain field, so that a cursor can be printed and compared. */
  readonly states: readonly number[];
  readonly #live: LivePart;
  readonly #states: number[];

  constructor(live: LivePart, states: number[]) {
    const { automaton, copied } = live;
    const firstCopy = automaton.stateCount - copied.length;
    const originals = states.map((state) => (state < firstCopy ? state : copied[state - firstCopy]));
    this.states = originals.length > 1 ? originals.sort((a, b) => a - b) : originals;
    this.#live = live;
    this.#states = states;
  }

  get tag(): number {
    return this.#states.reduce((tag, state) => winningTag(tag, this.#live.automaton.accept[state]), 0);
  }

  get accepting(): boolean {
    return this.tag !== 0;
  }

  get alphabet(): Alphabet {
    return this.#live.automaton.alphabet;
  }

  step(symbol: Name): Cursor | undefined {
    return this.readUpTo([symbol], 1);
  }

  read(word: Word): Cursor | undefined {
    return this.readUpTo(word, checkWord(word).length);
  }

  /** The cursor after the first `end` items of `word`. */
  readUpTo(word: Word, end: number): LiveCursor | undefined {
    if (end === 0) return this;
    const states = this.#live.matcher.statesAfter(this.#states, word, end);
    return states.length === 0 ? undefined : new LiveCursor(this.#live, states);
  }

  nextLabels(): ReadonlyInts {
    const { automaton } = this.#live;
    const rowOf = (state: number): Int32Array =>
      automaton.labels.subarray(automaton.offsets[state], automaton.offsets[state + 1]);
    if (automaton instanceof Dfa) return rowOf(this.#states[0]);
    const labels = new Set(this.#states.flatMap((state) => Array.from(rowOf(state))));
    labels.delete(EPSILON);
    return Int32Array.from(labels).sort();
  }

  nextSymbols(): string[] {
    return Array.from(this.nextLabels(), (label) => this.alphabet.nameOf(label));
  }

  nextCharacters(): CharSet {
    const { alphabet } = this;
    if (alphabet.kind === "symbols") return CharSet.of(this.nextSymbols().filter((symbol) => codeOf(symbol) >= 0));
    return CharSet.of(Array.from(this.nextLabels()).flatMap((label) => alphabet.classes[label].ranges()));
  }
}

let preparations: WeakMap<Dfa | Nfa, { live: LivePart; start: LiveCursor }> | undefined;

/** The automaton's live part and the cursor at its start, which are made once. */
function prepare(automaton: Dfa | Nfa): { live: LivePart; start: LiveCursor } {
  preparations ??= new WeakMap();
  let prepared = preparations.get(automaton);
  if (prepared === undefined) {
    const live = livePartOf(automaton);
    const closure = live.matcher.statesAfter(Array.from(initialsOf(automaton)), [], 0);
    prepared = { live, start: new LiveCursor(live, closure) };
    preparations.set(automaton, prepared);
  }
  return prepared;
}

/**
 * The cursor before any symbol, for autocompletion and constrained decoding: it takes and offers only steps that can
 * still lead to acceptance. O(m + n) the first time for an automaton, and O(1) after. An NFA is not determinized.
 */
export function startCursor(automaton: Dfa | Nfa): Cursor {
  checkAutomaton(automaton, "startCursor");
  return prepare(automaton).start;
}

/** Where a rejected word got stuck. */
export interface Stuck {
  /** The length of its longest prefix that an accepted word shares: an index into the string or array. */
  readonly index: number;
  /** The character or symbol there, or `undefined` if the word ended too soon. */
  readonly symbol: Name | undefined;
  /** The place after that prefix, which tells the state and what could have come next. */
  readonly cursor: Cursor;
}

/** Where `word` got stuck, or `undefined` if it is accepted. Costs as a cursor does. */
export function whereStuck(automaton: Dfa | Nfa, word: Word): Stuck | undefined {
  checkAutomaton(automaton, "whereStuck");
  const { alphabet } = automaton;
  if (checkWord(word) instanceof Uint8Array && alphabet.kind === "classes" && alphabet.unit !== "byte") {
    throw invalid("a word for whereStuck", "a string, unless the automaton reads bytes", word);
  }
  const { live, start } = prepare(automaton);
  // A cursor of an NFA reads to the end even where acceptance is settled.
  if (!(automaton instanceof Dfa) && live.automaton.accepts(word)) return undefined;
  const atEnd = start.readUpTo(word, word.length);
  if (atEnd?.accepting) return undefined;
  if (atEnd !== undefined) return { index: word.length, symbol: undefined, cursor: atEnd };
  const { index, symbol } = symbolAround(word, live.matcher.index);
  return { index, symbol, cursor: start.readUpTo(word, index) as Cursor };
}

/** The item of an array, or the code point of a string, that covers `index`, and where it starts. */
function symbolAround(word: Word, index: number): { index: number; symbol: Name } {
  if (typeof word !== "string") return { index, symbol: word[index] };
  const isInsidePair = (word.codePointAt(index - 1) ?? 0) > 0xffff;
  const start = isInsidePair ? index - 1 : index;
  return { index: start, symbol: String.fromCodePoint(word.codePointAt(start) as number) };
}
