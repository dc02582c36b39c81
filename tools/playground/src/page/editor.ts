/** The controls for one source: a pattern, or a file that is typed, pasted, opened or dropped. */
import type { Place } from "@ptdfa/core";
import { FORMATS } from "@ptdfa/io";
import { type Diagnostics, OPTIONS, type Source } from "../messages.js";
import { button, find, make, messageElements } from "./dom.js";

/** Past this, a text area is slow and an address unwieldy, so the content goes to the worker unseen. */
const LONGEST_TEXT = 100_000;

/** The controls under "More options", which unfolds when a hint names one. */
const FOLDED_CONTROLS = /(?:states|Lines|Epsilon) field|Label 0 menu|(?:labels|choices) box/;

const PLACEHOLDERS = {
  file: "Paste or drop DOT, JSON, a table, AT&T text, JFLAP…",
  javascript: "A regular expression",
  textbook: "Such as (0 + 1)*1 + ε",
};

type Span = [start: number, end: number];

/** The text of a file that the editor can show. Other encodings, and the binary form, are the reader's to tell apart. */
async function textOf(file: File): Promise<string | undefined> {
  if (file.size > LONGEST_TEXT) return undefined;
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
    return text === "" || text.includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

/** The span of `text` that a place means. A file's columns count characters, and a pattern's UTF-16 units. */
function spanOf(text: string, { line, column }: Place): Span | undefined {
  if (text === "" || (line === undefined && column === undefined)) return undefined;
  const lines = text.split("\n");
  const own = line === undefined ? text : (lines[line - 1] ?? "");
  const start = lines.slice(0, (line ?? 1) - 1).reduce((sum, { length }) => sum + length + 1, 0);
  if (column === undefined) return [start, start + own.length];
  const at = line === undefined ? column - 1 : [...own].slice(0, column - 1).join("").length;
  // A word, an escape or a character.
  const token = /^(?:\w+|\\?.)/u.exec(own.slice(at))?.[0] ?? "";
  return [start + at, start + at + token.length];
}

export class Editor {
  readonly #root: HTMLElement;
  readonly #area: HTMLTextAreaElement;
  readonly #onChange: () => void;
  #kind: Source["kind"] = "pattern";
  /** The text of the kind that is not showing. Each kind has its own controls, so looking at the other loses nothing. */
  #hiddenText = "";
  /** A file that cannot be shown as text. It is kept while a pattern is showing. */
  #attachment: File | undefined;

  /** Fills `root` from the page's template. */
  constructor(root: HTMLElement, onChange: () => void) {
    root.append(find<HTMLTemplateElement>("#editor").content.cloneNode(true));
    this.#root = root;
    this.#area = find("textarea", root);
    this.#onChange = onChange;
    for (const radio of root.querySelectorAll<HTMLInputElement>("[type=radio]")) radio.name = `${root.id}-kind`;
    for (const { name, title, readable } of FORMATS) {
      if (readable) this.#field("format").append(new Option(title, name));
    }
    find(".messages", root).id = `${root.id}-messages`;
    this.#area.setAttribute("aria-describedby", `${root.id}-messages`);
    this.#area.ariaLabel = `The ${root.id} input`;
    this.#listen();
  }

  get source(): Source {
    const kind = this.#kind;
    const { texts, switches } = OPTIONS[kind];
    const options = Object.fromEntries([
      ...texts.map((name) => [name, this.#field(name).value]),
      ...switches.map((name) => [name, this.#field(name).checked]),
    ]);
    return { kind, text: this.#area.value, ...options, ...(kind === "file" && { attachment: this.#attachment }) };
  }

  set source({ kind, text, ...options }: Source) {
    for (const [name, value] of Object.entries(options)) {
      if (typeof value === "string") this.#field(name).value = value;
      else this.#field(name).checked = value === true;
    }
    if (kind === "file") this.#setFile(text);
    else this.#setContent(kind, text);
  }

  async open(file: File): Promise<void> {
    const text = await textOf(file);
    this.#setFile(text ?? "", text === undefined ? file : undefined);
    this.#onChange();
  }

  /** Shows the messages, and marks in the text the place of the error, or else of the first warning. */
  show(diagnostics: Diagnostics): void {
    const { error, notes } = diagnostics;
    const onPlace = this.#area.value === "" ? undefined : (place: Place) => this.#select(place);
    const offer = diagnostics.mayBeOtherKind ? [this.#offerOfOtherKind()] : [];
    find(".messages", this.#root).replaceChildren(...offer, ...messageElements(diagnostics, onPlace));
    this.#area.ariaInvalid = String(error !== undefined);
    if ([error, ...notes].some((message) => FOLDED_CONTROLS.test(message?.hint ?? ""))) {
      this.#unfoldOptions();
    }
    const place = (error ?? notes.find(({ isWarning }) => isWarning))?.place;
    this.#mark(place && spanOf(this.#area.value, place));
  }

  #field(name: string): HTMLInputElement {
    return find(`[name=${name}]`, this.#root);
  }

  #unfoldOptions(): void {
    find<HTMLDetailsElement>("details", this.#root).open = true;
  }

  #offerOfOtherKind(): HTMLElement {
    const other = this.#kind === "file" ? "pattern" : "file";
    const change = button("link", `Read it as a ${other}`, () => {
      if (other === "file") this.#setFile(this.#area.value);
      else this.#setContent(other, this.#area.value.trim());
      this.#area.focus();
      this.#onChange();
    });
    return make("p", "offer", `This may be a ${other}, and not a ${this.#kind}. `, change);
  }

  /** The options stay as they were. Any that is set is brought into view, since it may not suit this file. */
  #setFile(text: string, attachment?: File): void {
    this.#setContent("file", text);
    this.#attach(attachment);
    const folded = this.#root.querySelectorAll<HTMLInputElement>("details [name]");
    if ([...folded].some(({ type, checked, value }) => (type === "checkbox" ? checked : value))) this.#unfoldOptions();
  }

  #setContent(kind: Source["kind"], text: string): void {
    if (kind !== this.#kind) this.#hiddenText = this.#area.value;
    this.#kind = kind;
    this.#root.dataset.kind = kind;
    find<HTMLInputElement>(`[value=${kind}]`, this.#root).checked = true;
    this.#area.value = text;
    this.#area.scrollTo(0, 0);
    this.#showPlaceholder();
    this.#mark();
  }

  #showPlaceholder(): void {
    const syntax = this.#field("syntax").value === "textbook" ? "textbook" : "javascript";
    this.#area.placeholder = PLACEHOLDERS[this.#kind === "file" ? "file" : syntax];
  }

  #attach(file: File | undefined): void {
    this.#attachment = file;
    const remove = button("link", "Remove", () => {
      this.#attach(undefined);
      this.#area.focus();
      this.#onChange();
    });
    const size = `${Math.ceil((file?.size ?? 0) / 1000).toLocaleString("en")} kB`;
    const about = file
      ? [make("b", "", file.name), ` (${size}) is read, but is not shown here or kept in the link. `, remove]
      : [];
    find(".attachment", this.#root).replaceChildren(...about);
    this.#root.classList.toggle("attached", file !== undefined);
  }

  /** A text area cannot colour its text, so a copy lies under it. For a pattern, the copy also sets the height. */
  #mark(span?: Span): void {
    const text = `${this.#area.value} `;
    const mirror = find(".mirror", this.#root);
    if (span) {
      const [start, end] = [span[0], Math.max(span[1], span[0] + 1)];
      const mark = make("mark", "", text.slice(start, end));
      mirror.replaceChildren(text.slice(0, start), mark, text.slice(end));
      // Someone who is typing is looking at the caret.
      if (document.activeElement !== this.#area) this.#scrollTo(mark);
    } else {
      mirror.replaceChildren(this.#kind === "pattern" ? text : "");
    }
    mirror.scrollTo(this.#area.scrollLeft, this.#area.scrollTop);
  }

  #scrollTo({ offsetLeft, offsetTop }: HTMLElement): void {
    this.#area.scrollTo(offsetLeft - this.#area.clientWidth / 2, offsetTop - this.#area.clientHeight / 2);
  }

  #select(place: Place): void {
    const span = spanOf(this.#area.value, place);
    if (span === undefined) return;
    this.#mark(span);
    this.#area.setSelectionRange(...span);
    this.#area.focus();
  }

  /** Several lines are a file, wherever they are pasted. */
  #paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isFile = this.#kind === "file" ? text.length > LONGEST_TEXT : /[\r\n]/.test(text.trim());
    if (!isFile) return;
    event.preventDefault();
    void this.open(new File([text], "The pasted text"));
  }

  #edited(target: HTMLInputElement): void {
    if (target.type === "file") {
      if (target.files?.[0]) void this.open(target.files[0]);
      target.value = "";
      return;
    }
    if (target.type === "radio") this.#setContent(target.value as Source["kind"], this.#hiddenText);
    // A line break in a pattern would be matched, and could not be seen.
    const { value } = this.#area;
    if (this.#kind === "pattern" && value.includes("\n")) this.#area.value = value.replaceAll("\n", "");
    this.#showPlaceholder();
    this.#mark();
    this.#onChange();
  }

  #listen(): void {
    const [root, area] = [this.#root, this.#area];
    root.addEventListener("input", ({ target }) => this.#edited(target as HTMLInputElement));
    area.addEventListener("paste", (event) => this.#paste(event));
    area.addEventListener("scroll", () => find(".mirror", root).scrollTo(area.scrollLeft, area.scrollTop));
    area.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing && this.#kind === "pattern") event.preventDefault();
    });
    find(".open", root).addEventListener("click", () => find("[type=file]", root).click());
  }
}
