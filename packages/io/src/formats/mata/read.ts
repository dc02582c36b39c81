/** Mata's `@NFA-explicit` and `@NFA-bits`: `%Key values` lines and `from label to` lines. */

import type { ReadContext } from "../../reading/context.js";
import { refuseMachine } from "../../reading/machines.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import { freshName } from "../../text/exact.js";
import { show } from "../../text/notice.js";
import type { Line } from "../../text/source.js";
import { bare, type Token, tokensOf } from "../../text/tokens.js";
import { meaningOfBits } from "./bits.js";
import { joinedLines, notATransition, takeType } from "./lines.js";
import { LIBRARY_EPSILON, MARKED_NUMBERS } from "./names.js";

const OPERATORS = "&|!()";

/** Reads Mata's format. */
export const readMata: FormatReader = /* @__PURE__ */ defineReader({
  title: "Mata",
  extensions: [".mata"],
  recognizes: ({ statements: [first = ""] }) => /^@[a-z]+(?:-[a-z]+)+(?:[\s#]|$)/i.test(first),
  parse(context: ReadContext): void {
    const lines = joinedLines(context);
    const section = new Section(context, takeType(context, lines, ["@NFA-explicit", "@NFA-bits"]) === "@NFA-bits");
    for (const line of lines) section.readLine(line);
    section.finish();
  },
});

class Section {
  readonly #context: ReadContext;
  readonly #hasBits: boolean;
  readonly #epsilons = new Set<string>();
  readonly #alphabet: string[] = [];
  /** The symbols that stood in quotes, which no guess touches. */
  readonly #quoted = new Set<string>();
  /** For each formula `!p & !q` of accepting states, the states that it leaves out. */
  readonly #exceptions: Set<number>[] = [];
  /** Whether the file begins as ours do, whose quoted names have JSON's escapes. In others, `\n` is two characters. */
  readonly #isOwn: boolean;
  #hasInitialKey = false;

  constructor(context: ReadContext, hasBits: boolean) {
    const [type, key] = context.statements();
    this.#isOwn = /^@NFA-(?:explicit|bits)$/.test(type.text) && key?.text.startsWith("%States-enum ");
    this.#context = context;
    this.#hasBits = hasBits;
  }

  readLine(line: Line): void {
    const context = this.#context;
    const { at } = line;
    // A comment would leave a lone state, which means nothing, so this is the symbol.
    const text = line.text.includes("#")
      ? line.text.replace(/^([^\s%"]+\s+)#(?=\s+\S+\s*(?:#|$))/, '$1"#"')
      : line.text;
    if (text.startsWith("@")) throw context.severalAutomata(at);
    if (text.startsWith("%")) this.#readKey(line);
    else if (this.#hasBits) this.#readFormula(this.#tokensOf(line), at);
    else this.#readTransition(this.#tokensOf({ text, at }), at);
  }

  finish(): void {
    const context = this.#context;
    const { raw } = context;
    this.#acceptAllButExceptions();
    // No start means the empty language. The model needs a start, so it gets one that leads nowhere.
    if (this.#hasInitialKey && raw.starts.size === 0 && context.options.start === undefined) {
      raw.addStart(raw.states.addText(freshName("start", new Set(raw.states.names()))), 0);
      context.note("no-start", "%Initial lists no state, so the language is empty");
    }
    if (context.lines().next().value?.text === MARKED_NUMBERS) raw.rename = (name) => name.replace(/^q(?=\d+$)/, "");
    context.declareEpsilon(...(this.#isOwn ? [] : [LIBRARY_EPSILON]));
    for (const epsilon of this.#epsilons) context.declareEpsilon(epsilon);
    if (this.#hasBits) {
      const formulas = raw.labels.names().filter((label) => context.symbol(label) !== null);
      const meaning = meaningOfBits(context, formulas);
      raw.meaning = (label, at) => (context.symbol(label) === null ? [null] : meaning(label, at));
      return;
    }
    const isExact = (label: string): boolean => this.#quoted.has(label) && !this.#epsilons.has(label);
    const symbolOf = (label: string): string | null => (isExact(label) ? label : context.symbol(label));
    raw.meaning = (label) => [symbolOf(label)];
    for (const label of this.#alphabet) raw.declared.push(symbolOf(label));
    raw.listsAlphabet = this.#alphabet.length > 0;
  }

  #tokensOf(line: Line, punctuation = OPERATORS): Token[] {
    return tokensOf(
      this.#context,
      line,
      punctuation,
      this.#isOwn ? undefined : (name) => name.replace(/\\(["\\])/g, "$1"),
    );
  }

  #readKey(line: Line): void {
    const context = this.#context;
    const { raw } = context;
    const { at } = line;
    const [first, ...names] = this.#tokensOf(line, "");
    const key = first.text.toLowerCase();
    const formula = (): Token[] => this.#tokensOf(line).slice(1);
    this.#hasInitialKey ||= key === "%initial";
    if (key === "%initial") for (const state of this.#statesIn(formula(), at)) raw.addStart(state, at);
    else if (key === "%final") this.#readFinal(formula(), at);
    else if (key === "%states-enum") for (const { text } of names) raw.states.addText(text);
    else if (key === "%alphabet-enum") for (const name of names) this.#alphabet.push(this.#symbolIn(name));
    else if (key === "%epsilon") for (const { text } of this.#choicesIn(formula(), at)) this.#epsilons.add(text);
    else if (/^%(?:tracks|levels)/.test(key))
      throw refuseMachine(context, "transducer", `it has ${show(first.text)}`, at);
    else if (key.startsWith("%alias")) throw context.error("UNSUPPORTED", "aliases are not supported", at);
    else if (!/^%(?:name$|(?:states|alphabet)-)/.test(key)) context.warn(`the key ${show(first.text)} is ignored`, at);
  }

  #readFinal(formula: Token[], at: number): void {
    const { raw } = this.#context;
    const shape = shapeOf(formula);
    if (/^!x(?:&!x)*$/.test(shape) || shape === "T") {
      const names = formula.filter((token) => kindOf(token) === "x");
      this.#exceptions.push(new Set(names.map(({ text }) => raw.states.addText(text))));
    } else for (const state of this.#statesIn(formula, at)) raw.accept(state);
  }

  /** Lines with one key add up, so a state rejects only if every such formula leaves it out. */
  #acceptAllButExceptions(): void {
    const { raw } = this.#context;
    for (let state = 0; this.#exceptions.length > 0 && state < raw.states.size; state++) {
      if (!this.#exceptions.every((states) => states.has(state))) raw.accept(state);
    }
  }

  #statesIn(formula: Token[], at: number): number[] {
    if (/^x(?:&x)+$/.test(shapeOf(formula))) {
      throw refuseMachine(this.#context, "alternating", "it has a conjunction of states", at);
    }
    return this.#choicesIn(formula, at).map(({ text }) => this.#context.raw.states.addText(text));
  }

  /** The names in a list, or in a formula that only joins them with `|`. */
  #choicesIn(formula: Token[], at: number): Token[] {
    if (!/[&!T]/.test(shapeOf(formula))) return formula.filter((token) => kindOf(token) === "x");
    const hint = "List the names, or join them with |. Accepting states may also be given as !p & !q.";
    throw this.#context.error("UNSUPPORTED", "a formula of this kind is not supported here", at, hint);
  }

  #readTransition(tokens: Token[], at: number): void {
    const { raw } = this.#context;
    if (tokens.length === 3 && !tokens[1].touches && !tokens[2].touches && kindOf(tokens[1]) === "x") {
      raw.addEdge(tokens[0].text, this.#symbolIn(tokens[1]), tokens[2].text, at);
      return;
    }
    const words = wordsOf(tokens);
    if (words.length < 3) throw notATransition(this.#context, words.length, at);
    const label = withoutLastAnd(words.slice(1, -1).flat());
    const shape = shapeOf(label);
    const isFormula = /[xTF]/.test(shape) && (bare(label[0]) === "(" || /[&|!TF]/.test(shape));
    if (isFormula ? shape.includes("xx") : label.some((token, i) => i > 0 && !token.touches)) {
      throw notATransition(this.#context, words.length, at);
    }
    const [tail, head] = [words[0], words[words.length - 1]].map((word) => joined(word).text);
    for (const symbol of isFormula ? this.#choicesIn(label, at) : [joined(label)]) {
      raw.addEdge(tail, this.#symbolIn(symbol), head, at);
    }
  }

  #readFormula(tokens: Token[], at: number): void {
    const [tail, head] = [tokens[0], tokens[tokens.length - 1]];
    if (tokens.length < 3 || kindOf(tail) !== "x" || kindOf(head) !== "x") {
      throw this.#context.error("SYNTAX", 'expected "from formula to"', at);
    }
    const formula = withoutLastAnd(tokens.slice(1, -1)).map(({ text }) => text);
    this.#context.raw.addEdge(tail.text, formula.join(" "), head.text, at);
  }

  #symbolIn({ text, quoted }: Token): string {
    if (quoted) this.#quoted.add(text);
    return text;
  }
}

/** An operator itself, T or F for a constant, and x for a name. */
function kindOf(token: Token): string {
  const text = bare(token);
  if (text.length === 1 && OPERATORS.includes(text)) return text;
  return text === "\\true" ? "T" : text === "\\false" ? "F" : "x";
}

/** The kinds of the tokens, without the brackets that make no difference to a list or to `!p & !q`. */
function shapeOf(formula: readonly Token[]): string {
  return formula
    .map(kindOf)
    .join("")
    .replace(/(?<!!)\(|\)/g, "");
}

/** `p a & q` is the same as `p a q`. */
function withoutLastAnd(label: Token[]): Token[] {
  return label.length > 1 && bare(label.at(-1)) === "&" ? label.slice(0, -1) : label;
}

/** The runs of tokens that touch. */
function wordsOf(tokens: readonly Token[]): Token[][] {
  const words: Token[][] = [];
  for (const token of tokens) {
    if (token.touches) words[words.length - 1].push(token);
    else words.push([token]);
  }
  return words;
}

/** A name such as `f(x)`, which is no formula. */
function joined(word: readonly Token[]): Token {
  return word.length === 1 ? word[0] : { ...word[0], text: word.map(({ text }) => text).join("") };
}
