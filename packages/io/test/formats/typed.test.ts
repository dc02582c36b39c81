import { equivalent, Nfa, PtdfaError } from "@ptdfa/core";
import { Random } from "@ptdfa/testing";
import { describe, expect, test } from "vitest";
import { readWithReport } from "../../src/index.js";
import { movesOf, refusalOf, warningsOf, wordsOf } from "../support.js";

/** A | between spaces is a line break. */
const typed = (text: string) => `${text.replaceAll(" | ", "\n")}\n`;

/** Each is plain text for the words a, ab, abb and so on, and gets no warning. */
function checkSpellings(texts: string[]) {
  test.each(texts)("%s", (text) => {
    expect(readWithReport(typed(text))).toMatchObject({ format: "text", warnings: [] });
    expect(wordsOf(typed(text), {}, 3)).toEqual(["a", "a b", "a b b"]);
  });
}

describe("transitions", () => {
  const forms = [
    "p a q | q b q",
    "p,a,q | q,b,q",
    "p;a;q | q;b;q",
    "p|a|q | q|b|q",
    "p\ta\tq | q\tb\tq",
    "p q a | q q b",
    "p, a -> q | q, b -> q",
    "p a => q; | q b => q;",
    "p,a:q | q,b:q",
    "p:a>q | q:b>q",
    "p a = q | q b = q",
    "(p, a) → q | (q, b) → q",
    "δ(p, a) = q | δ(q, b) = {q} | δ(q, a) = ∅",
    "delta(p,a)=q, delta(q,b)=q",
    "p(a) => (q) | q(b) => (q)",
    "p -a-> q | q --b--> q",
    "p-a->q | q - b -> q",
    "p -> a -> q | q -> b -> q",
    "p -> q : a | q -> q : b",
    "p -> q [a] | q -> q [label=b]",
    "p -> q on a | from q to q with b",
    "p on a to q | q on b goes to q",
    "p,a,q; q,b,q",
    "(p,a,q), (q,b,q)",
    "{(p,a)->q, (q,b)->q}",
    "[p, a, q] | [q, b, q]",
    "('p', 'a'): 'q', | ('q', 'b'): 'q'",
    "p: a -> q, b -> - | q: b -> q",
    "p: | a -> q | q: | b -> q",
    "p: | a:q | q: | b:q",
    "from, symbol, to | p, a, q | q, b, q",
    "p a q # the first | // a comment | q b q // the second",
    "a b | p q - | q - q",
    "δ|a|b | ---+--- | p|q|- | q|{}|q",
  ];
  checkSpellings(forms.map((form) => `states: p, q | alphabet: a, b | start: p | accept: q | transitions: | ${form}`));
  checkSpellings(forms.slice(0, 27).map((form) => `start: p | accept: q | ${form}`));

  test.each([
    ["p a q r", ["p a q", "p a r"]],
    ["p,a -> q,r", ["p a q", "p a r"]],
    ["p, a, {q, r}", ["p a q", "p a r"]],
    ["p a,b q", ["p a q", "p b q"]],
    ["p a b q", ["p a q", "p b q"]],
    ["p -> q : a, b", ["p a q", "p b q"]],
    ["p ε q | p,,r", ["p (epsilon) q", "p (epsilon) r"]],
    ["p ~ q", ["p (epsilon) q"]],
    ["p,(,q | p,,,q | p,#,q | p = q | p > r", ["p # q", "p ( q", "p , q", "p = q", "p > r"]],
  ])("%s", (form, moves) => {
    expect(movesOf(typed(`Q = {p, q, r} | Σ = {a, b} | q0 = p | F = {q} | δ: | ${form}`))).toEqual(moves);
  });
});

