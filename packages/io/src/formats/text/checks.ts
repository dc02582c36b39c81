/** Refuses a layout in which states and symbols have changed places, and warns of what may be a slip. */

import type { ReadContext } from "../../reading/context.js";
import { machineOfTarget, refuseMachine } from "../../reading/machines.js";
import { show } from "../../text/notice.js";
import type { Names } from "./order.js";
import { bareName } from "./pieces.js";
import type { Transition } from "./statements.js";
import type { StateLists } from "./states.js";

export function checkStates(
  context: ReadContext,
  transitions: readonly Transition[],
  lists: StateLists,
  { states }: Names,
): void {
  const listed = new Set(lists.listed.map(bareName));
  const used = new Set<string>();
  for (const { tail, heads, at } of transitions) {
    for (const name of [tail, ...heads].map(bareName)) {
      used.add(name);
      if ((listed.size > 0 ? listed : states).has(name)) continue;
      if (/^"[^"]+$/.test(name)) throw context.error("SYNTAX", "a quote is not closed", at);
      const machine = machineOfTarget(name) ?? (/.\/./.test(name) ? "transducer" : undefined);
      if (machine) throw refuseMachine(context, machine, `a target is ${show(name)}`, at);
      if (listed.size > 0 && context.isFirst("unlisted state")) {
        context.warn(`the state ${show(name)} is not among the states`, at);
      }
    }
  }
  const symbols = new Set(transitions.flatMap((transition) => transition.symbols.map(({ text }) => text)));
  for (const name of context.hasNamedStates ? [] : [...lists.starts, ...lists.accepting].map(bareName)) {
    if (used.has(name) || listed.has(name) || (listed.size === 0 && !symbols.has(name))) continue;
    throw context.error("UNKNOWN_STATE", `${show(name)} is said to start or accept, but is no state`);
  }
}

export function checkSymbols(
  context: ReadContext,
  transitions: readonly Transition[],
  { states, alphabet }: Names,
): void {
  // With no alphabet, numbers and letters may well name both states and symbols.
  const mayBeBoth = alphabet.size > 0 ? /^[eE]$/ : /^(?:\d+|\D+)$/;
  const readsOnlyStates = transitions.every(({ symbols }) =>
    symbols.every(({ text }) => states.has(text) && /\D/.test(text)),
  );
  const hint = "If it is a symbol too, list it in the alphabet.";
  for (const { symbols, heads, at } of transitions) {
    for (const { text, quoted } of symbols) {
      if (alphabet.has(text) || quoted || !states.has(text)) continue;
      if (readsOnlyStates || !mayBeBoth.test(text)) {
        throw context.error("SYNTAX", `expected a symbol, but ${show(text)} is a state`, at, hint);
      }
      const stray = /\D/.test(text) && heads.find((head) => !states.has(bareName(head)));
      if (stray)
        context.warn(`the symbol ${show(text)} and the target ${show(stray)} may have changed places`, at, hint);
    }
  }
}
