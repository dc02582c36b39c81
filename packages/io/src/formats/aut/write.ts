/** Aldebaran, which holds a transition system: one start, and no way to tell accepting states from others. */

import { type Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import { show } from "../../text/notice.js";
import { isToolsEpsilon } from "../../text/vocabulary.js";
import { startsOf, symbolsOf, type WriteContext } from "../../writing/context.js";
import { checkTags, warnOfStateNames, warnOfUnusedSymbols, withSymbols } from "../../writing/fit.js";
import { Spellings } from "../../writing/output.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";

/** Writes the Aldebaran format of CADP and mCRL2. Either every state accepts, or none does. */
export const writeAut: FormatWriter = /* @__PURE__ */ defineWriter({ title: "Aldebaran", write: writeText });

function* writeText(given: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  checkTags(given, context);
  const { stateCount, acceptingCount } = given;
  const [start, otherStart] = startsOf(given);
  if (otherStart !== undefined) throw context.cannotHold("several starts", "minimize it first");
  if (acceptingCount > 0 && acceptingCount < stateCount)
    throw context.cannotHold("states that reject beside states that accept");
  if (acceptingCount === 0 && given.transitionCount === 0) throw context.cannotHold("the empty language");
  const automaton = withSymbols(given, context);
  const actions = actionsOf(automaton, context);
  if (acceptingCount === 0) context.warn("no state accepts, but every state of an Aldebaran file is read as accepting");
  warnOfStateNames(automaton, context);
  warnOfUnusedSymbols(automaton, context);
  const { offsets, labels, heads } = automaton;
  const middles = new Spellings(actions.length, (index) => `, "${actions[index]}", `);
  const { out } = context;
  out.text(`des (${start}, ${heads.length}, ${stateCount})\n`);
  for (let tail = 0; tail < stateCount; tail++) {
    for (let t = offsets[tail]; t < offsets[tail + 1]; t++) {
      out
        .text("(")
        .integer(tail)
        .spelling(middles, labels[t] + 1);
      if (out.integer(heads[t]).text(")\n").full) yield out.take();
    }
  }
}

/** To mCRL2 a quote ends the label, brackets must match, and a bar stands between two actions. */
function isRefusedByMcrl2(label: string): boolean {
  let depth = 0;
  for (const character of label) {
    depth += Number(character === "(") - Number(character === ")");
    if (depth < 0) return true;
  }
  return depth !== 0 || /"|(?:^|\|)\s*(?:\||$)/.test(label);
}

/** By label + 1. The format has no escapes. */
function actionsOf(automaton: Dfa | Nfa, context: WriteContext): string[] {
  const symbols = symbolsOf(automaton);
  const awkward = symbols.find((symbol) => /[\0\n\r\ud800-\udfff]/u.test(symbol) || isToolsEpsilon(symbol));
  if (awkward !== undefined) throw context.cannotHold(`the symbol ${show(awkward)}`);
  const internal = symbols.find((symbol) => symbol === "i" || symbol === "tau");
  if (internal !== undefined && !context.options.transitionSystem) {
    const hint = "To read it back as a symbol, give the `literal` option `epsilon`.";
    context.warn(`the symbol ${show(internal)} is the internal action in Aldebaran, which reads nothing`, hint);
  }
  const refused = symbols.find(isRefusedByMcrl2);
  if (refused !== undefined) context.warn(`mCRL2 refuses the label ${show(refused)}`, "ptdfa reads it back.");
  if (automaton.labels.includes(EPSILON)) {
    if (symbols.includes("tau")) throw context.cannotHold('epsilon moves beside the symbol "tau"');
    context.warn(
      'epsilon is written as the internal action "tau"',
      "To read it back, give the `epsilon` option `tau`.",
    );
  }
  return ["tau", ...symbols];
}
