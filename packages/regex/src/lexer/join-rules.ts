/**
 * Joins the rules of all modes in one NFA, and minimizes it. The words of that NFA are
 *
 *     mode, neighbour before, token, neighbour after
 *
 * where modes and neighbours are labels of their own, which a lexer that needs none leaves out. Rule k accepts with
 * tag k + 1. Determinizing keeps the least tag of a subset, so the earlier rule wins a tie.
 */
import {
  type CharSet,
  type CharUnit,
  type ClassAlphabet,
  type Dfa,
  minimize,
  Nfa,
  SymbolAlphabet,
  type WorkBudget,
} from "@ptdfa/core";
import { IntList, type LexerMachine, withParts } from "@ptdfa/core/internal";
import type { CompiledRule } from "./compile-rule.js";
import { Labels } from "./labels.js";
import type { Context, RuleAutomaton } from "./rule-automaton.js";
import type { Mode } from "./rules.js";
import { WordTrie } from "./word-trie.js";

const STEPS_PER_TRANSITION = 6;

/** The rules of one mode: the automata of its patterns, by the rule's number, and the tries of its words. */
interface ModeParts {
  readonly automata: Map<number, RuleAutomaton>;
  readonly tries: readonly WordTrie[];
}

function partsOf({ ruleNumbers }: Mode, rules: readonly CompiledRule[], unit: CharUnit, budget: WorkBudget): ModeParts {
  const automata = new Map<number, RuleAutomaton>();
  const tries = new Map<string, WordTrie>();
  for (const k of ruleNumbers) {
    const { language } = rules[k];
    if ("words" in language) {
      const key = `${language.flags} ${language.boundaryBefore}`;
      const trie = tries.get(key) ?? new WordTrie(language, unit);
      tries.set(key, trie);
      trie.add(language, k, budget);
    } else automata.set(k, language);
  }
  return { automata, tries: [...tries.values()] };
}

/** The sets that the rules read in a token, and those that they test its neighbours for. */
function setsOf(parts: readonly ModeParts[]): { read: Set<CharSet>; tested: Set<CharSet> } {
  const read = new Set<CharSet>();
  const tested = new Set<CharSet>();
  for (const { automata, tries } of parts) {
    for (const { moves, entries, exits } of automata.values()) {
      for (const row of moves) for (const move of row) read.add(move.characters);
      for (const { context } of [...entries, ...exits]) if (context) tested.add(context.characters);
    }
    for (const { before, edges, ends } of tries) {
      for (const { characters } of edges.values()) read.add(characters);
      if (before) tested.add(before.characters);
      for (const { context } of ends) if (context) tested.add(context.characters);
    }
  }
  return { read, tested };
}

/** Collects the NFA. Its transitions come in no order of states, since a trie lists its edges by character. */
class NfaBuilder {
  readonly accept = new IntList();
  readonly #tails = new IntList();
  readonly #labels = new IntList();
  readonly #heads = new IntList();
  readonly #budget: WorkBudget;

  constructor(budget: WorkBudget) {
    this.#budget = budget;
  }

  addState(tag = 0): number {
    this.accept.push(tag);
    return this.accept.length - 1;
  }

  connect(tail: number, labels: readonly number[], head: number): void {
    this.#budget.spend(STEPS_PER_TRANSITION * labels.length, "joining the rules");
    for (let i = 0; i < labels.length; i++) {
      this.#tails.push(tail);
      this.#labels.push(labels[i]);
      this.#heads.push(head);
    }
  }

