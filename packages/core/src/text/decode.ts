/** Reads an automaton over UTF-16 units or UTF-8 bytes as one over whole code points. */
import type { Alphabet } from "../alphabet/alphabet.js";
import { CharSet, codeOf } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import { PtdfaError, show } from "../errors/error.js";
import { type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import { EPSILON } from "../graph/graph.js";
import { AutomatonBuilder } from "../model/builder.js";
import { Dfa } from "../model/dfa.js";
import { initialsOf, withParts } from "../model/either-kind.js";
import type { Nfa } from "../model/nfa.js";
import { type Encoding, UTF8, UTF16, validParts } from "./encodings.js";
import {
  append,
  CONVERTING,
  clip,
  type RangeSource,
  type RangeTransition,
  rangesOf,
  type TransitionSource,
  transitionsOf,
} from "./ranges.js";
import { statesInsidePairs } from "./split-pairs.js";

const STEPS_PER_RANGE = 25;

/** Finds where sequences of several units lead, as ranges of the numbers that their digits spell. */
class SequenceReader {
  readonly #encoding: Encoding;
  readonly #unitsOf: RangeSource;
  readonly #trailingUnitsOf: RangeSource;
  readonly #budget: WorkBudget;
  /** By the number of trailing units to read, and then by state. */
  readonly #endings: Map<number, RangeTransition[]>[] = [];

  /** `withinSequence` gives the transitions of a state that part of a sequence has led to. */
  constructor(
    encoding: Encoding,
    source: TransitionSource,
    classes: readonly CharSet[],
    budget: WorkBudget,
    withinSequence = source,
  ) {
    const parts = classes.map((set) => set.intersection(encoding.parts));
    this.#encoding = encoding;
    this.#unitsOf = rangesOf(source, parts, budget);
    this.#trailingUnitsOf = rangesOf(withinSequence, parts, budget);
    this.#budget = budget;
  }

  /** The transitions of `state` on the code points that take more than one unit, rising. */
  codePointsOf(state: number): RangeTransition[] {
    const units = this.#unitsOf(state);
    if (units.length === 0) return units;
    return this.#encoding.forms.flatMap((form) => {
      const { to, base, lead, trailing } = form;
      const leadCount = Math.ceil((to - base) / this.#encoding.radix ** trailing);
      return validParts(this.#read(clip(units, lead, lead + leadCount), lead, trailing, base), form);
    });
  }

  /** Reads one of `units`, of which `zero` is the digit 0, and then `trailing` more. Recursion is at most four deep. */
  #read(units: readonly RangeTransition[], zero: number, trailing: number, base: number): RangeTransition[] {
    const scale = this.#encoding.radix ** trailing;
    const numbers: RangeTransition[] = [];
    for (const { start, end, head } of units) {
      const endings = this.#endingsOf(head, trailing);
      if (endings.length === 0) continue;
      // If all endings lead to one state, the numbers of neighbouring digits make one range.
      const isUniform = endings.length === 1 && endings[0].end - endings[0].start === scale;
      const stride = isUniform ? end - start : 1;
      this.#budget.spend((STEPS_PER_RANGE * endings.length * (end - start)) / stride, CONVERTING);
      for (let unit = start; unit < end; unit += stride) {
        const first = base + (unit - zero) * scale;
        const last = first + (stride - 1) * scale;
        for (const ending of endings) append(numbers, first + ending.start, last + ending.end, ending.head);
      }
    }
    return numbers;
  }

  #endingsOf(state: number, length: number): RangeTransition[] {
    if (length === 0) return [{ start: 0, end: 1, head: state }];
    const { trail, radix } = this.#encoding;
    this.#endings[length] ??= new Map();
    let endings = this.#endings[length].get(state);
    if (endings === undefined) {
      endings = this.#read(clip(this.#trailingUnitsOf(state), trail, trail + radix), trail, length - 1, 0);
      this.#endings[length].set(state, endings);
    }
    return endings;
  }
}

/** The code points whose two UTF-16 units are one of `firsts` and one of `seconds`. */
export function surrogatePairs(firsts: CharSet, seconds: CharSet, budget: WorkBudget): CharSet {
  // In a chain of two transitions, state q reads label q.
  const chain: TransitionSource = (state, visit) => visit(state, state + 1);
  const ranges = new SequenceReader(UTF16, chain, [firsts, seconds], budget).codePointsOf(0);
  return CharSet.of(ranges.map(({ start, end }) => [start, end - 1]));
}

