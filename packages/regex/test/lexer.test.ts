import { minimize } from "@ptdfa/core";
import { everyString, Random } from "@ptdfa/testing";
import { describe, expect, test, vi } from "vitest";
import { compileLexer, type Lexer, type LexerRule } from "../src/index.js";
import { Failures } from "../src/lexer/scanner/failures.js";
import { Tables } from "../src/lexer/tables.js";
import { errorOf, hostMatcher } from "./host.js";
import { streamed } from "./naive-lexer.js";
import { randomText } from "./random-pattern.js";

const rulesOf = (...patterns: (RegExp | string)[]) => patterns.map((pattern, i) => ({ name: `r${i}`, pattern }));
const pieces = (lexer: Lexer, text: string) => lexer.tokenize(text).map((token) => `${token.type}:${token.text}`);

/** The tokens up to the first error, which is written "!". */
function piecesOrError(lexer: Lexer, text: string): string[] {
  const found = [];
  try {
    for (const token of lexer.tokens(text)) found.push(`${token.type}:${token.text}`);
  } catch (error) {
    expect(error).toMatchObject({ code: "NO_MATCH" });
    found.push("!");
  }
  return found;
}

describe("tokens", () => {
  const lexer = compileLexer([
    { name: "if", literal: "if" },
    { name: "name", pattern: /[a-z]+/i },
    { name: "dots", literal: "..." },
    { name: "dot", literal: "." },
    { name: "space", pattern: "\\s+" },
  ]);

  test("the longest match wins, and the earlier rule on a tie", () => {
    expect(pieces(lexer, "if iffy..IF...")).toEqual("if:if|space: |name:iffy|dot:.|dot:.|name:IF|dots:...".split("|"));
    expect(lexer.tokenize("")).toEqual([]);
  });

  test("have offsets, lines and columns", () => {
    expect(lexer.tokenize("a\r\n\n  bc.").slice(1)).toEqual([
      { type: "space", text: "\r\n\n  ", offset: 1, line: 1, column: 2 },
      { type: "name", text: "bc", offset: 6, line: 3, column: 3 },
      { type: "dot", text: ".", offset: 8, line: 3, column: 5 },
    ]);
  });

  test("an error shows where nothing matches", () => {
    const error = errorOf(() => lexer.tokenize("a\nbc @d\r\ne"));
    expect(error).toMatchObject({ code: "NO_MATCH", place: { line: 2, column: 4 }, excerpt: "  bc @d\n     ^" });
    expect(piecesOrError(lexer, "a @")).toEqual(["name:a", "space: ", "!"]);
  });

  test("come from an iterator that ends as a generator does", () => {
    const [failing, closed] = [lexer.tokens("@a"), lexer.tokens("a b")];
    expect(() => failing.next()).toThrow("no rule matches");
    closed.return?.();
    expect([...failing, ...closed]).toEqual([]);
    const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(iterators, closed)).toBe(true);
  });

  test("the DFA is minimal, and tag k is rule k", () => {
    expect(lexer.dfa.tagNames).toEqual(["if", "name", "dots", "dot", "space"]);
    expect(["if", "i", "...", "..", "."].map((word) => lexer.dfa.tagOf(word))).toEqual([1, 2, 3, 0, 4]);
    expect(lexer.dfa.stateCount).toBe(8);
    expect(minimize(lexer.dfa)).toEqual(lexer.dfa);
  });

  test.each([
    ["a".repeat(4000), rulesOf(/a/, /(?:aaa)*b/)],
    [`a${"😀".repeat(4000)}`, rulesOf(/./u, /😀*b/u)],
  ])("backing up takes a linear number of steps (%#)", (text, rules) => {
    const backing = compileLexer(rules);
    const next = vi.spyOn(Tables.prototype, "next");
    expect(backing.tokenize(text)).toHaveLength([...text].length);
    expect(next.mock.calls.length).toBeGreaterThan(4000);
    expect(next.mock.calls.length).toBeLessThan(40 * 4000);
    next.mockRestore();
  });

  test("long texts are cut as by trying every length", () => {
    const random = new Random(3);
    const sources = ["a", "b", "(?:[ab]{3})*c", "b[ab]*ad", "[cd]"];
    const backing = compileLexer(rulesOf(...sources));
    const matchers = sources.map((source) => hostMatcher(source, "", "whole"));
    for (let round = 0; round < 30; round++) {
      let rest = Array.from({ length: 3 }, () => randomText(random, ["a", "b"], 90) + random.pick("cd")).join("");
      for (const { type, text } of backing.tokenize(rest)) {
        let end = rest.length;
        while (!matchers.some((matches) => matches(rest.slice(0, end)))) end--;
        expect([type, text]).toEqual([`r${matchers.findIndex((matches) => matches(text))}`, rest.slice(0, end)]);
        rest = rest.slice(end);
      }
    }
  });
});

