/** Valmari's format, which holds a DFA whose states and labels are integers. */

import { type Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import { show } from "../../text/notice.js";
import { isInteger, startsOf, symbolsOf, type WriteContext } from "../../writing/context.js";
import { checkTags, warnOfStateNames, warnOfUnusedSymbols } from "../../writing/fit.js";
import { Spellings } from "../../writing/output.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";
import { numbersOf, withAttAlphabet } from "../att/write.js";

function isDeterministic(automaton: Dfa | Nfa): boolean {
  const { offsets, labels, stateCount } = automaton;
  for (let state = 0; state < stateCount; state++) {
    for (let t = offsets[state] + 1; t < offsets[state + 1]; t++) if (labels[t] === labels[t - 1]) return false;
  }
  return startsOf(automaton).length === 1 && !labels.includes(EPSILON);
}

/** Writes Valmari's format. */
export const writeValmari: FormatWriter = /* @__PURE__ */ defineWriter({ title: "Valmari's format", write: writeText });

function* writeText(given: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  const { out, options } = context;
  checkTags(given, context);
  if (!isDeterministic(given)) throw context.cannotHold("a nondeterministic automaton", "minimize it first");
  const automaton = withAttAlphabet(given, context);
  const symbols = options.numbered ? numbersOf(automaton) : symbolsOf(automaton);
  const word = symbols.find((symbol) => !isInteger(symbol.replace(/^-(?=[1-9])/, "")));
  if (word !== undefined) {
    throw context.cannotHold(`the symbol ${show(word)}, which is no integer`, "give the `numbered` option");
  }
  warnOfStateNames(automaton, context);
  warnOfUnusedSymbols(automaton, context);
  const { stateCount, transitionCount, acceptingCount, offsets, labels, heads, accept } = automaton;
  const middles = new Spellings(symbols.length, (label) => ` ${symbols[label]} `);
  out.text(`${stateCount} ${transitionCount} ${startsOf(automaton)[0]} ${acceptingCount}\n`);
  for (let tail = 0; tail < stateCount; tail++) {
    for (let t = offsets[tail]; t < offsets[tail + 1]; t++) {
      if (out.integer(tail).spelling(middles, labels[t]).integer(heads[t]).text("\n").full) yield out.take();
    }
  }
  for (let state = 0; state < stateCount; state++) {
    if (accept[state] !== 0 && out.integer(state).text("\n").full) yield out.take();
  }
}