describe("headings", () => {
  checkSpellings([
    ":start: | p | :accept: | q | /* no | p b q | */ | 1. p a q -- the first | 2. q b q",
    "start=p;accept=q # 1 | p:a->r | r:->q | q:b->q",
    "states,p,q | alphabet,a,b | start,p | accept,q | p,a,q | q,b,q",
    "start p | accept q | edge p q a | edge q q b",
    "start: p | accept: *q | transitions: | r a q | q b q | epsilon moves: | p -> r",
    "Start: p | Accept: q | Zustand,a,b | p,q,- | q,-,q",
    "→p, a → *q | *q, b → *q",
    "START=p | ACCEPT=q | TRANSITIONS= | p,a->q | q,b->q",
    "[States] | p | q | [End] | [Start] | p | [End] | [Accept] | q | [End] | [Rules] | p,a,q | q,b,q | [End]",
    "Sigma: | a | b | End | States: | p, S | q, F | End | Transitions: | p, a, q | q, b, q | End",
    "State | p,q | Input symbol | a,b | State transition function | p,a,q | q,b,q | Initial state | p | Final state | q",
    "States p q | Initial p | Final States q | Transitions | p a q | q b q",
    "% Q | p | q | % F | q | % Q0 | p | % Delta | p a q | q b q",
    "#states | p q | #start | p | #final | q | #transitions | p a q | q b q",
    "start p | final q | p a q | q b q",
    "start: | p | accept: | q | p a q | q b q",
    "p a q | q b q | start: p | accept: q",
    "Exercise 3: a DFA for a and then any b | name: mine | start: p | accept: q | p a q | q b q",
    "My first automaton | 1. Start state (q0): p | 2. Final state(s): {q}. | p a q | q b q",
    "dfa { | states: p, q; | initial: p; | final: q; | transitions: p a -> q; q b -> q; | }",
    "M = (Q, Σ, δ, q₀, F) | Q = { | p, | q | } | q₀ = p | F = {q} | δ(p,a) = q | δ(q,b) = q",
    "K = p q | E = a b | Z = {q} | S = p | P = | p,a -> q | q,b -> q",
    "Алфавит: a, b | Начальное: p | Конечные: {q} | Переходы: | p,a,q | q,b,q",
    "alfabeto=a,b | estados=p,q | inicial=p | finais=q | transicoes | p,q,a | q,q,b",
    "states: 2 | alphabet: ab | start: 0 | accept: 1 | 0 a 1 | 1 b 1",
    "states: ->p, q* | transitions: | p a q | q b q",
    "Estados | >{A} | *{A, B} | Transiciones | {A} a -> {A, B} | {A, B} b -> {A, B}",
    "states: start, end | start: start | end: end | transitions: | start a end | end b end",
    "states: | start | end | initial: | start | final: | end | transitions: | start: a -> end | end: b -> end",
    "states: front hall, back room | start: front hall | accept: back room | front hall, a, back room | back room, b, back room",
    "start: p | accept: q | epsilon: e | p e r | r a q | q b q",
    "states: p q | alphabet: a b | start: p | accept: q | transitions: | p q - | q - q",
  ]);
});

describe("no headings", () => {
  checkSpellings([
    "p,q | a,b | p | q | p,a,q | q,b,q",
    "{a,b} | {p,q} | p | {q} | (p,a)->q | (q,b)->q | // a comment",
    "p q r | ab | q r | p | p a q | q b r | r b r",
    "0 1 2 | a b | 0 | 1 2 | 0 a 1 | 1 b 2 | 2 b 2",
    "p q | a b | p a q | q b q | p | q",
    "a,b | 0 | 1 | 0,1,a | 1,1,b",
    "p q | a b | p | q | p q - | q - q",
    "p | q | p a q | q b q",
    "M=({a,b},{p,q},Prog,p,{q}) | Prog | (p,a)=q | (q,b)=q",
  ]);

  test("numbers are told apart by the lists", () => {
    expect(wordsOf(typed("0 1 2 | 0 1 | 0 | 2 | 0 1 1 | 1 0 2"))).toEqual(["1 0"]);
  });

  test("a table under a title is left to its own reader", () => {
    expect(readWithReport(typed("DFA | Zustand,a,b | >p,q,p | *q,q,p")).format).toBe("csv");
  });

  test("BA, whose symbols come first, is left to its own reader", () => {
    expect(readWithReport(typed("p | a,p->q | b,q->q | q")).format).toBe("ba");
  });

  test("what was inferred is reported, and can be turned off", () => {
    const text = typed("a b | p q | p | q | p a q | q b q");
    expect(readWithReport(text).conventions).toContainEqual({
      name: "roles",
      description:
        "line 2 gives the states; line 1 gives the alphabet; line 3 gives the start; line 4 gives the accepting states",
    });
    expect(refusalOf(text, { literal: ["roles"] })).toMatch(/^UNKNOWN_FORMAT/);
  });
});

