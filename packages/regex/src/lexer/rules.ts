/** The rules as users write them, and their checks. */
import { PtdfaError, type WorkBudget } from "@ptdfa/core";
import { checkOptions, invalid, type RuleAction, show } from "@ptdfa/core/internal";
import { type ParsedPattern, type Pattern, parsePattern } from "../syntax/parse-pattern.js";
import { inRule, type RulePlace } from "./rule-error.js";
import { unknownMode } from "./scanner/tokenizer.js";
import { keywordsOf, type WordList } from "./word-list.js";

/** What any rule may say beside its name and what it matches. At most one of `push`, `pop` and `next` may be given. */
export interface LexerRuleOptions {
  /** Leaves its tokens out. They still change the mode. */
  readonly skip?: boolean | undefined;
  /** Offers its shortest non-empty match, in place of its longest. The longest offer of all the rules still wins. */
  readonly shortest?: boolean | undefined;
  /** Enters this mode after its token, and remembers the current one. */
  readonly push?: string | undefined;
  /** Returns to the mode that the last `push` left. */
  readonly pop?: boolean | undefined;
  /** Enters this mode after its token, in place of the current one. */
  readonly next?: string | undefined;
}

// Literals may be given `flags`, as any key of the union may. Declaring it there would stop `"flags" in rule` narrowing.
/** A named rule of a lexer. It has a pattern, or literals: text to match as it is, or in any case with the flag `i`. */
export type LexerRule = LexerRuleOptions &
  (
    | { readonly name: string; readonly pattern: Pattern; readonly flags?: string | undefined }
    | { readonly name: string; readonly literal: string | readonly string[] }
  );

/** A rule that takes each run of text where no other rule of its mode matches. */
export interface LexerErrorRule extends LexerRuleOptions {
  /** The `type` of its tokens. */
  readonly name: string;
  /** It must be true. */
  readonly error: boolean;
}

/** The rules of each mode, by its name. A text starts in the first. */
export type LexerModes<Rule = LexerRule> = Readonly<Record<string, readonly Rule[]>>;

/** Error rules are no `LexerRule`, since programs rely on that having a pattern or a literal. */
type AnyRule = LexerRule | LexerErrorRule;

/** What `compileLexer` takes. */
export type LexerRules = readonly AnyRule[] | LexerModes<AnyRule>;

/** The members that tell what a rule matches, before they are checked. */
interface RuleMembers {
  readonly pattern?: Pattern;
  readonly flags?: string;
  readonly literal?: unknown;
  readonly error?: unknown;
}

/** A rule that has been checked. */
export interface ParsedRule {
  readonly place: RulePlace;
  readonly body: ParsedPattern | WordList;
  readonly shortest: boolean;
  /** The body of an error rule lists no words. */
  readonly isError: boolean;
  readonly action: RuleAction;
}

/** A mode, with the numbers of its rules in the order of their priority. */
export interface Mode {
  readonly name: string;
  readonly ruleNumbers: readonly number[];
}

/** The mode of a plain list of rules. */
const ONLY_MODE = "main";

/** The keys whose near misses are refused. `pop` is left out, since a program's own `pos` is no misspelling. */
const RULE_KEYS = ["name", "pattern", "flags", "literal", "skip", "shortest", "push", "next"];

/** A literal may ignore case, by Unicode's rules too. */
const LITERAL_FLAGS = /^(?:i?[uv]?|[uv]i)$/;

/** What the smallest rule of each kind costs, on its way through all the stages. */
const STEPS_PER_LITERAL = 200;
const STEPS_PER_PATTERN = 3000;

