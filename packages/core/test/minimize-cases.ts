import { disguise, Random, randomDfa } from "@ptdfa/testing";
import { Scratch } from "../src/memory/scratch.js";
import { dfaOf, graphOf } from "../src/model/graph.js";

/** Pools even the smallest arrays, and spoils whatever it lends or takes back. */
class PoisonedScratch extends Scratch {
  constructor() {
    super(1);
  }

  override ints(length) {
    return super.ints(length).fill(0x5a5a5a5a);
  }

  override release(...arrays) {
    super.release(...arrays);
    for (const length of arrays.map((array) => array.length)) super.release(this.ints(length));
  }
}

export function runPoisoned(minimizer, dfa) {
  const scratch = new PoisonedScratch();
  const bare = { graph: graphOf(dfa), initial: dfa.initial, labelCount: dfa.alphabet.size };
  return dfaOf(minimizer(bare, scratch), dfa, scratch);
}

export function* randomCases(seed, count) {
  const random = new Random(seed);
  const alphabets = [[0], [0, 1], [3, 1, 2], [7, 1000, 2 ** 31 - 1, 2 ** 30], [...Array(60).keys()]];
  for (let i = 0; i < count; i++) {
    const base = randomDfa(random, {
      states: 1 + random.below(20),
      labels: random.pick(alphabets),
      density: random.pick([0.1, 0.4, 0.8, 1]),
      accepting: random.pick([0.05, 0.3, 1]),
      tags: random.pick([1, 1, 4]),
      acyclic: random.chance(0.3),
    });
    yield disguise(random, base, 1 + random.below(3));
  }
}
