import { Dfa, equivalent, toBytes } from "@ptdfa/core";
import { FORMATS, type ReadableFormat, read } from "@ptdfa/io";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { download, drop, fill, ON_DISK, open, SERVED, settled, sizes, textsOf } from "./browser.js";

const INPUT = "#first textarea";
const NAMES = "#picture .node text:first-of-type";

test.each([
  ["served", SERVED],
  ["from disk", ON_DISK],
])("%s, it opens with an example, its stages and its picture", async (_, address) => {
  const page = await open(address);
  expect(await sizes(page)).toEqual(["not needed", "10 states", "5 states"]);
  expect(await page.locator("#picture .node").count()).toBe(15);
  expect(await page.textContent("#picture")).toMatch(/Before.*unreachable.*After/s);
});

test("every example loads, accepts its word, and can be left with Back", async () => {
  const page = await open({ pattern: "mine" });
  const examples = await page.locator("#examples button").all();
  await examples[0].click();
  await page.goBack();
  await expect.poll(() => page.inputValue(INPUT)).toBe("mine");
  expect(examples.length).toBeGreaterThan(3);
  for (const example of examples) {
    await example.click();
    await settled(page);
    expect(await textsOf(page, ".error, .warning, .offer")).toEqual([]);
    expect(await page.textContent("#path .verdict")).toMatch(/Accepted\.$/);
  }
});

test("a pattern shows each stage, and heeds its flags and the search box", async () => {
  const page = await open({ pattern: "" });
  await fill(page, INPUT, "[ab]*a[ab]{2}");
  expect((await sizes(page))[2]).toBe("8 states");
  for (const [i, stage] of ["nfa", "dfa", "minimal"].entries()) {
    await page.check(`[value=${stage}]`);
    await settled(page);
    expect(`${await page.locator("#picture .node").count()} states`).toBe((await sizes(page))[i]);
  }
  await fill(page, "#word", "-ABB-");
  await page.check("#first [name=search]");
  await settled(page);
  expect(await page.textContent("#path .verdict")).toMatch(/^Rejected/);
  await fill(page, "#first [name=flags]", "i");
  expect(await page.textContent("#path .verdict")).toBe("Accepted.");
});

test("a word's path is listed, and lit in both halves of the picture", async () => {
  const page = await open();
  await fill(page, "#word", "minus digit point");
  expect(await textsOf(page, "#path .state")).toEqual(["init", "sign", "sint", "sdot"]);
  expect(await textsOf(page, "#picture .path-end text:first-of-type")).toEqual(["sdot", "3"]);
  expect(await page.locator("#picture .edge.on-path").count()).toBe(6);
  await fill(page, "#word", "minus minus digit");
  expect(await textsOf(page, "#path .state")).toEqual(["init", "sign", "error", "✕"]);
  expect(await page.textContent("#path .verdict")).toBe('Rejected: no transition reads "digit" at position 3.');
});

test("an NFA's path is a set of states at each step", async () => {
  const page = await open({ file: "0 1 a\n0 2 a\n2 3 <eps>\n3\n", word: "a", view: "nfa" });
  expect(await textsOf(page, "#path .state")).toEqual(["0", "1, 2, 3"]);
  expect(await page.textContent("#first .messages")).toMatch(/Line 2: .*NFA/);
});

test("a pattern's NFA is numbered as it is read, and its classes are shown as they were typed", async () => {
  const page = await open({ pattern: "a\\w+\\d\\.", view: "nfa" });
  const lefts = await page.$$eval("#picture .node", (nodes) => nodes.map((node) => node.getBoundingClientRect().x));
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  expect((await textsOf(page, "#picture .edge text")).filter((text) => text !== "ε")).toEqual([
    "a",
    "\\w",
    "\\d",
    "[.]",
  ]);
});

test("a DFA that is already minimal is drawn once, and a path is lit by its own numbers", async () => {
  // Minimizing would number the state after a before the one after b.
  const page = await open({ file: "s q b\ns p a\np q a\nq\n", format: "att", word: "b" });
  expect(await page.textContent("#picture")).toContain("Already minimal");
  expect(await textsOf(page, NAMES)).toEqual(["s", "q", "p"]);
  expect(await textsOf(page, "#picture .path-end text")).toEqual(["q"]);
});

