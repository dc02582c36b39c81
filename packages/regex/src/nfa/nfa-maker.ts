import {
  type Alphabet,
  DEFAULT_WORK_LIMIT,
  type Dfa,
  EPSILON,
  minimize,
  Nfa,
  SymbolAlphabet,
  splitIntoClasses,
  type WorkBudget,
} from "@ptdfa/core";
import { attempt } from "@ptdfa/core/internal";
import { mirror } from "../terms/mirror.js";
import { type Lookaround, MARKER, type Repeat, sequence, type Term } from "../terms/term.js";
import type { Translator } from "../terms/translator.js";
import { trimEdge } from "../terms/trim-edge.js";
import { inReadingOrder, type NfaArrays, reversed } from "./arrays.js";
import { ACTIVITY, Conditions } from "./conditions.js";
import { determinizeRepeat } from "./counting.js";
import { resolveGuards } from "./resolve-guards.js";
import { FINAL, MARKER_INPUT, type RepeatDfa, START, ThompsonGraph } from "./thompson-graph.js";

const STEPS_PER_TRANSITION = 6;
/** What the smallest lookaround costs, on its way through all the stages. */
const STEPS_PER_LOOKAROUND = 10_000;
/** A lookaround or a repetition whose DFA costs more than this, for each transition or part, is taken another way. */
const TRIAL_STEPS_PER_PART = 500;
/** No shortcut takes more, so that the default budget has enough left for the other way. */
const MAX_TRIAL_STEPS = DEFAULT_WORK_LIMIT / 2;
/** How many times as much a mirrored term may cost. A larger NFA is one that blew up, and determinizes badly. */
const MIRROR_FACTOR = 10;
/** A repetition with fewer parts than this is cheap to determinize as it is. */
const LARGE_REPEAT = 256;

/**
 * Makes automata of the terms of one pattern, all over the same classes. A term becomes a Thompson graph, whose guards
 * are then removed. The marker, which stands for a position in the text, has the label after those of the classes.
 */
export class NfaMaker {
  readonly #translator: Translator;
  readonly #budget: WorkBudget;
  readonly #alphabet: Alphabet;
  /** The labels that each input reads: those of the pattern's sets, and then those of the DFAs of repetitions. */
  readonly #labels: (readonly number[])[];
  /** For each lookaround whose DFA has been made, its context at the start of the text. */
  readonly #origins = new Map<Lookaround, number>();
  /** The NFAs of the lookarounds whose DFAs proved costly. */
  readonly #costly = new Map<Lookaround, Nfa>();
  readonly #repeatDfas = new Map<Repeat, RepeatDfa | undefined>();
  #isMirror = false;
  #conditions: Conditions | undefined;
  #markedAlphabet: SymbolAlphabet | undefined;

  /** `translator` must have made all its terms. */
  constructor(translator: Translator, budget: WorkBudget) {
    const { alphabet, labels } = splitIntoClasses(translator.sets, translator.unit, { workLimit: budget });
    this.#translator = translator;
    this.#budget = budget;
    this.#alphabet = alphabet;
    this.#labels = [...labels];
  }

