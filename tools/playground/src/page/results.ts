/** Shows the parts of the worker's answer. */
import type { Path, Relation, Results, Size, Stage } from "../messages.js";
import { button, capitalized, faultElement, find, make } from "./dom.js";

let shownSvg: string | undefined;
let shownPath: Path | null = null;

const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export function showStages(stages: Results["stages"]): void {
  const sizes = stages?.sizes ?? {};
  const describe = (size: Size | undefined, otherwise: string): string[] =>
    size ? [count(size.states, "state"), count(size.transitions, "transition")] : [otherwise];
  const { dfa, minimal } = sizes;
  for (const radio of document.querySelectorAll<HTMLInputElement>("[name=view]")) {
    const size = radio.value === "both" ? minimal : sizes[radio.value as Stage];
    const lines =
      radio.value === "both" && dfa && minimal
        ? [dfa.states > minimal.states ? `${count(dfa.states - minimal.states, "state")} fewer` : "no state to spare"]
        : describe(size, dfa ? "not needed" : "–");
    find(".size", radio.parentElement as HTMLElement).replaceChildren(...lines.map((line) => make("span", "", line)));
    radio.disabled = size === undefined;
    if (stages) radio.checked = radio.value === stages.view;
  }
  find<HTMLButtonElement>("#download").disabled = stages === null;
  showDownload({ notes: [] });
}

/** Where only the minimal DFA could be drawn, the last of the marks is the one that applies. */
function lightPath(): void {
  const panels = [...document.querySelectorAll("#picture .automaton")];
  for (const [i, panel] of panels.entries()) {
    const marks = shownPath?.marks.at(i - panels.length);
    for (const element of panel.querySelectorAll<SVGElement>(".node, .edge")) {
      const { state, tail, head } = element.dataset;
      const isOnPath = state ? marks?.states.includes(Number(state)) : marks?.edges.includes(`${tail} ${head}`);
      element.classList.toggle("on-path", isOnPath === true);
      element.classList.toggle("path-end", marks?.last.includes(Number(state)) === true);
    }
  }
}

/** Without a picture, the last one stays, dimmed, so that the page does not jump while a pattern is half typed. */
export function showPicture(picture: Results["picture"]): void {
  const frame = find("#picture");
  frame.inert = picture === null;
  find("#notice").textContent = picture?.notice ?? "";
  if (picture === null) return;
  if (picture.svg !== shownSvg) {
    shownSvg = picture.svg;
    const svg = shownSvg && new DOMParser().parseFromString(shownSvg, "image/svg+xml").documentElement;
    if (svg) svg.style.setProperty("--width", `${svg.getAttribute("width")}px`);
    frame.replaceChildren(...(svg ? [svg] : []));
  }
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
  find("#path").replaceChildren(...(path ? [verdict(path.accepted, path.verdict), make("ol", "steps", ...steps)] : []));
  // An empty field is the empty word, but nobody has asked about it yet.
  find("#path").classList.toggle("unasked", steps.length === 1);
  if (path === null) lightPath();
}

/** A word that proves the relation is a button, which hands it to `follow`. */
export function showRelation(relation: Relation | null, follow: (word: string) => void): void {
  const words = (relation?.words ?? []).map(({ who, shown, text }) => {
    const word = text === undefined ? make("span", "word", shown) : button("word", shown, () => follow(text));
    if (text !== undefined) word.title = "Follow this word";
    return make("p", "witness", `${who} `, word);
  });
  const sentence =
    relation && verdict(relation.name === "equal", `${capitalized(relation.name)}. ${relation.sentence}`);
  const content = make("div", "", ...(sentence ? [sentence, ...words] : []));
  // Replacing a button that has just been pressed would lose the keyboard's place.
  if (content.textContent !== find("#relation").textContent) find("#relation").replaceChildren(content);
}

export function showDownload({ file, table, error, notes }: Results["download"]): void {
  const faults = [...(error ? [faultElement(error, "error")] : []), ...notes.map((note) => faultElement(note, "note"))];
  const offers = table
    ? [
        make(
          "p",
          "note",
          button("link", "Download the symbol table", () => save(table)),
        ),
      ]
    : [];
  find("#download-messages").replaceChildren(...faults, ...offers);
  if (file) save(file);
}

function save(file: File): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
