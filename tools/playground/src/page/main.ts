/** Connects the controls, the address, the worker and the results. */
import { FORMATS } from "@ptdfa/io";
import type { Inputs, Reply, View, Witness } from "../messages.js";
import { fromParams, toFragment } from "./address.js";
import { button, find } from "./dom.js";
import { Editor } from "./editor.js";
import { Engine } from "./engine.js";
import { EXAMPLES } from "./examples.js";
import { showDownload, showPath, showPicture, showRelation, showStages } from "./results.js";

/** Browsers limit how often a page may change its address. */
const ADDRESS_DELAY_MS = 300;
const COPIED_NOTICE_MS = 4000;
/** On a phone there is room downwards and none across. The style sheets have the same width. */
const phoneWidth = matchMedia("(max-width: 37rem)");

const [first, second] = ["#first", "#second"].map((selector) => new Editor(find(selector), changed));
const wordField = find<HTMLInputElement>("#word");
const formatMenu = find<HTMLSelectElement>("#download-format");
const engine = new Engine(show);
// It has a worker of its own, so that typing does not cancel a download.
const downloader = new Engine(({ first: failure, download = failure, done }) => {
  if (download) showDownload(download);
  if (done) find("#download").textContent = "Download";
});
/** What the user chose, which is kept while the input does not allow it. */
let view: View = "both";
/** The word that was last pressed, until the field is edited. */
let symbols: Inputs["symbols"];
let addressTimer: number | undefined;

function inputs(): Inputs {
  return { first: first.source, second: second.source, word: wordField.value, symbols, view };
}

function show(reply: Reply): void {
  if (reply.first) first.show(reply.first);
  if (reply.second) second.show(reply.second);
  if (reply.stages !== undefined) showStages(reply.stages);
  if (reply.path !== undefined) showPath(reply.path);
  if (reply.picture !== undefined) showPicture(reply.picture);
  if (reply.relation !== undefined) showRelation(reply.relation, follow);
  if (reply.done) find("#results").ariaBusy = "false";
}

function compute(): void {
  find("#results").ariaBusy = "true";
  engine.run({ inputs: inputs(), vertical: phoneWidth.matches });
}

function saveAddress(): void {
  clearTimeout(addressTimer);
  history.replaceState(null, "", toFragment(inputs()));
}

function changed(): void {
  compute();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(saveAddress, ADDRESS_DELAY_MS);
}

function follow(word: Required<Witness>["word"]): void {
  wordField.value = word.text;
  symbols = word.symbols;
  wordField.focus();
  changed();
}

function loadAddress(): void {
  clearTimeout(addressTimer);
  const opening = new URLSearchParams(Object.values(EXAMPLES)[0]);
  const loaded = (fromParams(new URLSearchParams(location.hash.slice(1))) ?? fromParams(opening)) as Inputs;
  first.source = loaded.first;
  second.source = loaded.second;
  wordField.value = loaded.word;
  symbols = loaded.symbols;
  view = loaded.view;
  compute();
}

/** An example is a new entry in the history, so that Back returns to what was typed. */
function openExample(params: Record<string, string>): void {
  saveAddress();
  history.pushState(null, "", `#${new URLSearchParams(params)}`);
  loadAddress();
}

async function copyLink(): Promise<void> {
  saveAddress();
  const copy = find("#copy");
  const lacksFile = [first, second].some(({ source }) => source.kind === "file" && source.attachment);
  try {
    await navigator.clipboard.writeText(location.href);
    copy.textContent = lacksFile ? "Link lacks the file: send that too" : "Copied";
  } catch {
    copy.textContent = "Copy the address bar";
  }
  setTimeout(() => copy.replaceChildren("Copy link"), COPIED_NOTICE_MS);
}

/** A file that is dropped on the comparison becomes the second input, and anywhere else the first. */
function acceptDrops(): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (file === undefined) return;
    event.preventDefault();
    void (find("#comparison").contains(event.target as Node) ? second : first).open(file);
  });
}

for (const [name, params] of Object.entries(EXAMPLES)) {
  find("#examples").append(button("chip", name, () => openExample(params)));
}
formatMenu.prepend(...FORMATS.filter(({ writable }) => writable).map(({ name, title }) => new Option(title, name)));
formatMenu.value = "json";
wordField.addEventListener("input", () => {
  symbols = undefined;
  changed();
});
find("#stages").addEventListener("change", ({ target }) => {
  view = (target as HTMLInputElement).value as View;
  changed();
});
find("#download").addEventListener("click", () => {
  find("#download").textContent = "Writing…";
  downloader.run({ inputs: inputs(), download: formatMenu.value });
});
find("#copy").addEventListener("click", copyLink);
addEventListener("hashchange", loadAddress);
phoneWidth.addEventListener("change", compute);
acceptDrops();
loadAddress();
