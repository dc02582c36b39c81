import type { AST } from "@eslint-community/regexpp";
import { CharSet, type CharUnit, PtdfaError, type WorkBudget } from "@ptdfa/core";
import { standardSet } from "@ptdfa/core/internal";
import { ClassEvaluator } from "../characters/class-evaluator.js";
import { locate } from "../syntax/locate.js";
import type { PatternTree } from "../syntax/parse-pattern.js";
import { atomicGroupOf, atomicRun, refersIntoLookahead } from "./atomic-group.js";
import { chars, choice, guard, type Lookaround, repeat, sequence, type Term } from "./term.js";

/** The flags that a group can switch, as bits. */
const IGNORE_CASE = 1;
const MULTILINE = 2;
const DOT_ALL = 4;

const STEPS_PER_SET = 200;

function modeOf(flags: string): number {
  let mode = 0;
  if (flags.includes("i")) mode |= IGNORE_CASE;
  if (flags.includes("m")) mode |= MULTILINE;
  if (flags.includes("s")) mode |= DOT_ALL;
  return mode;
}

/** The same for assertions that mean the same. What a backreference means depends on where it stands. */
function keyOf({ raw, start }: AST.Assertion): string {
  return /\\[1-9k]/.test(raw) ? `${raw}${start}` : raw;
}

/** Turns the syntax tree of one pattern into terms. The same text in the same mode gives the same leaf. */
export class Translator {
  /** The character sets that terms refer to by number. */
  readonly sets: CharSet[] = [];
  /** Whether an assertion has been translated. */
  hasAssertions = false;
  /** Whether a quantifier that prefers fewer iterations has been translated. */
  hasLazyRepeats = false;
  readonly #pattern: PatternTree;
  readonly #budget: WorkBudget;
  readonly #classes: ClassEvaluator;
  readonly #leaves = new Map<string | number, Term>();
  #lookarounds: Map<string, Lookaround> | undefined;

  /** `job` is the budget that this pattern shares with others, if `budget` is a stage of that. */
  constructor(pattern: PatternTree, budget: WorkBudget, job: WorkBudget = budget) {
    this.#pattern = pattern;
    this.#budget = budget;
    this.#classes = new ClassEvaluator(pattern, budget, job);
  }

  get unit(): CharUnit {
    return this.#classes.unit;
  }

  /** The term of the whole pattern. */
  translate(): Term {
    return this.#alternatives(this.#pattern.tree, modeOf(this.#pattern.flags));
  }

  /** The term that matches every text. */
  anything(): Term {
    return repeat(this.#dot(DOT_ALL), 0, Infinity);
  }

  /** Whether every way through `term` is seen to begin with `^`, and not under `m`. */
  isAnchored(term: Term): boolean {
    switch (term.kind) {
      case "sequence":
        return term.items.length > 0 && this.isAnchored(term.items[0]);
      case "choice":
        return term.items.every((item) => this.isAnchored(item));
      case "guard":
        return term.negate && term.lookaround.behind && term.lookaround.body === this.#dot(DOT_ALL);
      default:
        return false;
    }
  }

  #alternatives({ alternatives }: { alternatives: AST.Alternative[] }, mode: number): Term {
    if (alternatives.length === 1) return this.#sequence(alternatives[0].elements, mode);
    const terms: Term[] = [];
    for (const { elements } of alternatives) terms.push(this.#sequence(elements, mode));
    return choice(terms);
  }

  #sequence(elements: readonly AST.Element[], mode: number): Term {
    if (elements.length === 1) return this.#element(elements[0], mode);
    const terms: Term[] = [];
    for (let i = 0; i < elements.length; i++) {
      const atomic = this.#atomicGroup(elements[i], elements[i + 1], mode);
      terms.push(atomic ?? this.#element(elements[i], mode));
      if (atomic !== undefined) i++;
    }
    return sequence(terms);
  }

  /** The term of two elements that together are an atomic group of one class. */
  #atomicGroup(first: AST.Element, second: AST.Element | undefined, mode: number): Term | undefined {
    const group = atomicGroupOf(first, second);
    if (group === undefined) return undefined;
    const { element, min, max, greedy } = group.quantifier;
    const repeated = this.#element(element, mode);
    if (repeated.kind !== "chars") throw this.#unsupported(group.reference);
    if (greedy && max < Infinity) this.#budget.spend(STEPS_PER_SET * (max - min), "writing out an atomic group");
    this.#expectAssertions();
    return atomicRun(repeated, group.quantifier, this.#sequence(group.rest, mode));
  }

  #element(node: AST.Element, mode: number): Term {
    switch (node.type) {
      case "Character":
        return this.#character(node.value, mode);
      case "Quantifier":
        this.hasLazyRepeats ||= !node.greedy && node.min < node.max;
        return repeat(this.#element(node.element, mode), node.min, node.max);
      case "CapturingGroup":
        return this.#alternatives(node, mode);
      case "Group": {
        if (node.modifiers === null) return this.#alternatives(node, mode);
        const { add, remove } = node.modifiers;
        return this.#alternatives(node, (mode | modeOf(add.raw)) & ~modeOf(remove?.raw ?? ""));
      }
      case "Assertion":
        return this.#leaf(mode + keyOf(node), () => this.#assertion(node, mode));
      case "Backreference":
        throw this.#unsupported(node);
      default:
        if (node.type === "CharacterSet" && node.kind === "any") return this.#dot(mode);
        return this.#leaf(mode + node.raw, () => this.#class(node, mode));
    }
  }

  #unsupported(node: AST.Backreference): PtdfaError {
    const hint = refersIntoLookahead(node)
      ? "An atomic group, written (?=(X)R)\\1, is compiled where X is one class with a quantifier, such as [^/]+?, " +
        "and the backreference comes only straight after it."
      : "If the group matches only a few strings, write one alternative for each.";
    const reason = `${node.raw} is a backreference, which a finite automaton cannot follow`;
    return new PtdfaError("UNSUPPORTED", reason, { ...locate(this.#pattern.source, node.start, node.end), hint });
  }

  #leaf(key: string | number, make: () => Term): Term {
    let term = this.#leaves.get(key);
    if (term === undefined) {
      term = make();
      this.#leaves.set(key, term);
    }
    return term;
  }

  #chars(set: CharSet): Term {
    this.#budget.spend(STEPS_PER_SET, "evaluating character classes");
    return chars(this.sets.push(set) - 1);
  }

  #character(code: number, mode: number): Term {
    const ignoreCase = mode & IGNORE_CASE;
    // Most leaves are characters, and a number is a faster key than a string.
    const key = 2 * code + ignoreCase;
    return this.#leaf(key, () => this.#chars(this.#classes.cased(CharSet.of([code]), ignoreCase !== 0)));
  }

