/** The JSON that other tools and people write. It is read in order of meaning, whatever the order of its keys. */

import { PtdfaError } from "@ptdfa/core";
import { noAutomaton } from "../../reading/checks.js";
import { listedIn, warnOfLookalike } from "../../reading/guesses.js";
import { refuseMachine } from "../../reading/machines.js";
import { applyMarks } from "../../reading/marks.js";
import type { Meaning, RawAutomaton } from "../../reading/raw-automaton.js";
import * as Byte from "../../text/byte.js";
import { show } from "../../text/notice.js";
import type { Flag } from "../../text/vocabulary.js";
import { resolveCompoundNames, resolveReferences } from "./aliases.js";
import { mayBeSymbol } from "./columns.js";
import type { JsonDocument } from "./document.js";
import { memberHint } from "./keys.js";
import { TransitionMaps } from "./maps.js";
import { inferMemberLayout, inferTransitions, type MemberLayout } from "./member-layout.js";
import { checkLabels, isDistribution } from "./other-machines.js";
import { listMembers, type Member, sampleAt } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";
import { StateObjects } from "./states.js";
import { holdsStates, readTransitions } from "./transitions.js";
import { inferListings, readEpsilonMembers, reportUnknown } from "./unknown-members.js";
import { namesParts } from "./wrappers.js";

const NO_TRANSITIONS = 'it has no transitions under a key such as "transitions"';

/** Most JSON fits some shape. So unless its keys name the parts of an automaton, most targets must be live. */
export function readShapes(document: JsonDocument, members: Member[]): void {
  const { context } = document;
  const isAutomaton = (): boolean =>
    context.options.start !== undefined ||
    namesParts(document, members) ||
    2 * countLiveTargets(context.raw) > context.raw.edges.count;
  const refusal = (): PtdfaError => noAutomaton(context, NO_TRANSITIONS);
  try {
    readMembers(document, members);
  } catch (error) {
    throw !(error instanceof PtdfaError) || isAutomaton() ? error : refusal();
  }
  if (!isAutomaton()) throw refusal();
}

/** How many transitions lead to a state that has a transition or accepts. */
function countLiveTargets({ edges, states, tags }: RawAutomaton): number {
  const goesOn = new Uint8Array(states.size);
  for (const tail of edges.tails.view()) goesOn[tail] = 1;
  return edges.heads.view().filter((head) => goesOn[head] || tags.get(head)).length;
}

function readMembers(document: JsonDocument, members: Member[]): void {
  const { context } = document;
  const { raw } = context;
  context.isLayoutGuessed = true;
  raw.hasTypedSymbols = true;
  const layout = inferMemberLayout(document, members);
  const maps = new TransitionMaps(document);
  const objects = new StateObjects(document, maps);
  if (layout.alphabet) readAlphabet(document, layout.alphabet);
  readBody(document, layout, maps, objects);
  readEpsilonMembers(document, layout);
  if (context.mayAssume("roles")) {
    const { alphabet, states } = layout;
    inferListings(document, layout);
    if (layout.alphabet && !alphabet) readAlphabet(document, layout.alphabet);
    if (layout.states && !states) objects.declareAll(layout.states);
  }
  const connected = raw.states.size;
  readMarked(document, layout.start, "start");
  readMarked(document, layout.accepting, "accepting");
  resolveCompoundNames(document);
  applyMarks(context, layout.accepting !== undefined);
  resolveReferences(document, objects.listed);
  checkLabels(context, document.declaredSymbols);
  warnOfStrayStates(document, connected);
  warnOfChangedPlaces(document);
  reportUnknown(document, layout);
  for (const symbol of document.declaredSymbols) raw.declared.push(context.symbol(symbol, symbol === ""));
  raw.listsAlphabet = document.declaredSymbols.size > 0;
  raw.meaning = meaningOf(document);
}

/** Reads the states and the transitions. */
function readBody(document: JsonDocument, layout: MemberLayout, maps: TransitionMaps, objects: StateObjects): void {
  const { json, context } = document;
  const { raw } = context;
  const { states, keyedStates, unknown } = layout;
  const shared = !layout.transitions && states && [...unknown].find(({ key }) => key === "on");
  if (shared) {
    throw context.error("UNSUPPORTED", 'statecharts are not supported: "on" stands outside the states', shared.keyAt);
  }
  if (states) objects.declareAll(states);
  if (keyedStates.length > 0) objects.declareKeyed(keyedStates, states !== undefined);
  if (!layout.transitions && [...unknown].some(({ key }) => memberHint(key) === "transitions")) {
    inferTransitions(document, layout);
  }
  objects.readObjects(!layout.transitions);
  if (!layout.transitions && raw.edges.count === 0) inferTransitions(document, layout);
  if (layout.transitions) {
    const sample = sampleAt(json, layout.transitions);
    if (!holdsStates(document, sample)) readTransitions(document, maps, sample);
    else {
      const rows = new StateObjects(document, maps);
      rows.declareAll(layout.transitions);
      rows.readObjects(true);
    }
  } else if (raw.edges.count === 0 && keyedStates.length === 0 && !objects.isSingle()) {
    throw noAutomaton(context, NO_TRANSITIONS);
  }
}

