import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { compileLexer } from "@ptdfa/regex";
import { describe, expect, test } from "vitest";
import { modes } from "../../../examples/javascript-lexer.mjs";
import { at, BIN, ENV, lines, output, ptdfa, refusal, save, shell } from "./run.js";

const NESTED = `
word  /\\w+/
space /\\s+/ skip
open  "(*" push comment skip
close "*)" pop

[ comment ]  # these nest
open  "(*", skip, push=comment
close "*)" pop skip
text  /[^]/ skip
`;

const tokensOf = (args: string, text: string | Uint8Array) =>
  lines(output(`tokenize ${args} --json`, text)).map((line) => JSON.parse(line));
const textsOf = (args: string, text: string) => tokensOf(args, text).map((token) => token.text);

describe("a file of rules", () => {
  test("cuts text into tokens, up to where no rule matches", () => {
    const { status, stdout, stderr } = ptdfa("tokenize tokens.rules", "let\nx?");
    expect([status, ...lines(stdout)]).toEqual([1, '1:1\tlet\t"let"', '1:4\tspace\t"\\n"', '2:1\tname\t"x"']);
    expect(stderr).toContain("standard input, line 2, column 2: no rule matches");
  });

  test("may have comments, slashes in a class, CRLF and UTF-16", () => {
    const rules = '\ufeff# signs\r\n\r\nslash: /[/]|\\/\\// # one or two\r\nhash = "#"  \r\n';
    save("text", "//#");
    for (const encoding of ["utf8", "utf16le"] as const) {
      expect(tokensOf("- text", Buffer.from(rules, encoding)).map(({ type }) => type)).toEqual(["slash", "hash"]);
    }
  });

  test("may name a rule like a heading, an include or an option", () => {
    save("odd.rules", '[a] "a"\ninclude "b"\nskip /c/#comment\n');
    expect(tokensOf("odd.rules", "abc").map(({ type }) => type)).toEqual(["[a]", "include", "skip"]);
  });

  test("has modes, and an error or a warning where pushes and pops do not pair", () => {
    save("nested.rules", NESTED);
    expect(textsOf("nested.rules", "a (* b (* c *) d *) e")).toEqual(["a", "e"]);
    const closed = ptdfa("tokenize nested.rules", "a\n *)");
    expect([closed.status, closed.stderr]).toEqual([1, expect.stringMatching(/line 2, column 2: .*none was pushed/)]);
    const open = ptdfa("tokenize nested.rules", "a (* b");
    expect([open.status, open.stderr]).toEqual([0, expect.stringContaining('ends in the mode "comment"')]);
  });

  test("includes each mode once, and warns once of what it includes", () => {
    save("x.rules", '[a]\nown "x"\ninclude b\ninclude b\n[b]\ninclude c\ninclude a\n[c]\nx "x"\ny /y*/');
    const { stdout, stderr } = ptdfa("tokenize x.rules", "xy");
    expect(lines(stdout)).toEqual(['1:1\town\t"x"', '1:2\ty\t"y"']);
    expect(lines(stderr)).toEqual([expect.stringMatching(/line 10: rule "y" matches the empty string/)]);
  });

  test("may have an error rule, and texts in any case", () => {
    save("lenient.rules", 'bad error\nkeyword "if" "do"i\nspace "x" i, skip\nerror "!"');
    const found = tokensOf("lenient.rules", "If??X!DO").map(({ type, text }) => `${type} ${text}`);
    expect(found).toEqual(["keyword If", "bad ??", "error !", "keyword DO"]);
  });

  test("with a long chain of includes is read or refused in a small heap", () => {
    const chain = (rule) => Array.from({ length: 10_000 }, (_, i) => `[m${i}]\n${rule}\ninclude m${i + 1}\n`).join("");
    const run = (rule) => {
      save("chain.rules", `${chain(rule)}[m10000]\nlast "z"`);
      return shell("printf z | NODE_OPTIONS=--max-old-space-size=128 ptdfa tokenize chain.rules");
    };
    expect(run('a "a"')).toMatchObject({ status: 2, stderr: expect.stringMatching(/including modes .* work limit/) });
    expect(run("")).toMatchObject({ status: 0, stdout: '1:1\tlast\t"z"\n' });
  });

  test("with very many modes still gets a suggestion for a misspelt include", () => {
    const modes = Array.from({ length: 150_000 }, (_, i) => `[m${i}]\n`).join("");
    expect(refusal("info --lexer -", `include coment\n${modes}[comment]`)).toMatch(/Did you mean comment\?/);
  });

  test("for JavaScript gives the tokens of the library's example", () => {
    const text = readFileSync(BIN.replace(/bin\.js$/, "common.js"), "utf8");
    const expected = compileLexer(modes)
      .tokenize(text)
      .map((token) => JSON.stringify(token));
    expect(expected.length).toBeGreaterThan(10_000);
    const found = tokensOf("javascript.rules", text).map((token) => JSON.stringify(token));
    expect(found.join("\n")).toBe(expected.join("\n"));
  });

  test.each([
    ['a "a"\na /(/', /line 2: in rule "a", unterminated group/],
    ['a "a"\n\nb [0-9]+', /line 3: the rule "b" is not one whole pattern/],
    ['a "a" "\\x"', /line 1: the rule "a" is not one whole pattern/],
    ["a /a/b/", /line 1: the rule "a" has "\/" after its pattern/],
    ['a "a" skipp', /line 1: .*"skipp".*\nDid you mean skip/],
    ['a "a" push # b', /line 1: the rule "a" names no mode after push/],
    ['a "a" next a next b', /line 1: the rule "a" has next twice/],
    ['[a]\na "a"\n[b]\nb "b" push c', /line 4: in rule "b", there is no mode "c"/],
    ['[a]\na "a"\n[a]', /line 3: the mode "a" already starts on line 1/],
    ['[a]\n[b]\nb "b"', /line 1: the mode "a" has no rules/],
    ['[2]\na "a"\n[1]\nb "b"', /line 1: the mode 2 needs a letter/],
    ['a "a"\ninclude b', /line 2: there is no mode "b" to include/],
    ["code:", /line 1: .*\n.*\nA mode starts with its name in brackets/],
    ['a "a"i "b"i', /line 1: .*\nTo ignore case, write i once/],
    ["/a/", /line 1: the rule has no name/],
    ["# nothing", /at least one rule/],
  ])("%j is refused at its line", (rules, message) => {
    expect(refusal("info --lexer -", rules)).toMatch(message);
  });

  test("gets a warning for a rule that can never win, even under --quiet", () => {
    expect(ptdfa("info --lexer - -q", 'name /[a-z]+/\nif "if"').stderr).toMatch(/^warning: .*line 2: .*never win/);
  });
});

