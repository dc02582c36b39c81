/** Checks on all that was read, for formats that people type and for layouts that were guessed. */
import type { PtdfaError } from "@ptdfa/core";
import { show } from "../text/notice.js";
import type { Source } from "../text/source.js";
import type { ReadContext } from "./context.js";

/** The advice for a file that no option can get read. */
export const PLAIN_TEXT_HINT =
  "Plain text always works, with a line for each transition:\n  start: p\n  accept: q\n  p, a -> q";

/** `evidence` is a clause, such as "no edge has a label". */
export function noAutomaton(source: Source, evidence: string): PtdfaError {
  return source.error(
    "UNKNOWN_FORMAT",
    `this is no automaton, or it is in no known format: ${evidence}`,
    undefined,
    PLAIN_TEXT_HINT,
  );
}

/** A start or accepting state that no transition touches is likely a slip. */
export function warnOfLoneStates(context: ReadContext): void {
  const { states, edges, starts, tags, markers } = context.raw;
  if (edges.count === 0) return;
  const touched = new Uint8Array(states.size);
  for (const ends of [edges.tails.view(), edges.heads.view()]) {
    for (let e = 0; e < ends.length; e++) touched[ends[e]] = 1;
  }
  const lone = touched.findIndex(
    (isTouched, state) => !isTouched && !markers.has(state) && (starts.has(state) || tags.get(state) !== 0),
  );
  if (lone < 0) return;
  context.warn(
    `the ${starts.has(lone) ? "start" : "accepting"} state ${show(states.nameOf(lone))} is in no transition`,
  );
}

/** Warns of two names that differ only in how their accents are encoded, as after pasting from another program. */
export function warnOfLookalikeNames(context: ReadContext): void {
  const { states, labels } = context.raw;
  for (const table of [states, labels].filter((some) => !some.isAscii())) {
    for (let number = 0; number < table.size; number++) {
      const name = table.nameOf(number);
      const composed = name.normalize();
      if (composed === name || table.find(composed) < 0) continue;
      const reason = `${show(composed)} is spelt with two different sequences of characters, and is read as two names`;
      context.warn(reason, undefined, "If it is one, normalize the file to NFC.");
      break;
    }
  }
}
