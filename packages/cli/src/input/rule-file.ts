/**
 * The syntax of a lexer's rules. Each line is one of these, and `#` after or in place of one starts a comment.
 *
 *     name /pattern/flags OPTIONS
 *     name "text" "more text" OPTIONS
 *     name "text" "more text" i OPTIONS
 *     name error OPTIONS
 *     [mode]
 *     include mode
 */
import { type Place, PtdfaError, type WorkBudget } from "@ptdfa/core";
import type { LexerErrorRule, LexerRule, LexerRuleOptions } from "@ptdfa/regex";
import { suggest } from "../arguments/suggest.js";
import { quote } from "../output/wording.js";

/** A rule, with the line that it stands on. */
export type FileRule = (LexerRule | LexerErrorRule) & { readonly line: number; readonly flags?: string | undefined };

interface Include {
  readonly include: string;
  readonly line: number;
}

interface Section {
  readonly line: number;
  readonly entries: (FileRule | Include)[];
}

/** What a rule matches. */
type Match = { pattern: string; flags: string } | { literal: string[]; flags: string } | { error: true };

/** The mode of the rules above the first heading. */
const FIRST_MODE = "main";

const HEADING = /^\[\s*([^\s[\]"/#,]+)\s*\]\s*(?:#.*)?$/s;
const INCLUDE = /^include\s+([^\s[\]"/#,]+)\s*(?:#.*)?$/s;
const NAME = /^([^\s/":=]*)\s*[:=]?\s*(.*)$/s;
/** As in JavaScript, a slash within brackets or after a backslash does not end the pattern. */
const PATTERN = /^\/((?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])*)\/(\w*)/s;
const LITERALS = /("(?:[^\\"]|\\.)*")\s*,?\s*/gsy;
const LITERAL_FLAGS = /^(?:iu?|ui)(?![^\s,#])/;
const ERROR = /^error(?![^\s,#])/;
const OPTIONS = /(push|next)(?:\s*[:=]\s*|\s+)([^\s,]+)|[^\s,]+/g;
const SWITCHES = ["skip", "shortest", "pop"];

/** Less than compiling a rule costs, so that rules are refused here only if they would be there too. */
const STEPS_PER_RULE = 100;
/** Past this many modes, following an include can miss the cache, and counts as several steps. */
const MAX_CACHED_MODES = 2 ** 15;
const STEPS_PER_MISS = 4;

/** In place of the mode that an entry includes. */
const IS_RULE = -1;

const RULE_HINT = 'Write each rule as name /pattern/flags, as name "text" with the escapes of JSON, or as name error.';
const FLAGS_HINT =
  'To ignore case, write i once, right after the texts or the pattern: name "one" "two" i, or name /one/i.';
const OPTION_HINT = "A rule may end in skip, shortest, pop, push MODE or next MODE.";

function syntaxError(reason: string, place: Place, hint?: string): PtdfaError {
  return new PtdfaError("SYNTAX", reason, { place, hint });
}

/** What a rule matches and the text after that, if `body` starts with a whole pattern, quoted texts or `error`. */
function parseMatch(body: string): [Match, string] | undefined {
  if (ERROR.test(body)) return [{ error: true }, body.replace(ERROR, "")];
  const pattern = PATTERN.exec(body);
  if (pattern) return [{ pattern: pattern[1], flags: pattern[2] }, body.slice(pattern[0].length)];
  const quoted = [...body.matchAll(LITERALS)];
  const last = quoted.at(-1);
  if (last === undefined) return undefined;
  const rest = body.slice(last.index + last[0].length);
  const flags = LITERAL_FLAGS.exec(rest)?.[0] ?? "";
  try {
    return [{ literal: quoted.map(([, text]) => JSON.parse(text)), flags }, rest.slice(flags.length)];
  } catch {
    return undefined;
  }
}

function parseOptions(text: string, name: string, place: Place): LexerRuleOptions {
  const options: Record<string, string | boolean> = {};
  for (const [word, change, mode] of text.split("#", 1)[0].matchAll(OPTIONS)) {
    const key = change ?? word;
    if (change === undefined && !SWITCHES.includes(word)) {
      const isChange = /^(?:push|next)[:=]?$/.test(word);
      const fault = isChange ? `names no mode after ${word}` : `has ${quote(word)} after its pattern or text`;
      const guess = isChange ? undefined : suggest(word, [...SWITCHES, "push", "next"]);
      const hint = /^"|^i$/.test(word) ? FLAGS_HINT : `${RULE_HINT}\n${OPTION_HINT}`;
      throw syntaxError(`the rule ${quote(name)} ${fault}`, place, guess ?? hint);
    }
    if (key in options) throw syntaxError(`the rule ${quote(name)} has ${key} twice`, place);
    options[key] = mode ?? true;
  }
  return options;
}

function parseRule(text: string, place: Place): LexerRule | LexerErrorRule {
  const [, name, body] = NAME.exec(text) as string[];
  if (name === "") throw syntaxError("the rule has no name", place, RULE_HINT);
  const [match, rest = ""] = parseMatch(body) ?? [];
  if (match === undefined) {
    const hint = body === "" ? `${RULE_HINT}\nA mode starts with its name in brackets: [name].` : RULE_HINT;
    throw syntaxError(`the rule ${quote(name)} is not one whole pattern or quoted text`, place, hint);
  }
  return { name, ...match, ...parseOptions(rest, name, place) };
}

function parseSections(content: string, file: string): Map<string, Section> {
  const sections = new Map<string, Section>();
  const open = (mode: string, line: number): Section => {
    const earlier = sections.get(mode);
    if (earlier) throw syntaxError(`the mode ${quote(mode)} already starts on line ${earlier.line}`, { file, line });
    // An object would list such keys first, and so change which mode a text starts in.
    if (/^\d+$/.test(mode)) throw syntaxError(`the mode ${mode} needs a letter in its name`, { file, line });
    const section = { line, entries: [] };
    sections.set(mode, section);
    return section;
  };
  let section: Section | undefined;
  for (const [index, raw] of content.split(/\r\n?|\n/).entries()) {
    const [text, line] = [raw.trim(), index + 1];
    if (text === "" || text.startsWith("#")) continue;
    const heading = HEADING.exec(text);
    if (heading) {
      section = open(heading[1], line);
      continue;
    }
    section ??= open(FIRST_MODE, line);
    const include = INCLUDE.exec(text)?.[1];
    section.entries.push(include === undefined ? { ...parseRule(text, { file, line }), line } : { include, line });
  }
  return sections;
}

/** For each entry, the place in `modes` of the mode that it includes, or `IS_RULE`. */
function targetsOf(entries: readonly (FileRule | Include)[], modes: readonly string[], file: string): Int32Array {
  const numbers = new Map(modes.map((mode, number) => [mode, number]));
  return Int32Array.from(entries, (entry) => {
    if (!("include" in entry)) return IS_RULE;
    const { include, line } = entry;
    const target = numbers.get(include);
    if (target !== undefined) return target;
    throw syntaxError(`there is no mode ${quote(include)} to include`, { file, line }, suggest(include, modes));
  });
}

/**
 * The rules of each mode, with those of the modes that it includes in their place. Including one again adds nothing.
 * Each mode can include all the others, so the work can be quadratic. So it runs on flat arrays.
 */
function expandIncludes(sections: ReadonlyMap<string, Section>, file: string, budget: WorkBudget): FileRule[][] {
  const modes = [...sections.keys()];
  const lists = Array.from(sections.values(), (section) => section.entries);
  const entries = lists.flat();
  const targets = targetsOf(entries, modes, file);
  // The entries of mode k are starts[k]..starts[k + 1]-1.
  const starts = new Int32Array(modes.length + 1);
  for (const [k, list] of lists.entries()) starts[k + 1] = starts[k] + list.length;
  const lastIncludedBy = new Int32Array(modes.length).fill(-1);
  const stepsPerEntry = modes.length > MAX_CACHED_MODES ? STEPS_PER_MISS : 1;

  return modes.map((_, root) => {
    const rules: FileRule[] = [];
    const waiting: number[] = [];
    const include = (mode: number): void => {
      lastIncludedBy[mode] = root;
      for (let entry = starts[mode + 1] - 1; entry >= starts[mode]; entry--) waiting.push(entry);
    };
    include(root);
    let steps = 0;
    for (; waiting.length > 0; steps += stepsPerEntry) {
      const entry = waiting.pop() as number;
      if (targets[entry] === IS_RULE) rules.push(entries[entry] as FileRule);
      else if (lastIncludedBy[targets[entry]] !== root) include(targets[entry]);
    }
    budget.spend(steps + STEPS_PER_RULE * rules.length, "including modes in each other");
    return rules;
  });
}

/** The rules of each mode, in the file's order. */
export function parseRuleFile(content: string, file: string, budget: WorkBudget): Record<string, FileRule[]> {
  const sections = parseSections(content, file);
  const lists = expandIncludes(sections, file, budget);
  const modes = Array.from(sections, ([mode, { line }], number) => {
    if (lists[number].length === 0) throw syntaxError(`the mode ${quote(mode)} has no rules`, { file, line });
    return [mode, lists[number]];
  });
  return Object.fromEntries(modes);
}
