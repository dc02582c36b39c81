/** Members whose keys are not known, once the states and symbols are. Each gets a role, or is not passed in silence. */

import { EPSILON } from "@ptdfa/core";
import { show } from "../../text/notice.js";
import { mayBeSymbol } from "./columns.js";
import type { JsonDocument } from "./document.js";
import { fieldHint, memberHint } from "./keys.js";
import { assign, isRelation, type MemberLayout } from "./member-layout.js";
import { checkForeign, checkLambda } from "./other-machines.js";
import { isFlat, keysIn, type Member, namesIn, sampleAt, type Value } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";
import { partsOf } from "./strings.js";

/** Reads the members that declare a symbol to be epsilon, or that hold epsilon moves. */
export function readEpsilonMembers(document: JsonDocument, { unknown }: MemberLayout): void {
  const { json, context } = document;
  for (const member of unknown) {
    if (memberHint(member.key) !== "epsilon" || /state/i.test(member.key)) continue;
    const value = sampleAt(json, member);
    const names = namesIn(value);
    if (names.length > 1 || value.kind === "object") checkLambda(context, member.key, value.items, member.keyAt);
    if (isFlat(value) && !names.some((name) => value.kind === "list" && (document.isState(name) || partsOf(name)[1]))) {
      if (names.length > 0) context.declareEpsilon(...names, "");
      for (const name of names) context.note("epsilon", `${show(name)} is epsilon, as ${show(member.key)} declares`);
    } else if (value.items.length > 0) {
      if (!document.infer(member.key, "epsilon moves")) continue;
      readEpsilonTable(document, member);
    }
    unknown.delete(member);
  }
}

/** Reads `{"p": ["q"]}`, or a list of `["p", "q"]`, `{"from": "p", "to": "q"}` or `"p -> q"`. */
function readEpsilonTable(document: JsonDocument, { key, kind, at }: Member): void {
  const { json, context } = document;
  const { states, edges } = context.raw;
  json.at = at;
  if (kind === OBJECT) {
    for (let more = json.enter(OBJECT); more; more = json.next(OBJECT)) {
      const keyAt = json.at;
      document.addTargets(json.key(states), EPSILON, keyAt);
    }
    return;
  }
  for (let more = json.enter(ARRAY); more; more = json.next(ARRAY)) {
    const move = sampleAt(json, { at: json.at }, Number.POSITIVE_INFINITY);
    const ends = endsOf(move);
    if (!ends) throw context.error("SYNTAX", `expected a move such as ["p", "q"] in ${show(key)}`, move.at);
    const [tail, ...heads] = ends.map((name) => states.addText(name));
    for (const head of heads) edges.add(tail, EPSILON, head, move.at);
    json.skip();
  }
}

/** The source of an epsilon move, and then its targets. */
function endsOf({ kind, text, items }: Value): string[] | undefined {
  if (kind === "name") return partsOf(text).length === 2 ? partsOf(text) : undefined;
  if (kind === "object" && items.length === 1) return [items[0].key, ...namesIn(items[0])];
  if (items.length !== 2) return undefined;
  const isReversed = fieldHint(items[0].key) === "target" || fieldHint(items[1].key) === "source";
  const [source, targets] = isReversed ? items.toReversed() : items;
  return source.kind === "name" ? [source.text, ...namesIn(targets)] : undefined;
}

/** A member that is a name or a list of names. */
interface Listing {
  readonly member: Member;
  readonly hint: string | undefined;
  readonly names: ReadonlySet<string>;
}