function readAlphabet(document: JsonDocument, { at }: Member): void {
  const { json, context } = document;
  const value = sampleAt(json, { at }, Number.POSITIVE_INFINITY);
  // A number may be the size of the alphabet.
  const isText = value.kind === "name" && !Byte.isDigit(json.seek(at));
  if (!isText && (value.kind !== "list" || value.items[0]?.kind === "object")) return;
  const odd = value.items.find(({ kind }) => kind !== "name" && kind !== "null");
  if (odd) throw context.error("SYNTAX", "expected a symbol", odd.at);
  const symbols = isText ? symbolsOfText(value.text) : value.items.map(({ text }) => text);
  document.alphabet = symbols.map((symbol) => context.raw.labels.addText(symbol));
  for (const symbol of symbols) document.declaredSymbols.add(symbol);
}

/** `a, b`, `a b` or `ab`. */
function symbolsOfText(text: string): string[] {
  if (/.,./.test(text)) return text.replace(/^\{(.*)\}$/s, "$1").split(/, ?/);
  return /^\S(?: \S)+$/.test(text) ? text.split(" ") : [...text];
}

/** Reads the start or accepting states: names, state objects, or booleans by name or by position. */
function readMarked(document: JsonDocument, member: Member | undefined, flag: Flag): void {
  if (!member) return;
  const { json, context } = document;
  const { states } = context.raw;
  const mark = (state: number, at: number): void => context.raw.mark(state, flag, at);
  const entries = json.seek(member.at) === OBJECT ? listMembers(json) : undefined;
  const flags = entries?.map(({ at }) => json.seek(at) && json.constant());
  if (entries && flags?.every((value) => typeof value === "boolean")) {
    for (const [i, { key, at }] of entries.entries()) if (flags[i]) mark(states.addText(key), at);
    return;
  }
  const sample = sampleAt(json, member);
  if (sample.kind === "object" && isDistribution(sample)) {
    throw refuseMachine(context, "probabilistic", `${show(member.key)} gives probabilities`, member.at);
  }
  json.at = member.at;
  if (document.hasSetNames) {
    const isEmpty = sample.kind === "list" && sample.items.length === 0;
    for (const state of isEmpty ? [] : document.readStates()) mark(state, member.at);
    return;
  }
  const digits: number[] = [];
  document.forOneOrMany((index) => {
    const { at } = json;
    const constant = member.kind === ARRAY ? json.constant() : undefined;
    if (constant === true) mark(document.stateAt(index), at);
    if (constant !== undefined) return;
    const state = document.readState();
    digits.push(states.integers.get(state));
    mark(state, at);
  });
  if (digits.length > 2 && digits.every((digit) => digit === 0 || digit === 1)) {
    const reason = `${show(member.key)} repeats 0 or 1, so it may be a flag for each state and no list of states`;
    throw context.error("AMBIGUOUS", reason, member.at, "Write flags as true and false.");
  }
}

/** The states numbered from `connected` were first named as a start or as accepting. */
function warnOfStrayStates({ context, declaredStates }: JsonDocument, connected: number): void {
  const { states, markers } = context.raw;
  const firstFrom = (from: number): number => {
    let state = from;
    while (markers.has(state)) state++;
    return state;
  };
  const unlisted = firstFrom(declaredStates);
  if (declaredStates > 0 && unlisted < connected) {
    context.warn(`the state ${show(states.nameOf(unlisted))} is used, but is not among those listed`);
  }
  const lone = firstFrom(connected);
  if (connected > 0 && lone < states.size) {
    context.warn(`the start or accepting state ${show(states.nameOf(lone))} is named nowhere else`);
  }
}

/** In a shape that was taken the wrong way round, every symbol is a state, and every target a dead end. */
function warnOfChangedPlaces({ context, declaredSymbols }: JsonDocument): void {
  const { states, labels, edges } = context.raw;
  if (edges.count === 0) return;
  const isOnlyState = (name: string): boolean => states.find(name) >= 0 && !declaredSymbols.has(name);
  const first = edges.labels.get(0);
  if (first < 0 || !isOnlyState(labels.nameOf(first)) || !context.raw.usedLabels().every(isOnlyState)) return;
  if (countLiveTargets(context.raw) > 0) return;
  const reason = "each symbol is a state, and no target leads anywhere, so the two may have changed places";
  context.warn(reason, edges.places.get(0), 'Write {"from": …, "symbol": …, "to": …}, which has one reading.');
}

function meaningOf(document: JsonDocument): Meaning {
  const { context, declaredSymbols, hasLists, whole } = document;
  const { labels } = context.raw;
  return (label, at) => {
    const mayList = hasLists || (declaredSymbols.size > 0 && mayBeSymbol(document, label));
    const isList = mayList && !declaredSymbols.has(label) && !whole.has(labels.find(label));
    return (isList ? listedIn(context, label) : [label]).map((name) => {
      const symbol = context.symbol(name, name === "");
      if (symbol !== null && declaredSymbols.size === 0) warnOfLookalike(context, symbol, at);
      return symbol;
    });
  };
}
