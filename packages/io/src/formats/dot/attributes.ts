/** The few DOT attributes that bear on an automaton, as bits, so that a node or an edge needs no object. */

import { NameTable } from "../../reading/name-table.js";
import * as Byte from "../../text/byte.js";
import type { DotLexer } from "./lexer.js";

export const POINT = 1 << 0;
/** The shape has no outline. */
export const PLAIN = 1 << 1;
export const DOUBLE = 1 << 2;
export const RECORD = 1 << 3;
export const INVISIBLE = 1 << 4;
export const BOLD = 1 << 5;
export const FILLED = 1 << 6;
/** There are two peripheries or more. */
export const RINGED = 1 << 7;
/** The fill is that of automata-lib's start state. */
export const GREEN = 1 << 8;
export const ROOT = 1 << 9;
export const IS_START = 1 << 10;
export const IS_NOT_START = 1 << 11;
export const IS_FINAL = 1 << 12;
export const BACK = 1 << 13;
export const BOTH = 1 << 14;
export const UNDIRECTED = 1 << 15;

/** Stands for a label or tag that is not set. */
export const UNSET = -2;

/** For each attribute, the bit that each kind of value sets. A value clears the attribute's other bits. */
const RULES: Record<string, [RegExp, number][]> = {
  shape: [
    [/^point$/, POINT],
    [/^(?:none|plain|plaintext)$/, PLAIN],
    [/^(?:doublecircle|doubleoctagon|tripleoctagon)$/, DOUBLE],
    [/^m?record$/, RECORD],
  ],
  style: [
    [/\binvis(?:ible)?\b/, INVISIBLE],
    [/\bbold\b/, BOLD],
    [/\bfilled\b/, FILLED],
  ],
  peripheries: [[/^(?:[2-9]|[1-9]\d)/, RINGED]],
  fillcolor: [[/^#66cc33$/, GREEN]],
  root: [[/^(?:true|yes|1)$/, ROOT]],
  is_start: [
    [/^true$/, IS_START],
    [/^false$/, IS_NOT_START],
  ],
  is_final: [[/^true$/, IS_FINAL]],
  dir: [
    [/^back$/, BACK],
    [/^both$/, BOTH],
    [/^none$/, UNDIRECTED],
  ],
};

/** What a list of attributes sets, or the defaults in force. */
export class Attributes {
  /** The bits that are set or cleared. */
  mask = 0;
  bits = 0;
  label = UNSET;
  xlabel = UNSET;
  tag = UNSET;

  clear(): void {
    this.mask = this.bits = 0;
    this.label = this.xlabel = this.tag = UNSET;
  }

  /** Takes what `other` sets. */
  apply(other: Attributes): this {
    this.bits = (this.bits & ~other.mask) | other.bits;
    this.mask |= other.mask;
    if (other.label !== UNSET) this.label = other.label;
    if (other.xlabel !== UNSET) this.xlabel = other.xlabel;
    if (other.tag !== UNSET) this.tag = other.tag;
    return this;
  }
}

interface Key {
  readonly name: string;
  readonly rules: [RegExp, number][];
  readonly mask: number;
  /** By the number of a value. */
  readonly bits: number[];
  readonly values: NameTable | undefined;
}

/** Reads lists of attributes. Each distinct key and value is looked at as a string only once. */
export class AttributeReader {
  readonly #lexer: DotLexer;
  readonly #names = new NameTable(0);
  readonly #keys: Key[] = [];

  constructor(lexer: DotLexer) {
    this.#lexer = lexer;
  }

  /** Reads `[a=b, c=d][e=f]`, if that is next. Labels go to `texts`, and each pair to `visit` with its value next. */
  readLists(into: Attributes, texts: NameTable, visit?: (key: string) => void): void {
    const lexer = this.#lexer;
    into.clear();
    const label = visit ? -1 : lexer.takeLoneLabel(texts);
    if (label >= 0) into.label = label;
    while (lexer.take(Byte.OPEN_BRACKET)) {
      while (!lexer.take(Byte.CLOSE_BRACKET)) {
        this.readPair(into, texts, visit);
        if (lexer.kind === Byte.COMMA || lexer.kind === Byte.SEMICOLON) lexer.advance();
      }
    }
  }

  readPair(into: Attributes, texts: NameTable, visit?: (key: string) => void): void {
    const lexer = this.#lexer;
    lexer.expectId('an attribute or "]"');
    const key = lexer.is("label") ? undefined : this.#key();
    lexer.advance();
    if (!lexer.take(Byte.EQUALS)) throw lexer.expected('"="');
    lexer.expectId("a value");
    if (visit) visit(key?.name ?? "label");
    else if (key === undefined) into.label = lexer.labelIn(texts);
    else if (key.values) {
      const value = lexer.numberIn(key.values);
      key.bits[value] ??= bitsOf(key.rules, lexer.text().trim().toLowerCase());
      into.mask |= key.mask;
      into.bits = (into.bits & ~key.mask) | key.bits[value];
    } else if (key.name === "xlabel") into.xlabel = lexer.labelIn(texts);
    else if (key.name === "tag") into.tag = lexer.numberIn(texts);
    lexer.advance();
  }

  #key(): Key {
    const number = this.#lexer.numberIn(this.#names);
    if (number === this.#keys.length) {
      const name = this.#lexer.text().toLowerCase();
      const rules = Object.hasOwn(RULES, name) ? RULES[name] : [];
      const mask = rules.reduce((all, [, bit]) => all | bit, 0);
      this.#keys.push({ name, rules, mask, bits: [], values: mask === 0 ? undefined : new NameTable(0) });
    }
    return this.#keys[number];
  }
}

function bitsOf(rules: [RegExp, number][], value: string): number {
  return rules.reduce((bits, [pattern, bit]) => (pattern.test(value) ? bits | bit : bits), 0);
}
