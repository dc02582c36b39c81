import { equivalent, Nfa, PtdfaError } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { expect, test } from "vitest";
import { type ReadOptions, readWithReport } from "../src/index.js";

type Triple = [from: string, symbol: string, to: string];
type Automaton = { states: string[]; symbols: string[]; start: string; accepting: string[]; triples: Triple[] };

/** Names that look like marks, keywords, sets or each other. Each group has no character that the layouts punctuate with. */
const STATE_NAMES = [
  ["q0", "q1", "q2", "q3"],
  ["0", "1", "2", "3"],
  ["id", "@id", "s", "*s"],
  ["/", "/*", "/**", "x*"],
  ["start", "end", "final", "state"],
  ["S", "F", "I", "E"],
  ["p", "p*", "-", "-p"],
  ["lambda", "on", "Q", "to"],
];
const SYMBOLS = [["a", "b"], ["0", "1"], ["x"], ["+", "*", "/"], ["on", "off"], ["$", "e"], ["start", "stop"]];

/** A DFA in which the names come first or last, so that a sample of a large one meets either them or none of them. */
function randomAutomaton(random: Random, size: number): Automaton {
  const names = random.pick(STATE_NAMES);
  const others = Array.from({ length: size - names.length }, (_, i) => `${names[0] === "0" ? "" : "q"}${i + 4}`);
  const states = random.chance(0.5) ? [...names, ...others] : [...others, ...names];
  const symbols = random.pick(SYMBOLS);
  const triples = states.flatMap((from, i) =>
    symbols.flatMap((symbol, k): Triple[] => {
      if (k === 0) return [[from, symbol, states[(i + 1) % size]]];
      return random.chance(0.8) ? [[from, symbol, random.pick(states)]] : [];
    }),
  );
  const accepting = states.filter((_, i) => i === size - 2 || (i >= size - 4 && random.chance(0.3)));
  return { states, symbols, start: states[0], accepting, triples };
}

const json = JSON.stringify;
const lines = (...parts: (string | string[])[]) => `${parts.flat().join("\n")}\n`;
const rows = ({ triples }: Automaton, form: string) =>
  triples.map((triple) => form.replace(/[PAQ]/g, (field) => triple["PAQ".indexOf(field)]));
const ends = ({ start, accepting }: Automaton) => ({ start, accept: accepting });
const heads = (a: Automaton) => [`start: ${a.start}`, `accept: ${a.accepting.join(", ")}`];

function byState<Value>(
  a: Automaton,
  value: (targets: Record<string, string>, state: string) => Value,
): [string, Value][] {
  const targets = new Map(a.states.map((state) => [state, {} as Record<string, string>]));
  for (const [from, symbol, to] of a.triples) Object.assign(targets.get(from) as object, { [symbol]: to });
  return a.states.map((state) => [state, value(targets.get(state) ?? {}, state)]);
}

const mapOf = (a: Automaton) => Object.fromEntries(byState(a, (targets) => targets));