  /** The NFA of the texts that `term` matches from start to end. */
  nfaOf(term: Term): Nfa {
    return Nfa.fromArrays({ ...this.#arraysOf(term), alphabet: this.#alphabet });
  }

  /** As `nfaOf`, with the states numbered for people to read. */
  readableNfaOf(term: Term): Nfa {
    return Nfa.fromArrays({ ...inReadingOrder(this.#arraysOf(term)), alphabet: this.#alphabet });
  }

  /** The minimal DFA of a term with markers in it. The marker's label is the last. */
  markedDfaOf(term: Term): Dfa {
    return minimize(this.#markedNfaOf(term), { workLimit: this.#budget });
  }

  #markedNfaOf(term: Term): Nfa {
    this.#markedAlphabet ??= SymbolAlphabet.of(Array(this.#alphabet.size + 1).keys());
    return Nfa.fromArrays({ ...this.#arraysOf(term), alphabet: this.#markedAlphabet });
  }

  #arraysOf(term: Term): NfaArrays {
    const graph = new ThompsonGraph(term, (repeat) => this.#dfaOfRepeat(repeat), this.#budget);
    const epsilon = [EPSILON];
    const marker = [this.#alphabet.size];
    const labelsOf = (input: number): readonly number[] => {
      if (input >= 0) return this.#labels[input];
      return input === MARKER_INPUT ? marker : epsilon;
    };
    if (graph.guards.length === 0) return expand(graph, labelsOf, this.#budget);
    this.#conditions ??= new Conditions(this.#alphabet.size, this.#budget);
    const conditions = this.#conditions;
    const lookarounds = graph.guards.map(({ lookaround }) => lookaround);
    for (const lookaround of lookarounds) this.#tryToCompile(lookaround, conditions);
    const mirrored = this.#throughMirror(term, lookarounds);
    if (mirrored !== undefined) return mirrored;
    const origins = lookarounds.map((lookaround) => this.#originOf(lookaround, conditions));
    return resolveGuards(graph, { labelsOf, origins, conditions }, this.#budget);
  }

  /** Runs a shortcut, and gives undefined once its steps are out of proportion to the `parts` of its input. */
  #trial<T>(parts: number, action: (workLimit: WorkBudget) => T): T | undefined {
    return attempt(this.#budget, Math.min(TRIAL_STEPS_PER_PART * parts, MAX_TRIAL_STEPS), action);
  }

  #dfaOfRepeat(repeat: Repeat): RepeatDfa | undefined {
    const { body, min, max, size } = repeat;
    const hasOptionalCopies = max > Math.max(min, 1) && max < Infinity;
    if (size < LARGE_REPEAT || !hasOptionalCopies || body.kind === "chars") return undefined;
    if (!this.#repeatDfas.has(repeat)) this.#repeatDfas.set(repeat, this.#makeRepeatDfa(repeat));
    return this.#repeatDfas.get(repeat);
  }

  #makeRepeatDfa(repeat: Repeat): RepeatDfa | undefined {
    const body = this.#markedNfaOf(repeat.body);
    const parts = repeat.size + body.transitionCount;
    if (this.#translator.hasAssertions && !this.#isSelfContained(repeat.body, parts)) return undefined;
    const grouped = this.#trial(parts, (workLimit) =>
      determinizeRepeat(repeat, minimize(body, { workLimit }), workLimit),
    );
    if (grouped === undefined) return undefined;
    const firstInput = this.#labels.length;
    for (const group of grouped.groups) this.#labels.push(group);
    return { dfa: grouped.dfa, firstInput };
  }

  /** Whether what `term` matches is known not to depend on the text around it, as for `(?!-)[a-z-]+`. */
  #isSelfContained(term: Term, parts: number): boolean {
    const anything = this.#translator.anything();
    const nfa = this.#markedNfaOf(sequence([anything, MARKER, term, MARKER, anything]));
    const dfa = this.#trial(parts, (workLimit) => minimize(nfa, { workLimit }));
    if (dfa === undefined) return false;
    const marker = this.#alphabet.size;
    const ignoresText = (state: number): boolean => {
      for (let label = 0; label < marker; label++) if (dfa.next(state, label) !== state) return false;
      return true;
    };
    for (const [tail, label, head] of dfa.transitions()) {
      if (label === marker && tail !== dfa.initial && !ignoresText(head)) return false;
    }
    return ignoresText(dfa.initial);
  }

  /** On first use, makes the NFA of a lookaround, and so compiles those within it. Its DFA is made if that is cheap. */
  #tryToCompile(lookaround: Lookaround, conditions: Conditions): void {
    if (this.#origins.has(lookaround) || this.#costly.has(lookaround)) return;
    const { behind } = lookaround;
    const body = trimEdge(lookaround.body, behind ? "start" : "end");
    if (body.kind === "chars") {
      this.#origins.set(lookaround, conditions.addCharacterTest(this.#labels[body.set], behind));
      return;
    }
    this.#budget.spend(STEPS_PER_LOOKAROUND, ACTIVITY);
    const anything = this.#translator.anything();
    const nfa = this.#markedNfaOf(
      sequence(behind ? [anything, body, MARKER, anything] : [anything, MARKER, body, anything]),
    );
    const dfa = this.#trial(nfa.transitionCount, (workLimit) => minimize(nfa, { workLimit }));
    if (dfa === undefined) this.#costly.set(lookaround, nfa);
    else this.#origins.set(lookaround, conditions.add(dfa));
  }

  /**
   * The DFA of `(?<=a.{18})` tracks every `a` and has 2^19 states, but that of its mirror image `(?=.{18}a)` has 20.
   * So where a lookaround is costly, this tries to make the NFA of the mirrored term, and reverses that.
   */
  #throughMirror(term: Term, lookarounds: readonly Lookaround[]): NfaArrays | undefined {
    let costlyParts = 0;
    for (const lookaround of lookarounds) costlyParts += this.#costly.get(lookaround)?.transitionCount ?? 0;
    if (costlyParts === 0 || this.#isMirror) return undefined;
    const parts = term.size + costlyParts + this.#origins.size * (STEPS_PER_LOOKAROUND / TRIAL_STEPS_PER_PART);
    return this.#trial(MIRROR_FACTOR * parts, (budget) => {
      const maker = new NfaMaker(this.#translator, budget);
      maker.#isMirror = true;
      return reversed(maker.#arraysOf(mirror(term)));
    });
  }

  /** The context in which `lookaround` starts, whatever its DFA costs. */
  #originOf(lookaround: Lookaround, conditions: Conditions): number {
    const costly = this.#costly.get(lookaround);
    if (costly !== undefined) {
      this.#origins.set(lookaround, conditions.add(minimize(costly, { workLimit: this.#budget })));
      this.#costly.delete(lookaround);
    }
    return this.#origins.get(lookaround) as number;
  }
}

/** The NFA of a graph without guards: one transition for each label of each edge. */
function expand(graph: ThompsonGraph, labelsOf: (input: number) => readonly number[], budget: WorkBudget): NfaArrays {
  let count = 0;
  for (const input of graph.inputs) count += labelsOf(input).length;
  budget.spend(STEPS_PER_TRANSITION * count, "building the NFA");
  const tails = new Int32Array(count);
  const labels = new Int32Array(count);
  const heads = new Int32Array(count);
  for (let edge = 0, t = 0; edge < graph.inputs.length; edge++) {
    for (const label of labelsOf(graph.inputs[edge])) {
      tails[t] = graph.tails[edge];
      labels[t] = label;
      heads[t++] = graph.heads[edge];
    }
  }
  const accept = new Int32Array(graph.nodeCount);
  accept[FINAL] = 1;
  return { stateCount: graph.nodeCount, initial: START, accept, tails, labels, heads };
}
