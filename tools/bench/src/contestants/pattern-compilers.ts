/** Two ways from a pattern's text to its minimal DFA for whole matching. Both parse with regexpp. */
import type { ClassAlphabet, Dfa } from "@ptdfa/core";
import { compile } from "@ptdfa/regex";
import { DFA, JS, NFA } from "refa";
import type { PatternText } from "../workloads/patterns.js";
import { type Answer, answerOf } from "./fingerprint.js";

type Move<State> = [first: number, last: number, head: State];

/** `compile` is timed, and `answerOf` is not. */
export interface PatternCompiler<Result> {
  compile(pattern: PatternText): Result;
  answerOf(result: Result): Answer;
}

const ptdfa: PatternCompiler<Dfa> = {
  compile: ({ source, flags }) => compile(source, { flags }),
  answerOf: ({ initial, accept, offsets, labels, heads, alphabet }) =>
    answerOverRanges(
      initial,
      (state) => accept[state] !== 0,
      (state) =>
        Array.from(labels.subarray(offsets[state], offsets[state + 1])).flatMap((label, i) =>
          (alphabet as ClassAlphabet).classes[label]
            .ranges()
            .map(([first, last]): Move<number> => [first, last, heads[offsets[state] + i]]),
        ),
    ),
};

const refa: PatternCompiler<DFA> = {
  compile(pattern) {
    // Its other modes approximate. Its default limit of 10,000 nodes is lifted.
    const exactly = { assertions: "throw", backreferences: "throw", maxNodes: Infinity } as const;
    const { expression, maxCharacter } = JS.Parser.fromLiteral(pattern).parse(exactly);
    const dfa = DFA.fromFA(NFA.fromRegex(expression, { maxCharacter }, {}, NFA.nodeFactory), DFA.nodeFactory);
    dfa.minimize();
    return dfa;
  },
  answerOf: (dfa) =>
    answerOverRanges(
      dfa.initial,
      (node) => dfa.finals.has(node),
      (node) => Array.from(node.out.entries(), ([{ min, max }, head]): Move<DFA.Node> => [min, max, head]),
    ),
};

/** The contestants, by name. */
export const PATTERN_COMPILERS: Record<"ptdfa" | "refa", PatternCompiler<unknown>> = { ptdfa, refa };

/** The two cut characters into labels differently, so each longest range of a state stands as its two ends. */
function answerOverRanges<State>(
  initial: State,
  accepts: (state: State) => boolean,
  movesOf: (state: State) => Move<State>[],
): Answer {
  const numbers = new Map([[initial, 0]]);
  const [accept, offsets, labels, heads]: number[][] = [[], [0], [], []];
  for (const state of numbers.keys()) {
    for (const [first, last, target] of movesOf(state).sort((a, b) => a[0] - b[0])) {
      const head = numbers.get(target) ?? numbers.size;
      numbers.set(target, head);
      const continues = labels.length > offsets[accept.length] && labels.at(-1) === first - 1 && heads.at(-1) === head;
      if (continues) labels[labels.length - 1] = last;
      else {
        labels.push(first, last);
        heads.push(head, head);
      }
    }
    accept.push(accepts(state) ? 1 : 0);
    offsets.push(labels.length);
  }
  return answerOf({ initial: 0, accept, offsets, labels, heads });
}
