/** The JSON that other tools and people write. It is read in order of meaning, whatever the order of its keys. */

import { PtdfaError } from "@ptdfa/core";
import { noAutomaton } from "../../reading/checks.js";
import type { Draft, Meaning } from "../../reading/draft.js";
import { listedIn, warnOfLookalike } from "../../reading/guesses.js";
import { refuseMachine } from "../../reading/machines.js";
import { applyMarks } from "../../reading/marks.js";
import * as Byte from "../../text/byte.js";
import { show } from "../../text/notice.js";
import type { Flag } from "../../text/vocabulary.js";
import { mayBeSymbol } from "./columns.js";
import { resolveCompoundNames } from "./compound-names.js";
import type { JsonDocument } from "./document.js";
import { memberHint } from "./keys.js";
import { TransitionMaps } from "./maps.js";
import { listMembers, type Member } from "./members.js";
import { checkLabels, isDistribution } from "./other-machines.js";
import { inferTransitions, type Outline, outlineOf } from "./outline.js";
import { resolveReferences } from "./references.js";
import { sampleAt } from "./sample.js";
import { ARRAY, OBJECT } from "./scanner.js";
import { StateObjects } from "./states.js";
import { addTypedTransitions } from "./strings.js";
import { holdsStates, readTransitions } from "./transitions.js";
import { inferListings, readEpsilonMembers, reportUnknown } from "./unknown-members.js";
import { namesParts } from "./wrappers.js";

/** Any JSON has some of these shapes. So unless its keys speak of an automaton, its transitions must hang together. */
export function readShapes(document: JsonDocument, members: Member[]): void {
  const { reading } = document;
  const isAutomaton = (): boolean =>
    reading.options.start !== undefined || namesParts(document, members) || isConnected(reading.draft);
  const refusal = (): PtdfaError => noAutomaton(reading, 'it has no transitions under a key such as "transitions"');
  try {
    readMembers(document, members);
  } catch (error) {
    throw !(error instanceof PtdfaError) || isAutomaton() ? error : refusal();
  }
  if (!isAutomaton()) throw refusal();
}

/** Whether most of the targets go on or accept. */
function isConnected({ edges, states, tags }: Draft): boolean {
  const goesOn = new Uint8Array(states.size);
  for (const tail of edges.tails.view()) goesOn[tail] = 1;
  return 2 * edges.heads.view().filter((head) => goesOn[head] || tags.get(head)).length > edges.count;
}

function readMembers(document: JsonDocument, members: Member[]): void {
  const { reading } = document;
  const { draft } = reading;
  reading.isLayoutGuessed = true;
  draft.hasTypedSymbols = true;
  const outline = outlineOf(document, members);
  const maps = new TransitionMaps(document);
  const objects = new StateObjects(document, maps);
  if (outline.alphabet) readAlphabet(document, outline.alphabet);
  readBody(document, outline, maps, objects);
  if (maps.texts.length > 0) addTypedTransitions(document, maps.texts);
  readEpsilonMembers(document, outline);
  if (reading.mayAssume("roles")) {
    const { alphabet, states } = outline;
    inferListings(document, outline);
    if (outline.alphabet && !alphabet) readAlphabet(document, outline.alphabet);
    if (outline.states && !states) objects.declareAll(outline.states);
  }
  const connected = draft.states.size;
  readMarked(document, outline.start, "start");
  readMarked(document, outline.accepting, "accepting");
  resolveCompoundNames(document);
  applyMarks(reading, outline.accepting !== undefined);
  resolveReferences(document, objects.listed);
  checkLabels(reading, document.declaredSymbols);
  warnOfStrayStates(document, connected);
  warnOfChangedPlaces(document);
  reportUnknown(document, outline);
  for (const symbol of document.declaredSymbols) draft.declared.push(reading.symbol(symbol, symbol === ""));
  draft.listsAlphabet = document.declaredSymbols.size > 0;
  draft.meaning = meaningOf(document);
}

/** Reads the states and the transitions. */
function readBody(document: JsonDocument, outline: Outline, maps: TransitionMaps, objects: StateObjects): void {
  const { json, reading } = document;
  const { draft } = reading;
  const { states, keyedStates, unknown } = outline;
  const shared = !outline.transitions && states && [...unknown].find(({ key }) => key === "on");
  if (shared) {
    throw reading.error("UNSUPPORTED", 'statecharts are not supported: "on" stands outside the states', shared.keyAt);
  }
  if (states) objects.declareAll(states);
  if (keyedStates.length > 0) objects.declareKeyed(keyedStates, states !== undefined);
  if (!outline.transitions && [...unknown].some(({ key }) => memberHint(key) === "transitions")) {
    inferTransitions(document, outline);
  }
  objects.readObjects(!outline.transitions);
  if (!outline.transitions && draft.edges.count + maps.texts.length === 0) inferTransitions(document, outline);
  if (outline.transitions) {
    const sample = sampleAt(json, outline.transitions);
    if (!holdsStates(document, sample)) readTransitions(document, maps, sample);
    else {
      const rows = new StateObjects(document, maps);
      rows.declareAll(outline.transitions);
      rows.readObjects(true);
    }
  } else if (draft.edges.count + maps.texts.length === 0 && keyedStates.length === 0 && !objects.isSingle()) {
    throw noAutomaton(reading, 'it has no transitions under a key such as "transitions"');
  }
}

