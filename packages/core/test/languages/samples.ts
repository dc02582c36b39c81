import { everyWord, type Random } from "@ptdfa/testing";
import { AutomatonBuilder, CharSet, type CharUnit, Dfa, type Nfa } from "../../src/index.js";

export type Input = string | CharSet;

/** A small random automaton, with dead and unreachable states as they come. */
export function randomAutomaton(random: Random, inputs: Input[], shape: { unit?: CharUnit; tags?: number } = {}) {
  const builder = new AutomatonBuilder({ unit: shape.unit });
  const states = 1 + random.below(4);
  const nondeterministic = random.chance(0.3);
  for (let state = 0; state < states; state++) {
    builder.setAccepting(builder.addState(), random.chance(0.5) ? 1 + random.below(shape.tags ?? 1) : 0);
  }
  for (const input of inputs) builder.addSymbol(input);
  const acyclic = random.chance(0.25);
  for (let state = 0; state < states; state++) {
    for (const input of inputs) {
      const head = random.below(states);
      if (random.chance(0.7) && (!acyclic || head > state)) builder.addTransition(state, input, head);
    }
    if (!nondeterministic) continue;
    builder.addTransition(state, random.chance(0.5) ? null : random.pick(inputs), random.below(states));
    if (random.chance(0.2)) builder.addInitial(state);
  }
  builder.addInitial(0);
  return (nondeterministic ? builder.toNfa() : builder.toDfa()) as Dfa | Nfa;
}

/** The DFA for one sequence of inputs; with `loop`, the last may repeat. */
export function chain(unit: CharUnit | undefined, inputs: Input[], loop = false) {
  const builder = new AutomatonBuilder({ unit });
  builder.addInitial(builder.addState());
  for (const [state, input] of inputs.entries()) builder.addTransition(state, input, builder.addState());
  if (loop) builder.addTransition(inputs.length, inputs[inputs.length - 1], inputs.length);
  return builder.setAccepting(inputs.length).toDfa();
}

/** Accepts the multiples of `length` of one symbol; with `all`, any number. */
export function ring(length: number, all = false) {
  const tails = Int32Array.from({ length }, (_, state) => state);
  const accept = tails.map((state) => (all || state === 0 ? 1 : 0));
  const heads = tails.map((state) => (state + 1) % length);
  return Dfa.fromArrays({ stateCount: length, initial: 0, accept, tails, labels: new Int32Array(length), heads });
}

export const range = (first: string | number, last: string | number) => CharSet.of([[first, last]]);
const units = (...codes: number[]) => codes.map((code) => CharSet.of([code]));

/** Every way to read the strings over "a", "é" and the halves of "😀". */
export const TEXT_KINDS: { unit?: CharUnit; inputs: Input[] }[] = [
  { inputs: ["a", "é", "😀"] },
  { unit: "utf16", inputs: ["a", "é", "\ud83d", "\ude00"] },
  { unit: "utf16", inputs: [CharSet.of(["a", "\ud83d"]), CharSet.of(["é", "\ude00"])] },
  { unit: "codepoint", inputs: ["a", "\ud83d", "\ude00", "😀"] },
  { unit: "codepoint", inputs: [CharSet.of(["a", "\ud83d", "\ude00"]), CharSet.of(["é", "😀"])] },
  { unit: "byte", inputs: units(0x61, 0xc3, 0xa9) },
];

/** The strings of up to four code points that those kinds can read. */
export const TEXTS = [...new Set(everyWord(["a", "é", "\ud83d", "\ude00", "😀"], 4).map((word) => word.join("")))].sort(
  (a, b) => [...a].length - [...b].length,
);

export const failure = (code: string, reason?: RegExp) => (error: { code: string; message: string }) =>
  error.code === code && (reason?.test(error.message) ?? true);
