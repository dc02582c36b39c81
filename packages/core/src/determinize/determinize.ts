/**
 * Most NFAs have a DFA of about their own size, so the plain subset construction goes first, on a head start that is
 * linear in the NFA. If that runs out, the NFA is shrunk, and the construction races the other ways to a DFA.
 */
import { finish, type Method, type Resumable, race } from "../errors/race.js";
import {
  budgetOf,
  DEFAULT_WORK_LIMIT,
  DETERMINIZING,
  freeStepsFor,
  type Stage,
  stageFor,
  type WorkOptions,
} from "../errors/work-budget.js";
import type { Graph } from "../graph/graph.js";
import { Scratch } from "../memory/scratch.js";
import { checkAutomaton } from "../model/automaton.js";
import { Dfa } from "../model/dfa.js";
import { bareNfaOf } from "../model/either-kind.js";
import { expandLabels } from "../model/expand-labels.js";
import { dfaOf, graphOf } from "../model/graph.js";
import { mergeMostLabels } from "../model/merge-labels.js";
import type { Nfa } from "../model/nfa.js";
import type { BareNfa, SubsetOptions } from "../subsets/subsets.js";
import { findAbsorbingState, shrink } from "./simplify.js";
import { Simulation, simulationSteps } from "./simulation.js";
import { SubsetConstruction, stageForRows, TRANSITION_STEPS } from "./subset-construction.js";

/** A DFA with no more states than this is always the textbook's. */
const FEW_SETS = 64;
/** The head start is twice the NFA's free steps, but the budget pays for no more of it than this. */
const MAX_PAID_HEAD_START = DEFAULT_WORK_LIMIT / 4;
/** The share of its steps for which a construction may claim credit in the race. */
const MAX_CREDIT = 3 / 4;
/** Pruning is slower for each set, so it is used only where it leaves at most this share of a sample of the latest. */
const MAX_SHARE_LEFT = 0.6;
const SAMPLED_SETS = 1024;
/** Where it gains too little, another sample is taken when the work has grown by this factor. */
const SAMPLE_GROWTH = 4;

/**
 * A DFA with the same language, by the subset construction; a `Dfa` is returned as it is. A word accepted with
 * several tags gets the lowest. Past 64 sets, a set may leave out the states that add nothing to its language.
 * The result can be exponentially larger, so this draws on the work budget.
 */
export function determinize(automaton: Dfa | Nfa, options?: WorkOptions): Dfa {
  checkAutomaton(automaton, "determinize");
  const budget = budgetOf(options);
  if (automaton instanceof Dfa) return automaton;
  const scratch = new Scratch();
  const stage = stageFor(budget, DETERMINIZING, [automaton]);
  const graph = finish(overMergedLabels(automaton, stage, scratch, (nfa) => buildDfa(nfa, stage, scratch)));
  return dfaOf(graph, automaton, scratch);
}

/** Lets `build` make its DFA over one label for each group that `nfa` treats alike, and then restores the labels. */
export function* overMergedLabels(
  nfa: Nfa,
  stage: Stage,
  scratch: Scratch,
  build: (nfa: BareNfa) => Resumable<Graph>,
): Resumable<Graph> {
  const { initials, alphabet } = nfa;
  const merged = mergeMostLabels(graphOf(nfa), alphabet.size, scratch);
  if (merged === undefined) return yield* build(bareNfaOf(nfa));
  const graph = yield* build({ graph: merged.graph, initials, labelCount: merged.labelCount });
  const rowStage = stageForRows(stage, nfa.stateCount, alphabet.size);
  return expandLabels(graph, merged, (count) => rowStage.spend(TRANSITION_STEPS * count));
}

/** How a caller gets something better than the DFA of the sets. */
interface Refinement {
  /** Makes the result from that DFA. */
  readonly ofSubsets: (dfa: Graph) => Graph;
  /** Other methods for the shrunk NFA, which give the result directly. */
  readonly rivalsFor: (nfa: BareNfa) => Method<Graph>[];
}

/** A DFA for `nfa`, numbered breadth-first from 0. */
export function* buildDfa(nfa: BareNfa, stage: Stage, scratch: Scratch, refinement?: Refinement): Resumable<Graph> {
  const resultOf = ({ graph }: SubsetConstruction): Graph => refinement?.ofSubsets(graph) ?? graph;
  const free = freeStepsFor([nfa.graph]);
  const headStart = free + Math.min(free, MAX_PAID_HEAD_START);
  const plain = new SubsetConstruction(nfa, stage, scratch);
  while (plain.setCount <= FEW_SETS || plain.searchSteps < headStart) {
    if (!plain.addRow()) return resultOf(plain);
    if (stage.isTurnOver) yield;
  }
  const shrunk = shrink(nfa, scratch);
  return yield* race(stage, [...subsetMethods(shrunk, scratch, resultOf), ...(refinement?.rivalsFor(shrunk) ?? [])]);
}

/** The construction, and beside it a search for the simulation preorder, which takes over if pruning by it pays. */
function subsetMethods(
  nfa: BareNfa,
  scratch: Scratch,
  resultOf: (finished: SubsetConstruction) => Graph,
): Method<Graph>[] {
  const absorbing = findAbsorbingState(nfa);
  let current: SubsetConstruction | undefined;

  function* construct(stage: Stage, prune?: SubsetOptions["prune"]): Resumable<Graph | undefined> {
    const own = new SubsetConstruction(nfa, stage, scratch, { absorbing, prune });
    current = own;
    while (own === current) {
      if (!own.addRow()) return resultOf(own);
      // A construction that finds its sets cheaply is not blowing up, so it claims credit for writing its rows.
      if (stage.isTurnOver) yield -Math.min(TRANSITION_STEPS * own.transitionCount, MAX_CREDIT * stage.steps);
    }
    return undefined;
  }

  function* simulate(stage: Stage): Resumable<Graph | undefined> {
    yield simulationSteps(nfa);
    const { prune } = yield* Simulation.find(nfa, stage);
    const gainsLittle = (): boolean => (current?.shareLeftBy(prune, SAMPLED_SETS) ?? 0) > MAX_SHARE_LEFT;
    for (let wait = SAMPLE_GROWTH * stage.steps; gainsLittle(); wait *= SAMPLE_GROWTH) yield wait;
    return yield* construct(stage, prune);
  }

  return [construct, simulate];
}
