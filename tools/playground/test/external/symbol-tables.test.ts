import { readFileSync } from "node:fs";
import { Dfa, equivalent, minimize } from "@ptdfa/core";
import { read } from "@ptdfa/io";
import { compile } from "@ptdfa/regex";
import { describe, expect, test } from "vitest";
import { download, open } from "./browser.js";

async function downloadWithTable(page, format) {
  // Chromium ignores a page that starts downloads in quick succession.
  await page.waitForTimeout(150);
  const { text } = await download(page, format);
  await page.waitForTimeout(150);
  const [file] = await Promise.all([page.waitForEvent("download"), page.click("#download-messages button")]);
  return { text, table: readFileSync(await file.path(), "utf8") };
}

const words = (...list) => [{ file: list.join("\n"), format: "words" }, Dfa.fromWords(list)];
const pattern = (text) => [{ pattern: text }, compile(text)];
const symbols = (...list) => {
  const parts = { initial: 0, accepting: [list.length], transitions: list.map((name, i) => [i, name, i + 1]) };
  return [{ file: JSON.stringify(parts) }, Dfa.from(parts)];
};

describe("a download as AT&T text, or in Valmari's format,", () => {
  test.each([
    [{ pattern: "(0+1)*1", syntax: "textbook" }, compile("[01]*1")],
    pattern("[01]*"),
    pattern("[1-3]2"),
    pattern("[a-c] 0"),
    words("tap", "top"),
    symbols("-1", "2"),
    symbols("7", "10"),
  ])("is the automaton, through its own table: %j", async (inputs, expected) => {
    const page = await open(inputs);
    for (const format of ["att", "valmari"]) {
      const { text, table } = await downloadWithTable(page, format);
      const automaton = read(text, { format, symbols: table, numbered: format === "valmari" });
      expect(equivalent(automaton, expected), format).toBe(true);
      expect(await page.textContent("#download-messages")).not.toMatch(/Label 0|`| option/);
    }
  });

  test.each(["att", "valmari"])("names classes too large to list in its table, and says so: %s", async (format) => {
    const page = await open({ pattern: "[^a]a" });
    const { text, table } = await downloadWithTable(page, format);
    const automaton = minimize(read(text, { format, symbols: table, numbered: true }));
    expect([automaton.accepts(["[^a]", "[a]"]), automaton.transitionCount]).toEqual([true, 2]);
    expect(await page.textContent("#download-messages")).toContain("whole classes");
  });
});

test("foma's text, which no table fits, comes without one", async () => {
  const page = await open({ file: "0\t1\ta\ta\n1\t2\t@0@\t@0@\n2\n", view: "nfa" });
  expect((await download(page, "att")).text).toContain("@0@");
  expect(await page.locator("#download-messages button").count()).toBe(0);
});
