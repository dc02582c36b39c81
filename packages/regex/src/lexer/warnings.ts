import type { CharUnit } from "@ptdfa/core";
import type { LexerMachine } from "@ptdfa/core/internal";
import type { PatternWarning } from "../syntax/warning.js";
import type { CompiledRule } from "./compile-rule.js";
import { EDGE, pastNeighbour, tagBefore } from "./machine.js";
import type { Context, RuleAutomaton } from "./rule-automaton.js";
import type { RulePlace } from "./rule-error.js";
import { codesOf, type WordList } from "./word-list.js";

/** A rule that is probably not what its author meant. The lexer works all the same. */
export interface LexerWarning extends RulePlace {
  /**
   * `NEVER_WINS`: no token can come from this rule.
   * `MATCHES_EMPTY`: the rule matches the empty string, which is never a token.
   * `LAZINESS_IGNORED`: the rule has a quantifier such as `*?`, and the longest match can run past where that would stop.
   * Any other is the code of a warning about the rule's pattern.
   */
  readonly code: "NEVER_WINS" | "MATCHES_EMPTY" | "LAZINESS_IGNORED" | PatternWarning["code"];
  /** What is wrong, in words. */
  readonly message: string;
  /** For a warning about the pattern: the pattern around that part, with carets under it on a second line. */
  readonly excerpt?: string;
}

/** The warnings about `rules`, in their order. */
export function findWarnings(rules: readonly CompiledRule[], machine: LexerMachine): LexerWarning[] {
  const wins = winningTags(machine);
  const starts = new Map(machine.modes.map(({ name, state }) => [name, state]));
  const warnings: LexerWarning[] = [];
  for (const [i, { source, language, matchesEmpty, losesLaziness }] of rules.entries()) {
    const { place, body } = source;
    const warn = (code: LexerWarning["code"], fault: string): void => {
      warnings.push({ code, ...place, message: `rule ${JSON.stringify(place.rule)} ${fault}` });
    };
    for (const { code, message, excerpt } of "warnings" in body ? body.warnings : []) {
      warnings.push({ code, ...place, message: `in rule ${JSON.stringify(place.rule)}, ${message}`, excerpt });
    }
    if (matchesEmpty) warn("MATCHES_EMPTY", "matches the empty string, which is never a token");
    if (losesLaziness) {
      warn("LAZINESS_IGNORED", "has a lazy quantifier, but takes the longest match: add `shortest` to the rule");
    }
    if (wins[i + 1]) continue;
    const start = starts.get(place.mode) as number;
    const reason = source.isError ? "its mode has an earlier error rule" : whyNever(language, start, machine);
    warn("NEVER_WINS", `can never win: ${reason}`);
  }
  return warnings;
}

/** By tag, whether a token can have it. A token is not empty, so it ends in a state that a character enters. */
function winningTags({ dfa, alphabet: { size }, modes, actions }: LexerMachine): Uint8Array {
  const { offsets, labels, heads, accept } = dfa;
  const entered = new Uint8Array(dfa.stateCount);
  for (let t = 0; t < heads.length; t++) if (labels[t] < size) entered[heads[t]] = 1;
  const wins = new Uint8Array(actions.length + 1);
  for (const { errorTag = 0 } of modes) wins[errorTag] = 1;
  for (let state = 0; state < entered.length; state++) {
    if (!entered[state]) continue;
    wins[accept[state]] = 1;
    // The labels of neighbours come last in a row.
    for (let t = offsets[state + 1] - 1; t >= offsets[state] && labels[t] >= size; t--) wins[accept[heads[t]]] = 1;
  }
  return wins;
}

/** `start` is the state of the rule's mode. */
function whyNever(language: RuleAutomaton | WordList, start: number, machine: LexerMachine): string {
  const example = "words" in language ? firstWord(language, machine.alphabet.unit) : shortestToken(language);
  if (example === undefined) return "it matches no text";
  const { dfa, alphabet, actions } = machine;
  const neighbourIn = (context: Context | undefined): number =>
    context === undefined || context.edge ? EDGE : alphabet.labelOf(context.characters.bounds[0]);
  let state = pastNeighbour(machine, start, neighbourIn(example.before));
  for (const code of example.codes) state = dfa.next(state, alphabet.labelOf(code));
  const winner = actions[tagBefore(machine, state, neighbourIn(example.after)) - 1];
  const text = example.codes.map((code) => String.fromCodePoint(code)).join("");
  return `earlier rules take all it matches, as ${JSON.stringify(winner.name)} takes ${JSON.stringify(text)}`;
}

/** A token of a rule, with what must stand around it. */
interface Example {
  readonly before?: Context | undefined;
  readonly codes: readonly number[];
  readonly after?: Context | undefined;
}

function firstWord({ words }: WordList, unit: CharUnit): Example | undefined {
  const word = words.find((text) => text !== "");
  return word === undefined ? undefined : { codes: codesOf(word, unit) };
}

/** A path through a rule's automaton, which ends in `state`. */
interface Path {
  readonly state: number;
  readonly before: Context | undefined;
  readonly last?: { readonly code: number; readonly from: Path };
}

function shortestToken({ moves, entries, exits }: RuleAutomaton): Example | undefined {
  const exitOf = new Map(exits.map((exit) => [exit.state, exit]));
  const paths = entries.map(({ state, context }): Path => ({ state, before: context }));
  const seen = new Set<number>();
  for (const path of paths) {
    const exit = path.last && exitOf.get(path.state);
    if (exit) {
      const codes: number[] = [];
      for (let step: Path["last"] = path.last; step; step = step.from.last) codes.push(step.code);
      return { before: path.before, codes: codes.reverse(), after: exit.context };
    }
    for (const { characters, head } of moves[path.state]) {
      if (seen.has(head)) continue;
      seen.add(head);
      paths.push({ state: head, before: path.before, last: { code: characters.bounds[0], from: path } });
    }
  }
  return undefined;
}
