/** From a source on the command line to an automaton. The compilers are loaded only for a pattern or a lexer. */
import { Dfa, EPSILON, Nfa, PtdfaError } from "@ptdfa/core";
import { withParts } from "@ptdfa/core/internal";
import { type Convention, GUESSES, type Notice, type ReadOptions, type ReadReport, readWithReport } from "@ptdfa/io";
import type { Call, Source } from "../arguments/call.js";
import type { FlagName } from "../arguments/flags.js";
import { INPUT_FORMATS } from "../arguments/formats.js";
import { choose } from "../arguments/suggest.js";
import { isPlainModule, type Origin } from "../output/formats.js";
import { note, summarize, warn } from "../output/messages.js";
import { isTerminal, STDIN } from "../system/descriptors.js";
import { Failure } from "../system/failure.js";
import { describeFile, readBytes, withContent } from "../system/input-file.js";
import { showProgress } from "../system/progress.js";

/** An automaton as it was read. */
export interface Input extends Origin {
  readonly automaton: Dfa | Nfa;
  readonly conventions?: readonly Convention[];
  /** Why a file is nondeterministic. */
  readonly conflict?: Notice | undefined;
  /** For `@NFA-bits`, reads the file again over more variables. */
  readonly overVariables?: (variables: readonly string[]) => Input;
}

/** What a command needs of its input, whatever the flags say. */
interface Needs {
  /** A pattern's NFA, and not its minimal DFA. */
  readonly asNfa?: boolean;
  /** Aldebaran's `i` and `tau` as ordinary actions. */
  readonly transitionSystem?: boolean;
  /** Every symbol that the format has, and not only those that the file uses. */
  readonly wholeAlphabet?: boolean;
  /** Its result has the input's language and tags, so a module may be made from the lexer itself. */
  readonly keepsLanguage?: boolean;
}

/** What a lexer can have and its DFA cannot. */
const OMISSIONS = { modes: "modes", skip: "skipped rules", context: "context" };

/** `3-10`, `3-` for line 3 and all below it, or `3` alone. */
function linesIn(text: string | undefined): ReadOptions["lines"] {
  if (text === undefined) return undefined;
  const [, first, last = first] = /^(\d+)(?:-(\d*))?$/.exec(text) ?? [];
  const lines = [Number(first), last === "" ? Infinity : Number(last)] as const;
  if (lines[0] >= 1 && lines[0] <= lines[1]) return lines;
  throw new Failure(`--lines takes FIRST-LAST, counted from 1, such as 3-10, and not ${JSON.stringify(text)}`);
}

function readOptions(call: Call, source: Source): ReadOptions {
  const value = (flag: FlagName): string | undefined => call.value(flag, source);
  const from = value("from");
  const table = value("symbols");
  const guesses = value("literal")?.split(",").filter(Boolean);
  return {
    ...call.work,
    file: describeFile(source.text),
    format: from === undefined ? undefined : choose("--from", from, INPUT_FORMATS),
    start: call.values("start", source),
    accept: call.values("accept", source),
    lines: linesIn(value("lines")),
    encoding: value("encoding"),
    literal: guesses?.map((guess) => choose("--literal", guess.trim(), GUESSES)),
    epsilon: value("epsilon"),
    zero: value("zero") as ReadOptions["zero"],
    symbols: table === undefined ? undefined : readBytes(table),
    numbered: table !== undefined && call.has("numbered") ? true : undefined,
    choices: call.has("choices") ? true : undefined,
    onWarning: warn,
  };
}

function isDeterministic({ initials, stateCount, offsets, labels }: Nfa): boolean {
  for (let state = 0; state < stateCount; state++) {
    // Labels rise within a row, and epsilon is the lowest.
    for (let t = offsets[state], previous = EPSILON; t < offsets[state + 1]; previous = labels[t++]) {
      if (labels[t] === previous) return false;
    }
  }
  return initials.length === 1;
}

