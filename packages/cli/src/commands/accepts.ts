/** The commands that follow one word through an automaton. Neither needs a DFA. */
import {
  type Cursor,
  type Dfa,
  formatCharSet,
  type Nfa,
  PtdfaError,
  type Stuck,
  startCursor,
  whereStuck,
} from "@ptdfa/core";
import type { Call } from "../arguments/call.js";
import type { Command } from "../arguments/command.js";
import { load } from "../input/load.js";
import { typedLines, wordReader } from "../input/words.js";
import { note, summarize } from "../output/messages.js";
import { writeVerdicts } from "../output/verdicts.js";
import { inChunks, listed, quote, shortened, showName, tagPhrase, toJson, wordLine } from "../output/wording.js";
import { Failure } from "../system/failure.js";
import { writeOutput } from "../system/output-file.js";

const LISTED = 8;
const LONGEST_CLASS = 60;

interface Verdict {
  /** The word as it was typed. */
  readonly text: string;
  readonly word: string | string[];
  /** Absent if the word is accepted. */
  readonly stuck: Stuck | undefined;
}

/** For a pattern, its minimal DFA, whose states are those that other commands show; or its NFA if that is too costly. */
async function loadToFollow(call: Call): Promise<Dfa | Nfa> {
  try {
    return (await load(call)).automaton;
  } catch (error) {
    const isTooCostly = error instanceof PtdfaError && error.code === "WORK_LIMIT";
    if (!isTooCostly || call.sources[0].kind !== "pattern" || call.has("nfa")) throw error;
    const { automaton } = await load(call, { asNfa: true });
    note(call, { reason: "the pattern's DFA is too large, so its NFA is used", hint: "--nfa goes straight to it." });
    return automaton;
  }
}

/** What could have come at `cursor`. */
function expectation(cursor: Cursor): string {
  const { alphabet, accepting } = cursor;
  const labels = cursor.nextLabels();
  if (labels.length === 0) return accepting ? "expected the end" : "no word is accepted";
  const symbols =
    alphabet.kind === "classes"
      ? shortened(formatCharSet(cursor.nextCharacters(), alphabet.unit), LONGEST_CLASS, "…]")
      : listed(labels.length, LISTED, (i) => showName(alphabet.nameOf(labels[i])));
  return `expected ${symbols}${accepting ? " or the end" : ""}`;
}

/** Counts from 1, and in characters where the library counts UTF-16 units. */
function positionOf(word: string | string[], { index }: Stuck): number {
  return [...word.slice(0, index)].length + 1;
}

function obstacle(automaton: Dfa | Nfa, word: string | string[], stuck: Stuck): string {
  const { symbol, cursor } = stuck;
  const { states } = cursor;
  const names = listed(states.length, LISTED, (i) => showName(automaton.nameOf(states[i])));
  const where = `in ${states.length > 1 ? "states" : "state"} ${names}`;
  const place = `${typeof word === "string" ? "character" : "symbol"} ${positionOf(word, stuck)}`;
  const event = symbol === undefined ? "ends too soon" : `stuck at ${place}, ${quote(String(symbol))},`;
  return `${event} ${where}; ${expectation(cursor)}`;
}

function verdictLine(automaton: Dfa | Nfa, { text, word, stuck }: Verdict): string {
  if (stuck) return `rejected ${quote(text)}: ${obstacle(automaton, word, stuck)}`;
  return `accepted ${quote(text)}${tagPhrase(automaton, automaton.tagOf(word))}`;
}

function verdictJson(automaton: Dfa | Nfa, { word, stuck }: Verdict): string {
  if (stuck === undefined) {
    const tag = automaton.tagOf(word);
    return toJson({ word, accepted: true, tag, tagName: automaton.tagNames?.[tag - 1] });
  }
  const { index, symbol = null, cursor } = stuck;
  return toJson({
    word,
    accepted: false,
    index,
    symbol,
    states: cursor.states.map((state) => automaton.nameOf(state)),
  });
}

const HOW_TO_TYPE = "Where symbols are longer than a character, put spaces between them.";

export const acceptsCommand: Command = {
  name: "accepts",
  summary: "test words, and show where a rejected one got stuck",
  details: `With no WORD, each line of standard input is one. The exit status is 0 only if all are accepted.\n${HOW_TO_TYPE}`,
  examples: [
    "ptdfa accepts -e '[a-z]+' hello Hello",
    "ptdfa accepts door.dot 'open close lock'",
    "ptdfa accepts dictionary.att < words.txt",
  ],
  inputs: 1,
  operands: ["[WORD...]"],
  flags: ["json"],
  async run(call) {
    const [{ kind, text: file }] = call.sources;
    if (call.operands.length === 0 && kind !== "pattern" && file === "-") {
      throw new Failure("the automaton and the words cannot both come from standard input", "Name a file, or words.");
    }
    const automaton = await loadToFollow(call);
    const toWord = wordReader(call, automaton.alphabet);
    const judge = (text: string): Verdict => {
      const word = toWord(text);
      const stuck = whereStuck(automaton, word);
      if (stuck) process.exitCode = 1;
      return { text, word, stuck };
    };
    function* batches(): Generator<Verdict[]> {
      for (const texts of call.operands.length > 0 ? [call.operands] : typedLines()) yield texts.map(judge);
    }
    const lineOf = call.has("json") ? verdictJson : verdictLine;
    await writeVerdicts("-", batches(), (verdict: Verdict) => lineOf(automaton, verdict));
  },
};

export const nextCommand: Command = {
  name: "next",
  summary: "list the symbols that may follow a prefix",
  details: `The exit status is 1 if no word starts so.\n${HOW_TO_TYPE}`,
  examples: ["ptdfa next --from words words.txt auto", "ptdfa next door.dot 'open close' --json"],
  inputs: 1,
  operands: ["[PREFIX]"],
  flags: ["json"],
  async run(call) {
    const automaton = await loadToFollow(call);
    const [text = ""] = call.operands;
    const cursor = startCursor(automaton).read(wordReader(call, automaton.alphabet)(text));
    const accepted = cursor?.accepting ?? false;
    const next = cursor?.nextSymbols() ?? [];
    process.exitCode = accepted || next.length > 0 ? 0 : 1;
    if (call.has("json")) return writeOutput([`${toJson({ accepted, next }, 2)}\n`]);
    await writeOutput(inChunks(next.map(wordLine)));
    if (accepted) summarize(call, `${quote(text)} is itself a word`);
    else if (next.length === 0) summarize(call, `no word starts with ${quote(text)}`);
  },
};
