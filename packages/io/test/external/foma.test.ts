import { Dfa, equivalent, minimize } from "@ptdfa/core";
import { expect, test } from "vitest";
import { read, write } from "../../src/index.js";
import { ringOf, SMALL_NFA } from "../support.js";
import { run } from "./programs.js";

const WORDS = ["tap", "top", "taps", "no 10", "a,b", 'say "é"', "x\\y", "0", "?"];

function foma(commands: string, input: string): string {
  return run("foma -q -f script > log; cat output", { script: `${commands}\n`, input });
}

test.each(["write att output", "print dot > output"])("foma's dictionary is ours, through %s", (command) => {
  const theirs = read(foma(`read text input\n${command}`, `${WORDS.join("\n")}\n`)) as Dfa;
  expect(write(minimize(theirs), "json")).toBe(write(minimize(Dfa.fromWords(WORDS)), "json"));
});

test("foma reads what we write for it", () => {
  const empty = Dfa.from({ initial: 0, accepting: [], transitions: [] });
  for (const automaton of [Dfa.fromWords(WORDS), ringOf(["p", "q"], ["+Noun", "0", " ", "a b"]), SMALL_NFA]) {
    const text = foma("read att input\nwrite att output", write(automaton, "foma"));
    expect(equivalent(read(text, { format: "foma" }), automaton)).toBe(true);
  }
  expect(foma("read att input\nminimize\nwrite att output", write(empty, "foma"))).toBe("");
});