/** Finds the start, the accepting states and the alphabet among the members that list names. */
export function inferListings(document: JsonDocument, layout: MemberLayout): void {
  const { json, context } = document;
  const { states, starts } = context.raw;
  const listings = [...layout.unknown].flatMap((member): Listing[] => {
    const hint = memberHint(member.key);
    if (hint === "figure" || hint === "remark" || hint === "rejecting" || !isFlat(sampleAt(json, member))) return [];
    return [{ member, hint, names: new Set(namesIn(sampleAt(json, member, Number.POSITIVE_INFINITY))) }];
  });
  const open = (): Listing[] => listings.filter(({ member }) => layout.unknown.has(member));
  const isState = (name: string): boolean => states.find(name) >= 0;
  const areStates = (name: string): boolean =>
    isState(name) || (partsOf(name).length > 1 && partsOf(name).every(isState));
  // Without a hint from the key, the values must leave no doubt.
  const namesStates = ({ names, hint }: Listing): boolean =>
    [...names].some(areStates) && (hint !== undefined || 2 * [...names].filter(areStates).length > names.size);
  const lacks = {
    start: () => !layout.start && starts.size === 0 && context.options.start === undefined,
    accepting: () => !layout.accepting && !context.raw.hasAccepting() && context.options.accept === undefined,
  };
  const choose = (part: "start" | "accepting", candidates: Listing[]): void => {
    if (!lacks[part]() || candidates.length === 0) return;
    const [{ member, hint }, second] = candidates;
    const keys = candidates.map((candidate) => candidate.member.key);
    const title = part === "start" ? "the start" : "the accepting states";
    if (second) throw document.ambiguousKeys(keys, title, part, second.member.keyAt);
    assign(document, layout, part, member);
    const reason = `${show(member.key)} is taken to hold ${title}, by its value`;
    if (hint !== part) context.warn(reason, member.keyAt, `If so, rename it to "${part}".`);
  };

  for (const part of ["start", "accepting"] as const) {
    const isHinted = (listing: Listing): boolean =>
      listing.hint === part && (namesStates(listing) || listing.names.size === 0);
    choose(part, open().filter(isHinted));
  }
  // A list of all the states may also say that all accept, so it is put aside only if something else can say that.
  const unhinted = (): Listing[] =>
    open().filter((listing) => listing.hint !== "start" && listing.hint !== "accepting" && namesStates(listing));
  const putAside = (part: "states" | "alphabet", all: readonly string[]): void => {
    const covers = ({ names }: Listing): boolean => all.length > 0 && all.every((name) => names.has(name));
    const [best] = open()
      .filter(covers)
      .sort((a, b) => (part === "states" ? b.names.size - a.names.size : a.names.size - b.names.size));
    if (layout[part] || !best) return;
    const hasRival = unhinted().some((other) => other !== best && other.member.kind === ARRAY);
    if (lacks.accepting() && !hasRival && unhinted().includes(best) && best.hint !== part) {
      const reason = `${show(best.member.key)} could hold the ${part} or the accepting states`;
      throw context.error("AMBIGUOUS", reason, best.member.keyAt, `Rename it to "${part}" or "accepting".`);
    }
    assign(document, layout, part, best.member);
  };
  if (open().length === 0) return;
  putAside("states", states.names());
  const symbols = context.raw.usedLabels().filter((label) => !mayBeSymbol(document, label));
  putAside("alphabet", symbols);
  const singles = unhinted().filter(({ names }) => names.size === 1);
  const scalars = singles.filter(({ member }) => member.kind !== ARRAY);
  const likeliest = [scalars, singles.filter(({ member }) => /^s$/i.test(member.key)), singles];
  choose("start", likeliest.find((some) => some.length > 0) ?? []);
  const lists = unhinted().filter(({ member }) => member.kind === ARRAY);
  choose("accepting", lists.length > 0 ? lists : unhinted());
}

/** Warns of all that was passed over and names states or symbols. What may be more transitions is refused. */
export function reportUnknown(document: JsonDocument, { unknown }: MemberLayout): void {
  const { json, context } = document;
  for (const member of [...unknown, ...document.outside]) {
    const value = sampleAt(json, member);
    const named = nameUsed(document, member.key, [value]);
    if (named !== undefined && memberHint(member.key) === "transitions" && isRelation(value)) {
      const reason = `${show(member.key)} seems to hold more transitions, and is not understood`;
      throw context.error("AMBIGUOUS", reason, member.keyAt, "Move them in among the others, or remove it.");
    }
    if (named !== undefined) warnOfUnknown(document, member.key, named, member.keyAt);
  }
  for (const { key, places } of document.unknownFields()) {
    const values = places.map((at) => sampleAt(json, { at, key }));
    for (const value of values) checkForeign(context, value);
    // A state's label is for display, and is often its name.
    const named = /^label$/i.test(key) ? undefined : nameUsed(document, key, values);
    if (named !== undefined) warnOfUnknown(document, key, named, places[0]);
  }
}

function warnOfUnknown({ context }: JsonDocument, key: string, name: string, at: number): void {
  const hint = 'If it matters, give it a known key, such as "start", "accepting" or "transitions".';
  context.warn(`the key ${show(key)} is not understood, and is ignored, though it names ${show(name)}`, at, hint);
}

/** A state or symbol that the values name. Numbers count only if the key and all of them allow it. */
function nameUsed({ context }: JsonDocument, key: string, values: readonly Value[]): string | undefined {
  const { states, labels } = context.raw;
  const isUsed = (name: string): boolean => name !== "" && (states.find(name) >= 0 || labels.find(name) >= 0);
  const isNumber = (name: string): boolean => /^-?[\d.]+$/.test(name);
  const keys = values.flatMap(keysIn).filter((name) => !/^[xy]$/.test(name));
  const names = values.flatMap((value) => (isRelation(value) ? namesIn(value).flatMap(partsOf) : namesIn(value)));
  const countsNumbers = memberHint(key) !== "figure" && names.filter(isNumber).every(isUsed);
  return keys.find(isUsed) ?? names.find((name) => isUsed(name) && (countsNumbers || !isNumber(name)));
}
