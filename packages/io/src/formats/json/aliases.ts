/** Names in transitions that are no listed state: another key of one, its position, or a list of several such as `p,q`. */

import type { PtdfaError } from "@ptdfa/core";
import type { IntMap } from "../../reading/int-map.js";
import { type Machine, machineOfTarget, refuseMachine } from "../../reading/machines.js";
import { show } from "../../text/notice.js";
import type { JsonDocument } from "./document.js";
import { sampleAt } from "./sample.js";
import type { StateObject } from "./state-layout.js";

/** One way to refer to the states, and the state that each reference means. */
type Aliases = Map<string, number>;

/** How many values of each state are tried as its other name. */
const VALUES_OF_STATE = 40;

/** Makes each name that is not listed the state that it stands for, or refuses if the names cannot be meant as they are. */
export function resolveReferences(document: JsonDocument, listed: readonly StateObject[]): void {
  const { context, declaredStates } = document;
  const { states, markers } = context.raw;
  const strays = new Map<string, number>();
  for (let state = declaredStates; declaredStates > 0 && state < states.size; state++) {
    if (!markers.has(state)) strays.set(states.nameOf(state), state);
  }
  if (strays.size === 0) return;
  const names = [...strays.keys()];
  const ways = waysIn(document, listed);
  // Without a 0, positions might count from 1.
  if (strays.has("0") && !hasListed(document, context.raw.edges.heads)) {
    ways.set(undefined, new Map(Array.from({ length: declaredStates }, (_, state) => [String(state), state])));
  }
  const fits = (aliases: Aliases): boolean =>
    aliases.size === declaredStates &&
    names.every((name) => aliases.has(name)) &&
    [...aliases].every(([name, state]) => !states.isAmongFirst(name, declaredStates) || states.find(name) === state);
  const fitting = [...ways].filter(([, aliases]) => fits(aliases));
  const [key, aliases] = fitting[0] ?? [];
  const isCertain = fitting.every(([, other]) => names.every((name) => other.get(name) === aliases.get(name)));
  const description = `states are referred to by their ${key === undefined ? "positions" : show(key)}`;
  if (aliases && isCertain && listed.length <= declaredStates && context.assume("roles", description)) {
    document.aliasKey = key;
    context.raw.mergeStates(new Map(Array.from(strays, ([name, stray]) => [stray, aliases.get(name) as number])));
    return;
  }
  const name = names.find((stray) => ways.get("name")?.has(stray));
  if (name === undefined) checkConnected(document, names);
  else {
    const reason = `${show(name)} is used as a state, but it is the name of one that is identified by its "id"`;
    const at = listed.find(([state]) => state === ways.get("name")?.get(name))?.[1];
    throw context.error("AMBIGUOUS", reason, at, "Refer to states by their ids, or remove the ids.");
  }
}

function hasListed({ declaredStates }: JsonDocument, ends: IntMap): boolean {
  return ends.view().some((state) => state < declaredStates);
}

/** Transitions that miss all the listed states are in a shape that was not understood. */
function checkConnected(document: JsonDocument, strays: readonly string[]): void {
  const { context, declaredStates } = document;
  const { states, edges, starts } = context.raw;
  const isStuck = !hasListed(document, edges.tails) && [...starts.keys()].some((start) => start < declaredStates);
  const areIndices = strays.every((name) => /^\d+$/.test(name)) && states.integers.get(0) < 0;
  if (edges.count === 0 || !(isStuck || (areIndices && !hasListed(document, edges.heads)))) return;
  const [verb, ends] = isStuck ? ["leaves", edges.tails] : ["enters", edges.heads];
  const reason = `no transition ${verb} a listed state: the first ${verb} ${show(states.nameOf(ends.get(0)))}`;
  throw context.error("AMBIGUOUS", reason, edges.places.get(0), "Refer to the states as they are listed.");
}

/** By each key of the states' objects, the states by their values. */
function waysIn({ json }: JsonDocument, listed: readonly StateObject[]): Map<string | undefined, Aliases> {
  const ways = new Map<string | undefined, Aliases>();
  for (const [state, at] of listed) {
    for (const { key, kind, text } of sampleAt(json, { at }, VALUES_OF_STATE).items) {
      if (kind === "name" && !/^[xy]$/.test(key)) ways.set(key, (ways.get(key) ?? new Map()).set(text, state));
    }
  }
  return ways;
}

const SEPARATOR = /\s*(?:[,;|&∧∨\s]|\band\b|\bor\b)[\s|&]*/;
const BRACKETS = /[{}()[\]']/g;

/**
 * Takes such a name for the states that it lists, if it is neither declared nor the source of a transition. After a
 * subset construction real states have such names, and then none is taken apart.
 */
export function resolveCompoundNames({ context, declaredStates }: JsonDocument): void {
  const { raw } = context;
  const { states, edges, starts } = raw;
  if (states.size === declaredStates) return;
  const isReal = new Uint8Array(states.size).fill(1, 0, declaredStates);
  const tails = edges.tails.view();
  for (let e = 0; e < tails.length; e++) isReal[tails[e]] = 1;
  const listed = new Map<number, number[]>();
  const looksCompound = (name: string): boolean => /[,;|&∧∨\s{]/.test(name);
  for (let state = isReal.indexOf(0); state >= 0; state = isReal.indexOf(0, state + 1)) {
    const name = states.nameOf(state);
    const refuse = (machine: Machine): PtdfaError => {
      const at = edges.places.view()[edges.heads.view().indexOf(state)];
      const hint = "If that is only a state's name, list it among the states.";
      return refuseMachine(context, machine, `a transition leads to ${show(name)}`, at, hint);
    };
    const before = name.includes("/") ? states.find(name.split("/")[0].trim()) : -1;
    if (isReal[before] && raw.tags.get(state) === 0 && context.mayAssume("outputs")) throw refuse("transducer");
    if (!looksCompound(name)) continue;
    const parts = name.replace(BRACKETS, "").split(SEPARATOR);
    const members = parts.filter(Boolean).map((part) => states.find(part));
    const machine = members.some((member) => member >= 0) && machineOfTarget(name);
    if (machine && context.mayAssume("outputs")) throw refuse(machine);
    if (members.length > 0 && members.every((member) => member >= 0 && member !== state)) listed.set(state, members);
  }
  if (listed.size === 0 || states.names().some((name, state) => isReal[state] && looksCompound(name))) return;
  const [example] = listed.keys();
  const hint = "If it is one state, list it among the states, or give the `literal` option `lists`.";
  if (!context.assume("lists", `${show(states.nameOf(example))} is read as a list of states`, { hint })) return;
  for (const [state, members] of listed) {
    for (const member of members) {
      if (starts.has(state)) raw.addStart(member, starts.get(state) as number);
      if (raw.tags.get(state) !== 0) raw.accept(member);
    }
    starts.delete(state);
    raw.markers.add(state);
  }
  for (let e = 0, { count } = edges; e < count; e++) {
    const [first, ...others] = listed.get(edges.heads.items[e]) ?? [];
    if (first === undefined) continue;
    edges.heads.items[e] = first;
    context.addCombinations([edges.tails.items[e]], [edges.labels.items[e]], others, edges.places.items[e]);
  }
}
