/**
 * Finds literals that a text must contain for a pattern to match it, as in Cox, "Regular Expression Matching with a
 * Trigram Index", 2012.
 *
 * Literals are folded: each UTF-16 unit is replaced by `foldUnit` of it, and the text is searched as if folded too.
 * They are read off the sets of characters that the pattern's flags have already been applied to, so a text that
 * matches contains them under either kind of case folding, and under none.
 */
import type { CharSet } from "@ptdfa/core";
import { foldCase } from "../characters/case-folding.js";
import type { Term } from "../terms/term.js";

/** Literals of which a text must contain at least one. */
export type Clause = readonly string[];

/** What is known of the texts that a term matches. */
interface Facts {
  /** All of them, folded, if they are few. */
  readonly exact?: readonly string[];
  /** Clauses that a text meets if the term matches somewhere in it, apart from `exact`. */
  readonly clauses: readonly Clause[];
}

/** A shorter literal is in too many texts to be worth finding, and a longer one rules out no more of them. */
const MIN_LENGTH = 2;
const MAX_LENGTH = 24;
/** The most characters of a class, and the most combinations in a sequence, that are written out. */
const MAX_CLASS_SIZE = 6;
const MAX_COMBINATIONS = 8;
/** The most clauses that are kept of a term. */
const MAX_CLAUSES = 4;

const UNKNOWN: Facts = { clauses: [] };

/** The unit that stands for all the cases of a UTF-16 unit. Any folding is exact if the text gets the same. */
function foldUnit(code: number): number {
  return foldCase(code, "codepoint");
}

/** Clauses that every text meets which `term` matches, the most telling first. `sets` are those that it refers to. */
export function requiredLiterals(term: Term, sets: readonly CharSet[]): Clause[] {
  const factsOfSet: Facts[] = [];
  const factsOf = (part: Term): Facts => {
    switch (part.kind) {
      case "chars":
        factsOfSet[part.set] ??= factsOfClass(sets[part.set]);
        return factsOfSet[part.set];
      case "sequence":
        return factsOfSequence(part.items.map(factsOf));
      case "choice":
        return factsOfChoice(part.items.map(factsOf));
      case "repeat":
        return factsOfRepeat(factsOf(part.body), part.min, part.max);
      case "guard":
        return { exact: [""], clauses: part.negate ? [] : clausesOf(factsOf(part.lookaround.body)) };
      case "marker":
        return UNKNOWN;
    }
  };
  return clausesOf(factsOf(term));
}

function factsOfClass(set: CharSet): Facts {
  if (set.size > MAX_CLASS_SIZE) return UNKNOWN;
  const exact = new Set<string>();
  for (const [first, last] of set.ranges()) {
    for (let code = first; code <= last; code++) exact.add(String.fromCodePoint(code > 0xffff ? code : foldUnit(code)));
  }
  return { exact: [...exact], clauses: [] };
}

/** Neighbours whose texts are known are joined into longer literals, for as long as those stay few and short. */
function factsOfSequence(items: readonly Facts[]): Facts {
  const clauses: Clause[] = [];
  let run: readonly string[] = [""];
  let isWhole = true;
  for (const { exact, clauses: own } of items) {
    clauses.push(...own);
    if (exact !== undefined && canJoin(run, exact)) {
      run = exact.length === 1 ? run.map((start) => start + exact[0]) : combinations(run, exact);
    } else {
      clauses.push(run);
      run = exact ?? [""];
      isWhole = false;
    }
  }
  return isWhole ? { exact: run, clauses: strongest(clauses) } : { clauses: strongest([...clauses, run]) };
}

function canJoin(starts: readonly string[], ends: readonly string[]): boolean {
  const count = starts.length * ends.length;
  const isFew = count <= MAX_COMBINATIONS || starts.length === 1 || ends.length === 1;
  return isFew && starts.every((start) => start.length < MAX_LENGTH);
}

function combinations(starts: readonly string[], ends: readonly string[]): string[] {
  return starts.flatMap((start) => ends.map((end) => start + end));
}

function factsOfChoice(items: readonly Facts[]): Facts {
  if (items.every(({ exact }) => exact !== undefined)) {
    return { exact: [...new Set(items.flatMap(({ exact }) => exact ?? []))], clauses: [] };
  }
  const best = items.map((item) => clausesOf(item).at(0));
  return best.includes(undefined) ? UNKNOWN : { clauses: [(best as Clause[]).flat()] };
}

function factsOfRepeat(body: Facts, min: number, max: number): Facts {
  if (min === 0) return max === 1 && body.exact !== undefined ? { exact: ["", ...body.exact], clauses: [] } : UNKNOWN;
  const copies = Array<Facts>(Math.min(min, MAX_LENGTH)).fill(body);
  return factsOfSequence(copies.length === max ? copies : [...copies, UNKNOWN]);
}

function clausesOf({ exact, clauses }: Facts): Clause[] {
  return strongest(exact === undefined ? clauses : [exact, ...clauses]);
}

/** A clause is as telling as its shortest literal is long. */
function strongest(clauses: readonly Clause[]): Clause[] {
  return clauses
    .map((clause) => ({ clause, length: clause.reduce((least, { length }) => Math.min(least, length), MAX_LENGTH) }))
    .filter(({ length }) => length >= MIN_LENGTH)
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_CLAUSES)
    .map(({ clause }) => clause);
}
