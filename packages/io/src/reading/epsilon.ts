/** What the symbols of a file, taken together, show about epsilon. `places` has the offset of each item's first edge. */

import { show } from "../text/notice.js";
import { AT_TIMES_EPSILON, isGreekOrPhonetic, looksLikeEpsilon, OFTEN_EPSILON } from "../text/vocabulary.js";
import type { ReadContext } from "./context.js";
import type { Item } from "./raw-automaton.js";

const NAME_IT = "If it reads nothing, name it with the `epsilon` option.";

/** A symbol outside the declared alphabet becomes epsilon in `items` where that is plain, and else gets a warning. */
export function explainUndeclared(context: ReadContext, items: Item[], places: readonly number[]): void {
  const declared = new Set(context.raw.declared);
  const strays = [...items.keys()].filter((i) => typeof items[i] === "string" && !declared.has(items[i]));
  for (const i of strays) {
    const symbol = items[i] as string;
    const reason = `the symbol ${show(symbol)} is not in the alphabet`;
    // Where the alphabet lacks several symbols, or has a "d", it is more likely to be incomplete.
    const isLikely = AT_TIMES_EPSILON.test(symbol) && strays.length === 1 && !declared.has("d") && !declared.has("D");
    const hint = "If it is a symbol, add it to the alphabet, or give the `literal` option `epsilon`.";
    const isEpsilon = context.guessesEpsilon() && (isLikely || OFTEN_EPSILON.test(symbol));
    if (
      isEpsilon &&
      context.assume("epsilon", `${reason}, and is read as epsilon`, isLikely ? { at: places[i], hint } : undefined)
    ) {
      items[i] = null;
      context.epsilonNames.add(symbol);
    } else if (context.isFirst("undeclared symbol")) context.warn(reason, places[i], NAME_IT);
  }
}

/** Warns of a letter that was taken for epsilon among other such letters, and of a symbol that is used as epsilon is. */
export function warnOfDoubtfulEpsilon(context: ReadContext, items: readonly Item[], places: readonly number[]): void {
  const symbols = items.filter((item) => typeof item === "string");
  const letter = [...context.epsilonNames].find((name) => name.length === 1 && looksLikeEpsilon(name));
  const other = letter && symbols.find(isGreekOrPhonetic);
  if (other) {
    const reason = `${show(letter)} is read as epsilon, though ${show(other)} is a symbol`;
    context.warn(reason, undefined, "If it is a letter too, give the `literal` option `epsilon`.");
  }
  if (!context.raw.hasTypedSymbols || items.includes(null)) return;
  const isSuspect = (symbol: string): boolean => OFTEN_EPSILON.test(symbol) || AT_TIMES_EPSILON.test(symbol);
  const suspect = symbols.find((symbol) => isSuspect(symbol) && isUsedAsEpsilon(context, symbol, items));
  if (suspect)
    context.warn(`${show(suspect)} is read as a symbol, and not as epsilon`, places[items.indexOf(suspect)], NAME_IT);
}

/** Whether a state has two transitions on it; or else it is unlike all other symbols, and some state lacks it. */
function isUsedAsEpsilon({ raw }: ReadContext, symbol: string, items: readonly Item[]): boolean {
  const { labels, edges, states, markers } = raw;
  const label = labels.find(symbol);
  const tails = edges.tails.view().filter((_, e) => label >= 0 && edges.labels.items[e] === label);
  const sourceCount = new Set(tails).size;
  if (sourceCount < tails.length) return true;
  // A letter e is usual beside d or f, and a sign beside other signs or ranges.
  const kind = /^e$/i.test(symbol) ? /^[df\W]/i : /^[^\p{L}\p{N}]/u;
  const isAlike = (item: Item): boolean => item !== symbol && (typeof item !== "string" || kind.test(item));
  return sourceCount < states.size - markers.size && !items.some(isAlike);
}
