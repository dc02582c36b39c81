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
  Dfa,
  minimize,
  Nfa,
  SymbolAlphabet,
  type WorkBudget,
} from "@ptdfa/core";
import { IntList, type LexerMachine } from "@ptdfa/core/internal";
import type { CompiledRule } from "./compile-rule.js";
import { Labels } from "./labels.js";
import type { Context, RuleAutomaton } from "./rule-automaton.js";
import type { Mode } from "./rules.js";
import { WordTree } from "./word-tree.js";

const STEPS_PER_TRANSITION = 6;

/** The rules of one mode: the automata of its patterns, by the rule's number, and the trees of its words. */
interface ModeParts {
  readonly automata: Map<number, RuleAutomaton>;
  readonly trees: readonly WordTree[];
}

function partsOf({ ruleNumbers }: Mode, rules: readonly CompiledRule[], unit: CharUnit, budget: WorkBudget): ModeParts {
  const automata = new Map<number, RuleAutomaton>();
  const trees = new Map<string, WordTree>();
  for (const k of ruleNumbers) {
    const { language } = rules[k];
    if ("words" in language) {
      const key = `${language.flags} ${language.boundaryBefore}`;
      const tree = trees.get(key) ?? new WordTree(language, unit);
      trees.set(key, tree);
      tree.add(language, k, budget);
    } else automata.set(k, language);
  }
  return { automata, trees: [...trees.values()] };
}

/** The sets that the rules read in a token, and those that they test its neighbours for. */
function setsOf(parts: readonly ModeParts[]): { read: Set<CharSet>; tested: Set<CharSet> } {
  const read = new Set<CharSet>();
  const tested = new Set<CharSet>();
  for (const { automata, trees } of parts) {
    for (const { moves, entries, exits } of automata.values()) {
      for (const row of moves) for (const move of row) read.add(move.characters);
      for (const { context } of [...entries, ...exits]) if (context) tested.add(context.characters);
    }
    for (const { before, edges, ends } of trees) {
      for (const { characters } of edges.values()) read.add(characters);
      if (before) tested.add(before.characters);
      for (const { context } of ends) if (context) tested.add(context.characters);
    }
  }
  return { read, tested };
}

/** The arrays of the NFA, as they grow. */
class Draft {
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

  const draft = new Draft(budget);
  const root = draft.addState();
  for (const [number, { automata, trees }] of parts.entries()) {
    const start = isPlain ? root : draft.addState();
    if (!isPlain) draft.connect(root, [firstMode + number], start);
    // A match of half a pair is shorter than the others, so its tag comes after all of theirs.
    for (const [k, automaton] of automata) addRule(draft, labels, start, automaton, k + 1, rules.length + k + 1);
    for (const tree of trees) addTree(draft, labels, start, tree);
  }
  const actions = rules.map((rule) => rule.source.action);
  const names = actions.map((action) => action.name);
  const hasHalves = rules.some(({ language }) => "halfExit" in language && language.halfExit !== undefined);
  const alphabet = isPlain ? labels.alphabet : SymbolAlphabet.of(Array(firstMode + modes.length).keys());
  const ranked = minimize(draft.toNfa(root, alphabet, hasHalves ? [...names, ...names] : names), { workLimit: budget });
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

function addRule(draft: Draft, labels: Labels, start: number, rule: RuleAutomaton, tag: number, halfTag: number): void {
  const base = draft.accept.length;
  for (const [state, row] of rule.moves.entries()) {
    draft.addState();
    for (const move of row) draft.connect(base + state, labels.ofCharacters(move.characters), base + move.head);
  }
  for (const { state, context } of rule.entries) draft.connect(start, labels.ofContext(context), base + state);
  for (const { state, context } of rule.exits) addExit(draft, labels, base + state, context, tag);
  if (rule.halfExit !== undefined) addExit(draft, labels, base + rule.halfExit, undefined, halfTag);
}

function addTree(draft: Draft, labels: Labels, start: number, tree: WordTree): void {
  const base = draft.accept.length;
  for (let state = 0; state < tree.stateCount; state++) draft.addState();
  draft.connect(start, labels.ofContext(tree.before), base);
  for (const { characters, heads } of tree.edges.values()) {
    const reads = labels.ofCharacters(characters);
    heads.forEach((head, tail) => {
      draft.connect(base + tail, reads, base + head);
    });
  }
  for (const { state, context, rule } of tree.ends) addExit(draft, labels, base + state, context, rule + 1);
}

/** Where several words of a tree end in one state, the earliest rule comes first. */
function addExit(draft: Draft, labels: Labels, state: number, context: Context | undefined, tag: number): void {
  if (labels.contexts === undefined) draft.accept.items[state] ||= tag;
  else draft.connect(state, labels.ofContext(context), draft.addState(tag));
}

/** Once every contest is settled, the tag of a rule's half matches becomes the rule's own. */
function withRuleTags(dfa: Dfa, tagNames: readonly string[]): Dfa {
  const { stateCount, initial, offsets, labels, heads, alphabet } = dfa;
  const tails = new Int32Array(heads.length);
  for (let state = 0; state < stateCount; state++) tails.fill(state, offsets[state], offsets[state + 1]);
  const accept = dfa.accept.map((tag) => (tag > tagNames.length ? tag - tagNames.length : tag));
  return minimize(Dfa.fromArrays({ stateCount, initial, accept, tails, labels, heads, alphabet, tagNames }));
}