const LAYOUTS: Record<string, (a: Automaton) => string | [string, ReadOptions]> = {
  "JSON triples": (a) => json({ ...ends(a), transitions: a.triples }),
  "JSON triples with the symbol last": (a) =>
    json({ ...ends(a), alphabet: a.symbols, delta: a.triples.map(([p, x, q]) => [p, q, x]) }),
  "JSON strings": (a) => json({ ...ends(a), transitions: rows(a, "P, A -> Q") }),
  "JSON objects": (a) => json({ ...ends(a), edges: a.triples.map(([from, on, to]) => ({ from, on, to })) }),
  "JSON maps": (a) => json({ ...ends(a), states: a.states, transitions: mapOf(a) }),
  "JSON pair keys": (a) =>
    json({ ...ends(a), transitions: Object.fromEntries(a.triples.map(([p, x, q]) => [`${p},${x}`, q])) }),
  "JSON pairs": (a) => json({ ...ends(a), transitions: Object.fromEntries(byState(a, Object.entries)) }),
  "JSON roles": (a) =>
    json({
      start: a.start,
      states: byState(a, (on, id) => ({ id, on, role: a.accepting.includes(id) ? "final" : undefined })).map(
        ([, state]) => state,
      ),
    }),
  "JSON flags": (a) =>
    json({
      states: a.states.map((name) => ({
        name,
        isEntry: name === a.start || undefined,
        isGoal: a.accepting.includes(name) || undefined,
      })),
      transitions: a.triples,
    }),
  "YAML maps": (a) =>
    lines(
      "---",
      `start: ${json(a.start)}`,
      `accept: ${json(a.accepting)}`,
      "transitions:",
      byState(a, json).map(([p, map]) => `  ${json(p)}: ${map}`),
    ),
  "text with long lists": (a) =>
    lines(`states: ${a.states.join(", ")}`, `alphabet: ${a.symbols.join(", ")}`, heads(a), rows(a, "P, A -> Q")),
  "text with a state on each line": (a) => lines("states:", a.states, heads(a), "transitions:", rows(a, "δ(P, A) = Q")),
  "text with its lists last": (a) => lines(rows(a, "P -> Q : A"), heads(a)),
  "text with no headings": (a) =>
    lines(a.states.join(" "), a.symbols.join(" "), a.start, a.accepting.join(" "), rows(a, "P A Q")),
  "triples under counts": (a) => [
    lines(`${a.states.length} ${a.symbols.length} ${a.triples.length}`, rows(a, "P A Q")),
    ends(a),
  ],
  "a table": (a) =>
    lines(
      `state,start,accepting,${a.symbols.map((symbol) => `'${symbol}'`)}`,
      byState(a, (targets, state) => {
        const cells = a.symbols.map((symbol) => (symbol in targets ? `'${targets[symbol]}'` : "-"));
        return `'${state}',${state === a.start},${a.accepting.includes(state)},${cells}`;
      }).map(([, row]) => row),
    ),
  "an edge list": (a) =>
    lines(
      "from,symbol,to",
      rows(a, "P,A,Q"),
      `start,${a.start}`,
      a.accepting.map((state) => `accept,${state}`),
    ),
  BA: (a) => lines(a.start, rows(a, "A,P->Q"), a.accepting),
  DOT: (a) =>
    lines(
      "digraph {",
      "_ [shape=point]",
      `_ -> "${a.start}"`,
      a.accepting.map((state) => `"${state}" [shape=doublecircle]`),
      rows(a, '"P" -> "Q" [label="A"]'),
      "}",
    ),
};

function outcomeOf(a: Automaton, written: string | [string, ReadOptions]): "right" | "told" | "misread" {
  const [text, options] = typeof written === "string" ? [written] : written;
  try {
    const { automaton, warnings } = readWithReport(text, options);
    if (equivalent(automaton, Nfa.from({ initial: a.start, accepting: a.accepting, transitions: a.triples })))
      return "right";
    return warnings.length > 0 ? "told" : "misread";
  } catch (error) {
    if (error instanceof PtdfaError) return "told";
    throw error;
  }
}

test.each(Object.entries(LAYOUTS))(
  "%s: awkward names are read right, or with a warning, or refused",
  (name, layout) => {
    const random = new Random(name.length);
    const [small, large] = [Number(process.env.FUZZ_ROUNDS ?? 40), Number(process.env.LARGE_ROUNDS ?? 1)];
    let rightCount = 0;
    for (let round = 0; round < small + large; round++) {
      const a = randomAutomaton(random, round < small ? 4 + random.below(3) : 1500);
      const outcome = outcomeOf(a, layout(a));
      expect(outcome, json(layout(a)).slice(0, 600)).not.toBe("misread");
      if (outcome === "right") rightCount++;
    }
    expect(rightCount).toBeGreaterThan(small / 4);
  },
);

test.each(Object.entries(LAYOUTS))("%s: plain names are read right past the size of any sample", (name, layout) => {
  const size = name === "text with long lists" ? 12_000 : 2500;
  const states = Array.from({ length: size }, (_, i) => `${name === "BA" ? "" : "q"}${i}`);
  const symbols = name === "BA" ? ["0", "1"] : ["a", "b"];
  // Late states come first, so that no source in a sample is a target in it.
  const triples = states
    .toReversed()
    .flatMap((from, i) => symbols.map((symbol, k): Triple => [from, symbol, states[(3 * i + k) % size]]));
  const a = { states, symbols, start: states[0], accepting: states.slice(-2), triples };
  expect(outcomeOf(a, layout(a))).toBe("right");
});
