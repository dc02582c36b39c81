/** Turns a DFA that reads UTF-16 units or UTF-8 bytes into one that reads whole code points. */
import { CharSet } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import { type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import { AutomatonBuilder } from "../model/builder.js";
import type { Dfa } from "../model/dfa.js";
import { withParts } from "../model/either-kind.js";
import { HIGH_SURROGATES, LOW_SURROGATES, SURROGATES_END, statesInsidePairs } from "./split-pairs.js";

/** The values first..end-1 lead to the state `head`. */
type Run = [first: number, end: number, head: number];

/** Sequences of one length: a leading unit, then `trailing` more. Each unit is a digit of the code point. */
interface Form {
  /** The units that stand for the leading digits 0, 1, and so on. */
  readonly leads: CharSet;
  readonly trailing: number;
  /** What is added to the value of the digits. */
  readonly base: number;
  /** The code points that may be written so. This is what rules out overlong forms. */
  readonly valid: CharSet;
}

interface Encoding {
  /** The units that are code points by themselves. */
  readonly singles: CharSet;
  /** The units that stand for the trailing digits 0, 1, and so on. */
  readonly trails: CharSet;
  readonly forms: readonly Form[];
}

const RUN_STEPS = 25;

function span(first: number, end: number): CharSet {
  return CharSet.of([[first, end - 1]]);
}

function encodingOf({ unit }: ClassAlphabet): Encoding {
  const astral = span(0x10000, 0x110000);
  if (unit === "utf16") {
    const pairs = { leads: span(HIGH_SURROGATES, LOW_SURROGATES), trailing: 1, base: 0x10000, valid: astral };
    return { singles: span(0, 0x10000), trails: span(LOW_SURROGATES, SURROGATES_END), forms: [pairs] };
  }
  const forms = [
    { leads: span(0xc0, 0xe0), trailing: 1, base: 0, valid: span(0x80, 0x800) },
    {
      leads: span(0xe0, 0xf0),
      trailing: 2,
      base: 0,
      valid: span(0x800, HIGH_SURROGATES).union(span(SURROGATES_END, 0x10000)),
    },
    { leads: span(0xf0, 0xf8), trailing: 3, base: 0, valid: astral },
  ];
  return { singles: span(0, 0x80), trails: span(0x80, 0xc0), forms };
}

/** Finds where the sequences of units that leave a state lead, as runs of the numbers that they spell. */
class SequenceReader {
  readonly #dfa: Dfa;
  readonly #trails: CharSet;
  readonly #stage: Stage;
  readonly #digits = new Map<CharSet, [number, number][][]>();
  readonly #endings = new Map<number, Run[]>();

  constructor(dfa: Dfa, trails: CharSet, stage: Stage) {
    this.#dfa = dfa;
    this.#trails = trails;
    this.#stage = stage;
  }

  /** Reads one of `units` and then `trailing` more units. Recursion is at most four deep. */
  read(state: number, units: CharSet, trailing: number): Run[] {
    const { offsets, labels, heads } = this.#dfa;
    const digitsOfLabel = this.#digitsAmong(units);
    const scale = this.#trails.size ** trailing;
    const runs: Run[] = [];
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      for (const [first, last] of digitsOfLabel[labels[t]]) {
        const endings = this.#endingsOf(heads[t], trailing);
        if (endings.length === 0) continue;
        const uniform = endings.length === 1 && endings[0][1] - endings[0][0] === scale;
        this.#stage.spend(RUN_STEPS * (uniform ? 1 : (last - first + 1) * endings.length));
        if (uniform) {
          runs.push([first * scale, (last + 1) * scale, endings[0][2]]);
          continue;
        }
        for (let digit = first; digit <= last; digit++) {
          for (const [start, end, head] of endings) runs.push([digit * scale + start, digit * scale + end, head]);
        }
      }
    }
    return joinRuns(runs);
  }

  #endingsOf(state: number, length: number): Run[] {
    if (length === 0) return [[0, 1, state]];
    const key = 4 * state + length;
    const runs = this.#endings.get(key) ?? this.read(state, this.#trails, length - 1);
    this.#endings.set(key, runs);
    return runs;
  }

  /** For each label, the inclusive ranges of the digits that its members among `units` stand for. */
  #digitsAmong(units: CharSet): [number, number][][] {
    const zero = units.bounds[0];
    const digits =
      this.#digits.get(units) ??
      (this.#dfa.alphabet as ClassAlphabet).classes.map((set) =>
        set
          .intersection(units)
          .ranges()
          .map(([first, last]): [number, number] => [first - zero, last - zero]),
      );
    this.#digits.set(units, digits);
    return digits;
  }
}

function joinRuns(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs.sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last?.[1] === run[0] && last[2] === run[2]) last[1] = run[1];
    else joined.push(run);
  }
  return joined;
}

/** The code points of one form that lead to each head. Equal sets are one object, which the builder finds faster. */
function setsByHead(runs: Run[], { base, valid }: Form, known: Map<string, CharSet>): [number, CharSet][] {
  const ranges = new Map<number, [number, number][]>();
  for (const [first, end, head] of runs) {
    if (base + first > 0x10ffff) continue;
    if (!ranges.has(head)) ranges.set(head, []);
    ranges.get(head)?.push([base + first, Math.min(base + end - 1, 0x10ffff)]);
  }
  return Array.from(ranges, ([head, members]) => {
    const key = `${valid.bounds[0]}:${members}`;
    const set = known.get(key) ?? CharSet.of(members).intersection(valid);
    known.set(key, set);
    return [head, set];
  });
}

/** The DFA over code points for the strings that `dfa` accepts, with their tags. Bytes that are not UTF-8 are lost. */
export function decode(dfa: Dfa, budget: WorkBudget): Dfa {
  const alphabet = dfa.alphabet as ClassAlphabet;
  if (alphabet.unit === "utf16" && statesInsidePairs(dfa).length === 0) {
    return withParts(dfa, { alphabet: ClassAlphabet.of(alphabet.classes, "codepoint") });
  }
  const { singles, trails, forms } = encodingOf(alphabet);
  const stage = stageFor(budget, "reading units as code points", [dfa]);
  const reader = new SequenceReader(dfa, trails, stage);
  const singlesOfLabel = alphabet.classes.map((set) => set.intersection(singles));
  const known = new Map<string, CharSet>();
  const builder = new AutomatonBuilder({ unit: "codepoint", tagNames: dfa.tagNames });
  // Only states at the boundary of a code point are kept.
  const numbers = new Int32Array(dfa.stateCount).fill(-1);
  const kept: number[] = [];
  const numberOf = (state: number): number => {
    if (numbers[state] < 0) {
      kept.push(state);
      numbers[state] = builder.addState();
    }
    return numbers[state];
  };
  builder.addInitial(numberOf(dfa.initial));
  for (const state of kept) {
    const connect = (set: CharSet, head: number): void => {
      if (set.bounds.length > 0) builder.addTransition(numbers[state], set, numberOf(head));
    };
    builder.setAccepting(numbers[state], dfa.accept[state]);
    for (let t = dfa.offsets[state]; t < dfa.offsets[state + 1]; t++) {
      connect(singlesOfLabel[dfa.labels[t]], dfa.heads[t]);
    }
    for (const form of forms) {
      const runs = reader.read(state, form.leads, form.trailing);
      if (runs.length === 0) continue;
      for (const [head, set] of setsByHead(runs, form, known)) connect(set, head);
    }
  }
  return builder.toDfa({ workLimit: stage });
}
