/**
 * A pattern with its flags applied, and without what does not change its language: captures, laziness, notation.
 * Terms are immutable and may be shared. The functions that make them simplify as they go.
 */

interface Traits {
  /** The most edges that its graph can have. Repetition multiplies this, so it is known before anything is built. */
  readonly size: number;
  /** Whether it matches the empty string wherever it stands. */
  readonly optional: boolean;
  /** Whether it may read a character. */
  readonly reads: boolean;
}

/** One character of a set, which is given by its number among the pattern's sets. */
export interface Chars extends Traits {
  readonly kind: "chars";
  readonly set: number;
}

/** Its items, one after another. */
export interface Sequence extends Traits {
  readonly kind: "sequence";
  readonly items: readonly Term[];
}

/** Any one of its items. */
export interface Choice extends Traits {
  readonly kind: "choice";
  readonly items: readonly Term[];
}

/** From `min` to `max` copies of its body. `max` may be infinite. */
export interface Repeat extends Traits {
  readonly kind: "repeat";
  readonly body: Term;
  readonly min: number;
  readonly max: number;
}

/** A test of the text on one side of a position. Equal ones are one object, and are compiled once. */
export interface Lookaround {
  readonly behind: boolean;
  readonly body: Term;
}

/** Reads nothing, and passes where its lookaround holds, or where it does not. Anchors and `\b` are made of these. */
export interface Guard extends Traits {
  readonly kind: "guard";
  readonly lookaround: Lookaround;
  readonly negate: boolean;
}

/** Reads the marker, a symbol that is no character and stands for a position in the text. */
export interface Marker extends Traits {
  readonly kind: "marker";
}

/** Any part of a pattern. */
export type Term = Chars | Sequence | Choice | Repeat | Guard | Marker;

/** Matches the empty string. It is the only sequence without items. */
export const EMPTY: Term = { kind: "sequence", size: 1, optional: true, reads: false, items: [] };
/** The one marker term. */
export const MARKER: Term = { kind: "marker", size: 1, optional: false, reads: true };

/** The term that reads one character of set number `set`. */
export function chars(set: number): Chars {
  return { kind: "chars", size: 1, optional: false, reads: true, set };
}

/** The term that passes where `lookaround` holds or, if negated, where it does not. */
export function guard(lookaround: Lookaround, negate: boolean): Guard {
  return { kind: "guard", size: 1, optional: false, reads: false, lookaround, negate };
}

/** The terms in order, less those that are `EMPTY`. */
export function sequence(terms: readonly Term[]): Term {
  const items = terms.includes(EMPTY) ? terms.filter((term) => term !== EMPTY) : terms;
  return items.length > 1 ? combine("sequence", items, items.every(isOptional)) : (items[0] ?? EMPTY);
}

/** With no terms, it matches nothing. */
export function choice(items: readonly Term[]): Term {
  return items.length === 1 ? items[0] : combine("choice", items, items.some(isOptional));
}

function isOptional(term: Term): boolean {
  return term.optional;
}

function combine(kind: "sequence" | "choice", items: readonly Term[], optional: boolean): Term {
  let size = 1;
  let reads = false;
  for (const item of items) {
    size += item.size;
    reads ||= item.reads;
  }
  return { kind, size, optional, reads, items };
}

/**
 * ECMAScript rejects an optional iteration that reads nothing. Leaving that iteration out gives the same match
 * with fewer conditions, so the rule changes captures but never the language.
 */
export function repeat(body: Term, least: number, max: number): Term {
  const min = body.optional ? 0 : least;
  if (max === 0 || (min === 0 && !body.reads)) return EMPTY;
  if (!body.reads || (least === 1 && max === 1)) return body;
  // With an inner minimum of 0 or 1, every count between the products can be reached.
  if (body.kind === "repeat" && body.min <= 1) return repeat(body.body, body.min * min, body.max * max);
  const copies = max === Infinity ? Math.max(min, 1) : max;
  // Each copy may have an edge that skips it, and a loop has an edge in and one out.
  return { kind: "repeat", size: copies * (body.size + 1) + 2, optional: min === 0, reads: true, body, min, max };
}
