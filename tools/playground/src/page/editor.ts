/** The controls for one source: a pattern, or a file that is typed, pasted, opened or dropped. */
import type { Place } from "@ptdfa/core";
import { FORMATS } from "@ptdfa/io";
import type { Reading, Source } from "../messages.js";
import { button, faultElement, find, make } from "./dom.js";

/** Past this, a text area is slow and an address unwieldy, so the content goes to the worker unseen. */
const LONGEST_TEXT = 100_000;

/** The text of a file that the editor can show. Other encodings are the reader's to tell apart. */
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
function spanOf(text: string, { line, column }: Place): [start: number, end: number] {
  const lines = text.split("\n");
  const own = line === undefined ? text : (lines[line - 1] ?? "");
  const start = lines.slice(0, (line ?? 1) - 1).reduce((sum, { length }) => sum + length + 1, 0);
  if (column === undefined) return [start, start + own.length];
  const at = line === undefined ? column - 1 : [...own].slice(0, column - 1).join("").length;
  return [start + at, start + at + (/^(?:\w+|.)/u.exec(own.slice(at))?.[0].length ?? 0)];
}

export class Editor {
  readonly #root: HTMLElement;
  readonly #area: HTMLTextAreaElement;
  readonly #onChange: () => void;
  #kind: Source["kind"] = "pattern";
  /** The text of the kind that is not showing, so that looking at the other loses nothing. */
  #hiddenText = "";
  #attachment: File | undefined;

  /** Fills `root` from the page's template. */
  constructor(root: HTMLElement, onChange: () => void) {
    root.append(find<HTMLTemplateElement>("#editor").content.cloneNode(true));
    this.#root = root;
    this.#area = find("textarea", root);
    this.#onChange = onChange;
    for (const radio of root.querySelectorAll<HTMLInputElement>("[type=radio]")) radio.name = `${root.id}-kind`;
    for (const { name, title, readable } of FORMATS)
      if (readable) this.#field("format").append(new Option(title, name));
    find(".messages", root).id = `${root.id}-messages`;
    this.#area.setAttribute("aria-describedby", `${root.id}-messages`);
    this.#area.ariaLabel = `The ${root.id} input`;
    this.#listen();
  }

  get source(): Source {
    const text = this.#area.value;
    if (this.#kind === "pattern") {
      return { kind: "pattern", text, flags: this.#field("flags").value.trim(), search: this.#field("search").checked };
    }
    const [format, start, zero] = ["format", "start", "zero"].map((name) => this.#field(name).value);
    const literal = this.#field("literal").checked;
    return { kind: "file", text, attachment: this.#attachment, format, start, zero, literal };
  }

  set source(source: Source) {
    const { kind, text, ...options } = source;
    this.#resetOptions();
    this.#setContent(kind, text);
    for (const [name, value] of Object.entries(options)) {
      if (typeof value === "string") this.#field(name).value = value;
      else this.#field(name).checked = value === true;
    }
  }

  async open(file: File): Promise<void> {
    const text = await textOf(file);
    // What settled the last file could misread this one.
    this.#resetOptions();
    this.#setContent("file", text ?? "", text === undefined ? file : undefined);
    this.#onChange();
  }

  /** Shows the notes and the error, and marks the error's place in the text. */
  show({ error, notes }: Reading): void {
    const { place } = error ?? {};
    const span = this.#area.value !== "" && (place?.line ?? place?.column) && spanOf(this.#area.value, place as Place);
    const select = span ? () => this.#select(...span) : undefined;
    const messages = [
      ...(error ? [faultElement(error, "error", select)] : []),
      ...notes.map((n) => faultElement(n, "note")),
    ];
    find(".messages", this.#root).replaceChildren(...messages);
    this.#area.ariaInvalid = String(error !== undefined);
    if (/Start state|Label 0|Literal labels/.test(error?.hint ?? ""))
      find<HTMLDetailsElement>("details", this.#root).open = true;
    this.#mark(span || undefined);
  }

  #field(name: string): HTMLInputElement {
    return find(`[name=${name}]`, this.#root);
  }

  #resetOptions(): void {
    for (const name of ["flags", "format", "start", "zero"]) this.#field(name).value = "";
    for (const name of ["search", "literal"]) this.#field(name).checked = false;
  }

  #setContent(kind: Source["kind"], text: string, attachment?: File): void {
    if (kind !== this.#kind) this.#hiddenText = this.#area.value;
    this.#root.dataset.kind = this.#kind = kind;
    find<HTMLInputElement>(`[value=${kind}]`, this.#root).checked = true;
    this.#area.value = text;
    this.#area.placeholder =
      kind === "file" ? "Paste or drop DOT, JSON, AT&T text, JFLAP, CSV…" : "A JavaScript regular expression";
    this.#area.scrollTop = 0;
    this.#attach(attachment);
    this.#mark();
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
  #mark(span?: [number, number]): void {
    const text = `${this.#area.value} `;
    const mirror = find(".mirror", this.#root);
    if (span) {
      const [start, end] = [span[0], Math.max(span[1], span[0] + 1)];
      const mark = make("mark", "", text.slice(start, end));
      mirror.replaceChildren(text.slice(0, start), mark, text.slice(end));
      // Someone who is typing is looking at the caret.
      if (document.activeElement !== this.#area) this.#area.scrollTop = mark.offsetTop - this.#area.clientHeight / 2;
    } else mirror.replaceChildren(this.#kind === "pattern" ? text : "");
    mirror.scrollTop = this.#area.scrollTop;
  }

  #select(start: number, end: number): void {
    this.#mark([start, end]);
    this.#area.setSelectionRange(start, end);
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
    this.#mark();
    this.#onChange();
  }

  #listen(): void {
    const [root, area] = [this.#root, this.#area];
    root.addEventListener("input", ({ target }) => this.#edited(target as HTMLInputElement));
    area.addEventListener("paste", (event) => this.#paste(event));
    area.addEventListener("scroll", () => find(".mirror", root).scrollTo(0, area.scrollTop));
    area.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing && this.#kind === "pattern") event.preventDefault();
    });
    find(".open", root).addEventListener("click", () => find("[type=file]", root).click());
  }
}
