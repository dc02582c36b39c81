import { DEAD, type Dfa, UNREACHABLE } from "@ptdfa/core";
import { say } from "./messages.js";
import { inChunks, showName } from "./wording.js";

/** A line for each group of states that merge, and for each reason to drop one. */
function* explanation(dfa: Dfa, stateMap: Int32Array): Generator<string> {
  // Linked lists through the states, one for each value of the map, since there may be millions of groups.
  const firsts = new Int32Array(dfa.stateCount - DEAD).fill(-1);
  const nexts = new Int32Array(dfa.stateCount);
  for (let state = dfa.stateCount - 1; state >= 0; state--) {
    nexts[state] = firsts[stateMap[state] - DEAD];
    firsts[stateMap[state] - DEAD] = state;
  }
  const membersOf = (target: number): string[] => {
    const names: string[] = [];
    for (let state = firsts[target - DEAD]; state >= 0; state = nexts[state]) names.push(showName(dfa.nameOf(state)));
    return names;
  };
  for (let target = 0; target < dfa.stateCount; target++) {
    const names = membersOf(target);
    if (names.length > 1) yield `merged into ${target}: ${names.join(", ")}`;
  }
  const [unreachable, dead] = [membersOf(UNREACHABLE), membersOf(DEAD)];
  if (unreachable.length > 0) yield `dropped as unreachable: ${unreachable.join(", ")}`;
  if (dead.length > 0) yield `dropped as dead: ${dead.join(", ")}`;
}

/** Tells on standard error what became of the states of `dfa`. */
export function explain(dfa: Dfa, stateMap: Int32Array): void {
  let isSilent = true;
  for (const chunk of inChunks(explanation(dfa, stateMap))) {
    say(chunk.trimEnd());
    isSilent = false;
  }
  if (isSilent) say("no state is merged or dropped");
}
