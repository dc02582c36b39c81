import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { at, contentOf, lines, output, ptdfa, refusal, save, shell } from "./run.js";

const facts = (input: string) => JSON.parse(output("info --json", input));
const words = (input: string, flags = "") => lines(output(`words ${flags}`.trim(), input));

describe("minimize", () => {
  test("writes the result in the input's format, and one line of summary apart from it", () => {
    const { status, stdout, stderr } = ptdfa("minimize redundant.dot");
    expect([status, stderr]).toEqual([0, "10 states, 13 transitions → 5 states, 7 transitions\n"]);
    expect(facts(stdout)).toMatchObject({ format: "dot", states: 5, transitions: 7, accepting: 2, minimal: true });
    expect(ptdfa("minimize - -q", contentOf("redundant.dot"))).toEqual({ status, stdout, stderr: "" });
    expect(output("minimize redundant.dot --algorithm valmari-lehtinen")).toBe(stdout);
  });

  test("the format is --to, else the extension of -o, else the input's, else JSON", () => {
    const formatOf = (args: string, file: string) => {
      output(`minimize ${args} -o ${file}`);
      return facts(contentOf(file)).format;
    };
    expect(formatOf("redundant.dot --to json", "a.att")).toBe("json");
    expect(formatOf("redundant.dot", "b.ATT")).toBe("att");
    expect(formatOf("redundant.dot", "c.out")).toBe("dot");
    expect(formatOf("--from words words.txt", "d.out")).toBe("json");
  });

  test("--complete adds a sink, and --bytes reads UTF-8", () => {
    expect(facts(output("minimize redundant.dot --complete"))).toMatchObject({ states: 6, transitions: 18 });
    expect(facts(output("minimize -e € --bytes"))).toMatchObject({ alphabet: "byte", states: 4 });
  });

  test("tags are kept or refused, unless --drop-tags drops them before minimizing", () => {
    save("two.rules", 'a "a"\nb "b"\n');
    expect(facts(output("minimize --lexer two.rules"))).toMatchObject({ states: 3, tags: 2 });
    expect(refusal("minimize --lexer two.rules --to att")).toContain("--drop-tags");
    expect(output("minimize --lexer two.rules --to att --drop-tags")).toBe("0\t1\ta\n0\t1\tb\n1\n");
    expect(ptdfa("minimize --lexer two.rules --to regex -q").stderr).toContain("warning: a pattern has no tags");
  });
});

test("trim drops states, merges none, and keeps names", () => {
  const { stdout, stderr } = ptdfa("trim redundant.dot --explain --drop-tags");
  expect(lines(stderr).slice(0, 2)).toEqual(["dropped as unreachable: plus", "dropped as dead: error"]);
  expect(facts(stdout).states).toBe(8);
  expect(stdout).toContain("sfrac");
});

test.each(["json", "dot", "att", "mata", "csv", "table"])("convert --to %s changes nothing else", (format) => {
  const [dfa, nfa] = ["redundant.dot", "ends-in-ab.att"].map((file) => output(`convert ${file} --to ${format}`));
  expect(facts(dfa)).toMatchObject({ format, states: 10, transitions: 13 });
  expect(facts(nfa)).toMatchObject({ states: 3, transitions: 4, deterministic: false });
});

describe("a nondeterministic file", () => {
  test("is determinized, with a note that names the conflict and its line", () => {
    const { stdout, stderr } = ptdfa("minimize ends-in-ab.att");
    expect(lines(stderr)).toEqual([
      expect.stringMatching(/^note: ends-in-ab.att, line 3: .*"a".*determinized$/),
      "3 states, 4 transitions → 3 states, 6 transitions",
    ]);
    expect(words(stdout, "--limit 3")).toEqual(["ab", "aab", "bab"]);
  });

  test("is refused under --strict", () => {
    expect(refusal("minimize ends-in-ab.att --strict")).toMatch(/line 3: the automaton is nondeterministic/);
  });

  test("needs no note where determinizing is asked for", () => {
    expect(ptdfa("determinize ends-in-ab.att").stderr).toBe("3 states, 4 transitions → 3 states, 6 transitions\n");
  });
});

