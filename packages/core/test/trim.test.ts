import { everyWord, Random, randomDfa, tableFilling } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { AutomatonBuilder, complete, DEAD, Dfa, trim, trimWithMap, UNREACHABLE } from "../src/index.js";
import { faultOf } from "./fault.js";

const WORDS = [...everyWord([0, 1], 5)];
const tagsOf = (dfa) => WORDS.map((word) => dfa.tagOf(word));

function* randomCases(seed) {
  const random = new Random(seed);
  for (let i = 0; i < 500; i++) {
    const shape = { states: 1 + random.below(12), labels: [0, 1], accepting: 0.15, tags: 2 };
    const plain = { ...randomDfa(random, shape), initial: random.below(shape.states) };
    yield { plain, dfa: Dfa.fromArrays({ ...plain, stateNames: plain.accept.map((_, state) => `s${state}`) }) };
  }
}

test("trim drops just the unreachable and dead states, and the rest keep their order and names", () => {
  for (const { plain, dfa } of randomCases(1)) {
    let kept = 0;
    const fates = tableFilling(plain).fates.map((fate) => ({ unreachable: UNREACHABLE, dead: DEAD })[fate] ?? kept++);
    const { dfa: trimmed, stateMap } = trimWithMap(dfa);
    expect([...stateMap]).toEqual(fates);
    expect(trimmed.stateNames).toEqual(dfa.stateNames.filter((_, state) => fates[state] >= 0));
    expect(tagsOf(trimmed)).toEqual(tagsOf(dfa));
    expect([...trim(trimmed).transitions()]).toEqual([...trimmed.transitions()]);
  }
});

test("complete fills every gap with one sink, and keeps the language", () => {
  for (const { dfa } of randomCases(2)) {
    const total = complete(dfa);
    expect(total.transitionCount).toBe(total.stateCount * dfa.alphabet.size);
    expect(total.stateCount - dfa.stateCount).toBe(+(dfa.transitionCount < dfa.stateCount * dfa.alphabet.size));
    expect(tagsOf(total)).toEqual(tagsOf(dfa));
  }
});

test("the sink takes a name that is free", () => {
  const dfa = Dfa.from({ initial: "sink", accepting: ["end"], transitions: [["sink", "a", "end"]] });
  expect(complete(dfa).stateNames).toEqual(["sink", "end", "sink2"]);
});

test("over classes, completing covers every character", () => {
  const builder = new AutomatonBuilder({ unit: "byte" });
  const state = builder.addState();
  builder.addInitial(state).setAccepting(state).addTransition(state, 0, state).addTransition(state, "z", state);
  const total = complete(builder.toDfa());
  const heads = [0, 1, 122, 255].map((code) => total.next(state, total.alphabet.labelOf(code)));
  expect(heads).toEqual([0, 1, 0, 1]);
});

test("completing a sparse automaton draws on the work budget", () => {
  const transitions = Array.from({ length: 20_000 }, (_, state) => [state, state, state + 1]);
  expect(faultOf(() => complete(Dfa.from({ initial: 0, accepting: [], transitions })))).toMatch(/^WORK_LIMIT/);
});
