/**
 * What classes and escapes match. Under `i`, each operand is closed under case before sets are combined or
 * negated, which equals the standard's folding of both sides. The one exception is `\P{…}` without `v`.
 */
import type { AST } from "@eslint-community/regexpp";
import { CharSet, type CharUnit, PtdfaError, type WorkBudget } from "@ptdfa/core";
import { propertySet, standardSet } from "@ptdfa/core/internal";
import { locate } from "../syntax/locate.js";
import { type PatternTree, readsCodePoints } from "../syntax/parse-pattern.js";
import { closeUnderCase, foldCase } from "./case-folding.js";

/** The members of a class. Only `\q{…}` gives strings, and none of those is one character long. */
export interface ClassValue {
  readonly set: CharSet;
  /** The codes of each string, by a key that is the same for all its cases under `i`. */
  readonly strings: ReadonlyMap<string, readonly number[]>;
}

type SetOperation = AST.ClassIntersection | AST.ClassSubtraction;
type ClassNode = AST.CharacterClassElement | AST.CharacterClass | SetOperation;

const ACTIVITY = "evaluating character classes";
/** Charged whether or not the host's answer is cached, so that a refusal does not depend on earlier calls. */
const STEPS_PER_PROPERTY = 1_000_000;
const STEPS_PER_BOUND = 10;
const STEPS_PER_CASED_CHARACTER = 10;
/** About how many characters have another case, which bounds the work of closing a set. */
const CASED_CHARACTERS = 3000;

/** By job, the properties that it has paid for. The patterns of a lexer or a set pay once for one that several use. */
const propertiesPaidFor = new WeakMap<WorkBudget, Set<string>>();

const NO_STRINGS: ClassValue["strings"] = new Map();

function withoutStrings(set: CharSet): ClassValue {
  return { set, strings: NO_STRINGS };
}

/** Evaluates the classes of one pattern. */
export class ClassEvaluator {
  readonly unit: CharUnit;
  readonly #pattern: PatternTree;
  readonly #budget: WorkBudget;
  readonly #job: WorkBudget;

  constructor(pattern: PatternTree, budget: WorkBudget, job: WorkBudget) {
    this.#job = job;
    this.unit = readsCodePoints(pattern.flags) ? "codepoint" : "utf16";
    this.#pattern = pattern;
    this.#budget = budget;
  }

  evaluate(node: ClassNode, ignoreCase: boolean): ClassValue {
    switch (node.type) {
      case "Character":
      case "CharacterClassRange":
        return this.#union([node], ignoreCase);
      case "CharacterSet":
        return withoutStrings(
          node.kind === "property" ? this.#property(node, ignoreCase) : this.escape(node.kind, node.negate, ignoreCase),
        );
      case "CharacterClass":
        return this.#negated(this.#union(node.elements, ignoreCase), node.negate);
      case "ExpressionCharacterClass":
        return this.#negated(this.evaluate(node.expression, ignoreCase), node.negate);
      case "ClassStringDisjunction":
        return this.#strings(node, ignoreCase);
      default:
        return this.#operations(node, ignoreCase);
    }
  }

  /** The set of `\d`, `\s` or `\w`, or of its negation. */
  escape(kind: AST.EscapeCharacterSet["kind"], negate: boolean, ignoreCase: boolean): CharSet {
    const set = this.cased(standardSet(kind), ignoreCase && kind === "word");
    return negate ? set.complement(this.unit) : set;
  }

  /** `set`, with its other cases if they are ignored. */
  cased(set: CharSet, ignoreCase: boolean): CharSet {
    if (!ignoreCase) return set;
    this.#budget.spend(STEPS_PER_CASED_CHARACTER * Math.min(set.size, CASED_CHARACTERS), ACTIVITY);
    return closeUnderCase(set, this.unit);
  }

