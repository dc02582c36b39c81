/** The one place that turns names and edges into an automaton. Linear in the size of the raw automaton. */

import { Dfa, Nfa, PtdfaError } from "@ptdfa/core";
import { splitList } from "../text/lists.js";
import { type Notice, show } from "../text/notice.js";
import { resolveLabels } from "./alphabet.js";
import { warnOfLookalikeNames } from "./checks.js";
import { firstConflict, hasPlainConflict } from "./conflict.js";
import type { ReadContext } from "./context.js";
import { renumber } from "./int-map.js";
import { namesInOption } from "./options.js";
import type { RawAutomaton } from "./raw-automaton.js";

/** A `Set`, with which the model checks that names are distinct, holds no more. */
const MAX_NAMES = 2 ** 24;
const MAX_SPARSENESS = 4;

export function assemble(context: ReadContext): { automaton: Dfa | Nfa; conflict?: Notice } {
  const { raw } = context;
  const { alphabet, edges } = resolveLabels(context);
  warnOfLookalikeNames(context);
  const starts = chooseStarts(context);
  if (context.options.accept !== undefined) {
    raw.tags.view().fill(0);
    raw.tagNames = undefined;
    for (const state of statesNamedBy(context, "accept")) raw.accept(state);
  }
  const { accept, numbers, stateNames } = numberStates(context);
  if (context.options.accept === undefined && !raw.hasAccepting()) {
    context.warn(
      "no state accepts, so the language is empty",
      undefined,
      "If some do, name them with the `accept` option.",
    );
  }
  const [tails, labels, heads] = [edges.tails.view(), edges.labels.view(), edges.heads.view()];
  if (numbers) for (const states of [tails, heads]) renumber(states, numbers);
  const initial = Array.from(starts.keys(), (state) => numbers?.[state] ?? state);
  const { tagNames } = raw;
  const arrays = { stateCount: accept.length, accept, tails, labels, heads, alphabet, stateNames, tagNames };
  if (initial.length === 1 && !hasPlainConflict(edges, alphabet.size)) {
    try {
      return { automaton: Dfa.fromArrays({ ...arrays, initial: initial[0] }) };
    } catch (error) {
      if (!(error instanceof PtdfaError && error.code === "NONDETERMINISTIC")) throw error;
    }
  }
  const automaton = Nfa.fromArrays({ ...arrays, initial });
  return { automaton, conflict: firstConflict(context, automaton, edges, initial, [...starts.values()]) };
}

/** The automaton's states. `numbers` gives one for each name in the raw automaton, unless the two are the same. */
interface States {
  readonly accept: Int32Array;
  readonly numbers?: Int32Array | undefined;
  readonly stateNames?: Int32Array | string[] | undefined;
}

function numberStates(context: ReadContext): States {
  const { raw } = context;
  const { states, tags } = raw;
  if (states.isIdentity && raw.markers.size === 0 && !raw.rename) {
    const accept = new Int32Array(states.size);
    accept.set(tags.view());
    return { accept };
  }
  const order = orderStates(raw);
  const numbers = new Int32Array(states.size);
  const accept = new Int32Array(order.length);
  let isSame = true;
  for (let i = 0; i < order.length; i++) {
    numbers[order[i]] = i;
    accept[i] = tags.get(order[i]);
    isSame &&= order[i] === i;
  }
  return { accept, numbers: isSame ? undefined : numbers, stateNames: nameStates(context, order) };
}

function nameOf({ states, rename }: RawAutomaton, state: number): string {
  return rename ? rename(states.nameOf(state), state) : states.nameOf(state);
}

function chooseStarts(context: ReadContext): Map<number, number> {
  const { raw, options } = context;
  if (raw.states.size === raw.markers.size) throw context.error("NO_START", "the input has no state to start in");
  if (options.start !== undefined) return new Map(statesNamedBy(context, "start").map((state) => [state, 0]));
  if (raw.starts.size > 0) return raw.starts;
  throw noStart(context);
}

