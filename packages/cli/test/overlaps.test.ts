import { expect, test } from "vitest";
import { lines, output, ptdfa, refusal, save } from "./run.js";

const ROUTES = "# Routes, in the order in which they are tried\n/users/[^/]+\n\n/users/me\r\n/posts/\\d+\n";

test("it shows overlaps and shadowed patterns by their lines, and then exits with 1", () => {
  save("routes.txt", ROUTES);
  const { status, stdout } = ptdfa("overlaps routes.txt");
  expect(lines(stdout)).toEqual([
    "Overlaps:",
    '  /users/[^/]+ (line 2) and /users/me (line 4) both match "/users/me"',
    "Shadowed:",
    '  /users/me (line 4) loses every text, such as "/users/me", to /users/[^/]+ (line 2)',
    "3 patterns: 1 overlap, 1 shadowed.",
  ]);
  expect(status).toBe(1);
});

test("an overlap alone is no fault", () => {
  expect(output("overlaps -", "/users/me\n/users/[^/]+\n")).toContain("2 patterns: 1 overlap, 0 shadowed.");
});

test("--json gives indexes into a list of the patterns", () => {
  const { status, stdout } = ptdfa("overlaps - --json", ROUTES);
  expect(JSON.parse(stdout)).toEqual({
    patterns: [
      { line: 2, text: "/users/[^/]+" },
      { line: 4, text: "/users/me" },
      { line: 5, text: "/posts/\\d+" },
    ],
    overlaps: [{ first: 0, second: 1, word: "/users/me" }],
    shadowed: [{ index: 1, by: [0], word: "/users/me" }],
  });
  expect(status).toBe(1);
});

test.each([
  ["", "a\nA\n", 0],
  [" --flags i", "a\nA\n", 1],
  ["", "a\nab\n", 0],
  [" --search", "a\nab\n", 1],
  [" --syntax textbook", "a+b\nb\n", 1],
  ["", "/a/i\n/A/\n", 1],
  ["", "/users/\n/users/id\n/posts\n", 0],
  ["", "#\\w+\n#a\n", 1],
])("with the flags %j, the status for %j is %i", (flags, patterns, status) => {
  expect(ptdfa(`overlaps -${flags}`, patterns).status).toBe(status);
});

test("a lexer's rules meet only within a mode, and the lexer says which never win", () => {
  const rules = [
    "name /[a-z]+/",
    'if "if" "+"',
    'for "FOR" i',
    'do "do"',
    "label /\\d(?=:)/",
    "other error",
    "[inner]",
    "text /.+/",
  ];
  save("tokens.rules", rules.join("\n"));
  const { status, stdout, stderr } = ptdfa("overlaps --lexer tokens.rules");
  expect(lines(stdout)).toEqual([
    "Overlaps:",
    '  name (line 1) and if (line 2) both match "if"',
    '  name (line 1) and for (line 3) both match "for"',
    '  name (line 1) and do (line 4) both match "do"',
    "Shadowed:",
    expect.stringContaining('line 4: rule "do" can never win'),
    "7 rules: 3 overlaps, 1 shadowed.",
  ]);
  expect([status, stderr]).toEqual([1, ""]);
});

test.each([
  ["a\n\n(b\n", "bad.txt, line 3: "],
  ["# note\na\n(a)\\1\n", "bad.txt, line 3: \\1 is a backreference"],
  ["# nothing\n", "bad.txt holds no pattern"],
])("the file %j is refused at its line", (content, message) => {
  save("bad.txt", content);
  expect(refusal("overlaps bad.txt")).toContain(message);
});
