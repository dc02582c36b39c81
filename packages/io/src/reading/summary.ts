/** The one line by which a user can check how a file was read. */
import { Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import { show } from "../text/notice.js";
import type { ReadContext } from "./context.js";

const MAX_SHOWN = 5;

/** Such as `start p; accepting q, r; symbols a, b; epsilon ~`. */
export function summarize(context: ReadContext, automaton: Dfa | Nfa): string {
  const { alphabet, accept, labels } = automaton;
  const starts = automaton instanceof Dfa ? [automaton.initial] : automaton.initials;
  const accepting = accept.map((_, state) => state).filter((state) => accept[state] !== 0);
  const epsilons = [...context.epsilonNames];
  if (epsilons.length === 0 && labels.includes(EPSILON)) epsilons.push("");
  return [
    `start ${listOf(starts.length, (i) => automaton.nameOf(starts[i]))}`,
    `accepting ${listOf(accepting.length, (i) => automaton.nameOf(accepting[i]))}`,
    `symbols ${listOf(alphabet.size, (label) => alphabet.nameOf(label))}`,
    epsilons.length > 0 ? `epsilon ${listOf(epsilons.length, (i) => epsilons[i])}` : "no epsilon",
  ].join("; ");
}

function listOf(count: number, nameOf: (index: number) => string): string {
  const names = Array.from({ length: Math.min(count, MAX_SHOWN) }, (_, i) => nameOf(i));
  const shown = names.map((name) => (/^[^\s,;"\p{C}]{1,40}$/u.test(name) ? name : show(name))).join(", ");
  return count > MAX_SHOWN ? `${shown} and ${count - MAX_SHOWN} more` : shown || "(none)";
}
