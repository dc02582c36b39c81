/** The cells of a transition table, spelt so that they read back exactly. */

import { type Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import { EDGE_ROLES, isRemarks, roleIn } from "../../reading/roles.js";
import { quoteText } from "../../text/escapes.js";
import { exactSymbol, isPlain } from "../../text/exact.js";
import { FLAG_ROLES } from "../../text/vocabulary.js";
import type { WriteContext } from "../../writing/context.js";

/** A comment that begins so, and ends in a unit, says that headings in brackets are classes. */
export const UNIT_LINE = "# The columns are classes of ";

/** Past this many empty cells, the user should pick a sparse format. */
const MAX_EMPTY_CELLS = 1e9;

/**
 * Single quotes keep a name from being a mark, a set, "no move" or a spreadsheet's formula. Semicolons are escaped,
 * since a spreadsheet may cut cells there too, and so are arrows, which are the sign of a BA file.
 */
function spell(name: string, isTaken = false): string {
  if (!isTaken && isPlain(name) && !/^[-=+@*>#&→⇒➔⟶–—∅Øøϕφ＝＋－＠]|[;|│]|\*$/.test(name)) return name;
  return quoteText(name, "'").replaceAll(";", "\\u003b").replaceAll("->", "-\\u003e");
}

export function spellSymbol(symbol: string): string {
  const hasRole = roleIn(EDGE_ROLES, symbol) !== undefined || roleIn(FLAG_ROLES, symbol) !== undefined;
  return spell(symbol, hasRole || isRemarks(symbol) || exactSymbol(symbol) !== symbol);
}

/** The label of the first column: epsilon if some move needs it, or if the table would have no second column. */
export function firstColumn({ stateCount, alphabet, labels }: Dfa | Nfa, context: WriteContext): number {
  const emptyCells = stateCount * alphabet.size - labels.length;
  if (emptyCells > MAX_EMPTY_CELLS)
    throw context.cannotHold(`so sparse an automaton: ${emptyCells} cells would be empty`);
  return labels.includes(EPSILON) || alphabet.size === 0 ? EPSILON : 0;
}

export function stateSpeller({ stateNames }: Dfa | Nfa): (state: number) => string {
  if (stateNames === undefined) return String;
  const names = Array.from(stateNames, String).map((name) => spell(name, roleIn(EDGE_ROLES, name) !== undefined));
  return (state) => names[state];
}

/** The cells of a state's row that are not empty, by rising label. */
export function cellsOf(
  { offsets, labels, heads }: Dfa | Nfa,
  state: number,
  nameOf: (state: number) => string,
): [label: number, text: string][] {
  const cells: [number, string][] = [];
  for (let t = offsets[state]; t < offsets[state + 1]; ) {
    const label = labels[t];
    const targets: string[] = [];
    while (t < offsets[state + 1] && labels[t] === label) targets.push(nameOf(heads[t++]));
    cells.push([label, targets.length > 1 ? `{${targets.join(",")}}` : targets[0]]);
  }
  return cells;
}
