import { expect, test } from "vitest";
import { lines, output, ptdfa, refusal } from "./run.js";

const draw = (pattern: string, flags: string) =>
  lines(output(["words", "-e", pattern, "--json", ...flags.split(" ")])).map((line) => JSON.parse(line));
const lengthsOf = (words: string[]) => [...new Set(words.map((word) => word.length))].sort((a, b) => a - b);

test("--transpositions counts a swap as one edit", () => {
  expect(output("words -e the|toe --near teh --max-edits 1 --transpositions")).toBe("the\n");
});

test("--prefix completes, and says so if it stops or finds nothing", () => {
  expect(output("words --from words words.txt --prefix talke")).toBe("talked\n");
  expect(output(["words", "redundant.dot", "--prefix", "minus digit", "--limit", "1"])).toBe("minus digit\n");
  expect(output("words -e a*b? --prefix aa --max-length 3")).toBe("aa\naaa\naab\n");
  expect(output("words -e a*b? --prefix aa --min-length 3 --max-length 3")).toBe("aaa\naab\n");
  expect(output("words -e a*b? --prefix aab --random 2 -q")).toBe("aab\naab\n");
  expect(ptdfa("words -e a*b --prefix ab")).toEqual({ status: 0, stdout: "ab\n", stderr: "" });
  expect(ptdfa("words -e a*b --prefix a").stderr).toContain("the first 100 words");
  expect(ptdfa("words -e a*b --prefix c")).toEqual({ status: 1, stdout: "", stderr: 'no word starts with "c"\n' });
});

test("--near corrects, nearest first", () => {
  expect(output("words -e cat|cart|bat --near at --prefix c --max-length 3")).toBe("cat\n");
  expect(ptdfa("words -e cat|bat --near at --prefix d").stderr).toContain("no such word is within");
  expect(output("words --from words words.txt --near walkin --limit 2")).toBe("walking\ntalking\n");
  expect(output("words -e \\d{2}-\\d{2} --near 1234 --max-edits 1 --json")).toBe('{"word":"12-34","edits":1}\n');
  expect(output("words -e a{5} --near b --max-edits none")).toBe("aaaaa\n");
  expect(ptdfa("words -e [^a]{2} --near b").stderr).toContain("the nearest 100 words");
  expect(ptdfa("words -e a{5} --near b")).toMatchObject({ status: 1, stderr: 'no word is within 2 edits of "b"\n' });
});

test("--random draws printable matches of many lengths", () => {
  const pattern = "(?=.*\\d)(?!.*x).{8,}";
  const words = draw(pattern, "--random 300 --seed 1");
  expect(words).toHaveLength(300);
  expect(words.filter((word) => !new RegExp(`^${pattern}$`).test(word) || /[^ -~]/.test(word))).toEqual([]);
  expect(lengthsOf(words)).toEqual(Array.from({ length: 16 }, (_, i) => 8 + i));
  expect(lengthsOf(draw("(..)*", "--random 50 --seed 1 --min-length 3 --max-length 8"))).toEqual([4, 6, 8]);
});

test("--random keeps the characters that a pattern asks for", () => {
  expect(new Set(draw("caf[eé]|\\0", "--random 40 --seed 1"))).toEqual(new Set(["cafe", "café", "\0"]));
  expect(draw(".\\n.", "--random 40 --seed 1").filter((word) => !/^[ -~]\n[ -~]$/.test(word))).toEqual([]);
});

test("--uniform gives each word the same chance, and the default tells of it", () => {
  const shareOfShort = (flags: string) => draw("a|[b-j]{2}", flags).filter((word) => word === "a").length / 2000;
  expect(shareOfShort("--random 2000 --seed 1")).toBeCloseTo(1 / 2, 1);
  expect(shareOfShort("--random 2000 --seed 1 --uniform")).toBeCloseTo(1 / 82, 2);
  expect(ptdfa("words -e a --random 1 --seed 1").stderr).toContain("--uniform");
});

test("a seed repeats a draw, and one that was not given is told", () => {
  const { stdout, stderr } = ptdfa("words -e \\w{20} --random 3");
  const seed = Number(/--seed (\d+)/.exec(stderr)[1]);
  expect(output(`words -e \\w{20} --random 3 --seed ${seed}`)).toBe(stdout);
  expect(output(`words -e \\w{20} --random 3 --seed ${seed + 1}`)).not.toBe(stdout);
});

test("with no word to draw, the answer is no", () => {
  expect(ptdfa("words -e [] --random 1")).toMatchObject({ status: 1, stdout: "" });
  expect(ptdfa("words -e a --random 1 --min-length 2 --uniform")).toMatchObject({ status: 1, stdout: "" });
});

test.each([
  ["--seed 1", "--seed needs --random"],
  ["--max-edits 1", "--max-edits needs --near"],
  ["--transpositions", "needs --near"],
  ["--near a --random 1", "do not go together"],
  ["--random few", "--random takes a whole number"],
  ["--random 1 --seed none", "--seed takes a whole number"],
  ["--random 1 --uniform", "--max-length"],
  ["--random 1 --min-length 3 --max-length 2", "--min-length is greater"],
  ["--random 1 --max-length 1e9", "--work-limit"],
])("words %s is refused", (flags, message) => {
  expect(refusal(`words -e a* ${flags}`)).toContain(message);
});
