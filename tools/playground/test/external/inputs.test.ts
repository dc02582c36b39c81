import { describe, expect, test } from "vitest";
import { drop, fill, open, settled, sizes, textsOf } from "./browser.js";

const INPUT = "#first textarea";
const TEXTBOOK = { pattern: "(0+1)*1", syntax: "textbook" };
const UTF16 = Buffer.from("\ufeff7 8 é\n8\n", "utf16le");

async function click(page, selector) {
  await page.click(selector);
  await settled(page);
}

async function openFile(page, content) {
  await page.setInputFiles("#first [type=file]", { name: "opened", mimeType: "", buffer: Buffer.from(content) });
  await page.waitForFunction(
    (text) => document.querySelector("#first.attached") || document.querySelector("#first textarea").value === text,
    String(content),
  );
  await settled(page);
}

describe("each kind of input keeps all that it had", () => {
  test("a pattern, while a file is opened", async () => {
    const page = await open({ ...TEXTBOOK, flags: "i", search: "true" });
    const [address, before] = [page.url(), await sizes(page)];
    await click(page, "#first [value=file]");
    await openFile(page, "0 1 a\n1\n");
    await page.waitForURL(/#file=0/);
    await click(page, "#first [value=pattern]");
    expect(await sizes(page)).toEqual(before);
    await page.waitForURL(/#pattern=/);
    expect(page.url().split("&").sort()).toEqual(address.split("&").sort());
  });

  test("a chosen format, with a warning if it would misread the file in silence", async () => {
    const page = await open({ file: "", format: "words" });
    await openFile(page, "tap\ntop\n");
    expect([(await sizes(page))[2], await textsOf(page, ".warning, .error")]).toEqual(["4 states", []]);
    await openFile(page, "0 1 a\n1\n");
    expect(await page.textContent("#first .warning")).toContain("also reads as AT&T");
  });

  test("a file that is not shown, while a pattern is", async () => {
    const page = await open({ pattern: "abc" });
    await openFile(page, UTF16);
    await click(page, "#first [value=pattern]");
    expect([await page.isVisible(INPUT), await page.isVisible("#first .attachment")]).toEqual([true, false]);
    expect((await sizes(page))[2]).toBe("4 states");
    await click(page, "#first [value=file]");
    expect(await textsOf(page, "#picture .edge text")).toEqual(["é"]);
  });
});

test("a file dropped on the comparison's result becomes the second input", async () => {
  const page = await open({ pattern: "a", pattern2: "b" });
  await drop(page, "#relation .verdict", Buffer.from("0 1 a\n1\n"));
  await expect.poll(() => page.textContent("#relation"), { timeout: 30_000 }).toMatch(/^Equal/);
  expect(await page.inputValue(INPUT)).toBe("a");
});

test.each([
  [{ file: "0 1 a\n1 2 b\n2\n", file2: "0 1 a\n1 2 end\n2\n" }],
  [{ pattern: "aend", file2: "0 1 a\n1 2 end\n2\n" }],
  [{ file: "0 1 a\n1 2 b\n2\n", file2: "0 1 ab\n1\n" }],
  [{ pattern: "a\\nb", pattern2: "(?:)" }],
])("a pressed word is followed as its symbols, with the verdict of each input: %j", async (inputs) => {
  const page = await open(inputs);
  for (const [i, button] of [
    "#relation .witness:nth-child(2) button",
    "#relation .witness:nth-child(3) button",
  ].entries()) {
    await click(page, button);
    const verdicts = await textsOf(page, "#path .verdict");
    expect(verdicts).toEqual([expect.stringMatching(/^First input/), expect.stringMatching(/^Second input/)]);
    expect(verdicts.map((verdict) => /accepted/i.test(verdict))).toEqual([i === 0, i === 1]);
  }
  await page.waitForURL((url) => url.hash.includes("symbols"));
  await page.waitForTimeout(400);
  expect(await textsOf(await open(page.url()), "#path .verdict")).toEqual(await textsOf(page, "#path .verdict"));
});

test("a pattern in the box for files, and a file in that for patterns, are offered as the other kind", async () => {
  const page = await open();
  await fill(page, INPUT, "[ab]*abb");
  await click(page, "#first .offer button");
  expect([await page.inputValue(INPUT), (await sizes(page))[2]]).toEqual(["[ab]*abb", "4 states"]);
  expect(await page.locator(".offer").count()).toBe(0);
  await fill(page, INPUT, JSON.stringify({ initial: "p", accepting: ["q"], transitions: [["p", "a", "q"]] }));
  await click(page, "#first .offer button");
  expect([await sizes(page), await textsOf(page, ".offer")]).toEqual([["not needed", "2 states", "2 states"], []]);
});

test.each([
  [{ file: "tap\ntop\n" }, "set the Format menu to “Word list”"],
  [{ file: "0 1 0\n1 2 1\n2\n" }, "Set the Label 0 menu to “epsilon” or “symbol”"],
  [
    { file: 'des (0, 1, 2)\n(0, "tau", 1)\n' },
    "set the Epsilon field to “tau”; to keep it, tick the Literal labels box.",
  ],
  [{ file: "0 1 a\n1\n", accept: "2" }, "Give the Accepting states field the name of a state"],
  [{ pattern: "[ab]*a[ab]{40}" }, "--work-limit"],
])("a message speaks of the page's controls, and not of the library: %j", async (inputs, advice) => {
  const text = await (await open(inputs)).textContent("#first .messages");
  expect(text).toContain(advice);
  expect(text).not.toMatch(/`| option\b|\b[a-z]+[A-Z]/);
});

test("bit vectors over different variables get no verdict, and are sent to the command", async () => {
  const bits = (formula) => `@NFA-bits\n%Initial q0\n%Final q1\nq0 ${formula} q1\n`;
  const page = await open({ file: bits("a1"), file2: bits("a2") });
  expect(await page.textContent("#relation")).toBe("");
  expect(await page.textContent("#second .error")).toContain("The ptdfa command can compare them");
});

test("ε is the empty word in textbook syntax, and a letter in JavaScript's", async () => {
  const verdict = async (inputs) => (await open({ ...inputs, word: "ε" })).textContent("#path .verdict");
  expect(await verdict({ pattern: "(a+b)*a+ε", syntax: "textbook" })).toBe("The empty word is accepted.");
  expect(await verdict({ pattern: "\\ε", syntax: "textbook" })).toBe("Accepted.");
  expect(await verdict({ pattern: "ε" })).toBe("Accepted.");
});

test("copying a link says if it lacks the open file", async () => {
  const page = await open({ pattern: "a" }, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.click("#copy");
  await expect.poll(() => page.textContent("#copy")).toBe("Copied");
  await openFile(page, UTF16);
  await page.click("#copy");
  await expect.poll(() => page.textContent("#copy")).toContain("lacks the file");
});

test("the starts, the accepting states and the lines of bare triples can be named", async () => {
  const page = await open({
    file: "Homework 3, by me\n\np a r\nq b r\nr c s\n\nThe end!\n",
    word: "bc",
  });
  await page.$eval("#first details", (details) => details.setAttribute("open", ""));
  await fill(page, "#first [name=lines]", "three");
  expect(await page.textContent("#first .error")).toContain("no range of lines");
  await fill(page, "#first [name=lines]", "3-5");
  await fill(page, "#first [name=start]", "p, q");
  await fill(page, "#first [name=accept]", "s");
  expect(await page.textContent("#path .verdict")).toBe("Accepted.");
  await page.waitForURL(/accept=s/);
  const copy = await open(page.url());
  expect(await copy.isVisible("#first [name=lines]")).toBe(true);
  await fill(copy, "#word", "ac");
  expect(await copy.textContent("#path .verdict")).toBe("Accepted.");
});