  toNfa(initial: number, alphabet: Nfa["alphabet"], tagNames: readonly string[]): Nfa {
    const transitions = { tails: this.#tails.view(), labels: this.#labels.view(), heads: this.#heads.view() };
    const accept = this.accept.view();
    return Nfa.fromArrays({ stateCount: accept.length, initial, accept, ...transitions, alphabet, tagNames });
  }
}

/** The machine of a lexer. With one mode and no context, its DFA reads characters alone, and has their alphabet. */
export function joinRules(
  rules: readonly CompiledRule[],
  modes: readonly Mode[],
  unit: CharUnit,
  budget: WorkBudget,
): LexerMachine {
  const parts = modes.map((mode) => partsOf(mode, rules, unit, budget));
  const { read, tested } = setsOf(parts);
  const labels = new Labels(read, tested, unit, budget);
  const { contexts, firstMode } = labels;
  const isPlain = modes.length === 1 && contexts === undefined;

  const builder = new NfaBuilder(budget);
  const root = builder.addState();
  for (const [number, { automata, tries }] of parts.entries()) {
    const start = isPlain ? root : builder.addState();
    if (!isPlain) builder.connect(root, [firstMode + number], start);
    // A match of half a pair is shorter than the others, so its tag comes after all of theirs.
    for (const [k, automaton] of automata) addRule(builder, labels, start, automaton, k + 1, rules.length + k + 1);
    for (const trie of tries) addTrie(builder, labels, start, trie);
  }
  const actions = rules.map((rule) => rule.source.action);
  const names = actions.map((action) => action.name);
  const hasHalves = rules.some(({ language }) => "halfExit" in language && language.halfExit !== undefined);
  const alphabet = isPlain ? labels.alphabet : SymbolAlphabet.of(Array(firstMode + modes.length).keys());
  const ranked = minimize(builder.toNfa(root, alphabet, hasHalves ? [...names, ...names] : names), {
    workLimit: budget,
  });
  const dfa = hasHalves ? withRuleTags(ranked, names) : ranked;

  const stateOf = (number: number): number => (isPlain ? dfa.initial : dfa.next(dfa.initial, firstMode + number));
  return {
    dfa,
    alphabet: isPlain ? (dfa.alphabet as ClassAlphabet) : labels.alphabet,
    contexts,
    modes: modes.map(({ name, ruleNumbers }, number) => {
      const errorRule = ruleNumbers.find((k) => rules[k].source.isError);
      return { name, state: stateOf(number), errorTag: errorRule === undefined ? undefined : errorRule + 1 };
    }),
    actions,
  };
}

function addRule(
  builder: NfaBuilder,
  labels: Labels,
  start: number,
  rule: RuleAutomaton,
  tag: number,
  halfTag: number,
): void {
  const base = builder.accept.length;
  for (const [state, row] of rule.moves.entries()) {
    builder.addState();
    for (const move of row) builder.connect(base + state, labels.ofCharacters(move.characters), base + move.head);
  }
  for (const { state, context } of rule.entries) builder.connect(start, labels.ofContext(context), base + state);
  for (const { state, context } of rule.exits) addExit(builder, labels, base + state, context, tag);
  if (rule.halfExit !== undefined) addExit(builder, labels, base + rule.halfExit, undefined, halfTag);
}

function addTrie(builder: NfaBuilder, labels: Labels, start: number, trie: WordTrie): void {
  const base = builder.accept.length;
  for (let state = 0; state < trie.stateCount; state++) builder.addState();
  builder.connect(start, labels.ofContext(trie.before), base);
  for (const { characters, heads } of trie.edges.values()) {
    const reads = labels.ofCharacters(characters);
    heads.forEach((head, tail) => {
      builder.connect(base + tail, reads, base + head);
    });
  }
  for (const { state, context, rule } of trie.ends) addExit(builder, labels, base + state, context, rule + 1);
}

/** Where several words of a trie end in one state, the earliest rule comes first. */
function addExit(builder: NfaBuilder, labels: Labels, state: number, context: Context | undefined, tag: number): void {
  if (labels.contexts === undefined) builder.accept.items[state] ||= tag;
  else builder.connect(state, labels.ofContext(context), builder.addState(tag));
}

/** After determinizing has chosen among the rules, the tag of a rule's half matches becomes the rule's own. */
function withRuleTags(dfa: Dfa, tagNames: readonly string[]): Dfa {
  const accept = dfa.accept.map((tag) => (tag > tagNames.length ? tag - tagNames.length : tag));
  return minimize(withParts(dfa, { accept, tagNames }));
}
