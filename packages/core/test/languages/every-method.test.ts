// Small inputs are always won by the first method of a race. Here each method wins in turn.
import { everyWord, Random } from "@ptdfa/testing";
import { describe, expect, test, vi } from "vitest";
import { Stage } from "../../src/errors/work-budget.js";
import {
  concatenate,
  determinize,
  difference,
  findWord,
  intersection,
  isSubset,
  minimize,
  union,
} from "../../src/index.js";
import { randomAutomaton, TEXT_KINDS, TEXTS } from "./samples.js";

const favourite = vi.hoisted(() => ({ index: 0 }));
vi.mock("../../src/errors/race.js", async (original) => ({
  ...(await original<object>()),
  *race(parent, methods) {
    const result = yield* methods[favourite.index % methods.length](new Stage(parent));
    return result ?? (yield* methods[0](new Stage(parent)));
  },
}));

describe.each([0, 1, 2, 3])("method %i", (index) => {
  /** `words` are in order of length. Returns whether there is a word. */
  function check(all, none, words, lengthOf = (word) => Array.from(word).length) {
    favourite.index = index;
    const fits = (word) => all.every((a) => a.accepts(word)) && !none.some((a) => a.accepts(word));
    const first = words.find(fits);
    const [any, shortest] = [false, true].map((shortest) => findWord({ all, none }, { shortest }));
    expect(any === undefined).toBe(shortest === undefined);
    if (any === undefined) expect(first).toBeUndefined();
    else expect([fits(any), fits(shortest)]).toEqual([true, true]);
    if (first !== undefined && !(shortest instanceof Uint8Array)) {
      expect(lengthOf(shortest)).toBeLessThanOrEqual(lengthOf(first));
    }
    return any !== undefined;
  }

  test("findWord agrees with brute force over different sets of symbols", () => {
    const random = new Random(index);
    const words = everyWord(["a", "b", "open"], 5);
    const some = (count) =>
      Array.from({ length: count }, () =>
        randomAutomaton(
          random,
          random.pick([
            ["a", "b"],
            ["a", "b", "open"],
          ]),
          { tags: 2 },
        ),
      );
    let found = 0;
    for (let round = 0; round < 200; round++) {
      const [all, none] = [some(1 + random.below(4)), some(random.below(3))];
      found += +check(all, none, words);
      if (none.length === 1) expect(isSubset(all[0], none[0])).toBe(!check([all[0]], none, words));
    }
    expect([found > 20, found < 180]).toEqual([true, true]);
  });

  test("findWord agrees with brute force among all kinds of alphabet", () => {
    const random = new Random(10 + index);
    for (let round = 0; round < 120; round++) {
      const kinds = Array.from({ length: 2 + random.below(2) }, () => random.pick(TEXT_KINDS));
      if (kinds.every(({ unit }) => unit === kinds[0].unit)) continue;
      const automata = kinds.map((kind) => randomAutomaton(random, kind.inputs, kind));
      const cut = 1 + random.below(automata.length);
      check(automata.slice(0, cut), automata.slice(cut), TEXTS);
    }
  });

  test("combining gives what it does for DFAs, two at a time", () => {
    const random = new Random(20 + index);
    for (let round = 0; round < 100; round++) {
      const kind = random.pick(TEXT_KINDS);
      const operands = Array.from({ length: 4 }, () => randomAutomaton(random, kind.inputs, { ...kind, tags: 2 }));
      const dfas = operands.map((operand) => minimize(determinize(operand)));
      for (const operation of [intersection, union, concatenate]) {
        favourite.index = 0;
        const expected = dfas.reduce((a, b) => operation(a, b));
        favourite.index = index;
        expect(operation(...operands)).toEqual(expected);
      }
      expect(difference(operands[0], operands[1])).toEqual(difference(dfas[0], dfas[1]));
    }
  });
});
