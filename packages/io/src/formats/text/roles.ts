/** The `roles` guess: which part a list is, where it has no heading or one that says nothing. */

import type { ReadContext } from "../../reading/context.js";
import type { Line } from "../../text/source.js";
import { misfits, usualOrder } from "./order.js";
import { bareName, isBracketed, isNothing, itemsIn } from "./pieces.js";
import type { Statement } from "./statements.js";

export const ROLES = ["states", "alphabet", "start", "accepting"] as const;
export type Role = (typeof ROLES)[number];

export interface List {
  /** Empty if it has none. */
  readonly heading: string;
  readonly at: number;
  readonly lines: readonly Line[];
  /** The items of each line. */
  readonly rows: readonly (readonly string[])[];
}

export type Lists = Partial<Record<Role, List>>;

/** Which lines of a file give which part. */
export interface TextLayout {
  readonly lists: Lists;
  readonly statements: readonly Statement[];
}

export function itemsOf(list: List | undefined): string[] {
  return list?.rows.flat() ?? [];
}

/** `01` is two symbols, unless a transition reads it. */
export function alphabetOf(list: List | undefined, statements: readonly Statement[]): string[] {
  const items = itemsOf(list);
  const isUsed = (): boolean => statements.some(({ pieces }) => pieces.some(({ text }) => text === items[0]));
  return items.length === 1 && !/^\[?.[-–].\]?$/.test(items[0]) && !isUsed() ? [...items[0]] : items;
}

/** The ways to give the `unknown` lists the roles that `known` lacks, such that the transitions agree with them. */
export function assignments(known: Lists, unknown: readonly List[], statements: readonly Statement[]): Lists[] {
  const tails = new Set(statements.map(({ pieces }) => bareName(pieces[0].text)));
  const texts = statements.flatMap(({ pieces }) => pieces.map(({ text }) => text));
  const used = new Set(
    texts.flatMap((text) => (isBracketed(text) ? [text, ...itemsIn(text, () => false)] : [text])).map(bareName),
  );
  const mayBe = (list: List, role: Role): boolean => {
    const items = role === "alphabet" ? alphabetOf(list, statements) : itemsOf(list).map(bareName);
    const distinct = new Set(items);
    if (distinct.size < items.length || /reject|dead|trap|sink|error|non/i.test(list.heading)) return false;
    if (role === "states") return [...tails].every((tail) => distinct.has(tail));
    if (role === "alphabet") return items.some((item) => used.has(item));
    return role === "accepting" || items.length === 1;
  };
  let found: Lists[] = [known];
  for (const list of unknown) {
    const roles = ROLES.filter((role) => !known[role] && mayBe(list, role));
    const extended = found.flatMap((lists) =>
      roles.filter((role) => !lists[role]).map((role) => ({ ...lists, [role]: list })),
    );
    // A list with a heading of its own may be something else altogether.
    found = list.heading === "" ? extended : [...extended, ...found];
  }
  const agreeing = found.filter((lists) => agrees(lists, known, statements, tails, used));
  const most = Math.max(0, ...agreeing.map((lists) => Object.keys(lists).length));
  return agreeing.filter((lists) => Object.keys(lists).length === most);
}

