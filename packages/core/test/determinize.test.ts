import { Random, tableFilling } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { type Dfa, determinize, EPSILON, minimize, Nfa, reverse, SymbolAlphabet, WorkBudget } from "../src/index.js";
import { toPlain } from "./plain.js";

type Move = [tail: number, label: number, head: number];

function nfaOf(accept: number[], moves: Move[], initial = [0], labelCount = 3): Nfa {
  const [tails, labels, heads] = [0, 1, 2].map((i) => moves.map((move) => move[i]));
  const alphabet = SymbolAlphabet.of(Array(labelCount).keys());
  return Nfa.fromArrays({ stateCount: accept.length, initial, accept, tails, labels, heads, alphabet });
}

const onAll = (tail: number, head: number) => [0, 1, 2].map((label): Move => [tail, label, head]);
const chain = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => onAll(from + i, from + i + 1));

/** Walks the textbook's sets beside the DFA, checks the tag of each pair, and returns the number of sets. */
function checkAgainstSets(nfa: Nfa, dfa: Dfa): number {
  const moves = [...nfa.transitions()];
  const follow = (states: Set<number>, label: number) =>
    moves.filter((move) => move[1] === label && states.has(move[0])).map((move) => move[2]);
  const close = (states: number[]): number[] => {
    const closed = new Set([...states, ...follow(new Set(states), EPSILON)]);
    return closed.size > new Set(states).size ? close([...closed]) : [...closed].sort((a, b) => a - b);
  };
  const sets = new Set<string>();
  const pairs = new Map([["start", { set: close([...nfa.initials]), state: dfa.initial }]]);
  for (const { set, state } of pairs.values()) {
    sets.add(set.join());
    const tags = set.map((member) => nfa.accept[member]).filter(Boolean);
    if ((dfa.accept[state] ?? 0) !== (tags.length > 0 ? Math.min(...tags) : 0)) expect.fail(`wrong tag at ${set}`);
    for (let label = 0; label < nfa.alphabet.size; label++) {
      const next = { set: close(follow(new Set(set), label)), state: state < 0 ? -1 : dfa.next(state, label) };
      pairs.set(`${next.set};${next.state}`, next);
    }
  }
  return sets.size;
}

test("a small NFA gives the textbook's sets", () => {
  const contains01 = nfaOf([0, 0, 1], [...onAll(0, 0), [0, 0, 1], [1, 1, 2], ...onAll(2, 2)]);
  expect(determinize(contains01).stateCount).toBe(4);
});

test("every NFA with two states, one label and epsilon keeps its tags, from any starts", () => {
  const possible = [0, 1].flatMap((tail) =>
    [EPSILON, 0].flatMap((label) => [0, 1].map((head): Move => [tail, label, head])),
  );
  let largest = 0;
  for (let chosen = 0; chosen < 2 ** possible.length; chosen++) {
    const moves = possible.filter((_, i) => (chosen >> i) & 1);
    for (let tags = 0; tags < 9; tags++) {
      for (const initial of [[0], [0, 1]]) {
        const nfa = nfaOf([tags % 3, Math.floor(tags / 3)], moves, initial, 1);
        largest = Math.max(largest, checkAgainstSets(nfa, determinize(nfa)));
      }
    }
  }
  expect(largest).toBe(3);
});

test("the alphabet and tag names carry over, and the lower tag wins", () => {
  const arrays = {
    stateCount: 3,
    initial: [0],
    accept: [0, 2, 1],
    tails: [0, 0, 0],
    labels: [0, 0, 1],
    heads: [1, 2, 1],
  };
  const dfa = determinize(Nfa.fromArrays({ ...arrays, alphabet: SymbolAlphabet.of("abc"), tagNames: ["if", "name"] }));
  expect([..."abc"].map((word) => dfa.tagOf(word))).toEqual([1, 2, 0]);
  expect([dfa.alphabet.size, dfa.tagNames]).toEqual([3, ["if", "name"]]);
});

test("a Dfa is returned as it is, and anything else is refused", () => {
  const dfa = determinize(nfaOf([1], []));
  expect(determinize(dfa)).toBe(dfa);
  expect(() => determinize("a" as never)).toThrow('must be a Dfa or an Nfa, not "a"');
});

test("a cycle of 200,000 epsilon moves needs no stack", () => {
  const size = 200_000;
  const moves = Array.from({ length: size }, (_, state): Move => [state, EPSILON, (state + 1) % size]);
  const dfa = determinize(nfaOf([...Array(size - 1).fill(0), 1], moves));
  expect([dfa.stateCount, dfa.acceptingCount]).toEqual([1, 1]);
});

test("a result is changed by no later call, and no refusal spoils the next", () => {
  const nthFromEnd = (n: number) => nfaOf([...Array(n).fill(0), 1], [...onAll(0, 0), [0, 0, 1], ...chain(1, n).flat()]);
  const first = determinize(nthFromEnd(4));
  const transitions = [...first.transitions()];
  determinize(nthFromEnd(8));
  expect(() => determinize(nthFromEnd(20), { workLimit: 500 })).toThrow("work limit");
  expect([...first.transitions()]).toEqual(transitions);
  expect([...determinize(nthFromEnd(4)).transitions()]).toEqual(transitions);
});

