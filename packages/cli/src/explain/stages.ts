/** What `--explain` tells, on standard error. */
import { type Dfa, Nfa } from "@ptdfa/core";
import { write } from "@ptdfa/io";
import type { Input } from "../input/load.js";
import { tell } from "../output/messages.js";
import { inChunks, sizeOf } from "../output/wording.js";
import { describeStateMap } from "./state-map.js";
import { describeSubsets } from "./subsets.js";

/** The most states, and the most classes, of a table that is still read at a glance. */
const MAX_ROWS = 100;
const MAX_COLUMNS = 20;

function tellAll(lines: Iterable<string>): void {
  for (const chunk of inChunks(lines)) tell(chunk.trimEnd());
}

/** A pattern's NFA is in no file, so the numbers of its states would mean nothing without this. */
function describeTransitions(nfa: Nfa): string[] {
  if (nfa.stateCount > MAX_ROWS || nfa.alphabet.size > MAX_COLUMNS) {
    return ["  ptdfa convert --nfa --to table shows its transitions"];
  }
  const rows = write(nfa, "table").trimEnd().split("\n");
  return rows.map((row) => `  ${row}`);
}

/** Tells the size of the input, if that is an NFA, and shows a pattern's. */
export function explainNfa({ automaton, format }: Input): void {
  if (!(automaton instanceof Nfa)) return;
  tell(`NFA: ${sizeOf(automaton)}`);
  if (format === "pattern") tellAll(describeTransitions(automaton));
}

/** Tells how `dfa` came of the input, if that is an NFA. */
export function explainSubsets(input: Input, dfa: Dfa): void {
  if (!(input.automaton instanceof Nfa)) return;
  explainNfa(input);
  tell(`DFA of its subsets: ${sizeOf(dfa)}`);
  tellAll(describeSubsets(input.automaton, dfa));
}

/** Tells which states of `automaton` were merged or dropped. */
export function explainStateMap(automaton: Dfa | Nfa, stateMap: Int32Array): void {
  tellAll(describeStateMap(automaton, stateMap));
}