describe("the text", () => {
  test("can start at an offset, and in a mode", () => {
    save("nested.rules", NESTED);
    expect(tokensOf("nested.rules --offset 2", "?\nab")).toMatchObject([{ text: "ab", offset: 2, line: 2 }]);
    expect(textsOf("nested.rules --mode comment", "a ?")).toEqual([]);
    expect(refusal("tokenize nested.rules --mode text")).toContain('The modes are "main", "comment"');
    expect(refusal("tokenize nested.rules --offset 3", "ab")).toContain("at most the length of the text (2)");
  });

  test("is decoded across reads, as UTF-8 or marked UTF-16", () => {
    save("any.rules", "any /.+/su");
    const text = `a${"😀".repeat(50_000)}`;
    for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
      expect(tokensOf("any.rules", bytes)).toMatchObject([{ text }]);
    }
    expect(shell("{ printf '\\377'; sleep 1; printf '\\376a\\0'; } | ptdfa tokenize any.rules").stdout).toContain(
      '"a"',
    );
    expect(refusal("tokenize any.rules", Buffer.from(text).subarray(0, -1))).toContain("is not UTF-8 text");
    expect(refusal("tokenize any.rules missing.txt")).toContain("cannot read missing.txt");
  });

  test("gives its tokens before it has ended", async () => {
    const child = spawn(process.execPath, [BIN, "tokenize", at("tokens.rules")], { env: ENV });
    child.stdin.write("let x");
    const [first] = await once(child.stdout, "data");
    child.stdin.end();
    await once(child, "exit");
    expect(lines(String(first))).toEqual(['1:1\tlet\t"let"', '1:4\tspace\t" "']);
  });

  test("may be much larger than the heap", () => {
    save("end.rules", 'end "end"\nline /#.*\\n/ skip');
    const text = `{ head -c 100000000 < <(yes '${"#".repeat(99)}'); printf end; }`;
    const { stdout } = shell(`${text} | NODE_OPTIONS=--max-old-space-size=32 ptdfa tokenize end.rules`);
    expect(stdout).toBe('1000001:1\tend\t"end"\n');
  });
});