describe("rules with different flags", () => {
  test("the lexer reads code points if one rule does, and each rule keeps its meaning", () => {
    const lexer = compileLexer([
      { name: "smile", literal: "🙂" },
      { name: "word", pattern: "\\p{L}+", flags: "u" },
      { name: "string", pattern: /"[^"]*"/ },
      { name: "two", pattern: /<..>/ },
      { name: "k", pattern: /#k/i },
      { name: "kelvin", pattern: /#k/iu },
    ]);
    expect(lexer.dfa.alphabet).toMatchObject({ unit: "codepoint" });
    expect(pieces(lexer, '𝒜é🙂"😀\ud83d"<😀>#K#\u212a')).toEqual(
      'word:𝒜é smile:🙂 string:"😀\ud83d" two:<😀> k:#K kelvin:#\u212a'.split(" "),
    );
    expect(piecesOrError(lexer, "<😀😀>")).toEqual(["!"]);
  });

  test("a catch-all without u takes a whole character, but loses to a rule that reads all of it", () => {
    expect(pieces(compileLexer(rulesOf(/\p{L}+/u, /./)), "a😀")).toEqual(["r0:a", "r1:😀"]);
    expect(pieces(compileLexer(rulesOf(/./, /\p{L}/u)), "😀𝒜")).toEqual(["r0:😀", "r1:𝒜"]);
  });

  test("otherwise it reads UTF-16 units", () => {
    const lexer = compileLexer([{ name: "smile", literal: "🙂" }, ...rulesOf(/./)]);
    expect(pieces(lexer, "🙂😀")).toEqual(["smile:🙂", "r0:\ud83d", "r0:\ude00"]);
  });
});

describe("assertions", () => {
  test("are honoured where the token settles them", () => {
    const lexer = compileLexer(rulesOf(/\/\*(?:(?!\*\/).)*\*\//s, /\w+(?<!_)/, /[*/_]/));
    expect(pieces(lexer, "/*a*b*/c_*/")).toEqual(["r0:/*a*b*/", "r1:c", "r2:_", "r2:*", "r2:/"]);
  });

  test("see one character on either side of the token", () => {
    const lexer = compileLexer(rulesOf(/^#.*/m, /\bif\b/, /(?<!\.)\d(?=%)/, /z$/, /./s));
    const found = pieces(lexer, "#a\n #if ifs .1% 2% z\n#\nz").filter((piece) => !piece.startsWith("r4"));
    expect(found).toEqual(["r0:#a", "r1:if", "r2:2", "r0:#", "r3:z"]);
    expect(lexer.dfaOmits).toEqual(["context"]);
    expect(["if", "z", "2", "#x"].map((text) => lexer.dfa.tagOf(text))).toEqual([2, 4, 5, 1]);
  });

  test.each([/\bk\b/i, /\bk\b/iu, /\b(k|s)/u, /(?:k|-)\b/, /\bk|s\b/])("%s finds what the host finds", (pattern) => {
    const lexer = compileLexer([...rulesOf(pattern), { name: "other", pattern: /./su, skip: true }]);
    for (const text of everyString("kKs-\u212a\u017f😀", 3)) {
      const expected = Array.from(text.matchAll(new RegExp(pattern, `${pattern.flags}g`)), (match) => match.index);
      expect(
        lexer.tokenize(text).map((token) => token.offset),
        text,
      ).toEqual(expected);
    }
  });

  test.each([
    [/(?<=^a)b/, "before"],
    [/(?<!\.\.)a/, "before"],
    [/(?<=a\s*)b/, "before"],
    [/a(?=b$)/, "after"],
    [/a(?=\s*\()/, "after"],
    [/(?!abc)a/, "after"],
  ])("%s is refused", (pattern, side) => {
    const error = errorOf(() => compileLexer(rulesOf(pattern)));
    expect(error).toMatchObject({ code: "UNSUPPORTED", rule: "r0", mode: "main", index: 0 });
    expect(error.reason).toContain(`in rule "r0", an assertion looks at the text ${side} the token`);
  });
});

describe("rules", () => {
  test("may be skipped, list literals, and share a name", () => {
    const lexer = compileLexer([
      { name: "mark", literal: ["<", "<=", "<<="] },
      { name: "space", pattern: / +/, skip: true },
      { name: "mark", pattern: /and|or/i },
    ]);
    expect(pieces(lexer, " <<  <=Or ")).toEqual(["mark:<", "mark:<", "mark:<=", "mark:Or"]);
    expect([lexer.dfa.tagNames, lexer.dfaOmits]).toEqual([["mark", "space", "mark"], ["skip"]]);
  });

  test("of literals may ignore case, by either unit's rules", () => {
    const lexer = compileLexer([
      { name: "plain", literal: ["é.", "k"], flags: "i" },
      { name: "wide", literal: ["k", "𐐀"], flags: "iu" },
      { name: "short", literal: ["x", "Xy"], flags: "i", shortest: true },
    ]);
    expect(pieces(lexer, "É.K\u212a𐐨X")).toEqual(["plain:É.", "plain:K", "wide:\u212a", "wide:𐐨", "short:X"]);
    expect(piecesOrError(lexer, "xy")).toEqual(["short:x", "!"]);
  });

  test("of keywords take given flags in place of their own, and the first to list a word wins it", () => {
    const lexer = compileLexer([
      { name: "exact", pattern: /if|do/i, flags: "" },
      { name: "any", pattern: /(?:do|if)/, flags: "i" },
      { name: "late", pattern: /DO|or/i },
    ]);
    expect(pieces(lexer, "doDoOR")).toEqual(["exact:do", "any:Do", "late:OR"]);
  });

  test("that are shortest offer their first end, and the longest offer wins", () => {
    const lexer = compileLexer([
      { name: "comment", pattern: /<!--.*?-->/s, shortest: true },
      { name: "one", pattern: /[a<]*/, shortest: true },
      { name: "pair", literal: "aa" },
    ]);
    expect(pieces(lexer, "<!--a--><!--b-->aaa")).toEqual(["comment:<!--a-->", "comment:<!--b-->", "pair:aa", "one:a"]);
    expect(lexer.dfaOmits).toEqual([]);
    expect(lexer.warnings.map(({ code }) => code)).toEqual(["MATCHES_EMPTY"]);
  });
});

describe("an error rule", () => {
  const bad = { name: "bad", error: true } as const;
  const lexer = compileLexer([bad, ...rulesOf(/\w+/, /"[^"]*"/), { name: "close", literal: "}", pop: true }]);

  test("takes each run of text where no other rule matches, and a pop with nothing pushed", () => {
    expect(pieces(lexer, '?\n?a}"?b!')).toEqual(["bad:?\n?", "r0:a", "bad:}", 'bad:"?', "r0:b", "bad:!"]);
    expect(lexer.tokenize("a\n\n?b!")[3]).toEqual({ type: "bad", text: "!", offset: 5, line: 3, column: 3 });
    expect([lexer.warnings, compileLexer([bad]).dfaOmits]).toEqual([[], ["context"]]);
    expect(pieces(compileLexer([bad]), "ab")).toEqual(["bad:ab"]);
  });

  test("never wins after another", () => {
    expect(compileLexer([bad, bad]).warnings).toMatchObject([{ code: "NEVER_WINS", index: 1 }]);
  });

  test.each([
    ["one long run", "?".repeat(4000), 1],
    ["runs between scans that back up", "x?".repeat(2000), 4000],
  ])("takes a linear number of steps over %s", (_, text, count) => {
    const backing = compileLexer([...rulesOf(/x/, /x[^y]*y/), bad]);
    const next = vi.spyOn(Tables.prototype, "next");
    expect(backing.tokenize(text)).toHaveLength(count);
    expect([...streamed(backing, text)]).toHaveLength(count);
    expect(next.mock.calls.length).toBeLessThan(100 * 4000);
    next.mockRestore();
  });
});

test("the known failures are bounded, and those that stay are evenly spaced", () => {
  const failures = new Failures();
  const checkpoints = Array.from({ length: 2 ** 12 }, (_, i) => i + 1);
  for (let state = 1; state <= 600; state++) {
    for (const checkpoint of checkpoints) if (failures.isInUse(checkpoint)) failures.add(state, checkpoint);
    failures.prune(0, 2 ** 17);
  }
  for (const state of [1, 600]) {
    expect(checkpoints.filter((at) => failures.has(state, at))).toEqual(checkpoints.filter((at) => at % 4 === 0));
  }
});

describe("modes", () => {
  const lexer = compileLexer({
    code: [
      { name: "open", literal: "(*", push: "comment", skip: true },
      { name: "close", literal: "*)", pop: true },
      { name: "word", pattern: /\w+\n?/ },
    ],
    comment: [
      { name: "open", literal: "(*", push: "comment", skip: true },
      { name: "close", literal: "*)", pop: true, skip: true },
      { name: "text", pattern: /[^!]/, skip: true },
    ],
  });

  test("nest", () => {
    expect(pieces(lexer, "a(*b(*c*)d*)e")).toEqual(["word:a", "word:e"]);
    expect(lexer.dfaOmits).toEqual(["modes", "skip"]);
    expect(["a", "(*", " "].map((text) => lexer.dfa.tagOf(text))).toEqual([3, 1, 0]);
  });

  test("a pop with nothing to pop is an error with its place", () => {
    expect(errorOf(() => lexer.tokenize("a\nb(**)*)c"))).toMatchObject({
      code: "NO_MATCH",
      reason: 'rule "close" pops a mode, but none was pushed',
      place: { line: 2, column: 6 },
      excerpt: "  b(**)*)c\n       ^^",
    });
    expect(() => lexer.tokenize("(*!")).toThrow('no rule of the mode "comment" matches');
  });

  test("a text can start at any offset, in any mode", () => {
    expect(lexer.tokenize("?\n?ab", { offset: 3 })).toEqual([
      { type: "word", text: "ab", offset: 3, line: 2, column: 2 },
    ]);
    expect(lexer.tokenize("a b", { mode: "comment" })).toEqual([]);
    expect(lexer.tokenize("ab", { offset: 2 })).toEqual([]);
    expect(["a", "b"].flatMap(lexer.tokenize)).toHaveLength(2);
    for (const options of [{ offset: 3 }, { offset: -1 }, { offset: 0.5 }, { mode: "text" }, "comment"]) {
      expect(errorOf(() => lexer.tokenize("ab", options as object)).code).toBe("INVALID_ARGUMENT");
    }
  });

  test("a stream gives each token as soon as it is settled, and tells its mode", () => {
    const stream = lexer.stream();
    const texts = (tokens: Iterable<{ text: string }>) => Array.from(tokens, ({ text }) => text);
    expect(["a", "b\n", "c", "(", "*"].map((chunk) => texts(stream.write(chunk)))).toEqual([
      [],
      ["ab\n"],
      [],
      ["c"],
      [],
    ]);
    expect([texts(stream.end()), stream.mode, stream.depth]).toEqual([[], "comment", 1]);
    expect(() => stream.write("a")).toThrow("the text has already ended");
  });

  test("a long token in small chunks takes a linear number of steps", () => {
    const stream = lexer.stream();
    const next = vi.spyOn(Tables.prototype, "next");
    for (let i = 0; i < 4000; i++) expect([...stream.write("a")]).toEqual([]);
    expect([...stream.end()]).toMatchObject([{ text: "a".repeat(4000) }]);
    expect(next.mock.calls.length).toBeLessThan(3 * 4000);
    next.mockRestore();
  });
});

describe("warnings", () => {
  const warningsOf = (rules: LexerRule[]) => compileLexer(rules).warnings.map(({ code, rule }) => `${rule} ${code}`);

  test("name a rule that can never win, and the rule that beats it", () => {
    expect(compileLexer([...rulesOf(/[a-z]+/), { name: "if", literal: "if" }]).warnings).toEqual([
      {
        code: "NEVER_WINS",
        rule: "if",
        mode: "main",
        index: 1,
        message: 'rule "if" can never win: earlier rules take all it matches, as "r0" takes "if"',
      },
    ]);
    expect(warningsOf(rulesOf(/a/, /b/, /[ab]/, /[abc]/, "[]"))).toEqual(["r2 NEVER_WINS", "r4 NEVER_WINS"]);
  });

  test("name a lazy rule, if the longest match can run past its first end", () => {
    const { warnings, tokenize } = compileLexer([
      { name: "comment", pattern: /\/\*.*?\*\//s },
      { name: "string", pattern: /"[^"]*?"/ },
      { name: "pair", pattern: /a{2}?b*/ },
    ]);
    expect(warnings.map(({ code, rule }) => [code, rule])).toEqual([["LAZINESS_IGNORED", "comment"]]);
    expect(warnings[0].message).toContain("add `shortest`");
    expect(tokenize("/**/aa/**/")).toHaveLength(1);
  });

  test("pass on those about a rule's pattern", () => {
    expect(warningsOf(rulesOf("a", "\\p{L}"))).toEqual(["r1 NEEDS_UNICODE_FLAG"]);
  });

  test("name each rule that matches the empty string, which gives no token", () => {
    expect(warningsOf(rulesOf(/a*/, /b?/))).toEqual(["r0 MATCHES_EMPTY", "r1 MATCHES_EMPTY"]);
    expect(warningsOf(rulesOf(/a+/, /a*/))).toEqual(["r1 MATCHES_EMPTY", "r1 NEVER_WINS"]);
    expect(warningsOf([{ name: "none", literal: "" }])).toEqual(["none MATCHES_EMPTY", "none NEVER_WINS"]);
    expect(piecesOrError(compileLexer(rulesOf(/a*/)), "aab")).toEqual(["r0:aa", "!"]);
  });
});

test.each([
  ["a", "the rules must be an array, or an object of modes"],
  [{ a: /a/ }, 'the rules of the mode "a" must be an array, not an object'],
  [{ a: rulesOf("a"), b: [] }, 'the mode "b" needs at least one rule'],
  [{ a: rulesOf("a"), 1: rulesOf("a") }, 'the mode "1" is named by a number'],
  [[{ name: "x", literal: "a", push: "b" }], 'in rule "x", there is no mode "b"'],
  [[{ name: "x", literal: "a", push: "main", pop: true }], "push and pop exclude each other"],
  [[{ name: "x", literal: "a", skip: "no" }], 'skip must be true or false, not "no"'],
  [[{ name: "x", literal: "a", skipp: true }], "Did you mean `skip`?"],
  [[{ name: "x", pattern: "a", ignoreCase: true }], 'Did you mean `flags: "i"`?'],
  [[{ name: "x", literal: ["a", 1] }], "or an array of strings, not 1"],
  [[], "a lexer needs at least one rule"],
  [[null], "rules[0] must be an object, not null"],
  [[{ pattern: "a" }], "rules[0].name must be a non-empty string"],
  [[{ name: "x" }], 'in rule "x", there must be either a pattern'],
  [[{ name: "x", literal: "a", flags: "m" }], `a literal's flags must be "i" or "iu", not "m"`],
  [[{ name: "x", error: false }], 'in rule "x", there must be either a pattern'],
  [[{ name: "x", pattern: "if", flags: "ii" }], 'in rule "x", the flag "i" is given twice'],
  [[{ name: "x", pattern: "(if", flags: "i" }], 'in rule "x", unterminated group'],
  [[{ name: "x", literal: /a/ }], 'in rule "x", the literal must be a string'],
  [rulesOf("a(b"), 'column 2: in rule "r0", unterminated group\n  a(b\n   ^'],
])("bad rules get a clear error (%#)", (rules, message) => {
  expect(() => compileLexer(rules as LexerRule[])).toThrow(message);
});

test("a rule may carry a program's own members", () => {
  const rule = { name: "x", literal: "a", pos: "article", text: "a", lineBreaks: true };
  expect(compileLexer([rule]).tokenize("aa")).toHaveLength(2);
});

describe("limits", () => {
  const rules = (count: number, rule: (i: number) => object) =>
    Array.from({ length: count }, (_, i) => ({ name: `r${i}`, ...rule(i) }) as LexerRule);

  test("rules pay once for a Unicode property that they share", () => {
    const lexer = compileLexer(rules(100, (i) => ({ pattern: `${i}\\p{L}+`, flags: "u" })));
    expect(lexer.tokenize("99é").map(({ type }) => type)).toEqual(["r99"]);
  });

  test.each([{ literal: "" }, { pattern: "" }])("too many rules like %j are refused at once", (rule) => {
    const error = errorOf(() =>
      compileLexer(
        rules(10_000, () => rule),
        { workLimit: 1e6 },
      ),
    );
    expect(error.reason).toBe("compiling 10000 rules needs more than the work limit of 1000000 steps");
  });
});
