/** Transitions that refer to the listed states by another of their keys, or by their positions in the list. */
import type { IntMap } from "../../reading/int-map.js";
import { show } from "../../text/notice.js";
import type { JsonDocument } from "./document.js";
import { sampleAt } from "./sample.js";

/** The states that are objects, each with the offset of that. */
type Listed = readonly (readonly [state: number, at: number])[];

/** One way to refer to the states, and the state that each reference means. */
type Aliases = Map<string, number>;

const VALUES_OF_STATE = 40;

/** Makes each name that is not listed the state that it stands for, or refuses if the names cannot be meant as they are. */
export function resolveReferences(document: JsonDocument, listed: Listed): void {
  const { reading, declaredStates } = document;
  const { states, markers } = reading.draft;
  const strays = new Map<string, number>();
  for (let state = declaredStates; declaredStates > 0 && state < states.size; state++) {
    if (!markers.has(state)) strays.set(states.nameOf(state), state);
  }
  if (strays.size === 0) return;
  const names = [...strays.keys()];
  const ways = waysIn(document, listed);
  // Without a 0, positions might count from 1.
  if (strays.has("0") && !hasListed(document, reading.draft.edges.heads)) {
    ways.set(undefined, new Map(Array.from({ length: declaredStates }, (_, state) => [String(state), state])));
  }
  const fits = (aliases: Aliases): boolean =>
    aliases.size === declaredStates &&
    names.every((name) => aliases.has(name)) &&
    [...aliases].every(([name, state]) => !states.isAmongFirst(name, declaredStates) || states.find(name) === state);
  const fitting = [...ways].filter(([, aliases]) => fits(aliases));
  const [key, aliases] = fitting[0] ?? [];
  const isCertain = fitting.every(([, other]) => names.every((name) => other.get(name) === aliases.get(name)));
  if (aliases && isCertain && listed.length <= declaredStates && reading.mayAssume("roles")) {
    reading.assume("roles", `states are referred to by their ${key === undefined ? "positions" : show(key)}`);
    document.aliasKey = key;
    reading.draft.mergeStates(new Map(Array.from(strays, ([name, stray]) => [stray, aliases.get(name) as number])));
    return;
  }
  const name = names.find((stray) => ways.get("name")?.has(stray));
  if (name === undefined) checkConnected(document, names);
  else {
    const reason = `${show(name)} is used as a state, but it is the name of one that is identified by its "id"`;
    const at = listed.find(([state]) => state === ways.get("name")?.get(name))?.[1];
    throw reading.error("AMBIGUOUS", reason, at, "Refer to states by their ids, or remove the ids.");
  }
}

function hasListed({ declaredStates }: JsonDocument, ends: IntMap): boolean {
  return ends.view().some((state) => state < declaredStates);
}

/** Transitions that miss all the listed states are in a shape that was not understood. */
function checkConnected(document: JsonDocument, strays: readonly string[]): void {
  const { reading, declaredStates } = document;
  const { states, edges, starts } = reading.draft;
  const isStuck = !hasListed(document, edges.tails) && [...starts.keys()].some((start) => start < declaredStates);
  const areIndices = strays.every((name) => /^\d+$/.test(name)) && states.integers.get(0) < 0;
  if (edges.count === 0 || !(isStuck || (areIndices && !hasListed(document, edges.heads)))) return;
  const [verb, ends] = isStuck ? ["leaves", edges.tails] : ["enters", edges.heads];
  const reason = `no transition ${verb} a listed state: the first ${verb} ${show(states.nameOf(ends.get(0)))}`;
  throw reading.error("AMBIGUOUS", reason, edges.places.get(0), "Refer to the states as they are listed.");
}

/** By each key of the states' objects, the states by their values. */
function waysIn({ json }: JsonDocument, listed: Listed): Map<string | undefined, Aliases> {
  const ways = new Map<string | undefined, Aliases>();
  for (const [state, at] of listed) {
    for (const { key, kind, text } of sampleAt(json, { at }, VALUES_OF_STATE).items) {
      if (kind === "name" && !/^[xy]$/.test(key)) ways.set(key, (ways.get(key) ?? new Map()).set(text, state));
    }
  }
  return ways;
}