/** The states that an option names. A value that is no state's name may list several, with commas between. */
function statesNamedBy(context: ReadContext, option: "start" | "accept"): number[] {
  const { raw } = context;
  const renamed = new Map(raw.rename && Array.from(orderStates(raw), (state) => [nameOf(raw, state), state]));
  const find = (name: string): number => renamed.get(name) ?? raw.states.find(name);
  const isState = (name: string): boolean => find(name) >= 0 && !raw.markers.has(find(name));
  return namesInOption(context.options[option]).flatMap((value) => {
    const names = isState(value) ? [value] : splitList(value);
    const unknown = names.find((name) => !isState(name));
    if (unknown === undefined) return names.map(find);
    const some = Array.from(orderStates(raw).subarray(0, 5), (state) => show(nameOf(raw, state)));
    const reason = `there is no state ${show(unknown)} to ${option} in`;
    const hint = `Give the \`${option}\` option the name of a state, such as ${some.join(", ")}.`;
    throw context.error("UNKNOWN_STATE", reason, undefined, hint);
  });
}

/** The only state with no way in is often the start, but too often not for that to be assumed. */
function noStart(context: ReadContext): PtdfaError {
  const { raw } = context;
  const { tails, heads, count } = raw.edges;
  const entered = new Uint8Array(raw.states.size);
  for (let e = 0; e < count; e++) if (tails.items[e] !== heads.items[e]) entered[heads.items[e]] = 1;
  const sources = orderStates(raw).filter((state) => entered[state] === 0);
  const suggestion =
    sources.length === 1 ? ` Only ${show(nameOf(raw, sources[0]))} has no way in, so it may be that.` : "";
  const hasAccepting = raw.hasAccepting() || context.options.accept !== undefined;
  const more = hasAccepting ? "" : " Name the accepting states with the `accept` option.";
  const hint = `Name the start with the \`start\` option.${suggestion}${more}`;
  const reason = `no state is marked as the start${hasAccepting ? "" : " or as accepting, so this may be no automaton"}`;
  return context.error("NO_START", reason, undefined, hint);
}

/** By first mention, or by value if all are integers: then state 7 of the file is usually state 7 of the automaton. */
function orderStates({ states, markers, keepsOrder, rename }: RawAutomaton): Int32Array {
  const values = states.integers.items;
  const order = new Int32Array(states.size - markers.size);
  let [lowest, highest] = [0, 0];
  for (let state = 0, count = 0; state < states.size; state++) {
    if (markers.size > 0 && markers.has(state)) continue;
    order[count++] = state;
    lowest = Math.min(lowest, values[state]);
    highest = Math.max(highest, values[state]);
  }
  if (keepsOrder || rename || lowest < 0) return order;
  // A table by value is faster than sorting, unless it would be mostly empty.
  if (highest > MAX_SPARSENESS * order.length) return order.sort((p, q) => values[p] - values[q]);
  const byValue = new Int32Array(highest + 1).fill(-1);
  for (let i = 0; i < order.length; i++) byValue[values[order[i]]] = order[i];
  return highest < order.length ? byValue : byValue.filter((state) => state >= 0);
}

/** States named 0, 1, 2 and so on need no names, and other integers need no strings. */
function nameStates(context: ReadContext, order: Int32Array): Int32Array | string[] | undefined {
  const { raw } = context;
  const values = order.slice();
  renumber(values, raw.states.integers.items);
  if (!raw.rename && !values.includes(-1)) return values.every((value, i) => value === i) ? undefined : values;
  if (order.length >= MAX_NAMES) {
    context.warn(`state names are not kept, since there are ${MAX_NAMES} or more`);
    return undefined;
  }
  const names: string[] = [];
  for (let i = 0; i < order.length; i++) names.push(nameOf(raw, order[i]));
  return names;
}
