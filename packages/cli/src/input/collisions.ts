/** The input of `overlaps`: a file with a pattern on each line, or a lexer's rules. */
import { type Place, PtdfaError } from "@ptdfa/core";
import {
  compileSet,
  type Overlap,
  type ParsedPattern,
  type ParseOptions,
  PatternSetError,
  parsePattern,
} from "@ptdfa/regex";
import type { Call, Source } from "../arguments/call.js";
import { note, warn } from "../output/messages.js";
import { Failure } from "../system/failure.js";
import { describeFile } from "../system/input-file.js";
import type { FileRule } from "./rule-file.js";
import { compileRuleFile } from "./rules.js";
import { readText } from "./text-stream.js";

/** A pattern as its line has it, or a rule's name. */
export interface Entry {
  readonly line: number;
  readonly text: string;
}

export interface Shadowed {
  readonly index: number;
  readonly by?: readonly number[];
  readonly word?: string | undefined;
  /** For a rule: why it never wins, in place of `by` and `word`. */
  readonly message?: string;
}

/** Indexes are those of `entries`. */
export interface Collisions {
  readonly entries: readonly Entry[];
  readonly shadowed: readonly Shadowed[];
  readonly overlaps: Iterable<Overlap>;
}

/** A hash that starts a pattern, as in `#[0-9a-f]{6}`, is no comment. */
const BLANK_OR_COMMENT = /^\s*$|^#(?:\s|$)/;
/** As JavaScript writes a RegExp: a slash within brackets or after a backslash does not end it. */
const REGEXP_LITERAL = /^\/((?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+)\/([dgimsuvy]*)\s*$/s;

function atLine(error: unknown, place: Place): unknown {
  if (!(error instanceof PtdfaError)) return error;
  return new PtdfaError(error.code, error.reason, { place, excerpt: error.excerpt, hint: error.hint });
}

/** Yields what `action` gives. An error of a set is put at the line of its pattern, in place of its index. */
function* atLines<T>(file: string, list: readonly { line: number }[], action: () => Iterable<T>): Generator<T> {
  try {
    yield* action();
  } catch (error) {
    throw error instanceof PatternSetError ? atLine(error.cause, { file, line: list[error.index].line }) : error;
  }
}

/** The route `/users/id` looks like a RegExp with flags, so slashes enclose patterns only if they do on every line. */
function parseEntries(call: Call, entries: readonly Entry[], file: string): ParsedPattern[] {
  const syntax = call.value("syntax") as ParseOptions["syntax"];
  const literals = entries.map(({ text }) => (syntax === "textbook" ? null : REGEXP_LITERAL.exec(text)));
  const areEnclosed = !literals.includes(null);
  const lookalike = entries[literals.findIndex((literal) => literal !== null)];
  if (areEnclosed) note(call, { reason: "every line is read as /pattern/flags", place: { file } });
  else if (lookalike !== undefined) {
    const reason = "the slashes are part of the pattern, since not every line has the form /pattern/flags";
    note(call, { reason, place: { file, line: lookalike.line } });
  }
  return entries.map(({ line, text }, index) => {
    const [, source, flags] = (areEnclosed && literals[index]) || [text, text, ""];
    try {
      const pattern = parsePattern(source, { ...call.work, flags: flags || call.value("flags"), syntax });
      for (const { message, excerpt } of pattern.warnings) warn({ reason: message, excerpt, place: { file, line } });
      return pattern;
    } catch (error) {
      throw atLine(error, { file, line });
    }
  });
}

export function collisionsOfPatterns(call: Call, source: Source): Collisions {
  const file = describeFile(source.text);
  const entries = readText(source.text)
    .split(/\r\n?|\n/)
    .map((text, index) => ({ line: index + 1, text }))
    .filter(({ text }) => !BLANK_OR_COMMENT.test(text));
  if (entries.length === 0) throw new Failure(`${file} holds no pattern`, "Write one on each line.");
  const patterns = parseEntries(call, entries, file);
  const match = call.has("search") ? "search" : "whole";
  const [set] = atLines(file, entries, () => [compileSet(patterns, { ...call.work, match })]);
  return {
    entries,
    shadowed: [...atLines(file, entries, set.shadowed)],
    overlaps: atLines(file, entries, set.overlaps),
  };
}

/** The pattern of the texts that a rule matches on their own. No token is empty. */
function patternOfRule(rule: FileRule): { source: string; flags: string } {
  if ("error" in rule) return { source: "[]", flags: "" };
  const escaped = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
  const source = "pattern" in rule ? rule.pattern : [rule.literal].flat().map(escaped).join("|");
  return { source: `(?=[^])(?:${source})`, flags: rule.flags ?? "" };
}

/** Whether a rule can win is the lexer's own verdict, which heeds `shortest` and the text around a token. */
export function collisionsOfRules(call: Call, source: Source): Collisions {
  const { file, modes, warnings } = compileRuleFile(call, source);
  const rules = [...new Set(Object.values(modes).flat())].sort((a, b) => a.line - b.line);
  const indexes = new Map(rules.map((rule, index) => [rule, index]));
  const shadowed = new Map<number, Shadowed>();
  for (const { fileRule: rule, code, message, excerpt } of warnings) {
    const index = indexes.get(rule) as number;
    if (code === "NEVER_WINS") shadowed.set(index, { index, message });
    else warn({ reason: message, excerpt, place: { file, line: rule.line } });
  }

  // Rules meet only within a mode, and two that several modes include are reported once.
  function* overlaps(): Generator<Overlap> {
    const reported = new Set<string>();
    for (const list of Object.values(modes)) {
      const pairs = (): Iterable<Overlap> => compileSet(list.map(patternOfRule), call.work).overlaps();
      for (const pair of atLines(file, list, pairs)) {
        const [first, second] = [pair.first, pair.second].map((index) => indexes.get(list[index]) as number);
        if (!reported.has(`${first} ${second}`)) yield { first, second, word: pair.word };
        reported.add(`${first} ${second}`);
      }
    }
  }
  const entries = rules.map(({ line, name }) => ({ line, text: name }));
  return { entries, shadowed: [...shadowed.values()].sort((a, b) => a.index - b.index), overlaps: overlaps() };
}