function readAlphabet(document: JsonDocument, { at }: Member): void {
  const { json, reading } = document;
  const value = sampleAt(json, { at }, Number.POSITIVE_INFINITY);
  // A number may be the size of the alphabet.
  const isText = value.kind === "name" && !Byte.isDigit(json.seek(at));
  if (!isText && (value.kind !== "list" || value.items[0]?.kind === "object")) return;
  const odd = value.items.find(({ kind }) => kind !== "name" && kind !== "null");
  if (odd) throw reading.error("SYNTAX", "expected a symbol", odd.at);
  const symbols = isText ? symbolsOfText(value.text) : value.items.map(({ text }) => text);
  document.alphabet = symbols.map((symbol) => reading.draft.labels.addText(symbol));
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
  const { json, reading } = document;
  const { states } = reading.draft;
  const mark = (state: number, at: number): void => reading.draft.mark(state, flag, at);
  const entries = json.seek(member.at) === OBJECT ? listMembers(json) : undefined;
  const flags = entries?.map(({ at }) => json.seek(at) && json.constant());
  if (entries && flags?.every((value) => typeof value === "boolean")) {
    for (const [i, { key, at }] of entries.entries()) if (flags[i]) mark(states.addText(key), at);
    return;
  }
  const sample = sampleAt(json, member);
  if (sample.kind === "object" && isDistribution(sample)) {
    throw refuseMachine(reading, "probabilistic", `${show(member.key)} gives probabilities`, member.at);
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
    throw reading.error("AMBIGUOUS", reason, member.at, "Write flags as true and false.");
  }
}

/** The states numbered from `connected` were first named as a start or as accepting. */
function warnOfStrayStates({ reading, declaredStates }: JsonDocument, connected: number): void {
  const { states, markers } = reading.draft;
  const firstFrom = (from: number): number => {
    let state = from;
    while (markers.has(state)) state++;
    return state;
  };
  const unlisted = firstFrom(declaredStates);
  if (declaredStates > 0 && unlisted < connected) {
    reading.warn(`the state ${show(states.nameOf(unlisted))} is used, but is not among those listed`);
  }
  const lone = firstFrom(connected);
  if (connected > 0 && lone < states.size) {
    reading.warn(`the start or accepting state ${show(states.nameOf(lone))} is named nowhere else`);
  }
}

/** In a shape that was taken the wrong way round, every symbol is a state, and every target a dead end. */
function warnOfChangedPlaces({ reading, declaredSymbols }: JsonDocument): void {
  const { states, labels, edges, tags } = reading.draft;
  if (edges.count === 0) return;
  const isOnlyState = (name: string): boolean => states.find(name) >= 0 && !declaredSymbols.has(name);
  const first = edges.labels.get(0);
  if (first < 0 || !isOnlyState(labels.nameOf(first)) || !reading.draft.usedLabels().every(isOnlyState)) return;
  const goesOn = new Uint8Array(states.size);
  for (const tail of edges.tails.view()) goesOn[tail] = 1;
  if (edges.heads.view().some((head) => goesOn[head] || tags.get(head) !== 0)) return;
  const reason = "each symbol is a state, and no target leads anywhere, so the two may have changed places";
  reading.warn(reason, edges.places.get(0), 'Write {"from": …, "symbol": …, "to": …}, which has one reading.');
}

function meaningOf(document: JsonDocument): Meaning {
  const { reading, declaredSymbols, hasLists, whole } = document;
  const { labels } = reading.draft;
  return (label, at) => {
    const mayList = hasLists || (declaredSymbols.size > 0 && mayBeSymbol(document, label));
    const isList = mayList && !declaredSymbols.has(label) && !whole.has(labels.find(label));
    return (isList ? listedIn(reading, label) : [label]).map((name) => {
      const symbol = reading.symbol(name, name === "");
      if (symbol !== null && declaredSymbols.size === 0) warnOfLookalike(reading, symbol, at);
      return symbol;
    });
  };
}
