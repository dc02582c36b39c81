/** `@NFA-bits`, where a label is a formula over variables and reads each assignment that makes it true. */

import { CharSet } from "@ptdfa/core";
import type { ReadContext } from "../../reading/context.js";
import type { Meaning } from "../../reading/raw-automaton.js";
import { show } from "../../text/notice.js";
import { MAX_DEPTH } from "../../text/source.js";
import { DIGITS, MAX_NAMED, VARIABLES_LINE } from "./names.js";

/** An operator costs a step for so many assignments, and turning a table into ranges costs so many operators. */
const [ASSIGNMENTS_PER_STEP, OPERATORS_PER_LISTING] = [1024, 64];
const STEPS_PER_RANGE = 4;
/** How far into the file the comment that lists the variables may stand. */
const HEADER_BYTES = 4096;

/** Bit k is the formula's value where the variables are the binary digits of k. */
type TruthTable = bigint;

/** `labels` are all the file's formulas, each with a space between its tokens. */
export function meaningOfBits(context: ReadContext, labels: readonly string[]): Meaning {
  const listed = context
    .text(0, HEADER_BYTES)
    .split("\n")
    .find((line) => line.startsWith(VARIABLES_LINE));
  const variables = variablesIn([
    ...labels,
    ...(context.options.variables ?? []),
    listed?.slice(VARIABLES_LINE.length) ?? "",
  ]);
  if (variables.length > DIGITS.length) {
    const reason = `the formulas have ${variables.length} variables, and the limit is ${DIGITS.length}`;
    throw context.error("SIZE_LIMIT", reason, undefined, "Have Mata turn them into minterms first.");
  }
  if (variables.length > MAX_NAMED) return meaningAsCharacters(context, variables);
  const symbols = Array.from({ length: 2 ** variables.length }, (_, assignment) => {
    const literals = variables.map((name, bit) => (assignment & (1 << bit) ? name : `!${name}`));
    return literals.join("&") || "true";
  });
  context.note("bits", `each symbol is an assignment of all the variables, such as ${show(symbols[0])}`);
  context.variables = variables;
  if (context.options.wholeAlphabet) for (const symbol of symbols) context.raw.declared.push(symbol);
  const formulas = new Formulas(context, variables);
  return (label, at) =>
    formulas.rangesOf(label, at).flatMap(([first, last]) => {
      context.budget.spend(last + 1 - first, "listing the assignments of formulas");
      return symbols.slice(first, last + 1);
    });
}

function meaningAsCharacters(context: ReadContext, used: readonly string[]): Meaning {
  // Files that encode text leave out the digits on which no formula depends.
  const variables = used.every((name) => DIGITS.includes(name)) ? DIGITS : used;
  context.variables = variables;
  context.note("bits", `the variables are the binary digits of a character, with ${variables[0]} the lowest`);
  context.raw.unit = "utf16";
  const formulas = new Formulas(context, variables);
  return (label, at) => {
    const ranges = formulas.rangesOf(label, at);
    return ranges.length > 0 ? [CharSet.of(ranges)] : [];
  };
}

/** In the order a2, a10. */
function variablesIn(labels: readonly string[]): string[] {
  const names = new Set<string>();
  for (const label of labels) for (const token of label.split(" ")) names.add(token);
  const variables = [...names].filter((name) => !/^(?:[&|!()]?|\\?true|\\?false)$/.test(name));
  return variables.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
}

/** Evaluates formulas on all assignments at once. `!` binds tightest, and then `&`. */
class Formulas {
  readonly #context: ReadContext;
  readonly #size: number;
  readonly #true: TruthTable;
  readonly #operands = new Map<string, TruthTable>();
  /** What is left of the formula, last token first. */
  #tokens: string[] = [];
  #at = 0;

  constructor(context: ReadContext, variables: readonly string[]) {
    this.#context = context;
    this.#size = 2 ** variables.length;
    this.#true = (1n << BigInt(this.#size)) - 1n;
    for (const mark of ["", "\\"]) this.#operands.set(`${mark}true`, this.#true).set(`${mark}false`, 0n);
    for (const [bit, name] of variables.entries()) {
      const period = "1".repeat(2 ** bit) + "0".repeat(2 ** bit);
      this.#operands.set(name, BigInt(`0b${period.repeat(this.#size / period.length)}`));
    }
  }

  /** The assignments that make the formula true, as inclusive ranges. */
  rangesOf(formula: string, at: number): [number, number][] {
    const { budget } = this.#context;
    this.#tokens = formula.split(" ").reverse();
    this.#at = at;
    budget.spend(
      (this.#tokens.length + OPERATORS_PER_LISTING) * Math.floor(this.#size / ASSIGNMENTS_PER_STEP),
      "evaluating formulas",
    );
    const table = this.#disjunction(0);
    if (this.#tokens.length > 0) throw this.#unexpected(this.#tokens.pop());
    const digits = table.toString(2);
    const ranges = Array.from(digits.matchAll(/1+/g), ({ 0: run, index }): [number, number] => {
      const last = digits.length - 1 - index;
      return [last + 1 - run.length, last];
    });
    budget.spend(STEPS_PER_RANGE * ranges.length, "evaluating formulas");
    return ranges.reverse();
  }

  #disjunction(depth: number): TruthTable {
    let table = this.#conjunction(depth);
    while (this.#take("|")) table |= this.#conjunction(depth);
    return table;
  }

  #conjunction(depth: number): TruthTable {
    let table = this.#operand(depth);
    while (this.#take("&")) table &= this.#operand(depth);
    return table;
  }

  #operand(depth: number): TruthTable {
    if (depth > MAX_DEPTH) throw this.#context.tooDeep(this.#at);
    if (this.#take("!")) return this.#true ^ this.#operand(depth + 1);
    if (this.#take("(")) {
      const table = this.#disjunction(depth + 1);
      if (!this.#take(")")) throw this.#unexpected(this.#tokens.pop());
      return table;
    }
    const name = this.#tokens.pop();
    const table = this.#operands.get(name ?? ")");
    if (table === undefined) throw this.#unexpected(name);
    return table;
  }

  #take(operator: string): boolean {
    return this.#tokens.at(-1) === operator && Boolean(this.#tokens.pop());
  }

  #unexpected(token: string | undefined): Error {
    const reason = token === undefined ? "the formula ends too soon" : `the formula has an unexpected ${show(token)}`;
    return this.#context.error("SYNTAX", reason, this.#at);
  }
}
