/** The Boolean operations on two automata, as methods that can take part in a race. */

import { type Resumable, race } from "../errors/race.js";
import { COMBINING, type Stage, stageFor, type WorkBudget } from "../errors/work-budget.js";
import { winningTag } from "../graph/graph.js";
import { minimalDfa, minimize } from "../minimize/minimize.js";
import { Dfa } from "../model/dfa.js";
import { withoutTags } from "../model/either-kind.js";
import { RowBuilder } from "../model/explore.js";
import { Nfa } from "../model/nfa.js";
import { joinAlphabets } from "../product/join-alphabets.js";
import { type Connective, NOWHERE, PairMoves } from "../product/pair-moves.js";
import { PairTable } from "../product/pair-table.js";
import { Product } from "../product/product.js";
import { checkNumberedSymbols, textOf, unitOf, wholeTextOf } from "../text/text.js";

/** What keeping and minimizing a product costs for each of its transitions, on top of listing it. */
const KEPT_MOVE_STEPS = 3;

type Filter = Exclude<Connective, "or">;

function tagOfPair(leftTag: number, connective: Connective, rightTag: number): number {
  if (connective === "or") return winningTag(leftTag, rightTag);
  return (rightTag !== 0) === (connective === "and") ? leftTag : 0;
}

/** Builds the pairs of states that some word reaches and for which `connective` can still hold, and minimizes. */
export function* productOfDfas(a: Dfa, connective: Connective, b: Dfa, budget: WorkBudget): Resumable<Dfa> {
  const moves = new PairMoves(a, b, budget, COMBINING);
  const pairs = new PairTable(moves.stage);
  const rows = new RowBuilder();
  const addRow = (p: number, q: number): void => {
    const count = moves.list(p, connective, q);
    moves.stage.spend(KEPT_MOVE_STEPS * count);
    for (let i = 0; i < count; i++) {
      rows.addTransition(moves.labels[i], pairs.numberOf(moves.left.heads[i], moves.right.heads[i]));
    }
    rows.endState(tagOfPair(p === NOWHERE ? 0 : a.accept[p], connective, q === NOWHERE ? 0 : b.accept[q]));
  };
  pairs.numberOf(a.initial, b.initial);
  for (let pair = 0; pair < pairs.size; pair++) {
    addRow(pairs.first(pair), pairs.second(pair));
    if (moves.stage.isTurnOver) yield;
  }
  return minimize(Dfa.adopt({ ...rows.toGraph(), alphabet: moves.alphabet, tagNames: a.tagNames }, 0));
}

/** Builds the NFA of the nodes that some word reaches, and minimizes it. Neither operand's whole DFA is made. */
function* productOfNfas(a: Dfa | Nfa, connective: Filter, b: Dfa | Nfa, stage: Stage): Resumable<Dfa> {
  const { alphabet } = joinAlphabets(a.alphabet, b.alphabet, stage);
  const product =
    connective === "and" ? new Product([a, b], undefined, alphabet, stage) : new Product([a], b, alphabet, stage);
  const rows = new RowBuilder();
  for (let node = 0; node < product.nodes.count; node++) {
    product.listMoves(node, rows);
    rows.endState(product.tagOf(node));
    if (stage.isTurnOver) yield;
  }
  return yield* minimalDfa(Nfa.adopt({ ...rows.toGraph(), alphabet, tagNames: a.tagNames }, Int32Array.of(0)), stage);
}

/** The words of `a` that `b` accepts, or rejects. Symbols stay symbols, so a longer name is no obstacle. */
export function* filter(a: Dfa | Nfa, connective: Filter, b: Dfa | Nfa, budget: WorkBudget): Resumable<Dfa> {
  let source = a;
  let test = withoutTags(b);
  if (unitOf(a.alphabet) !== unitOf(b.alphabet)) {
    checkNumberedSymbols([a, b]);
    test = textOf(test, budget);
    if (a.alphabet.kind === "classes") source = (connective === "and" ? textOf : wholeTextOf)(source, budget);
  }
  function* viaMinimalDfas(stage: WorkBudget): Resumable<Dfa> {
    return yield* productOfDfas(yield* minimalDfa(source, stage), connective, yield* minimalDfa(test, stage), stage);
  }
  if (source instanceof Dfa && test instanceof Dfa) return yield* viaMinimalDfas(budget);
  const stage = stageFor(budget, COMBINING, [source, test]);
  return yield* race(stage, [viaMinimalDfas, (own) => productOfNfas(source, connective, test, own)]);
}

/**
 * The minimal DFA for the words of all the operands. Taking them in turn keeps every step within the first ones, and
 * so is best where those allow little. But where each adds to the result it is quadratic, and a balanced tree is not.
 */
export function* intersectAll([first, second, ...rest]: readonly (Dfa | Nfa)[], budget: WorkBudget): Resumable<Dfa> {
  // Both ways begin with the same pair.
  const start = yield* filter(first, "and", second, budget);
  function* inTurn(stage: WorkBudget): Resumable<Dfa> {
    let kept = start;
    for (const operand of rest) kept = yield* filter(kept, "and", operand, stage);
    return kept;
  }
  // With two more operands the ways are the same. A tree would lose the symbols of one that it pairs with classes.
  const losesSymbols = start.alphabet.kind === "symbols" && rest.some(({ alphabet }) => alphabet.kind !== "symbols");
  if (rest.length <= 2 || losesSymbols) return yield* inTurn(budget);
  const inTree = (stage: Stage): Resumable<Dfa> =>
    combineInTree([start, ...rest], (a, b) => filter(a, "and", b, stage));
  return yield* race(stageFor(budget, COMBINING, rest), [inTurn, inTree]);
}

/** Applies an associative operation to two or more operands, in a balanced tree, so each takes part lg k times. */
export function* combineInTree<A extends Dfa | Nfa>(
  operands: readonly A[],
  combineTwo: (a: A | Dfa, b: A | Dfa) => Resumable<Dfa>,
): Resumable<Dfa> {
  let level: readonly (A | Dfa)[] = operands;
  while (level.length > 2) {
    const combined: (A | Dfa)[] = [];
    for (let i = 0; i < level.length; i += 2) {
      combined.push(i + 1 < level.length ? yield* combineTwo(level[i], level[i + 1]) : level[i]);
    }
    level = combined;
  }
  return yield* combineTwo(level[0], level[1]);
}