describe("reading", () => {
  test("--start settles a missing start, and --literal turns a guess off", () => {
    const dot = 'digraph { q [shape=doublecircle] p -> q [label="a,b"] q -> p [label=c] }';
    expect(refusal("minimize", dot)).toContain("--start");
    expect(words(dot, "--start p --limit 2")).toEqual(["a", "b"]);
    expect(words(dot, "--start p --limit 1 --literal lists")).toEqual(["a,b"]);
    expect(output("info --start p", dot)).toMatch(/^convention .*\(lists\)$/m);
  });

  test("--zero settles label 0, and --epsilon names another", () => {
    const att = "0 1 0\n1 2 7\n2\n";
    expect(refusal("words", att)).toContain("--zero epsilon or symbol");
    expect([words(att, "--zero epsilon"), words(att, "--zero symbol")]).toEqual([["7"], ["07"]]);
    expect(words("0 1 e\n1 2 a\n2\n", "--epsilon e")).toEqual(["a"]);
  });

  test("--choices reads JFLAP's a,b as two symbols", () => {
    const states = '<state id="0"><initial/></state><state id="1"><final/></state>';
    const transition = "<transition><from>0</from><to>1</to><read>a,b</read></transition>";
    const jflap = `<structure><type>fa</type><automaton>${states}${transition}</automaton></structure>`;
    expect(ptdfa("words", jflap)).toMatchObject({ stdout: "a,b\n", stderr: expect.stringContaining("--choices") });
    expect(ptdfa("words --choices", jflap)).toMatchObject({ stdout: "a\nb\n", stderr: "" });
  });

  test("roles that are inferred from the values get a note", () => {
    const json = '{ "start": "p", "accept": ["q"], "xyzzy": [["p", "a", "q"], ["q", "b", "p"]] }';
    const { stdout, stderr } = ptdfa("words --max-length 3", json);
    expect([stdout, stderr]).toEqual([
      "a\naba\n",
      expect.stringMatching(/^note: standard input: read as: start p; accepting q;/),
    ]);
  });

  test("--encoding names a code page", () => {
    expect(output("words --from words --encoding koi8-r", Uint8Array.of(0xc4, 0xc1))).toBe("да\n");
  });

  test("a symbol table is written and read back", () => {
    output("minimize redundant.dot -o numbers.att --numbered --symbols-out numbers.syms");
    expect(contentOf("numbers.att")).toMatch(/^[\d\s]+$/);
    expect(output("words numbers.att --symbols numbers.syms --limit 1")).toBe("digit\n");
  });
});

describe("patterns", () => {
  test("--flags and --search change the language", () => {
    expect(ptdfa("accepts -e ab xABx --search").status).toBe(1);
    expect(ptdfa("accepts -e ab xABx --flags i").status).toBe(1);
    expect(ptdfa("accepts -e ab xABx --flags i --search").status).toBe(0);
  });

  test.each(["json", "dot"])("%s is readable, and reads back", (format) => {
    const pattern = '-e [a-z]"[^"]*"\\p{Lu} --flags u';
    const text = output(`minimize ${pattern} --to ${format}`);
    expect(output(`minimize -e [a-z]+ --to ${format}`)).toContain("[a-z]");
    expect(ptdfa(`compare - ${pattern}`, text).status).toBe(0);
  });

  test("what seldom means what it seems gets a note", () => {
    expect(ptdfa("info -e /a/i").stderr).toContain("the slashes are part of the pattern");
    expect(ptdfa("info -e a\\p{L}").stderr).toMatch(/^warning: column 2: \\p\{L\} is read as .*flag u/);
    expect(ptdfa("info -e \\\\p{2}").stderr + ptdfa("info -e \\u{61} --flags v").stderr).toBe("");
  });

  test("--syntax textbook makes + a union, for all patterns or for each", () => {
    expect(output("words -e (0+1)1+ε --syntax textbook")).toBe("\n01\n11\n");
    expect(ptdfa("compare -e (0+1)*1 --syntax textbook -e [01]*1 --syntax javascript").status).toBe(0);
  });

  test("other engines' notation gets a warning that points at it, even under --quiet", () => {
    const { status, stderr } = ptdfa("minimize -e x[[:alpha:]] -q");
    expect(status).toBe(0);
    expect(stderr).toMatch(/^warning: column \d+: .*\[:alpha:\].*\n {2}x\[\[:alpha:\]\]\n +\^+\n$/);
  });

  test("an error points at its place", () => {
    expect(refusal("minimize -e (a)\\1")).toMatch(/backreference.*\n {2}\(a\)\\1\n {5}\^\^/);
  });

  test("the work limit names its flag, which raises it", () => {
    expect(refusal("info -e [ab]*a[ab]{8} --work-limit 1_000")).toMatch(/1000 steps[\s\S]*--work-limit/);
    expect(output("info -e [ab]*a[ab]{8} --work-limit none")).toMatch(/^states +512$/m);
  });
});