test("a costly DFA is built only when it is chosen", async () => {
  const page = await open({ pattern: "[ab]*a[ab]{16}" });
  expect((await sizes(page)).slice(1)).toEqual(["choose to build it", "131,072 states"]);
  expect(await page.isChecked("[value=minimal]")).toBe(true);
  await page.check("[value=dfa]");
  await settled(page);
  expect((await sizes(page))[1]).toMatch(/^131,07\d states$/);
  expect((await download(page, "binary")).name).toBe("dfa.ptdfa");
});

describe("a warning", () => {
  test("is shown with its place, and goes when it is heeded", async () => {
    const page = await open({ pattern: "x\\p{L}\\u{41}" });
    const [property, codePoint] = await textsOf(page, "#first .warning");
    expect(property).toMatch(/^Column 2: \\p\{L\} is read as .*the flag u\.$/);
    expect(codePoint).toMatch(/^Column 7: /);
    expect(await page.textContent("#first mark")).toBe("\\p");
    await page.click("#first .warning:nth-child(2) button");
    expect(await page.$eval(INPUT, (area) => area.selectionStart)).toBe(6);
    await fill(page, "#first [name=flags]", "u");
    expect(await page.locator(".warning, mark").count()).toBe(0);
  });

  test("stays beside an error, and is given for the second input too", async () => {
    const page = await open({ pattern: "\\A(a)\\1", pattern2: "[[:alpha:]]" });
    expect(await page.locator("#first :is(.error, .warning)").count()).toBe(2);
    expect(await page.textContent("#second .warning")).toContain("[A-Za-z]");
  });
});

test("the textbook's syntax is chosen from a menu, and an address without one is JavaScript's", async () => {
  const page = await open(`${SERVED}#pattern=%280%2B1%29*1&word=11`);
  expect(await page.textContent("#path .verdict")).toMatch(/^Rejected/);
  await page.selectOption("#first [name=syntax]", "textbook");
  await page.waitForURL(/syntax=textbook/);
  expect(await (await open(page.url())).textContent("#path .verdict")).toBe("Accepted.");
});

test("a second input is compared, and the word that separates them can be followed", async () => {
  const page = await open({ pattern: "(a|b)*" });
  await fill(page, "#second textarea", "a*|b*");
  expect(await page.textContent("#relation")).toMatch(/^Superset.*Only the first accepts "ab"$/);
  await page.click("#relation button");
  expect(await page.inputValue("#word")).toBe("ab");
  await drop(page, "#second", Buffer.from("0 0 a\n0 0 b\n0\n"));
  await expect.poll(() => page.textContent("#relation"), { timeout: 30_000 }).toMatch(/^Equal/);
});

test("the address holds every input", async () => {
  const page = await open({ file: "" });
  await fill(page, INPUT, "0 1 é&#+\n1\n");
  await page.selectOption("#first [name=format]", "att");
  await page.fill("#second textarea", "É&#\\+");
  await page.fill("#second [name=flags]", "i");
  await page.selectOption("#second [name=syntax]", "textbook");
  await page.check("[value=minimal]");
  await fill(page, "#word", "a b");
  await page.waitForURL(/word=a\+b/);
  const copy = await open(page.url());
  const values = (tab: Page) =>
    tab.$$eval("textarea, select, input", (fields) => fields.map(({ value, checked }) => [value, checked]));
  expect(await values(copy)).toEqual(await values(page));
  expect(await copy.textContent("#results")).toBe(await page.textContent("#results"));
});

