import { Dfa } from "@ptdfa/core";
import { disguise, Random, randomDfa, tableFilling } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { answerOf, checkAgreement } from "../src/contestants/fingerprint.js";
import { minimizeByKnuutila } from "../src/contestants/knuutila.js";
import { integerSymbols } from "../src/contestants/race.js";

const answerOfPlain = (plain) => {
  const dfa = Dfa.fromArrays(plain);
  return answerOf(dfa, integerSymbols(dfa));
};

test("the baseline agrees with table filling", () => {
  const random = new Random(1);
  for (let i = 0; i < 1000; i++) {
    const shape = { states: 1 + random.below(15), labels: [2, 5, 9], density: random.pick([0.3, 0.7, 1]) };
    const plain = disguise(random, randomDfa(random, shape), 2);
    const dfa = Dfa.fromArrays(plain);
    expect(answerOf(minimizeByKnuutila(dfa), integerSymbols(dfa))).toEqual(answerOfPlain(tableFilling(plain).minimal));
  }
});

test("results of one size but different languages count as a disagreement", () => {
  const rest = { stateCount: 2, initial: 0, accept: [0, 1], tails: [0, 1], labels: [0, 0] };
  const answers = { loop: answerOfPlain({ ...rest, heads: [1, 1] }), cycle: answerOfPlain({ ...rest, heads: [1, 0] }) };
  expect(() => checkAgreement("two states", answers)).toThrow(/disagree on two states/);
});
