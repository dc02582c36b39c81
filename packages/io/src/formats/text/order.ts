/** Whether a file's transitions read `from symbol to` or `from to symbol`. */

import type { ReadContext } from "../../reading/context.js";
import { isTargetFirst } from "../../reading/guesses.js";
import { rangeIn } from "../../text/ranges.js";
import { looksLikeEpsilon } from "../../text/vocabulary.js";
import { bareName, hasArrow, isBracketed, isNothing, itemsIn } from "./pieces.js";
import type { Statement } from "./statements.js";

/** What the lists of the file say. */
export interface Names {
  /** Those that are listed, start, accept or have a transition. */
  readonly states: ReadonlySet<string>;
  /** Empty if none is listed. */
  readonly alphabet: ReadonlySet<string>;
}

/** What follows the source. */
export type Order = "symbol first" | "target first";

/** The order that the punctuation suggests: the target comes first only in the likes of `p -> q : a`. */
export function usualOrder(statements: readonly Statement[]): Order {
  return (statements[0] && orderByArrow(statements[0])) ?? "symbol first";
}

/** Undefined for a line whose names have only commas or spaces between them. */
function orderByArrow({ pieces }: Statement): Order | undefined {
  if (!pieces.slice(1).some(({ gap }) => hasArrow(gap))) return undefined;
  return pieces.findLastIndex(({ gap }, i) => i > 0 && /[>→⇒⟶↦➔]/.test(gap)) === 1 ? "target first" : "symbol first";
}

/** The order of each statement. In a file that mixes styles, such as `p -> q : a` and `δ(p, a) = q`, each has its own. */
export function ordersOf(context: ReadContext, statements: readonly Statement[], names: Names): Order[] {
  const own = statements.map(orderByArrow);
  const isMixed = own.includes("target first") && own.some((order) => order !== "target first");
  const open = isMixed ? statements.filter((_, i) => own[i] === undefined) : statements;
  const order = chooseOrder(context, open, names);
  if (order !== usualOrder(open) && !context.assume("roles", `each transition has its ${order}`)) {
    throw context.error("AMBIGUOUS", `the names show that each transition has its ${order}`, open[0].at, ONE_READING);
  }
  return own.map((found) => (isMixed && found) || order);
}

const ONE_READING = 'Write "from, symbol -> to", which has one reading.';

/** `a, p, q` as `p, a, q`, if the second names are states and no first one is. */
export function withSourceFirst(context: ReadContext, statements: Statement[], states: readonly string[]): Statement[] {
  const known = new Set([...states, ...statements.map(({ pieces }) => pieces[2].text)]);
  const countAt = (place: number): number =>
    statements.filter(({ pieces }) => known.has(bareName(pieces[place].text))).length;
  const isSymbolFirst = countAt(0) === 0 && 2 * countAt(1) > statements.length;
  if (!isSymbolFirst || !context.assume("roles", "each transition begins with its symbol")) return statements;
  return statements.map(({ pieces: [symbol, source, ...rest], ...line }) => ({
    ...line,
    pieces: [source, { ...symbol, gap: source.gap }, ...rest],
  }));
}

/** The order that fewer lines contradict. Where both fit, the punctuation tells, or else the counts. */
function chooseOrder(context: ReadContext, statements: readonly Statement[], names: Names): Order {
  const difference = misfits(statements, names, "symbol first") - misfits(statements, names, "target first");
  if (difference !== 0) return difference < 0 ? "symbol first" : "target first";
  const isPunctuated = ({ pieces }: Statement): boolean =>
    pieces.slice(1).some(({ gap }) => hasArrow(gap) || gap !== pieces[1].gap);
  if (statements.length === 0 || statements.some(isPunctuated)) return usualOrder(statements);
  const triples = statements.map(({ pieces }) => pieces.map(({ text }) => text));
  return isTargetFirst(context, triples, statements[0].at, ONE_READING) ? "target first" : "symbol first";
}

/** How many symbols and targets are not what the lists would have them be. */
export function misfits(statements: readonly Statement[], names: Names, order: Order): number {
  let count = 0;
  for (const { pieces } of statements) {
    const ends = [pieces[1].text, pieces[pieces.length - 1].text];
    const [symbol, head] = order === "symbol first" ? ends : ends.reverse();
    if (names.alphabet.size > 0 && !mayBeSymbol(symbol, names)) count++;
    const heads = isBracketed(head) && !isState(head, names) ? itemsIn(head, () => false) : [head];
    if (!heads.every((name) => isState(name, names) || isNothing(name))) count++;
  }
  return count;
}

export function isState(name: string, { states }: Names): boolean {
  return states.has(bareName(name));
}

export function mayBeSymbol(text: string, names: Names): boolean {
  return names.alphabet.has(text) || looksLikeEpsilon(text) || rangeIn(text) !== undefined;
}
