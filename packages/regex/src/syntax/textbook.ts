/**
 * The regular expressions of textbooks, such as `(0 + 1)*1 + ε`. They have JavaScript's precedences, so they are
 * respelled token by token. Every fault is found here, where its place in the user's text is known.
 */
import { PtdfaError } from "@ptdfa/core";
import { MAX_DEPTH, tooDeep } from "./brackets.js";
import { escapeSyntax } from "./escape.js";
import { locate } from "./locate.js";
import type { Finding } from "./warning.js";

/** Spaces, a command of TeX, an escaped character, or any other one. */
const TOKEN = /\s+|\\[A-Za-z]+|\\?[\s\S]/gu;

const UNIONS = new Set("+|∪∣");
const CONCATENATIONS = new Set("·⋅∘◦");
const QUANTIFIERS = new Map([
  ["*", "*"],
  ["∗", "*"],
  ["⁺", "+"],
]);
const CONSTANTS = new Map([
  ["ε", "(?:)"],
  ["ϵ", "(?:)"],
  ["λ", "(?:)"],
  ["Λ", "(?:)"],
  ["∅", "[]"],
]);

/** Symbols that some books, or other engines, use as operators. */
const DOUBTFUL_SYMBOLS = new Map([
  [".", "Concatenation needs no sign, and any symbol is a union such as (a + b)."],
  ["?", "For an optional a, write (a + ε)."],
  ["[", "For a class, write a union such as (a + b)."],
  ["{", "For a set, write a union such as (a + b), and write a repetition out."],
  ["^", "For a power, write a*, a⁺ or aaa."],
  ["Σ", "For any symbol, write a union such as (a + b)."],
  ["Ø", "For the empty language, write ∅."],
  ["Φ", "For the empty language, write ∅."],
  ["φ", "For the empty language, write ∅."],
  ["ϕ", "For the empty language, write ∅."],
  ["∈", "For the empty word, write ε."],
  ["∩", "An expression has no intersection: intersect the two automata."],
]);

/** The JavaScript spelling of a textbook's expression, and the symbols in it that may be meant as operators. */
export function translateTextbook(text: string): { source: string; findings: Finding[] } {
  const pieces: string[] = [];
  const findings: Finding[] = [];
  const openGroups: number[] = [];
  /** Where the operator stands that still lacks its right operand. */
  let pendingOperator: number | undefined;
  let hasOperand = false;

  const fault = (at: number, reason: string, hint: string): PtdfaError =>
    new PtdfaError("SYNTAX", reason, { ...locate(text, at), hint });
  const missingOperand = (at: number): PtdfaError => {
    const hint = text[at] === "+" ? "Here + is union. For one or more a, write aa*." : "For the empty word, write ε.";
    return fault(at, `${text[at]} needs an expression on each side`, hint);
  };

  for (const { 0: token, index: at } of text.matchAll(TOKEN)) {
    if (token.trim() === "") continue;
    const quantifier = QUANTIFIERS.get(token);
    if (quantifier !== undefined) {
      if (!hasOperand) throw fault(at, "nothing to repeat", `For the symbol, write \\${token}.`);
      // JavaScript allows one quantifier in a row. Two that differ come to a star.
      const previous = pieces[pieces.length - 1];
      if (previous !== "*" && previous !== "+") pieces.push(quantifier);
      else if (previous !== quantifier) pieces[pieces.length - 1] = "*";
    } else if (UNIONS.has(token) || CONCATENATIONS.has(token)) {
      if (!hasOperand) throw missingOperand(pendingOperator ?? at);
      if (UNIONS.has(token)) pieces.push("|");
      pendingOperator = at;
      hasOperand = false;
    } else if (token === "(") {
      // One level is left for the group or class that spells a constant.
      if (openGroups.push(at) >= MAX_DEPTH) throw tooDeep(text, at);
      pieces.push("(?:");
      pendingOperator = undefined;
      hasOperand = false;
    } else if (token === ")") {
      if (pendingOperator !== undefined) throw missingOperand(pendingOperator);
      if (openGroups.pop() === undefined) throw fault(at, "unmatched ')'", "For the symbol, write \\).");
      pieces.push(")");
      hasOperand = true;
    } else {
      if (/^\\(?:\w|$)/.test(token)) {
        throw fault(at, `a textbook expression has no ${token}`, "Its signs are +, *, ε, ∅ and parentheses.");
      }
      const doubt = DOUBTFUL_SYMBOLS.get(token);
      if (doubt !== undefined) {
        const advice = `${doubt} For the symbol, write \\${token}.`;
        findings.push({ code: "LITERAL_SYMBOL", start: at, end: at + 1, readAs: "a symbol", advice });
      }
      pieces.push(CONSTANTS.get(token) ?? escapeSyntax(token.replace(/^\\/, "")));
      pendingOperator = undefined;
      hasOperand = true;
    }
  }
  if (pendingOperator !== undefined) throw missingOperand(pendingOperator);
  const unclosed = openGroups.pop();
  if (unclosed !== undefined) throw fault(unclosed, "unterminated group", "For the symbol, write \\(.");
  return { source: pieces.join(""), findings };
}
