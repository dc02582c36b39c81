/** The guesses that give a typed label its meaning. Each is recorded in the report, and `literal` turns it off. */

import { LONGEST_LOOKALIKE, lookalikeOf } from "../text/exact.js";
import { splitList } from "../text/lists.js";
import { show } from "../text/notice.js";
import { isNumberInterval, rangeIn } from "../text/ranges.js";
import type { ReadContext } from "./context.js";
import type { Item } from "./raw-automaton.js";

/** Whether the text reads `input/output`. */
export function hasOutput(text: string): boolean {
  return /[^\s/]\s*\/\s*[^\s/]/.test(text.replace(/\s+/g, " "));
}

/** Whether the text reads `pop -> push`. */
function hasRewrite(text: string): boolean {
  return /\S ?(?:->|→) ?\S/.test(text.replace(/\s+/g, " "));
}

/** The `outputs` guess: refuses a label that it takes for more than a symbol. */
export function refuseOutput(context: ReadContext, cause: string, at: number): void {
  if (!context.assume("outputs", cause)) return;
  const hint = "If that is only its name, give the `literal` option `outputs`.";
  throw context.error("UNSUPPORTED", `only acceptors are supported, but ${cause}`, at, hint);
}

/**
 * Whether triples whose names fit both orders, as numbers often do, have the target before the symbol. The usual order
 * stands in silence only if it is more deterministic or has fewer symbols, and is no worse in the other respect.
 */
export function isTargetFirst(
  context: ReadContext,
  triples: readonly (readonly string[])[],
  at: number,
  hint: string,
): boolean {
  const countOf = (...places: number[]): number =>
    new Set(triples.map((names) => places.map((i) => names[i]).join("\n"))).size;
  const [isUsualDfa, isOtherDfa] = [1, 2].map((place) => countOf(0, place) === triples.length);
  const hasFewerSymbols = countOf(1) < countOf(2);
  const written = new Set(triples.map((names) => names.join("\n")));
  const isSymmetric = triples.every(([first, second, third]) => written.has([first, third, second].join("\n")));
  if (isSymmetric || (isUsualDfa === isOtherDfa ? hasFewerSymbols : isUsualDfa)) return false;
  const reason = 'the transitions may be "from, symbol, to" or "from, to, symbol", and are read as the';
  if (
    isOtherDfa &&
    (isUsualDfa ? countOf(2) < countOf(1) : !hasFewerSymbols) &&
    context.assume("roles", `${reason} second`, { at, hint })
  )
    return true;
  context.warn(`${reason} first`, at, hint);
  return false;
}

/** The symbols that a label lists. */
export function listedIn(context: ReadContext, label: string): string[] {
  const items = splitList(label);
  if (items.length === 1 && items[0] === label) return items;
  const description = items.length > 1 ? `lists ${items.length} symbols` : `is the symbol ${show(items[0])}`;
  return context.assume("lists", `${show(label)} ${description}`) ? items : [label];
}

/** One item of a drawn label: epsilon, a range or a symbol. `amongRanges` makes `[abc]` a class too. */
export function guessItem(context: ReadContext, text: string, at: number, amongRanges = false): Item {
  if (context.mayAssume("ranges")) {
    const set = rangeIn(text, amongRanges);
    const isInterval = text[0] === "[" && isNumberInterval(text.slice(1, -1));
    if (isInterval && context.isFirst("interval")) {
      context.warn(`${show(text)} is read as ${set ? "digits" : "one symbol"}, and not as an interval of numbers`, at);
    }
    if (set && context.assume("ranges", `${show(text)} is a range of characters`)) return set;
    if (amongRanges && !isInterval && /^\[.+\]$/s.test(text) && context.isFirst("brackets")) {
      context.warn(`${show(text)} is read as one symbol, and not as a set of characters`, at);
    }
  }
  if (text.length > 2) {
    const label = `the label ${show(text)}`;
    if (hasRewrite(text)) refuseOutput(context, `${label} rewrites a stack or tape (a pushdown automaton)`, at);
    if (hasOutput(text)) refuseOutput(context, `${label} has an output (a Mealy machine or transducer)`, at);
  }
  warnOfLookalike(context, text, at);
  return context.symbol(text, text === "");
}

/** Warns, once for each kind, of a symbol that may have been meant as something else. */
export function warnOfLookalike(context: ReadContext, symbol: string, at: number): void {
  if (symbol.length > LONGEST_LOOKALIKE || symbol === context.options.epsilon) return;
  const { guess, other } = lookalikeOf(symbol) ?? { guess: "ranges", other: rangeIn(symbol) && "a range" };
  // Beside an alphabet, that tells whether the symbol is epsilon.
  if (guess === "epsilon" && context.raw.listsAlphabet) return;
  if (!other || !context.mayAssume(guess) || !context.isFirst(other)) return;
  const hint = `If that is right, the \`literal\` option \`${guess}\` silences this warning.`;
  context.warn(`${show(symbol)} is read as one symbol, and not as ${other}`, at, hint);
}
