import { EPSILON } from "../../graph/graph.js";
import type { Dfa } from "../../model/dfa.js";
import { RowBuilder } from "../../model/explore.js";
import { graphOf } from "../../model/graph.js";
import type { Nfa } from "../../model/nfa.js";
import { classesOf } from "../../text/decode.js";
import { HIGH_SURROGATES, LOW_SURROGATES, NON_SURROGATES } from "../../text/encodings.js";
import { labelsMeeting } from "../../text/split-pairs.js";
import { unitOf } from "../../text/text.js";
import { findLiveStates } from "../../trim/live-states.js";

/**
 * Flags the states that have an ending which can be written as UTF-8. That rules out a lone surrogate, so over UTF-16
 * each state gets a copy, for being between the halves of a pair. O(m + n).
 */
export function findLiveInUtf8(automaton: Dfa | Nfa): Uint8Array {
  const { alphabet, offsets, labels, heads, accept, stateCount } = automaton;
  if (unitOf(alphabet) === "byte") return findLiveStates(graphOf(automaton));
  const classes = classesOf(alphabet);
  const isWhole = labelsMeeting(classes, NON_SURROGATES);
  // Where every class has a whole character, every path spells some text.
  if (!isWhole.includes(false)) return findLiveStates(graphOf(automaton));
  const isHigh = unitOf(alphabet) === "utf16" ? labelsMeeting(classes, HIGH_SURROGATES) : [];
  const isLow = labelsMeeting(classes, LOW_SURROGATES);
  const rows = new RowBuilder();
  for (const isInPair of [false, true]) {
    for (let state = 0; state < stateCount; state++) {
      for (let t = offsets[state]; t < offsets[state + 1]; t++) {
        const label = labels[t];
        if (label === EPSILON) rows.addTransition(label, heads[t] + (isInPair ? stateCount : 0));
        else if (isInPair ? isLow[label] : isWhole[label]) rows.addTransition(label, heads[t]);
        if (label !== EPSILON && !isInPair && isHigh[label]) rows.addTransition(label, heads[t] + stateCount);
      }
      rows.endState(isInPair ? 0 : accept[state]);
    }
  }
  return findLiveStates(rows.toGraph());
}
