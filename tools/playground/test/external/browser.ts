/** Serves the built page on loopback, and gives each test a tab in Chromium. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";

const executablePath = execFileSync("sh", ["-c", "command -v chromium || command -v chromium-browser"])
  .toString()
  .trim();
const browser = await chromium.launch({ executablePath });
const server = spawn(process.execPath, [fileURLToPath(new URL("../../serve.js", import.meta.url)), "0"]);
const [greeting] = await once(server.stdout, "data");

export const SERVED = /http:\S+/.exec(String(greeting))?.[0] as string;
export const ON_DISK = new URL("../../dist/index.html", import.meta.url).href;

/** No test may see an exception, a dialog, a breach of the page's policy, or a request for anything but the page. */
let mishaps: string[] = [];

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const seen = mishaps;
  mishaps = [];
  expect(seen).toEqual([]);
});

afterAll(async () => {
  server.kill();
  await browser.close();
});

/** Waits until the page has shown all that follows from what was last done. */
export async function settled(page: Page) {
  await page.waitForSelector("#results[aria-busy=false]");
}

/** `where` is an address, or the parameters of one. */
export async function open(where: string | Record<string, string> = SERVED, options: BrowserContextOptions = {}) {
  const context = await browser.newContext(options);
  context.on("request", (request) => {
    const url = request.url();
    if (url !== SERVED && url !== ON_DISK && !/^(?:blob|data):/.test(url)) mishaps.push(`request for ${url}`);
  });
  const page = await context.newPage();
  page.on("pageerror", (error) => mishaps.push(error.message));
  page.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
  page.on("dialog", (dialog) => mishaps.push("a dialog") && dialog.dismiss());
  await page.goto(typeof where === "string" ? where : `${SERVED}#${new URLSearchParams(where)}`);
  await settled(page);
  return page;
}

export async function fill(page: Page, selector: string, text: string) {
  await page.fill(selector, text);
  await settled(page);
}

export const textsOf = (page: Page, selector: string) => page.locator(selector).allTextContents();

/** The number of states of the NFA, the DFA and the minimal DFA, as they are shown. */
export async function sizes(page: Page) {
  return (await textsOf(page, "#stages .size > :first-child")).slice(0, 3);
}

export async function download(page: Page, format: string) {
  await page.selectOption("#download-format", format);
  const [file] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function drop(page: Page, selector: string, content: Uint8Array) {
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(bytes)], "dropped"));
    return transfer;
  }, Array.from(content));
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}