describe("a file", () => {
  test("that is not UTF-8 is dropped and read all the same", async () => {
    const page = await open({ pattern: "a" });
    await drop(page, "header", Buffer.from("\ufeff7 8 é\n8\n", "utf16le"));
    await page.waitForSelector("#first.attached");
    await settled(page);
    expect(await textsOf(page, "#picture .edge text")).toEqual(["é"]);
  });

  test("in the binary form is opened, and refused if it is cut short", async () => {
    const page = await open({ pattern: "a" });
    const bytes = toBytes(Dfa.fromWords(["tap", "top"]));
    await page.setInputFiles("#first [type=file]", { name: "a.ptdfa", mimeType: "", buffer: Buffer.from(bytes) });
    await expect.poll(() => sizes(page), { timeout: 30_000 }).toEqual(["not needed", "6 states", "4 states"]);
    await drop(page, "header", bytes.subarray(0, -1));
    await page.waitForSelector("#first .error");
    expect(await page.isDisabled("#download")).toBe(true);
  });

  test("from JFLAP has its commas read as choices on request", async () => {
    const states = '<state id="0"><initial/></state><state id="1"><final/></state>';
    const transition = "<transition><from>0</from><to>1</to><read>a,b</read></transition>";
    const file = `<structure><type>fa</type><automaton>${states}${transition}</automaton></structure>`;
    const page = await open({ file, word: "b" });
    expect(await page.textContent("#first .warning")).toContain("the JFLAP choices box");
    await page.check("#first [name=choices]");
    await settled(page);
    expect(await page.textContent("#path .verdict")).toBe("Accepted.");
  });

  test("is opened with the button, and one too long for the editor is kept out of the address", async () => {
    const page = await open();
    const chain = `${Array.from({ length: 20_000 }, (_, i) => `${i} ${i + 1} a\n`).join("")}20000\n`;
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("#first .open")]);
    await chooser.setFiles({ name: "chain.att", mimeType: "text/plain", buffer: Buffer.from(chain) });
    await page.waitForURL(/#file=(&|$)/);
    await settled(page);
    expect((await sizes(page))[2]).toBe("20,001 states");
    expect(await page.textContent("#first .attachment")).toMatch(/chain.att.*not .*kept in the link/);
  });

  test("that is pasted in place of a pattern is read as a file", async () => {
    const page = await open({ pattern: "a" }, { permissions: ["clipboard-read", "clipboard-write"] });
    await page.evaluate(() => navigator.clipboard.writeText("7 8 x\n8\n"));
    await page.press(INPUT, "ControlOrMeta+v");
    await expect.poll(() => textsOf(page, NAMES), { timeout: 30_000 }).toEqual(["7", "8"]);
  });
});

describe("an error", () => {
  test("in a pattern is marked at its place, and goes when it is mended", async () => {
    const page = await open({ pattern: "😀(a)\\1" });
    expect(await page.textContent("#first .error")).toContain("backreference");
    expect(await page.innerHTML("#first .mirror")).toBe("😀(a)<mark>\\1</mark> ");
    expect(await page.isDisabled("#download")).toBe(true);
    await fill(page, INPUT, "😀(a)");
    expect(await page.locator(".error, mark").count()).toBe(0);
  });

  test("in a file is marked, and its place is a button that selects it", async () => {
    const file = '{ "initial": "p",\n  "accepting": ["😀"] oops }';
    const page = await open({ file });
    expect(await page.textContent("#first mark")).toBe("oops");
    await page.click("#first .error button");
    expect(await page.$eval(INPUT, (area) => area.selectionStart)).toBe(file.indexOf("oops"));
  });

  test("names the control that settles it", async () => {
    const page = await open({ file: "0 1 0\n1 2 1\n2\n" });
    expect(await page.textContent("#first .error")).toContain("the Label 0 menu");
    await page.selectOption("#first [name=zero]", "symbol");
    await settled(page);
    expect((await sizes(page))[2]).toBe("3 states");
  });
});

test("a keystroke ends the worker that is busy, and its answer never shows", async () => {
  const page = await open({ pattern: "a" });
  const ended = new Promise((resolve) => page.workers()[0].on("close", resolve));
  await page.fill(INPUT, "[ab]*a[ab]{40}");
  await fill(page, INPUT, "abc");
  await ended;
  expect([(await sizes(page))[2], await textsOf(page, ".error")]).toEqual(["4 states", []]);
});

test("an automaton too large to draw still has figures, a path and downloads", async () => {
  const page = await open({ pattern: "[ab]*a[ab]{8}", word: "abbbbbbbb" });
  expect(await page.textContent("#notice")).toContain("too large to draw");
  expect([(await sizes(page))[2], await page.textContent("#path .verdict")]).toEqual(["512 states", "Accepted."]);
  expect(read((await download(page, "json")).text).stateCount).toBe(512);
});

