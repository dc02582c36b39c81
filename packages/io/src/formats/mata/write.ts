/** Mata's `@NFA-explicit`; or `@NFA-bits`, for assignments and for classes that are no text or too large to list. */

import { type Alphabet, CharSet, type Dfa, EPSILON, type Nfa } from "@ptdfa/core";
import { variablesOf } from "@ptdfa/core/internal";
import { MAX_LISTED } from "../../text/characters.js";
import { escapeText } from "../../text/escapes.js";
import { freshName } from "../../text/exact.js";
import { show } from "../../text/notice.js";
import { isToolsEpsilon } from "../../text/vocabulary.js";
import { acceptingStates, startsOf, symbolsOf, unusedLabels, type WriteContext } from "../../writing/context.js";
import { checkTags, withSymbols } from "../../writing/fit.js";
import { Spellings } from "../../writing/output.js";
import { defineWriter, type FormatWriter } from "../../writing/writer.js";
import { DIGITS, MARKED_NUMBERS, MAX_NAMED, VARIABLES_LINE } from "./names.js";

/** What no line of text can hold. Mata has no escape for these, so they get JSON's, which only this package reads. */
const UNPRINTABLE = /[\0\n\r\ud800-\udfff]/gu;

/** Only where it must, since Mata's Python binding keeps the quotes in transitions, and drops them elsewhere. */
function quote(name: string, context: WriteContext): string {
  const isBare = /^[^\s#()"@%&|!\p{Cc}\p{Cs}]+$/u.test(name) && !/\\$|^\\(?:true|false)$/.test(name);
  if (isBare && !isToolsEpsilon(name)) return name;
  const escaped = name.replace(/["\\]/g, "\\$&").replace(UNPRINTABLE, escapeText);
  if (escaped !== name.replaceAll('"', '\\"')) context.warnOfEscape(name, `"${escaped}"`);
  else if (/^[&|!]|^[()]?$/.test(name))
    context.warnOnce("operator", `Mata's parser takes ${show(name)} for an operator, even in quotes`);
  else context.warnOnce("quotes", `${show(name)} needs quotes, which Mata's Python binding keeps in transitions alone`);
  return `"${escaped}"`;
}

/** The variables to write formulas over, if this is `@NFA-bits`. */
function variablesFor(automaton: Dfa | Nfa, { options }: WriteContext): readonly string[] | undefined {
  const { alphabet, labels } = automaton;
  const variables = options.variables ?? variablesOf(alphabet);
  if (alphabet.kind === "symbols") return variables && variables.length <= MAX_NAMED ? variables : undefined;
  if (alphabet.unit !== "utf16") return undefined;
  if (variables && variables.length > MAX_NAMED) return variables;
  // Surrogates and characters for private use show that the classes are bits, and no text.
  const noText = CharSet.of([[0xd800, 0xf8ff]]);
  const isListable = alphabet.classes.map((set) => set.size <= MAX_LISTED && set.intersection(noText).size === 0);
  return labels.every((label) => label === EPSILON || isListable[label]) ? undefined : DIGITS;
}

/** Writes Mata. */
export const writeMata: FormatWriter = /* @__PURE__ */ defineWriter({ title: "Mata", write: writeText });

function* writeText(given: Dfa | Nfa, context: WriteContext): Generator<Uint8Array, void> {
  checkTags(given, context);
  const variables = variablesFor(given, context);
  const automaton = variables ? given : withSymbols(given, context);
  const { alphabet, stateCount, stateNames, offsets, labels, heads, accept } = automaton;
  const { out } = context;
  const state = context.stateWriter(automaton, (name) => quote(name, context), "q");
  const symbols = symbolsOf(automaton);
  const epsilon = freshName("eps", new Set(symbols));
  const names = symbols.map((symbol, label) =>
    variables ? formulaOf(alphabet, label, variables, context) : quote(symbol, context),
  );
  const middles = new Spellings(names.length + 1, (i) => ` ${i === 0 ? epsilon : names[i - 1]} `);
  const hasEpsilon = labels.includes(EPSILON);
  if (hasEpsilon) {
    const reason = `Mata's library ignores %Epsilon, and takes ${show(epsilon)} for a symbol`;
    context.warn(reason, "ptdfa reads it back. For Mata, minimize the automaton first.");
  }
  function* listStates(key: string, states: Iterable<number>): Generator<Uint8Array, void> {
    out.text(key);
    for (const q of states) {
      out.text(" ");
      if (state(q).full) yield out.take();
    }
    out.text("\n");
  }

  if (!stateNames) out.text(`${MARKED_NUMBERS}\n`);
  out.text(variables ? `${[VARIABLES_LINE, ...variables].join(" ")}\n@NFA-bits\n` : "@NFA-explicit\n");
  yield* listStates("%States-enum", accept.keys());
  const listsSymbols = !variables && unusedLabels(automaton).length > 0;
  out.text(listsSymbols ? `%Alphabet-enum ${names.join(" ")}\n` : "%Alphabet-auto\n");
  if (hasEpsilon) out.text(`%Epsilon ${epsilon}\n`);
  yield* listStates("%Initial", startsOf(automaton));
  yield* listStates("%Final", acceptingStates(automaton));
  for (let tail = 0; tail < stateCount; tail++) {
    for (let t = offsets[tail]; t < offsets[tail + 1]; t++) {
      state(tail).spelling(middles, labels[t] + 1);
      if (state(heads[t]).text("\n").full) yield out.take();
    }
  }
}

const [TRUE, FALSE] = ["\\true", "\\false"];

function formulaOf(alphabet: Alphabet, label: number, variables: readonly string[], context: WriteContext): string {
  if (alphabet.kind === "classes") {
    const set = alphabet.classes[label];
    // In an alphabet of assignments, such codes come from `complement` and stand for nothing.
    if (!variablesOf(alphabet) && (set.bounds.at(-1) ?? 0) > 2 ** variables.length) {
      context.warnOnce("variables", `characters that need more than ${variables.length} variables are left out`);
    }
    return formulaOfTable(truthTableOf(set, variables.length), variables);
  }
  const symbol = alphabet.nameOf(label);
  if (symbol.replaceAll("!", "") === (variables.join("&") || "true"))
    return symbol === "true" ? TRUE : `(${symbol.replaceAll("&", " & ")})`;
  throw context.cannotHold(`the symbol ${show(symbol)}, which is no assignment of the variables`);
}

/** Character k is "1" if the set has k, and "0" if not. */
function truthTableOf(set: CharSet, variableCount: number): string {
  const size = 2 ** variableCount;
  const table = set.ranges().reduce((done, [first, last]) => done.padEnd(first, "0").padEnd(last + 1, "1"), "");
  return table.padEnd(size, "0").slice(0, size);
}

/** Shannon's expansion on the last variable, which is the highest digit. One that makes no difference is left out. */
function formulaOfTable(table: string, variables: readonly string[]): string {
  if (!table.includes("0")) return TRUE;
  if (!table.includes("1")) return FALSE;
  const [name, others] = [variables[variables.length - 1], variables.slice(0, -1)];
  const halves = [table.slice(0, table.length / 2), table.slice(table.length / 2)];
  if (halves[0] === halves[1]) return formulaOfTable(halves[0], others);
  const terms = halves.flatMap((half, value) => {
    const [literal, rest] = [value === 0 ? `!${name}` : name, formulaOfTable(half, others)];
    return rest === FALSE ? [] : [rest === TRUE ? `(${literal})` : `(${literal} & ${rest})`];
  });
  return terms.length === 1 ? terms[0] : `(${terms.join(" | ")})`;
}
