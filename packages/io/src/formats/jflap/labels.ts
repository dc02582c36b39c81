/** What JFLAP makes of the text on a transition: a string of characters or of symbols, or a range. */
import { CharSet } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import type { Item } from "../../reading/raw-automaton.js";
import { isCharacter } from "../../text/characters.js";
import { splitList } from "../../text/lists.js";
import { show } from "../../text/notice.js";
import { rangeIn } from "../../text/ranges.js";

/** Marks an id that the file did not write, and a label that is one symbol as it stands. No input holds this character. */
export const MARK = "\0";

/** JFLAP 7 reads one character wherever a label has a bracket: from the first after it to the third. */
const RANGE = /\[([^\ud800-\udfff]).([^\ud800-\udfff])/s;

export class Labels {
  readonly #context: ReadContext;
  /** The alphabet that JFLAP 8 lists, and the lengths of its symbols, the shortest first. */
  readonly #symbols = new Set<string>();
  #lengths: number[] = [];
  /** How many states have been made inside strings. */
  #between = 0;

  constructor(context: ReadContext) {
    this.#context = context;
  }

  declare(symbol: string): void {
    if (symbol === "") return;
    this.#symbols.add(symbol);
    this.#context.raw.declared.push(symbol === this.#context.options.epsilon ? null : symbol);
    if (!this.#lengths.includes(symbol.length)) this.#lengths = [...this.#lengths, symbol.length].sort((a, b) => a - b);
  }

  /** Adds a transition of JFLAP 4 to 7. `isLiteral` is our writer's sign that a letter such as λ is a symbol. */
  addCharacters(tail: string, label: string, head: string, at: number, isLiteral: boolean): void {
    const context = this.#context;
    if (isLiteral && isCharacter(label)) context.raw.addEdge(tail, MARK + label, head, at);
    else {
      for (const item of this.#choicesIn(label)) {
        if (isCharacter(item) || this.#isRange(item) || context.symbol(item, item === "") === null || item === "") {
          context.raw.addEdge(tail, item, head, at);
        } else this.#addString(tail, item, [...item], head, at);
      }
    }
  }

  /** Adds a transition of JFLAP 8, which writes a string's symbols with nothing between them, and has no ranges. */
  addSymbols(tail: string, label: string, head: string, at: number): void {
    const context = this.#context;
    for (const item of this.#symbols.has(label) ? [label] : this.#choicesIn(label)) {
      const mayBeEpsilon = !this.#symbols.has(item) || item === context.options.epsilon;
      const isEpsilon = item === "" || (mayBeEpsilon && context.symbol(item) === null);
      if (isEpsilon || (context.options.choices && this.#isRange(item))) context.raw.addEdge(tail, item, head, at);
      else this.#addString(tail, item, this.#symbolsIn(item), head, at);
    }
  }

  meaningOf(label: string, at: number): Item[] {
    const context = this.#context;
    if (label.startsWith(MARK)) return [label.slice(1)];
    if (!this.#isRange(label)) return [context.symbol(label, label === "")];
    context.assume("ranges", `${show(label)} is a range of characters`);
    const meant = context.options.choices && rangeIn(label, true);
    if (meant) return [meant];
    const [, first, last] = RANGE.exec(label) as string[];
    const hint = "If a choice of characters was meant, give the `choices` option.";
    if (first > last) {
      const reason = `JFLAP takes ${show(label)} for the range from ${show(first)} to ${show(last)}, which runs backwards`;
      throw context.error("SYNTAX", reason, at, hint);
    }
    if (label !== `[${first}-${last}]`) {
      const reason = `${show(label)} is read as JFLAP runs it, as one character from ${show(first)} to ${show(last)}`;
      context.warn(reason, at, hint);
    }
    return [CharSet.of([[first, last]])];
  }

  #isRange(label: string): boolean {
    const context = this.#context;
    return context.mayAssume("ranges") && Boolean(RANGE.test(label) || (context.options.choices && rangeIn(label)));
  }

  #choicesIn(label: string): string[] {
    const context = this.#context;
    const items = context.options.choices ? splitList(label) : [label];
    if (items.length > 1) context.note("choices", `${show(label)} is a choice of ${items.length} labels`);
    return items;
  }

  /** As JFLAP 8 does, takes the cut that leaves fewest characters outside the alphabet, with long symbols first. */
  #symbolsIn(text: string): string[] {
    // By index: the characters left outside in the rest of the text, and the length of the piece that begins there.
    const [strays, lengths] = [new Int32Array(text.length + 1), new Int32Array(text.length)];
    for (let i = text.length - 1; i >= 0; i--) {
      lengths[i] = String.fromCodePoint(text.codePointAt(i) as number).length;
      strays[i] = strays[i + lengths[i]] + 1;
      for (const length of this.#lengths) {
        if (i + length > text.length || !this.#symbols.has(text.slice(i, i + length))) continue;
        if (strays[i + length] <= strays[i]) [strays[i], lengths[i]] = [strays[i + length], length];
      }
    }
    const symbols: string[] = [];
    for (let i = 0; i < text.length; i += lengths[i]) symbols.push(text.slice(i, i + lengths[i]));
    const kept = symbols.filter((symbol) => symbol !== " " || this.#symbols.has(symbol));
    return kept.length > 0 ? kept : symbols;
  }

  #addString(tail: string, label: string, symbols: readonly string[], head: string, at: number): void {
    const context = this.#context;
    if (symbols.length > 1) {
      context.note("strings", `${show(label)} is several symbols in a row, as in JFLAP, with new states between them`);
      if (/[,|[\s]|.[-+]./.test(label) && context.isFirst("string")) {
        const hint = "If commas and ranges stand for choices, give the `choices` option.";
        context.warn(`${show(label)} is read as JFLAP reads a string, as one character after another`, at, hint);
      }
    }
    let from = tail;
    for (const [i, symbol] of symbols.entries()) {
      const to = i === symbols.length - 1 ? head : `${MARK}${this.#between++}`;
      context.raw.addEdge(from, MARK + symbol, to, at);
      from = to;
    }
  }
}