test("random NFAs with tags, epsilon moves and dead states keep every tag, pruned or not", () => {
  const random = new Random(1);
  let pruned = 0;
  for (let round = 0; round < 150; round++) {
    const size = 9 + random.below(5);
    const moves = [...onAll(0, 0), [0, 0, 1] as Move, ...chain(1, size - 1).flat()].filter(() => random.chance(0.93));
    for (let i = random.below(8); i > 0; i--) moves.push([random.below(size), random.below(4) - 1, random.below(size)]);
    if (random.chance(0.3)) moves.push(...onAll(size - 1, size - 1));
    const accept = Array.from({ length: size }, (_, state) => (state > 4 && random.chance(0.4) ? random.below(3) : 0));
    const nfa = nfaOf(accept, moves, [0, random.below(size)]);
    const dfa = determinize(nfa);
    if (dfa.stateCount < 0.7 * checkAgainstSets(nfa, dfa) && dfa.stateCount > 64) pruned++;
  }
  expect(pruned).toBeGreaterThan(20);
});

test("labels past the first 32 count in a simulation", () => {
  // States 1 to 9 all accept and would simulate their successors, were it not for label 40.
  const moves: Move[] = [...onAll(0, 0), [0, 0, 1], ...chain(1, 9).flat(), [7, 40, 9], [3, 8, 9]];
  const nfa = nfaOf([0, ...Array(9).fill(1)], moves, [0], 41);
  expect(checkAgainstSets(nfa, determinize(nfa))).toBeGreaterThan(500);
});

test.each([
  ["states that others simulate", [0, ...Array(60).fill(1)], [], 61],
  ["dead states", [1, ...Array(60).fill(0)], [], 1],
  ["all but a state that accepts everything", [...Array(60).fill(0), 1], onAll(60, 60), 61],
])("2^60 sets are avoided by dropping %s", (_, accept, more, stateCount) => {
  const nfa = nfaOf(accept, [...onAll(0, 0), [0, 0, 1], ...chain(1, 60).flat(), ...more]);
  expect(minimize(determinize(nfa, { workLimit: 200_000 })).stateCount).toBe(stateCount);
});

test("sets that all differ run into the work limit", () => {
  const nfa = nfaOf([...Array(60).fill(0), 1], [...onAll(0, 0), [0, 0, 1], ...chain(1, 60).flat()]);
  expect(() => determinize(nfa, { workLimit: 200_000 })).toThrow("more than the work limit of 200000 steps");
});

/** A search for words with tags: a trie under a loop. With `slips`, a second copy is entered by one wrong letter. */
function searchNfa(random: Random, wordCount: number, slips: boolean): Nfa {
  const accept = [0];
  const moves = onAll(0, 0);
  for (let word = 0; word < wordCount; word++) {
    let state = random.chance(0.3) ? accept.push(0) - 1 : 0;
    if (state > 0) moves.push([0, EPSILON, state]);
    for (let length = 3 + random.below(5); length > 0; length--) {
      moves.push([state, random.below(3), accept.length]);
      state = accept.push(0) - 1;
    }
    accept[state] = 1 + random.below(3);
  }
  if (!slips) return nfaOf(accept, moves);
  const size = accept.length;
  const inWords = moves.slice(3);
  const copied = inWords.map(([tail, label, head]): Move => [tail + size, label, head + size]);
  const wrong = inWords.flatMap(([tail, , head]) => onAll(tail, head + size));
  return nfaOf([...accept, ...accept], [...moves, ...copied, ...wrong]);
}

test("searches, whose rows are built from earlier ones, keep every tag", () => {
  const random = new Random(2);
  for (let round = 0; round < 60; round++) {
    const nfa = searchNfa(random, 1 + random.below(round % 3 === 0 ? 3 : 12), round % 3 === 0);
    checkAgainstSets(nfa, determinize(nfa));
  }
});

test("minimizing an NFA gives what table filling makes of its sets, where labels behave alike too", () => {
  const random = new Random(3);
  for (let round = 0; round < 80; round++) {
    const size = 3 + random.below(5);
    const kinds = Array.from({ length: round % 2 === 0 ? 3 : 90 }, () => random.below(3));
    const moves = Array.from({ length: 3 * size }, () => [random.below(size), random.below(4) - 1, random.below(size)]);
    const spread = moves.flatMap(([tail, kind, head]): Move[] =>
      kind === EPSILON
        ? [[tail, kind, head]]
        : kinds.flatMap((other, label): Move[] =>
            other === kind && random.chance(0.995) ? [[tail, label, head]] : [],
          ),
    );
    const accept = Array.from({ length: size }, () => (random.chance(0.4) ? 1 + random.below(2) : 0));
    const nfa = nfaOf(accept, spread, [0], kinds.length);
    const dfa = determinize(nfa);
    checkAgainstSets(nfa, dfa);
    const { minimal } = tableFilling(toPlain(dfa));
    for (const algorithm of ["auto", "valmari-lehtinen"] as const) {
      expect(toPlain(minimize(nfa, { algorithm }))).toEqual(minimal);
    }
  }
});

test("work that is linear in the NFA costs nothing, at every limit", () => {
  const nfa = nfaOf([...Array(5000).fill(0), 1], chain(0, 5000).flat());
  const workLimit = new WorkBudget();
  expect([minimize(nfa, { workLimit }).stateCount, workLimit.spent]).toEqual([5001, 0]);
  expect(minimize(nfa, { workLimit: 0 }).stateCount).toBe(5001);
});

test("a long chain that accepts everywhere is reversed within the default budget", () => {
  const moves = Array.from({ length: 8000 }, (_, state): Move => [state, 0, state + 1]);
  expect(reverse(nfaOf(Array(8001).fill(1), moves)).stateCount).toBe(8001);
});

test("the steps that a simulation takes are whole", () => {
  const workLimit = new WorkBudget();
  const nfa = nfaOf([0, ...Array(60).fill(1)], [...onAll(0, 0), [0, 0, 1], ...chain(1, 60).flat()]);
  determinize(nfa, { workLimit });
  expect([workLimit.spent > 0, workLimit.spent % 1]).toEqual([true, 0]);
});
