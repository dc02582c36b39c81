// The NFAs of patterns, built by refa, so that their shape favours no contestant.
import { type CharSet, JS, NFA } from "refa";
import { PRINTABLE } from "./jobs.js";
import { NfaBuilder } from "./nfa.js";
import type { Workload } from "./workload.js";

/**
 * An NFA for each pattern, which must match the whole of a printable ASCII text. Of the characters that no pattern
 * tells apart only one is kept, since a textbook method would try each of them in turn.
 */
export function nfasOf(...patterns: RegExp[]): Workload[] {
  const nfas = patterns.map((pattern) => {
    const { expression, maxCharacter } = JS.Parser.fromLiteral(pattern).parse();
    return NFA.fromRegex(expression, { maxCharacter }, undefined, new NFA.LimitedNodeFactory(Infinity));
  });
  const sets = nfas.flatMap((nfa) => [...nfa.nodes()].flatMap((node) => [...node.out.values()]));
  const signatureOf = (character: number): string => sets.map((set) => Number(set.has(character))).join("");
  const representatives = [...new Map(PRINTABLE.map((character) => [signatureOf(character), character])).values()];
  const labelsOf = (set: CharSet): number[] => representatives.filter((character) => set.has(character));

  return nfas.map((nfa) => {
    const builder = new NfaBuilder();
    const states = new Map([[nfa.initial, 0]]);
    for (const [node, state] of states) {
      if (nfa.finals.has(node)) builder.accept(state);
      for (const [next, set] of node.out) {
        const head = states.get(next) ?? builder.addState();
        states.set(next, head);
        builder.connect(state, labelsOf(set), head);
      }
    }
    return builder.finish();
  });
}