/** Checks the rules, numbers them in order, and parses their patterns. Too many are refused before any is parsed. */
export function parseRules(given: LexerRules, budget: WorkBudget): { rules: ParsedRule[]; modes: Mode[] } {
  const lists = listsOf(given);
  const activity = `compiling ${lists.reduce((count, [, list]) => count + list.length, 0)} rules`;
  for (const [, list] of lists) {
    for (const rule of list as readonly RuleMembers[]) {
      budget.spend(rule?.pattern === undefined ? STEPS_PER_LITERAL : STEPS_PER_PATTERN, activity);
    }
  }

  const modeNumbers = new Map(lists.map(([name], number) => [name, number]));
  const rules: ParsedRule[] = [];
  const modes = lists.map(([mode, list]) => {
    const ruleNumbers = Array.from(list, (rule, index) => {
      const path = Array.isArray(given) ? `rules[${index}]` : `${mode}[${index}]`;
      if (typeof rule !== "object" || rule === null) throw invalid(path, "an object", rule);
      const { name } = rule;
      if (typeof name !== "string" || name === "") throw invalid(`${path}.name`, "a non-empty string", name);
      const place = { rule: name, mode, index };
      return rules.push(inRule(place, () => parseRule(rule, place, modeNumbers, budget))) - 1;
    });
    return { name: mode, ruleNumbers };
  });
  return { rules, modes };
}

function listsOf(given: LexerRules): [mode: string, rules: readonly AnyRule[]][] {
  if (typeof given !== "object" || given === null) throw invalid("the rules", "an array, or an object of modes", given);
  const lists: [string, readonly AnyRule[]][] = Array.isArray(given) ? [[ONLY_MODE, given]] : Object.entries(given);
  if (lists.length === 0) throw new PtdfaError("INVALID_ARGUMENT", "a lexer needs at least one rule");
  for (const [mode, list] of lists) {
    if (!Array.isArray(list)) throw invalid(`the rules of the mode ${show(mode)}`, "an array", list);
    const subject = lists.length === 1 ? "a lexer" : `the mode ${show(mode)}`;
    if (list.length === 0) throw new PtdfaError("INVALID_ARGUMENT", `${subject} needs at least one rule`);
  }
  const [[first]] = lists;
  if (/^(?:0|[1-9]\d*)$/.test(first) && lists.some(([mode]) => !/^\d+$/.test(mode))) {
    throw new PtdfaError("INVALID_ARGUMENT", `the mode ${show(first)} is named by a number, so the first is unknown`, {
      hint: "JavaScript lists such keys before all others. Put a letter in the name.",
    });
  }
  return lists;
}

function parseRule(rule: AnyRule, place: RulePlace, modes: Map<string, number>, budget: WorkBudget): ParsedRule {
  checkOptions(rule, RULE_KEYS);
  for (const key of ["skip", "shortest", "pop"] as const) {
    if (rule[key] !== undefined && typeof rule[key] !== "boolean") throw invalid(key, "true or false", rule[key]);
  }
  const action = actionOf(rule, modes);
  const shortest = rule.shortest === true;
  const { pattern, flags, literal, error } = rule as RuleMembers;
  const isError = error === true && pattern === undefined && literal === undefined;
  if (!isError && (pattern === undefined) === (literal === undefined)) {
    throw new PtdfaError("INVALID_ARGUMENT", "there must be either a pattern, or a literal, or `error: true`");
  }
  if (pattern === undefined)
    return { place, body: literalsOf(isError ? [] : literal, flags), shortest, isError, action };
  const keywords = shortest ? undefined : keywordsOf(pattern, flags);
  return { place, body: keywords ?? parsePattern(pattern, { flags, workLimit: budget }), shortest, isError, action };
}

function literalsOf(literal: unknown, flags: unknown = ""): WordList {
  const words = Array.isArray(literal) ? literal : [literal];
  for (const word of words) {
    if (typeof word !== "string") throw invalid("the literal", "a string, or an array of strings", word);
  }
  if (typeof flags !== "string" || !LITERAL_FLAGS.test(flags)) throw invalid("a literal's flags", '"i" or "iu"', flags);
  return { words, flags, boundaryBefore: false, boundaryAfter: false };
}

function actionOf(rule: AnyRule, modes: Map<string, number>): RuleAction {
  const changes = (["push", "pop", "next"] as const).filter((key) =>
    key === "pop" ? rule.pop : rule[key] !== undefined,
  );
  if (changes.length > 1) {
    throw new PtdfaError("INVALID_ARGUMENT", `${changes.join(" and ")} exclude each other`);
  }
  const change = changes.at(0);
  const mode = rule.push ?? rule.next;
  const target = change === undefined || change === "pop" ? 0 : modes.get(mode as string);
  if (target === undefined) throw unknownMode(mode, [...modes.keys()]);
  return { name: rule.name, skip: rule.skip === true, change, target };
}
