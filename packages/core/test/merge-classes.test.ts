import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { AutomatonBuilder, CharSet, type ClassAlphabet, minimize } from "../src/index.js";

test.each([6, 60])("two of %i characters share a class just when every minimal state treats them alike", (size) => {
  const random = new Random(size);
  const codes = [...Array(size + 1).keys()];
  for (let round = 0; round < 300; round++) {
    // Characters of one kind lead to the same heads, but each is given as a class of its own.
    const kinds = Array.from({ length: size }, () => random.below(1 + (round % size)));
    const stateCount = 1 + random.below(5);
    const builder = new AutomatonBuilder({ unit: "byte" });
    for (let state = 0; state < stateCount; state++) builder.setAccepting(builder.addState(), random.below(3));
    for (let state = 0; state < stateCount; state++) {
      const heads = kinds.map(() => random.below(stateCount + 2));
      for (const [code, kind] of kinds.entries()) {
        if (heads[kind] < stateCount) builder.addTransition(state, CharSet.of([code]), heads[kind]);
      }
    }
    const given = builder.addInitial(0).toDfa();
    const minimal = minimize(given);

    const groups = new Map<string, number[]>();
    for (const code of codes) {
      const column = Array.from(minimal.accept, (_, state) => minimal.next(state, minimal.alphabet.labelOf(code)));
      if (column.some((head) => head >= 0)) groups.set(`${column}`, [...(groups.get(`${column}`) ?? []), code]);
    }
    expect((minimal.alphabet as ClassAlphabet).classes).toEqual([...groups.values()].map(CharSet.of));
    const words = Array.from({ length: 60 }, (_, i) => Uint8Array.from({ length: i % 5 }, () => random.pick(codes)));
    expect(words.map((word) => minimal.tagOf(word))).toEqual(words.map((word) => given.tagOf(word)));
  }
});
