/** The NFAs that a set of patterns runs: that of one pattern, of several side by side, and of their literals. */
import { AutomatonBuilder, CharSet, type ClassAlphabet, EPSILON, type Nfa, WorkBudget } from "@ptdfa/core";
import { acceptsEveryText, attempt } from "@ptdfa/core/internal";
import { closeUnderCase } from "../characters/case-folding.js";
import type { JointNfa } from "./match-finder.js";

/** Joining takes about this much memory for each step that it is charged. */
const BYTES_PER_STEP = 4;
/** What the builder takes for a state or a transition. */
const STEPS_PER_PART = 8;

export function nfaOfOne(nfas: readonly Nfa[], index: number): JointNfa {
  const nfa = nfas[index];
  return { nfa, indexes: [index], earlyTagOf: (state) => (acceptsEveryText(nfa, state, 1) ? 1 : 0) };
}

/**
 * The NFAs with these indexes, which read one unit, side by side; or undefined if that needs more than `maxBytes`.
 * An accepting sink reports its pattern and leads nowhere. If it stayed, the DFA would have a state for each
 * combination of the patterns matched so far.
 */
export function nfaOfSeveral(nfas: readonly Nfa[], indexes: readonly number[], maxBytes: number): JointNfa | undefined {
  const builder = new AutomatonBuilder({ unit: (nfas[indexes[0]].alphabet as ClassAlphabet).unit });
  const earlyTags: number[] = [];
  return attempt(new WorkBudget(Infinity), maxBytes / BYTES_PER_STEP, (workLimit) => {
    for (const [i, index] of indexes.entries()) {
      const nfa = nfas[index];
      const { classes } = nfa.alphabet as ClassAlphabet;
      const base = builder.stateCount;
      workLimit.spend(STEPS_PER_PART * (nfa.stateCount + nfa.transitionCount));
      for (let state = 0; state < nfa.stateCount; state++) {
        const isSink = acceptsEveryText(nfa, state, 1);
        builder.setAccepting(builder.addState(), isSink || nfa.accept[state] !== 0 ? i + 1 : 0);
        earlyTags.push(isSink ? i + 1 : 0);
      }
      for (const initial of nfa.initials) builder.addInitial(base + initial);
      for (const [tail, label, head] of nfa.transitions()) {
        if (earlyTags[base + tail] !== 0) continue;
        builder.addTransition(base + tail, label === EPSILON ? null : classes[label], base + head);
      }
    }
    return { nfa: builder.toNfa({ workLimit }), indexes, earlyTagOf: (state) => earlyTags[state] };
  });
}

/**
 * The prefix tree of some folded literals, with a loop on every character at its root. Each of its sets of states is
 * the chain of failure links from one node, so its DFA is the automaton of Aho and Corasick.
 */
export function nfaOfLiterals(literals: readonly string[]): JointNfa {
  const builder = new AutomatonBuilder({ unit: "utf16" });
  const root = builder.addState();
  builder.addInitial(root).addTransition(root, CharSet.all("utf16"), root);
  // By folded unit: the units that fold to it, and the child that they lead to from each node.
  const edges = new Map<number, { cases: CharSet; children: Map<number, number> }>();
  const childOf = (node: number, code: number): number => {
    const edge = edges.get(code) ?? { cases: closeUnderCase(CharSet.of([code]), "codepoint"), children: new Map() };
    edges.set(code, edge);
    let child = edge.children.get(node);
    if (child === undefined) {
      child = builder.addState();
      edge.children.set(node, child);
      builder.addTransition(node, edge.cases, child);
    }
    return child;
  };
  for (const [index, literal] of literals.entries()) {
    let node = root;
    for (let i = 0; i < literal.length; i++) node = childOf(node, literal.charCodeAt(i));
    builder.setAccepting(node, index + 1);
  }
  const nfa = builder.toNfa({ workLimit: Infinity });
  return { nfa, indexes: [...literals.keys()], earlyTagOf: (state) => nfa.accept[state] };
}