/** The characters that each label reads. Throws `ALPHABET_MISMATCH` for a symbol that is not one character. */
export function classesOf(alphabet: Alphabet): readonly CharSet[] {
  if (alphabet.kind === "classes") return alphabet.classes;
  return alphabet.symbols().map((symbol) => {
    if (codeOf(symbol) >= 0) return CharSet.of([symbol]);
    throw new PtdfaError("ALPHABET_MISMATCH", `the symbol ${show(symbol)} is not one character`);
  });
}

/**
 * Reads an automaton over characters as one over code points with the same states. Over UTF-16 units, a high
 * surrogate and then a low one make one transition, and a lone surrogate keeps its own.
 */
export function codePointRanges(source: TransitionSource, alphabet: Alphabet, budget: WorkBudget): RangeSource {
  const singlesOf = rangesOf(source, classesOf(alphabet), budget);
  if (alphabet.kind === "symbols" || alphabet.unit !== "utf16") return singlesOf;
  const pairs = new SequenceReader(UTF16, source, alphabet.classes, budget);
  return (state) => singlesOf(state).concat(pairs.codePointsOf(state));
}

/** `codePointRanges` of a DFA. */
export function codePointMoves(dfa: Dfa, budget: WorkBudget): RangeSource {
  return codePointRanges(transitionsOf(dfa), dfa.alphabet, budget);
}

/** The characters that lead to each head. Equal sets are one object of `known`, which the builder finds faster. */
function setsByHead(ranges: readonly RangeTransition[], known: Map<string, CharSet>): [number, CharSet][] {
  const groups = new Map<number, [number, number][]>();
  for (const { start, end, head } of ranges) {
    if (!groups.has(head)) groups.set(head, []);
    groups.get(head)?.push([start, end - 1]);
  }
  return Array.from(groups, ([head, members]) => {
    const key = members.join();
    const set = known.get(key) ?? CharSet.of(members);
    known.set(key, set);
    return [head, set];
  });
}

/** Visits the transitions on symbols that leave a state, or with `closes` any state that its epsilon moves reach. */
function symbolTransitionsOf({ offsets, labels, heads }: Dfa | Nfa, closes: boolean, stage: Stage): TransitionSource {
  return (start, visit) => {
    const closure = new Set([start]);
    for (const state of closure) {
      stage.spend(1 + offsets[state + 1] - offsets[state]);
      for (let t = offsets[state]; t < offsets[state + 1]; t++) {
        if (labels[t] !== EPSILON) visit(labels[t], heads[t]);
        else if (closes) closure.add(heads[t]);
      }
    }
  };
}

/** The automaton over code points for the strings of `automaton`, with their tags. Bytes that are not UTF-8 are lost. */
export function decode<A extends Dfa | Nfa>(automaton: A, budget: WorkBudget): A {
  const { classes, unit } = automaton.alphabet as ClassAlphabet;
  if (unit === "utf16" && statesInsidePairs(automaton).length === 0) {
    return withParts(automaton, { alphabet: ClassAlphabet.of(classes, "codepoint") });
  }
  const encoding = unit === "utf16" ? UTF16 : UTF8;
  const stage = stageFor(budget, "reading units as code points", [automaton]);
  const [source, withinSequence] = [false, true].map((closes) => symbolTransitionsOf(automaton, closes, stage));
  const reader = new SequenceReader(encoding, source, classes, stage, withinSequence);
  const singles = classes.map((set) => set.intersection(encoding.singles));
  const known = new Map<string, CharSet>();
  const builder = new AutomatonBuilder({ unit: "codepoint", tagNames: automaton.tagNames });
  // Only states at the boundary of a code point are kept.
  const numbers = new Int32Array(automaton.stateCount).fill(-1);
  const kept: number[] = [];
  const numberOf = (state: number): number => {
    if (numbers[state] < 0) {
      kept.push(state);
      numbers[state] = builder.addState();
    }
    return numbers[state];
  };
  for (const initial of initialsOf(automaton)) builder.addInitial(numberOf(initial));
  const { offsets, labels, heads, accept } = automaton;
  for (const state of kept) {
    const connect = (set: CharSet, head: number): void => {
      if (set.bounds.length > 0) builder.addTransition(numbers[state], set, numberOf(head));
    };
    builder.setAccepting(numbers[state], accept[state]);
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (labels[t] === EPSILON) builder.addTransition(numbers[state], null, numberOf(heads[t]));
      else connect(singles[labels[t]], heads[t]);
    }
    for (const [head, set] of setsByHead(reader.codePointsOf(state), known)) connect(set, head);
  }
  const options = { workLimit: stage };
  return (automaton instanceof Dfa ? builder.toDfa(options) : builder.toNfa(options)) as A;
}