describe("code", () => {
  const load = (name: string) => import(pathToFileURL(at(name)).href);

  test("--to regex is what -e takes, or a literal if it needs flags", () => {
    const line = 'ptdfa compare --from words words.txt -e "$(ptdfa convert --from words words.txt --to regex)"';
    expect(shell(line).status).toBe(0);
    expect(output("minimize -e [😀-😂] --flags u --to regex")).toMatch(/^\/\[.*\]\/u\n$/);
  });

  test("--anchored makes a pattern that RegExp#test can use", () => {
    const pattern = new RegExp(output("minimize -e ab|c --to regex --anchored").trimEnd());
    expect(["ab", "c", "abc", "xc"].map((word) => pattern.test(word))).toEqual([true, true, false, false]);
  });

  test("a lexer's module keeps its modes and skipped rules, and anything else warns that it cannot", async () => {
    save("skip.rules", 'a "a"\nspace " " skip\n');
    expect(ptdfa("minimize --lexer skip.rules -o skip.mjs -q")).toMatchObject({ status: 0, stderr: "" });
    const { tokenize } = await load("skip.mjs");
    expect(tokenize("a a").map(({ type }) => type)).toEqual(["a", "a"]);
    for (const args of ["minimize --lexer skip.rules", "star --lexer skip.rules --to js"]) {
      expect(ptdfa(`${args} -q`).stderr).toContain("warning: skip.rules: an automaton has no skipped rules");
    }
  });

  test("a word list becomes a matcher", async () => {
    output("minimize --from words words.txt -o matcher.mjs");
    const { accepts } = await load("matcher.mjs");
    expect(["walking", "wall", "walling", ""].map((word) => accepts(word))).toEqual([true, true, false, false]);
  });

  test("rules become a lexer", async () => {
    output("minimize --lexer tokens.rules -o lexer.mjs");
    const { tokenize } = await load("lexer.mjs");
    expect(tokenize("let lets=1.5").map(({ type }) => type)).toEqual(["let", "space", "name", "operator", "number"]);
    expect(output("minimize --lexer tokens.rules --to ts")).toContain(": string");
  });
});

test.each([
  ["union -e a|b -e b|c", ["a", "b", "c"]],
  ["union -e a -e b -e c -e d", ["a", "b", "c", "d"]],
  ["union -e c ends-in-ab.att -e d", ["c", "d", "ab"]],
  ["intersection --from words words.txt -e t.* -e .*s", ["talks"]],
  ["concatenate -e a -e b|c -e d", ["abd", "acd"]],
  ["concatenate -e a --syntax textbook -e b+c -e d+ε", ["ab", "ac", "abd", "acd"]],
  ["intersection --from words words.txt -e .*ed", ["talked", "walked"]],
  ["difference -e .*ll --from words words.txt", ["ll"]],
  ["difference -e a|b -e b|c", ["a"]],
  ["concatenate -e a|b -e c", ["ac", "bc"]],
  ["complement ends-in-ab.att", ["", "a", "b", "aa", "ba", "bb"]],
  ["star -e ab", ["", "ab", "abab"]],
  ["reverse -e ab|cde", ["ba", "edc"]],
])("ptdfa %s", (args, expected) => {
  expect(words(output(args), `--limit ${expected.length}`)).toEqual(expected);
});