test.each([
  ["start: p | accept: q | p a q | q b", /^SYNTAX line 4/],
  ["accept: q | transitions: | p a q", /^NO_START.*Only "p" has no way in/s],
  ["δ(p, a) = q | δ(q, b) = q", /^NO_START/],
  ["states: p q | start: r | accept: q | p a q", /^UNKNOWN_STATE.*"r"/],
  ["start: p | accept: q | p a q | start: r | accept: r | r a r", /^UNSUPPORTED.*several automata/],
  ["states: p q | X: p | Y: q | transitions: | p a q", /^AMBIGUOUS.*two ways/],
  ["start: p | accept: q | p, a, Z -> q, AZ", /^UNSUPPORTED line 3.*pushdown/],
  ["start: p | accept: q | p a Z q AZ | q b A q ε", /^UNSUPPORTED line 3.*pushdown/],
  ["start: p | stack alphabet: Z | transitions: | p a q", /^UNSUPPORTED line 2.*pushdown/],
  ["start: p | accept: q | δ(p, a) = (q, x, R)", /^UNSUPPORTED line 3.*Turing/],
  ["// A Turing machine | init: p | accept: q | p,1 | q,1,>", /^UNSUPPORTED.*Turing/],
  ["start: p | accept: q | p, a -> q & p", /^UNSUPPORTED line 3.*alternating/],
  ["start: p | accept: q | p a q 0.5 | q a p 0.5", /^UNSUPPORTED line 3.*probabilistic/],
  ["start: p | transitions: | p a/x q | q b/y p", /^UNSUPPORTED.*Mealy/],
  ["start: p | transitions: | p, a -> p, x", /^UNSUPPORTED.*transducer/],
  ["3 | a b | 0 | 2 | 0 a 1 | 1 b 2", /^UNKNOWN_FORMAT/],
  ["3 | 3 | 1 0 2 | 2 1 3", /^UNKNOWN_FORMAT/],
  ["1 2 3 | ab | 1 | 1 b 2 | 2 a 3 | 3 a 1", /^UNKNOWN_FORMAT/],
])("%s is refused", (text, message) => expect(refusalOf(typed(text))).toMatch(message));

test.each([
  ["states: p q | start: p | accept: q | p a Q", /"Q" is not among the states/],
  ["alphabet: a | start: p | accept: q | p a q | p b q | p c q", /"b" is not in the alphabet/],
  ["start: p | accept: q | favourite: p | p a q", /"favourite" is not understood/],
  ["start: p | accept: q | transitions: | p b q | a:q", /"a" is not understood/],
  ["start: p | accept: q | p a q | aaab", /"aaab" is ignored/],
  ["start: 0 | accept: 1 | 0 1 0 | 0 0 1 | 1 1 0 | 1 1 1", /"from, to, symbol", and are read as the second/],
  ["start: p | accept: q | p $ q", /"\$" is read as a symbol/],
])("%s gets a warning", (text, message) => expect(warningsOf(typed(text))).toMatch(message));