/** Only the lists that are not `known` are in doubt. */
function agrees(
  lists: Lists,
  known: Lists,
  statements: readonly Statement[],
  tails: Set<string>,
  used: Set<string>,
): boolean {
  const isGuess = (role: Role): boolean => lists[role] !== known[role];
  const listed = new Set(itemsOf(lists.states).map(bareName));
  const alphabet = new Set(alphabetOf(lists.alphabet, statements));
  const isState = (name: string): boolean =>
    listed.size > 1 ? listed.has(name) : tails.has(name) || (used.has(name) && !alphabet.has(name));
  for (const role of ["start", "accepting"] as const) {
    const items = itemsOf(lists[role]).map(bareName);
    if (isGuess(role) && !items.every((name) => isState(name) || (role === "accepting" && isNothing(name))))
      return false;
  }
  if (isGuess("start") && listed.size < 2 && !tails.has(bareName(itemsOf(lists.start)[0]))) return false;
  if (!isGuess("states") && !isGuess("alphabet")) return true;
  const ends = [...itemsOf(lists.start), ...itemsOf(lists.accepting)].map(bareName);
  const names = { states: new Set([...listed, ...tails, ...ends]), alphabet: new Set<string>() };
  const orders = ["symbol first", "target first"] as const;
  const faults = orders.map((order) => misfits(statements, names, order));
  return orders.some((order, index) => {
    if (faults[index] > faults[1 - index]) return false;
    const column = ({ pieces }: Statement): string => pieces[order === "symbol first" ? 1 : pieces.length - 1].text;
    const symbols = [...new Set(statements.map(column))];
    // One symbol may be missing, which is then epsilon or gets a warning.
    const strays = symbols.filter((symbol) => !alphabet.has(symbol) && !isBracketed(symbol));
    const fitsAlphabet =
      strays.length === 0 || (strays.length === 1 && symbols.length > 1 && !names.states.has(strays[0]));
    const fitsStates = (): boolean => misfits(statements, { states: listed, alphabet: new Set() }, order) === 0;
    return (!isGuess("alphabet") || fitsAlphabet) && (!isGuess("states") || fitsStates());
  });
}

/** Preferences that settle which of several layouts is meant, the surest first. */
const PREFERENCES: readonly ((lists: Lists, statements: readonly Statement[]) => boolean)[] = [
  (lists) => ROLES.every((role) => lists[role]),
  fitsUsualOrder,
  ({ start, accepting }) => !isSet(start) && isSet(accepting),
  ({ start, accepting }) => /^[siq]/i.test(start?.heading ?? "") && !/^[siq]/i.test(accepting?.heading ?? ""),
  (lists) => comesFirst(lists.states, lists) && comesFirst(lists.alphabet, lists),
  (lists) => comesFirst(lists.states, lists),
  ({ start, accepting }) => start?.heading === "" && isBefore(start, accepting),
];

function fitsUsualOrder(lists: Lists, statements: readonly Statement[]): boolean {
  const sources = statements.map(({ pieces }) => pieces[0].text);
  const ends = [...itemsOf(lists.start), ...itemsOf(lists.accepting), ...sources];
  const states = new Set((lists.states ? itemsOf(lists.states) : ends).map(bareName));
  const alphabet = new Set(alphabetOf(lists.alphabet, statements));
  return misfits(statements, { states, alphabet }, usualOrder(statements)) === 0;
}

function comesFirst(list: List | undefined, { start, accepting }: Lists): boolean {
  return isBefore(list, start) && isBefore(list, accepting);
}

function isSet(list: List | undefined): boolean {
  return /^[[{]/.test(list?.lines[0]?.text ?? "");
}

function isBefore(first: List | undefined, second: List | undefined): boolean {
  return !first || !second || first.at <= second.at;
}

/** The one layout that the preferences leave. Layouts that have the same starts and accepting states are alike. */
export function chooseLayout(context: ReadContext, candidates: readonly TextLayout[]): TextLayout {
  let left = candidates;
  for (const preference of PREFERENCES) {
    const kept = left.filter(({ lists, statements }) => preference(lists, statements));
    if (kept.length > 0) left = kept;
  }
  const essence = ({ lists, statements }: TextLayout): string =>
    JSON.stringify([itemsOf(lists.start), itemsOf(lists.accepting), statements.length]);
  if (new Set(left.map(essence)).size === 1) return left[0];
  const reason =
    "the lists can be read in two ways, and nothing tells which is the start and which the accepting states";
  const hint = 'Head them with "start:" and "accept:", or give the `start` option and the `accept` option.';
  throw context.error("AMBIGUOUS", reason, left[0].lists.start?.at, hint);
}