/** The binary form gives back an `Nfa` as one even if it is deterministic, as a result of `reduce` often is. */
function withTrueKind(report: ReadReport): ReadReport {
  const { automaton, format, conventions, warnings } = report;
  if (format !== "binary" || !(automaton instanceof Nfa) || !isDeterministic(automaton)) return report;
  const { offsets, labels, heads, accept, alphabet, stateNames, tagNames, initials } = automaton;
  const dfa = Dfa.adopt({ offsets, labels, heads, accept, alphabet, stateNames, tagNames }, initials[0]);
  return { automaton: dfa, format, conventions, warnings };
}

function loadFile(call: Call, source: Source, needs: Needs): Input {
  const wholeAlphabet = needs.wholeAlphabet || call.has("complete");
  const options = { ...readOptions(call, source), transitionSystem: needs.transitionSystem, wholeAlphabet };
  // One of several inputs may be read again, which a pipe does not allow.
  const bytes = call.sources.length > 1 ? readBytes(source.text) : undefined;
  const report = withTrueKind(
    bytes ? readWithReport(bytes, options) : withContent(source.text, (content) => readWithReport(content, options)),
  );
  if (report.summary) note(call, { reason: `read as: ${report.summary}`, place: { file: options.file } });
  if (report.conflict && call.has("strict")) {
    const { reason, place } = report.conflict;
    const hint = "Without --strict, it is taken as an NFA.";
    throw new PtdfaError("NONDETERMINISTIC", `the automaton is nondeterministic: ${reason}`, { place, hint });
  }
  const input = { ...report, source };
  if (!bytes || !report.variables) return input;
  const overVariables = (variables: readonly string[]): Input => ({
    ...input,
    ...readWithReport(bytes, { ...options, variables, onWarning: undefined }),
  });
  return { ...input, overVariables };
}

async function loadLexer(call: Call, source: Source, { keepsLanguage }: Needs): Promise<Input> {
  const { lexerOf } = await import("./rules.js");
  const lexer = lexerOf(call, source);
  const input = { automaton: lexer.dfa, format: "lexer", source } as const;
  if (keepsLanguage && isPlainModule(call)) return { ...input, lexer };
  if (lexer.dfaOmits.length > 0) {
    const omitted = lexer.dfaOmits.map((part) => OMISSIONS[part]).join(" or ");
    warn({
      reason: `an automaton has no ${omitted}, so this is that of one token by itself`,
      place: { file: describeFile(source.text) },
      hint: "ptdfa tokenize follows the rules in full, and so does a module from ptdfa minimize --to js.",
    });
  }
  return input;
}

async function loadSource(call: Call, source: Source, needs: Needs): Promise<Input> {
  if (source.kind === "file") return loadFile(call, source, needs);
  showProgress("Compiling");
  if (source.kind === "lexer") return loadLexer(call, source, needs);
  const { loadPattern } = await import("./patterns.js");
  return { automaton: loadPattern(call, source, needs.asNfa || call.has("nfa")), format: "pattern", source };
}

/** The same automaton, names and all, with every tagged state simply accepting. */
function withoutTags(automaton: Dfa | Nfa): Dfa | Nfa {
  const { accept, stateNames } = automaton;
  return withParts(automaton, { accept: accept.map(Math.sign), tagNames: undefined, stateNames });
}

/** The call's one input, or that of `source`. */
export async function load(call: Call, needs: Needs = {}, source = call.sources[0]): Promise<Input> {
  if (source.kind !== "pattern" && source.text === "-" && isTerminal(STDIN)) {
    summarize(call, "Reading the automaton from the keyboard. End it with Ctrl-D.");
  }
  const input = await loadSource(call, source, needs);
  // Dropped before the work, so that states which differ only in their tags still merge.
  return call.has("drop-tags") ? { ...input, automaton: withoutTags(input.automaton) } : input;
}

/** Every input of the call, in order. Files of `@NFA-bits` are read over the variables of them all, and so over one alphabet. */
export async function loadAll(call: Call, needs: Needs = {}): Promise<Input[]> {
  const inputs: Input[] = [];
  for (const source of call.sources) inputs.push(await load(call, needs, source));
  const all = [...new Set(inputs.flatMap(({ variables = [] }) => variables))];
  return inputs.map((input) => (input.variables?.length !== all.length && input.overVariables?.(all)) || input);
}
