import { DEAD, type Dfa, type Nfa, UNREACHABLE } from "@ptdfa/core";
import { showName } from "../output/wording.js";

/** What became of the states of `automaton`: a line for each group that merges, and for each reason to drop one. */
export function* describeStateMap(automaton: Dfa | Nfa, stateMap: Int32Array): Generator<string> {
  const { stateCount } = automaton;
  // Linked lists through the states, one for each value of the map, since there may be millions of groups.
  // DEAD is the lowest value, so `value - DEAD` is an index from 0.
  const firsts = new Int32Array(stateCount - DEAD).fill(-1);
  const nexts = new Int32Array(stateCount);
  for (let state = stateCount - 1; state >= 0; state--) {
    nexts[state] = firsts[stateMap[state] - DEAD];
    firsts[stateMap[state] - DEAD] = state;
  }
  const membersOf = (target: number): string[] => {
    const names: string[] = [];
    for (let state = firsts[target - DEAD]; state >= 0; state = nexts[state]) {
      names.push(showName(automaton.nameOf(state)));
    }
    return names;
  };
  let hasMerged = false;
  for (let target = 0; target < stateCount; target++) {
    const names = membersOf(target);
    if (names.length < 2) continue;
    hasMerged = true;
    yield `merged into ${target}: ${names.join(", ")}`;
  }
  const unreachable = membersOf(UNREACHABLE);
  const dead = membersOf(DEAD);
  if (unreachable.length > 0) yield `dropped as unreachable: ${unreachable.join(", ")}`;
  if (dead.length > 0) yield `dropped as dead: ${dead.join(", ")}`;
  if (!hasMerged && unreachable.length + dead.length === 0) yield "no state is merged or dropped";
}
