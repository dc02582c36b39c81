/**
 * A lexer reads code points if any of its rules does, and the others must then keep their meaning over UTF-16 units.
 * Two steps over the halves of a surrogate pair become one. A match that ends between the halves, as that of /./ does,
 * takes the whole pair, but stays shorter than one that really reads both.
 */
import { CharSet, type WorkBudget } from "@ptdfa/core";
import { surrogatePairs } from "@ptdfa/core/internal";
import { type Endpoint, isEmpty, type RuleAutomaton, type RuleTransition } from "./rule-automaton.js";

const STEPS_PER_MOVE = 10;

/** The same rule over code points. A lone surrogate is a code point too, and keeps its moves. */
export function overCodePoints(automaton: RuleAutomaton, budget: WorkBudget): RuleAutomaton {
  const highs = CharSet.of([["\ud800", "\udbff"]]);
  const lows = CharSet.of([["\udc00", "\udfff"]]);
  const halfExit = automaton.moves.length;
  const endings = new Map(automaton.exits.map(({ state, context }) => [state, context?.characters ?? lows]));

  const pairMoves = ({ characters, head }: RuleTransition): RuleTransition[] => {
    const firsts = characters.intersection(highs);
    if (isEmpty(firsts)) return [];
    const ending = endings.get(head);
    const onward = ending ? [...automaton.moves[head], { characters: ending, head: halfExit }] : automaton.moves[head];
    budget.spend(STEPS_PER_MOVE * onward.length, "converting characters");
    return onward
      .map((move) => ({ characters: surrogatePairs(firsts, move.characters, budget), head: move.head }))
      .filter((move) => !isEmpty(move.characters));
  };
  const moves = automaton.moves.map((row) => [...row, ...row.flatMap(pairMoves)]);
  const endsInPair = moves.some((row) => row.some(({ head }) => head === halfExit));

  // The rule sees only the nearer half of a neighbour.
  const withPairs = (side: "before" | "after", { state, context }: Endpoint): Endpoint => {
    if (context === undefined) return { state, context };
    const { characters, edge } = context;
    const pairs =
      side === "before" ? surrogatePairs(highs, characters, budget) : surrogatePairs(characters, lows, budget);
    return { state, context: { characters: characters.union(pairs), edge } };
  };
  return {
    unit: "codepoint",
    moves: endsInPair ? [...moves, []] : moves,
    entries: automaton.entries.map((endpoint) => withPairs("before", endpoint)),
    exits: automaton.exits.map((endpoint) => withPairs("after", endpoint)),
    halfExit: endsInPair ? halfExit : undefined,
  };
}
