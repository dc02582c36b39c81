/** Refuses a reading in which states and symbols have changed places, and warns of what may be a slip. */

import { machineOfTarget, refuseMachine } from "../../reading/machines.js";
import type { Reading } from "../../reading/reading.js";
import { show } from "../../text/notice.js";
import { plain } from "./lists.js";
import type { Names } from "./order.js";
import type { Move } from "./statements.js";
import type { StateLists } from "./states.js";

export function checkStates(reading: Reading, moves: readonly Move[], lists: StateLists, { states }: Names): void {
  const listed = new Set(lists.listed.map(plain));
  const used = new Set<string>();
  for (const { tail, heads, at } of moves) {
    for (const name of [tail, ...heads].map(plain)) {
      used.add(name);
      if ((listed.size > 0 ? listed : states).has(name)) continue;
      if (/^"[^"]+$/.test(name)) throw reading.error("SYNTAX", "a quote is not closed", at);
      const machine = machineOfTarget(name) ?? (/.\/./.test(name) ? "transducer" : undefined);
      if (machine) throw refuseMachine(reading, machine, `a target is ${show(name)}`, at);
      if (listed.size > 0 && reading.isFirst("unlisted state")) {
        reading.warn(`the state ${show(name)} is not among the states`, at);
      }
    }
  }
  const symbols = new Set(moves.flatMap((move) => move.symbols.map(({ text }) => text)));
  for (const name of [...lists.starts, ...lists.accepting].map(plain)) {
    if (used.has(name) || listed.has(name) || (listed.size === 0 && !symbols.has(name))) continue;
    throw reading.error("UNKNOWN_STATE", `${show(name)} is said to start or accept, but is no state`);
  }
}

export function checkSymbols(reading: Reading, moves: readonly Move[], { states, alphabet }: Names): void {
  // With no alphabet, numbers and letters may well name both states and symbols.
  const mayBeBoth = alphabet.size > 0 ? /^[eE]$/ : /^(?:\d+|\D+)$/;
  const readsOnlyStates = moves.every(({ symbols }) =>
    symbols.every(({ text }) => states.has(text) && /\D/.test(text)),
  );
  const hint = "If it is a symbol too, list it in the alphabet.";
  for (const { symbols, heads, at } of moves) {
    for (const { text, quoted } of symbols) {
      if (alphabet.has(text) || quoted || !states.has(text)) continue;
      if (readsOnlyStates || !mayBeBoth.test(text)) {
        throw reading.error("SYNTAX", `expected a symbol, but ${show(text)} is a state`, at, hint);
      }
      const stray = /\D/.test(text) && heads.find((head) => !states.has(plain(head)));
      if (stray)
        reading.warn(`the symbol ${show(text)} and the target ${show(stray)} may have changed places`, at, hint);
    }
  }
}