  #negated(value: ClassValue, negate: boolean): ClassValue {
    return negate ? withoutStrings(value.set.complement(this.unit)) : value;
  }

  #charged(set: CharSet): CharSet {
    this.#budget.spend(STEPS_PER_BOUND * set.bounds.length, ACTIVITY);
    return set;
  }

  #union(elements: readonly ClassNode[], ignoreCase: boolean): ClassValue {
    const ranges: [number, number][] = [];
    const others: ClassNode[] = [];
    for (const element of elements) {
      if (element.type === "Character") ranges.push([element.value, element.value]);
      else if (element.type === "CharacterClassRange") ranges.push([element.min.value, element.max.value]);
      else others.push(element);
    }
    let set = this.cased(CharSet.of(ranges), ignoreCase);
    if (others.length === 0) return withoutStrings(set);
    const strings = new Map<string, readonly number[]>();
    for (const element of others) {
      const value = this.evaluate(element, ignoreCase);
      set = this.#charged(set.union(value.set));
      this.#budget.spend(STEPS_PER_BOUND * value.strings.size, ACTIVITY);
      for (const [key, codes] of value.strings) strings.set(key, codes);
    }
    return { set, strings };
  }

  #strings({ alternatives }: AST.ClassStringDisjunction, ignoreCase: boolean): ClassValue {
    const characters: number[] = [];
    const strings = new Map<string, number[]>();
    for (const { elements } of alternatives) {
      const codes = elements.map(({ value }) => (ignoreCase ? foldCase(value, this.unit) : value));
      if (codes.length === 1) characters.push(codes[0]);
      else strings.set(codes.join(), codes);
    }
    return { set: this.cased(CharSet.of(characters), ignoreCase), strings };
  }

  /** `a--b--c` nests to the left without brackets, so no limit on depth covers it, and a loop walks it. */
  #operations(last: SetOperation, ignoreCase: boolean): ClassValue {
    const operands: ClassNode[] = [];
    let first: ClassNode = last;
    for (; first.type === "ClassIntersection" || first.type === "ClassSubtraction"; first = first.left) {
      operands.push(first.right);
    }
    const intersects = last.type === "ClassIntersection";
    let { set, strings } = this.evaluate(first, ignoreCase);
    for (const operand of operands.reverse()) {
      const value = this.evaluate(operand, ignoreCase);
      set = this.#charged(intersects ? set.intersection(value.set) : set.difference(value.set));
      this.#budget.spend(STEPS_PER_BOUND * strings.size, ACTIVITY);
      strings = new Map([...strings].filter(([key]) => value.strings.has(key) === intersects));
    }
    return { set, strings };
  }

  #property(node: AST.UnicodePropertyCharacterSet, ignoreCase: boolean): CharSet {
    const name = node.value === null ? node.key : `${node.key}=${node.value}`;
    const paid = propertiesPaidFor.get(this.#job) ?? new Set();
    if (!paid.has(name)) this.#budget.spend(STEPS_PER_PROPERTY, "looking up Unicode properties");
    propertiesPaidFor.set(this.#job, paid.add(name));
    const set = node.strings ? undefined : propertySet(name);
    if (set === undefined) throw this.#unavailable(node);
    this.#charged(set);
    if (!node.negate) return this.cased(set, ignoreCase);
    return this.#pattern.flags.includes("v")
      ? this.cased(set, ignoreCase).complement(this.unit)
      : this.cased(set.complement(this.unit), ignoreCase);
  }

  #unavailable({ strings, raw, start, end }: AST.UnicodePropertyCharacterSet): PtdfaError {
    const [reason, hint] = strings
      ? ["is a property of strings, whose members JavaScript cannot list", "Write the strings out, as in [\\q{ab|cd}]."]
      : ["is unknown to this JavaScript engine", "Use an engine with a newer version of Unicode."];
    return new PtdfaError("UNSUPPORTED", `${raw} ${reason}`, { ...locate(this.#pattern.source, start, end), hint });
  }
}
