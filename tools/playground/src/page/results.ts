/** Shows the parts of the worker's answer. */
import type { Download, Path, Picture, Relation, Results, Size, Stage, View, Witness } from "../messages.js";
import { button, capitalized, find, make, messageElements } from "./dom.js";

let shownPicture: Picture = {};
let shownPath: Path | null = null;
let shownRelation: Relation | null = null;

const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** The lines under a view's name, and whether it can be chosen. */
function describeView(view: View, sizes: Partial<Record<Stage, Size>>): { lines: string[]; isOffered: boolean } {
  const { dfa, minimal } = sizes;
  const size = view === "both" ? undefined : sizes[view];
  if (size) return { lines: [count(size.states, "state"), count(size.transitions, "transition")], isOffered: true };
  if (view === "both" && dfa && minimal) {
    const saved = dfa.states - minimal.states;
    return { lines: [saved > 0 ? `${count(saved, "state")} fewer` : "no state to spare"], isOffered: true };
  }
  if (view === "dfa" && minimal) return { lines: ["choose to build it"], isOffered: true };
  return { lines: [view === "nfa" && dfa ? "not needed" : "–"], isOffered: false };
}

export function showStages(stages: Results["stages"]): void {
  for (const radio of document.querySelectorAll<HTMLInputElement>("[name=view]")) {
    const { lines, isOffered } = describeView(radio.value as View, stages?.sizes ?? {});
    find(".size", radio.parentElement as HTMLElement).replaceChildren(...lines.map((line) => make("span", "", line)));
    radio.disabled = !isOffered;
    if (stages) radio.checked = radio.value === stages.view;
  }
  find<HTMLButtonElement>("#download").disabled = stages === null;
  showDownload({ notes: [] });
}

function lightPath(): void {
  for (const [i, panel] of document.querySelectorAll("#picture .automaton").entries()) {
    const stage = shownPicture.stages?.[i];
    const trail = stage && shownPath?.trails[stage];
    for (const element of panel.querySelectorAll<SVGElement>(".node, .edge")) {
      const { state, tail, head } = element.dataset;
      const isOnPath = state ? trail?.states.includes(Number(state)) : trail?.edges.includes(`${tail} ${head}`);
      element.classList.toggle("on-path", isOnPath === true);
      element.classList.toggle("path-end", trail?.lastStates.includes(Number(state)) === true);
    }
  }
}

function showSvg(frame: HTMLElement, markup: string): void {
  const svg = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
  svg.style.setProperty("--width", `${svg.getAttribute("width")}px`);
  frame.replaceChildren(svg);
  // A vertical picture that is too wide for its frame has its start anywhere along the top.
  const start = svg.querySelector(".start")?.getBoundingClientRect().x ?? 0;
  frame.scrollLeft += start - frame.getBoundingClientRect().x - frame.clientWidth / 2;
}

/** Without a picture, the last one stays, dimmed, so that the page does not jump while a pattern is half typed. */
export function showPicture(picture: Picture | null): void {
  const frame = find("#picture");
  frame.inert = picture === null;
  find("#notice").textContent = picture?.notice ?? "";
  if (picture === null) return;
  if (picture.svg === undefined) frame.replaceChildren();
  else if (picture.svg !== shownPicture.svg) showSvg(frame, picture.svg);
  shownPicture = picture;
  lightPath();
}

function verdict(isGood: boolean, text: string): HTMLElement {
  return make("p", `verdict ${isGood ? "yes" : "no"}`, text);
}

export function showPath(path: Path | null): void {
  shownPath = path;
  const steps = (path?.steps ?? []).map(({ symbol, states }, i) => {
    const arrow = i === 0 ? [] : [make("span", "symbol", symbol === " " ? "␣" : (symbol ?? ""))];
    return make("li", "", ...arrow, make("span", states === "" ? "state none" : "state", states || "✕"));
  });
  const [first, ...second] = (path?.verdicts ?? []).map(({ accepted, sentence }, i, { length }) =>
    verdict(accepted, length > 1 ? `${["First", "Second"][i]} input · ${sentence}` : sentence),
  );
  find("#path").replaceChildren(...(path ? [first, make("ol", "steps", ...steps), ...second] : []));
  find("#path").classList.toggle("unasked", !path?.isAsked);
  if (path === null) lightPath();
}

/** A word that proves the relation is a button, which hands it to `follow`. */
export function showRelation(relation: Relation | null, follow: (word: Required<Witness>["word"]) => void): void {
  const words = (relation?.words ?? []).map(({ who, shown, word }) => {
    const element = word ? button("word", shown, () => follow(word)) : make("span", "word", shown);
    if (word) element.title = "Follow this word";
    return make("p", "witness", `${who} `, element);
  });
  const sentence =
    relation && verdict(relation.name === "equal", `${capitalized(relation.name)}. ${relation.sentence}`);
  const content = make("div", "", ...(sentence ? [sentence, ...words] : []));
  // Replacing a button that has just been pressed would lose the keyboard's place.
  if (JSON.stringify(relation) !== JSON.stringify(shownRelation)) find("#relation").replaceChildren(content);
  shownRelation = relation;
}

export function showDownload(download: Download): void {
  const { file, table } = download;
  const messages = messageElements(download);
  if (table) {
    const offer = button("link", "Download the symbol table", () => save(table));
    messages.push(make("p", "note", offer));
  }
  find("#download-messages").replaceChildren(...messages);
  if (file) save(file);
}

function save(file: File): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
