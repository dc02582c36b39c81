import { Dfa, Nfa, PtdfaError } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { type ReadOptions, read } from "../src/index.js";
import { OTHER_SAMPLES, SAMPLES } from "./samples.js";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 800);
const ALL = [...SAMPLES, ...OTHER_SAMPLES];
const tokensOf = (text: string) => text.match(/"\w*"|\w+|->|\s+|./gsu) ?? [];
const TOKENS = [
  ...new Set(ALL.flatMap(([, , text]) => tokensOf(text))),
  ...[
    "-1",
    "2147483648",
    "1e400",
    "9".repeat(400),
    "[]",
    "{}",
    '""',
    "''",
    "\\u",
    "&#0;",
    "&#xd800;",
    "😀",
    "\xa0",
    "\x01",
    "__proto__",
  ],
];

function mutate(random: Random, text: string): string | Uint8Array {
  const tokens = tokensOf(text);
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const [at, other] = [random.below(tokens.length), random.below(tokens.length)];
    const kind = random.below(10);
    if (kind < 3) tokens[at] = random.pick(kind === 0 ? TOKENS : tokens);
    else if (kind < 5) tokens.splice(at, 0, random.pick(TOKENS));
    else if (kind < 7) tokens.splice(at, 1 + random.below(4));
    else if (kind < 9) tokens.splice(at, 0, ...tokens.slice(other, other + random.below(12)));
    else tokens.length = at;
  }
  if (random.chance(0.9)) return tokens.join("");
  const bytes = Buffer.from(tokens.join(""));
  bytes[random.below(bytes.length)] = random.below(256);
  return bytes;
}

/** A fault of the file is never the caller's, so INVALID_ARGUMENT counts as a failure. */
function outcomeOf(input: string | Uint8Array, options: ReadOptions): "read" | "refused" {
  try {
    const automaton = read(input, options);
    if (automaton instanceof Dfa || automaton instanceof Nfa) return "read";
  } catch (error) {
    if (error instanceof PtdfaError && error.code !== "INVALID_ARGUMENT") return "refused";
    throw new Error(`${error} for ${JSON.stringify(String(input).slice(0, 1000))}`, { cause: error });
  }
  return expect.fail("the result is no automaton");
}

test.each(ALL)("mutations of %s give an automaton or our error", (_, format, text) => {
  const random = new Random(text.length);
  const outcomes = new Set<string>();
  for (let round = 0; round < ROUNDS; round++) {
    outcomes.add(outcomeOf(mutate(random, text), round % 2 ? { format } : {}));
  }
  expect(outcomes).toEqual(new Set(["read", "refused"]));
});

test.each(SAMPLES.filter(([, format]) => ["dot", "json", "jflap"].includes(format)))(
  "every truncation of %s is refused",
  (_, format, text) => {
    for (let end = 0; end < text.trimEnd().length; end++)
      expect(outcomeOf(text.slice(0, end), { format })).toBe("refused");
  },
);
