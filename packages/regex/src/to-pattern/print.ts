import { type Expression, startsAt } from "./expression.js";
import { type Flags, printSet } from "./print-set.js";

/** The most items in a run that is looked for again right after itself, as in `(?:\d+\.){3}`. */
const LONGEST_RUN = 12;
/** Only shallow runs are folded, so that the new group cannot add to the depth of a deep pattern. */
const DEEPEST_RUN = 12;
/** Up to this many of one letter read better as they are, as the double letters of a word do. */
const MAX_SPELT_OUT = 3;

/** The shortest spelling of the counts min..max. */
export function quantifier(min: number, max: number): string {
  if (max === Infinity) return ["*", "+"][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}

/** Writes expressions as ECMAScript. It recurses as deep as they nest, which `Expressions` limits. */
export class Printer {
  readonly #flags: Flags;
  readonly #texts = new Map<Expression, string>();

  constructor(flags: Flags) {
    this.#flags = flags;
  }

  print(expression: Expression): string {
    const text = this.#texts.get(expression) ?? this.#write(expression);
    this.#texts.set(expression, text);
    return text;
  }

  /** As `print`, in a form that may stand next to other items. */
  item(expression: Expression): string {
    return expression.kind === "choice" ? `(?:${this.print(expression)})` : this.print(expression);
  }

  #write(expression: Expression): string {
    switch (expression.kind) {
      case "set":
        return printSet(expression.set, this.#flags);
      case "choice":
        return expression.items.map((item) => this.print(item)).join("|");
      case "sequence":
        return this.#writeSequence(expression.items);
      case "repeat":
        return this.#writeRepeat(expression.body, expression.min, expression.max);
    }
  }

  #writeRepeat(body: Expression, min: number, max: number): string {
    const text = this.print(body);
    if (text.length === 1 && max <= MAX_SPELT_OUT && min >= max - 1) return text.repeat(max) + (min < max ? "?" : "");
    if (body.kind === "set" && body.set.size === 1 && min === 2 && max === 2) return text + text;
    return (body.kind === "set" ? text : `(?:${text})`) + quantifier(min, max);
  }

  #writeSequence(items: readonly Expression[]): string {
    let text = "";
    for (let start = 0; start < items.length; ) {
      const [written, count] = this.#writeRun(items, start) ?? [this.item(items[start]), 1];
      text += written;
      start += count;
    }
    return text;
  }

  /** Writes a run of items that recurs from `start` on as a repetition, if that is shorter, and counts the items. */
  #writeRun(items: readonly Expression[], start: number): [text: string, count: number] | undefined {
    for (let length = 2; length <= LONGEST_RUN; length++) {
      if (items[start + length] !== items[start]) continue;
      const run = items.slice(start, start + length);
      let rounds = 1;
      while (startsAt(items, start + rounds * length, run)) rounds++;
      if (rounds === 1 || run.some((item) => item.depth > DEEPEST_RUN)) continue;
      const once = run.map((item) => this.item(item)).join("");
      const folded = `(?:${once}){${rounds}}`;
      if (folded.length < rounds * once.length) return [folded, rounds * length];
    }
    return undefined;
  }
}