test("a random automaton, typed in a random way, is read right or with a message", () => {
  const random = new Random(1);
  const outcomes = { right: 0, told: 0 };
  const rounds = Number(process.env.FUZZ_ROUNDS ?? 500);
  for (let round = 0; round < rounds; round++) {
    const names = random.pick(["q0 q1 q2 q3", "A B C D", "0 1 2 3", "1 2 3 4", "S F Q E", "start end final go"]);
    const states = names.split(" ").slice(0, 2 + random.below(3));
    const symbols = random.pick(["a b", "0 1", "0 1 2", "x", "+ - .", "on off"]).split(" ");
    const [initial, accepting] = [random.pick(states), states.filter((_, i) => i === 1 || random.chance(0.3))];
    const transitions = states.flatMap((tail) =>
      symbols.map((symbol): [string, string, string] => [tail, symbol, random.pick(states)]),
    );
    const separator = random.pick([" ", ",", ", "]);
    const list = (items: string[]) => (round % 3 ? items.join(separator) : `{${items.join(separator)}}`);
    const form = random.pick(["P A Q", "P,A,Q", "P, A -> Q", "δ(P, A) = Q", "P: A -> Q", "P -> Q : A", "(P,A,Q)"]);
    const moves = transitions.map((move) => form.replace(/[PAQ]/g, (part) => move["PAQ".indexOf(part)]));
    const headings = random.pick([
      ["states: ", "alphabet: ", "initial: ", "accept: ", "transitions:\n"],
      ["Q = ", "Σ = ", "q0 = ", "F = ", ""],
      ["[states]\n", "[sigma]\n", "[start]\n", "[final]\n", "[delta]\n"],
      ["States\n", "Alphabet\n", "Start state\n", "Final states\n", "Transitions\n"],
      ["", "", "", "", ""],
    ]);
    const parts = [list(states), list(symbols), initial, list(accepting), moves.join("\n")];
    const order = random.pick(["01234", "10234", "01423", "0234", "1234"]);
    const text = Array.from(order, (part) => `${headings[Number(part)]}${parts[Number(part)]}\n`).join("");
    try {
      const { automaton, warnings } = readWithReport(text);
      const isRight = equivalent(automaton, Nfa.from({ initial, accepting, transitions }));
      expect(isRight || warnings.length > 0, text).toBe(true);
      outcomes[isRight ? "right" : "told"]++;
    } catch (error) {
      if (!(error instanceof PtdfaError)) throw error;
      outcomes.told++;
    }
  }
  expect(outcomes.right).toBeGreaterThan(0.9 * rounds);
});

describe("prose and long arrows", () => {
  const file = (lines: string) => typed(`start: q0 | accept: q1 | ${lines}`);

  test.each([
    "q0 -> q1 on a or b",
    "from q0 to q1 on a, b",
    "from q0 on a or b go to q1",
    "q0, a or b -> q1",
    "q0 goes to q1 on input a | q0 -> q1 with symbol b",
    "q0 ---a---> q1 | q0 ==b==> q1",
    "q0 —a→ q1 | q0 ──b──> q1",
    "q0 -a-> q1, q0 -b-> q1",
    "q0 a q1. | q0 b q1.",
  ])("%s", (lines) => expect([movesOf(file(lines)), warningsOf(file(lines))]).toEqual([["q0 a q1", "q0 b q1"], ""]));

  test("where the forms are mixed, each line's arrow tells its order", () => {
    expect(movesOf(typed("start: 0 | accept: 1 | 0 -> 1 on 0 | 1, 0 -> 1"))).toEqual(["0 0 1", "1 0 1"]);
  });

  test("a chain goes on from its last target", () => {
    expect(movesOf(file("q0 -a-> q1 -b-> q0"))).toEqual(["q0 a q1", "q1 b q0"]);
  });

  test("in a list, on is a symbol", () => {
    expect(movesOf(file("alphabet: on, off | q0, on, off -> q1"))).toEqual(["q0 off q1", "q0 on q1"]);
  });

  test.each([
    "q0 -> q1 if a",
    "q0 -> q1 : not a",
    "q0 -> q1 : a and b",
    "q0 -> q1 / a",
    "q0 a q1 | q1 ----> q0",
    'q0 a "q1',
  ])("%s is refused", (lines) => expect(refusalOf(file(lines))).toMatch(/^SYNTAX/));

  test("states without any transition get a warning", () => {
    expect(warningsOf(typed("start: q0 | accept: q1"))).toMatch(/no transitions/);
  });
});

describe("a symbol in an arrow's shaft, after a state with punctuation", () => {
  checkSpellings([
    "start: q-0 | accept: q-1 | q-0 -a-> q-1 | q-1 --b--> q-1",
    "start: {0} | accept: {0,1} | {0} -a-> {0,1} | {0, 1}-b-> {0,1}",
    "start: [0] | accept: [0,1] | [0] -a-> [0,1] | [0, 1] -b-> [0,1]",
    'start: "p 0" | accept: "p 1" | "p 0" -a-> "p 1" | "p 1" -b-> "p 1"',
    "start: q-0 | accept: q-1 | q-0 –a–> q-1 | q-1 ─b→ q-1",
  ]);

  test("the shaft may hold a list", () => {
    expect(movesOf(typed("start: q-0 | accept: q-1 | q-0 -a, b-> q-1"))).toEqual(["q-0 a q-1", "q-0 b q-1"]);
  });
});
