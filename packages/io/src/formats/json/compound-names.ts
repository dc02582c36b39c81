/** Names that stand for several states: the list `p,q`, and the formula `p and q` of an alternating automaton. */
import type { PtdfaError } from "@ptdfa/core";
import { type Machine, machineOfTarget, refuseMachine } from "../../reading/machines.js";
import { show } from "../../text/notice.js";
import type { JsonDocument } from "./document.js";

const SEPARATOR = /\s*(?:[,;|&∧∨\s]|\band\b|\bor\b)[\s|&]*/;
const BRACKETS = /[{}()[\]']/g;

/**
 * Takes such a name for the states that it lists, if it is neither declared nor the source of a transition. After a
 * subset construction real states have such names, and then none is taken apart.
 */
export function resolveCompoundNames({ reading, declaredStates }: JsonDocument): void {
  const { draft } = reading;
  const { states, edges, starts } = draft;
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
      return refuseMachine(reading, machine, `a transition leads to ${show(name)}`, at, hint);
    };
    const before = name.includes("/") ? states.find(name.split("/")[0].trim()) : -1;
    if (isReal[before] && draft.tags.get(state) === 0 && reading.mayAssume("outputs")) throw refuse("transducer");
    if (!looksCompound(name)) continue;
    const parts = name
      .replace(BRACKETS, "")
      .split(SEPARATOR)
      .filter((part) => part !== "");
    const members = parts.map((part) => states.find(part));
    const machine = members.some((member) => member >= 0) && machineOfTarget(name);
    if (machine && reading.mayAssume("outputs")) throw refuse(machine);
    if (members.length > 0 && members.every((member) => member >= 0 && member !== state)) listed.set(state, members);
  }
  if (listed.size === 0 || !reading.mayAssume("lists")) return;
  if (states.names().some((name, state) => isReal[state] && looksCompound(name))) return;
  for (const [state, members] of listed) {
    const hint = "If it is one state, list it among the states, or give the `literal` option `lists`.";
    if (reading.isFirst("list of states"))
      reading.assume("lists", `${show(states.nameOf(state))} is read as a list of states`, { hint });
    for (const member of members) {
      if (starts.has(state)) draft.addStart(member, starts.get(state) as number);
      if (draft.tags.get(state) !== 0) draft.accept(member);
    }
    starts.delete(state);
    draft.markers.add(state);
  }
  for (let e = 0, { count } = edges; e < count; e++) {
    const [first, ...others] = listed.get(edges.heads.items[e]) ?? [];
    if (first === undefined) continue;
    edges.heads.items[e] = first;
    reading.addCombinations([edges.tails.items[e]], [edges.labels.items[e]], others, edges.places.items[e]);
  }
}