test("every format downloads, and holds the language", async () => {
  const page = await open({ file: "tap\ntop\n", format: "words" });
  // Aldebaran has no accepting states, and so a test of its own.
  for (const { name, readable } of FORMATS.filter(({ name, writable }) => writable && name !== "aut")) {
    // Chromium ignores a page that starts downloads in quick succession.
    await page.waitForTimeout(150);
    const { bytes, text } = await download(page, name);
    if (!readable || name === "valmari") {
      expect(text).toMatch(/\d/);
    } else {
      const automaton = read(bytes, { format: name as ReadableFormat });
      expect(equivalent(automaton, Dfa.fromWords(["tap", "top"])), name).toBe(true);
    }
  }
  expect(await download(page, "regex")).toMatchObject({ name: "minimal.regex.txt", text: "t[ao]p\n" });
  expect((await download(page, "svg")).text).toMatch(/^<svg .*Before: 6 states/);
  const { accepts } = await import(`data:text/javascript,${encodeURIComponent((await download(page, "js")).text)}`);
  expect([accepts("top"), accepts("tip")]).toEqual([true, false]);
});

test("a transition system downloads as Aldebaran, and AT&T text in the dialect that it came in", async () => {
  const system = 'des (0, 2, 2)\n(0, "on", 1)\n(1, "off", 0)\n';
  const { name, text } = await download(await open({ file: system }), "aut");
  expect([name, equivalent(read(text), read(system))]).toEqual(["minimal.aut", true]);
  const fourColumns = "0\t1\ta\ta\n1\n";
  expect((await download(await open({ file: fourColumns }), "att")).text).toBe(fourColumns);
});

test("what a format cannot hold is said, in place of a download", async () => {
  const page = await open({ pattern: "[^a]" });
  await page.selectOption("#download-format", "jflap");
  await page.click("#download");
  expect(await page.textContent("#download-messages .error")).toContain("cannot hold");
});

test.each(["<script>alert(1)</script>", "<img src=x onerror=alert(1)>"])(
  "a state named %s stays text",
  async (name) => {
    const file = JSON.stringify({ initial: name, accepting: [name], transitions: [[name, name, name]] });
    const page = await open({ file, word: name, pattern2: "b", view: "dfa" });
    expect(await textsOf(page, NAMES)).toEqual([name]);
    expect(await textsOf(page, "#path :is(.state, .symbol)")).toEqual([name, name, name]);
    await fill(page, INPUT, `${file} ${name}`);
    expect(await page.locator("#first .error").count()).toBe(1);
    expect(await page.locator("main :is(script, img)").count()).toBe(0);
  },
);

test("it works by keyboard alone", async () => {
  const page = await open({ pattern: "" });
  const tabTo = async (selector: string) => {
    for (let presses = 0; !(await page.locator(`${selector}:focus`).count()); presses++) {
      expect(presses).toBeLessThan(20);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(INPUT);
  await page.keyboard.type("ab|cb\n");
  await settled(page);
  await tabTo("[name=view]");
  await page.keyboard.press("ArrowLeft");
  await tabTo("#word");
  await page.keyboard.type("cb");
  await settled(page);
  expect(await page.locator("#picture .node").count()).toBe(3);
  expect(await page.textContent("#path .verdict")).toBe("Accepted.");
  await tabTo("#download");
  const [file] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  expect(file.suggestedFilename()).toBe("minimal.json");
  await tabTo("#second textarea");
});

test.each([
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(20, 23, 28)"],
] as const)("at phone width in %s, nothing overflows and the picture matches the page", async (colorScheme, colour) => {
  const page = await open(SERVED, { viewport: { width: 340, height: 700 }, colorScheme });
  await fill(page, "#word", "x".repeat(200));
  const styleOf = (selector: string, property: string) =>
    page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect([await styleOf("#results", "background-color"), await styleOf("#picture rect", "fill")]).toEqual([
    colour,
    colour,
  ]);
});

test("on a phone the picture runs downwards at a legible size, and across again when the phone is turned", async () => {
  const page = await open(
    { pattern: "\\w+@\\w+\\.org" },
    { viewport: { width: 340, height: 700 }, isMobile: true, hasTouch: true },
  );
  const boxes = () =>
    page.$$eval("#picture .node", (nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));
  for (const { left, right, width } of await boxes()) {
    expect(left).toBeGreaterThan(0);
    expect(right).toBeLessThan(340);
    expect(width).toBeGreaterThan(30);
  }
  expect(await page.$eval(INPUT, (area) => getComputedStyle(area).fontSize)).toBe("16px");
  await page.setViewportSize({ width: 700, height: 340 });
  await expect.poll(async () => (await boxes()).at(-1).left, { timeout: 30_000 }).toBeGreaterThan(500);
});