  #dot(mode: number): Term {
    const { unit } = this;
    return mode & DOT_ALL
      ? this.#leaf("any", () => this.#chars(CharSet.all(unit)))
      : this.#leaf("dot", () => this.#chars(standardSet("lineTerminator").complement(unit)));
  }

  #class(node: Parameters<ClassEvaluator["evaluate"]>[0], mode: number): Term {
    const { set, strings } = this.#classes.evaluate(node, (mode & IGNORE_CASE) !== 0);
    const items = [this.#chars(set)];
    for (const codes of strings.values()) items.push(sequence(codes.map((code) => this.#character(code, mode))));
    return choice(items);
  }

  #expectAssertions(): void {
    this.hasAssertions = true;
    // A lookaround is compiled with any text on both sides, so the classes must cover every character.
    this.#dot(DOT_ALL);
  }

  #assertion(node: AST.Assertion, mode: number): Term {
    this.#expectAssertions();
    switch (node.kind) {
      case "start":
      case "end":
        // An anchor holds where there is no character on its side or, under `m`, none but a line terminator.
        return guard({ behind: node.kind === "start", body: this.#dot(mode & MULTILINE ? 0 : DOT_ALL) }, true);
      case "word":
        return guard(this.#wordBoundary((mode & IGNORE_CASE) !== 0), node.negate);
      default: {
        const behind = node.kind === "lookbehind";
        const key = `${mode}${behind}${keyOf(node).slice((behind ? "(?<=" : "(?=").length)}`;
        return guard(
          this.#lookaround(key, behind, () => this.#alternatives(node, mode)),
          node.negate,
        );
      }
    }
  }

  #lookaround(key: string, behind: boolean, makeBody: () => Term): Lookaround {
    this.#lookarounds ??= new Map();
    const lookaround = this.#lookarounds.get(key) ?? { behind, body: makeBody() };
    this.#lookarounds.set(key, lookaround);
    return lookaround;
  }

  #wordBoundary(ignoreCase: boolean): Lookaround {
    // The body reads nothing, so it may as well be a lookbehind.
    return this.#lookaround(`boundary${ignoreCase}`, true, () => {
      const body = this.#chars(this.#classes.escape("word", false, ignoreCase));
      const [before, after] = [true, false].map((behind) => ({ behind, body }));
      const wordStart = sequence([guard(before, true), guard(after, false)]);
      const wordEnd = sequence([guard(before, false), guard(after, true)]);
      return choice([wordStart, wordEnd]);
    });
  }
}
