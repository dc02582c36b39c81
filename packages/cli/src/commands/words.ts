/** The command that lists, completes, corrects and draws words. */
import {
  type Dfa,
  type FoundWord,
  indexWords,
  isInfinite,
  listWords,
  minimize,
  type NearWord,
  type Nfa,
  nearWords,
  sampleWords,
  type WordIndex,
  type WordOptions,
} from "@ptdfa/core";
import type { Call } from "../arguments/call.js";
import type { Command } from "../arguments/command.js";
import type { FlagName } from "../arguments/flags.js";
import { load } from "../input/load.js";
import { wordReader } from "../input/words.js";
import { note, summarize } from "../output/messages.js";
import { counted, inChunks, quote, toJson, wordLine } from "../output/wording.js";
import { Failure } from "../system/failure.js";
import { writeOutput } from "../system/output-file.js";
import { showProgress } from "../system/progress.js";
import { seededRandom } from "./seeded-random.js";

const DEFAULT_LIMIT = 100;
const DEFAULT_MAX_EDITS = 2;
/** A seed that the command chooses is below this, so that it is short enough to type again. */
const FRESH_SEEDS = 1e9;

/** Flags that mean something only beside another. */
const NEEDS: [flag: FlagName, needed: FlagName][] = [
  ["max-edits", "near"],
  ["transpositions", "near"],
  ["seed", "random"],
  ["uniform", "random"],
];
const CLASHES: [FlagName, FlagName][] = [
  ["near", "random"],
  ["limit", "random"],
];

function checkFlags(call: Call): void {
  for (const [flag, needed] of NEEDS) {
    if (call.has(flag) && !call.has(needed)) throw new Failure(`--${flag} needs --${needed}`);
  }
  for (const [one, other] of CLASHES) {
    if (call.has(one) && call.has(other)) throw new Failure(`--${one} and --${other} do not go together`);
  }
}

function lineOf(call: Call, word: FoundWord): string {
  return call.has("json") ? toJson(word) : wordLine(word);
}

/** Writes a line for each item, up to --limit or else `defaultLimit`. `isCut` tells that this default cut them short. */
async function writeLines<Item>(
  call: Call,
  items: Iterable<Item>,
  toLine: (item: Item) => string,
  defaultLimit: number,
): Promise<{ isEmpty: boolean; isCut: boolean }> {
  const limit = call.count("limit") ?? defaultLimit;
  const iterator = items[Symbol.iterator]();
  let item = iterator.next();
  const isEmpty = item.done === true;
  function* lines(): Generator<string> {
    for (let count = 1; count <= limit && !item.done; count++) {
      yield toLine(item.value);
      // One more item is sought only to tell whether the default has cut the list short.
      if (count < limit || !call.has("limit")) item = iterator.next();
    }
  }
  await writeOutput(inChunks(lines()));
  return { isEmpty, isCut: !item.done && !call.has("limit") };
}

function answerNo(call: Call, text: string): void {
  process.exitCode = 1;
  summarize(call, text);
}

/** The words that --prefix, --min-length and --max-length choose. */
function wordOptions(call: Call, { alphabet }: Dfa | Nfa): WordOptions {
  const text = call.value("prefix");
  const minLength = call.count("min-length") ?? 0;
  const maxLength = call.count("max-length") ?? Infinity;
  if (minLength === Infinity) throw new Failure("--min-length takes a whole number");
  if (minLength > maxLength) throw new Failure("--min-length is greater than --max-length");
  return {
    ...call.work,
    prefix: text === undefined ? undefined : wordReader(call, alphabet)(text),
    minLength,
    maxLength,
  };
}

function answerNoWord(call: Call, { minLength, maxLength }: WordOptions): void {
  const text = call.value("prefix");
  const which = minLength === 0 && maxLength === Infinity ? "no word" : "no word of such a length";
  answerNo(call, `${which} ${text === undefined ? "is accepted" : `starts with ${quote(text)}`}`);
}

async function list(call: Call, automaton: Dfa | Nfa): Promise<void> {
  const options = wordOptions(call, automaton);
  const mayBeEndless = options.maxLength === Infinity && isInfinite(automaton);
  const words = listWords(automaton, options);
  const toLine = (word: FoundWord): string => lineOf(call, word);
  const { isEmpty, isCut } = await writeLines(call, words, toLine, mayBeEndless ? DEFAULT_LIMIT : Infinity);
  if (isEmpty && call.has("prefix")) answerNoWord(call, options);
  const which = call.has("prefix") ? "words" : "of infinitely many words";
  if (isCut) note(call, { reason: `these are the first ${DEFAULT_LIMIT} ${which}; --limit sets how many` });
}

async function correct(call: Call, automaton: Dfa | Nfa, text: string): Promise<void> {
  const maxEdits = call.count("max-edits") ?? DEFAULT_MAX_EDITS;
  const options = { ...wordOptions(call, automaton), maxEdits, transpositions: call.has("transpositions") };
  const found = nearWords(automaton, wordReader(call, automaton.alphabet)(text), options);
  const toLine = (near: NearWord): string => (call.has("json") ? toJson(near) : wordLine(near.word));
  const { isEmpty, isCut } = await writeLines(call, found, toLine, DEFAULT_LIMIT);
  const isRestricted = call.has("prefix") || call.has("min-length") || call.has("max-length");
  const which = isRestricted ? "no such word" : "no word";
  if (isEmpty && maxEdits === Infinity) answerNoWord(call, options);
  else if (isEmpty) answerNo(call, `${which} is within ${counted(maxEdits, "edit")} of ${quote(text)}`);
  if (isCut) note(call, { reason: `these are the nearest ${DEFAULT_LIMIT} words; --limit sets how many` });
}

function* drawUniformly(index: WordIndex, random: () => number): Generator<FoundWord> {
  for (;;) yield index.sample(random);
}

async function draw(call: Call, automaton: Dfa | Nfa, count: number): Promise<void> {
  const options = wordOptions(call, automaton);
  const seed = call.count("seed") ?? Math.floor(Math.random() * FRESH_SEEDS);
  if (!Number.isSafeInteger(seed)) throw new Failure("--seed takes a whole number below 2^53");
  const dfa = minimize(automaton, call.work);
  if (listWords(dfa, options).next().done) return answerNoWord(call, options);
  const random = seededRandom(seed);
  const words = call.has("uniform")
    ? drawUniformly(indexWords(dfa, options), random)
    : sampleWords(dfa, { ...options, random, firstBatch: count });
  const { isEmpty } = await writeLines(call, firstOf(words, count), (word) => lineOf(call, word), Infinity);
  if (isEmpty) return;
  if (!call.has("uniform")) {
    note(call, {
      reason:
        "the draw is spread over lengths and prefers printable characters; --uniform gives every word the same chance",
    });
  }
  if (!call.has("seed")) note(call, { reason: `--seed ${seed} draws these words again` });
}

function* firstOf<Item>(endless: Iterator<Item>, count: number): Generator<Item> {
  for (let taken = 0; taken < count; taken++) yield endless.next().value;
}

export const wordsCommand: Command = {
  name: "words",
  summary: "list, complete or correct words, or draw them at random",
  details: [
    "Words are listed shortest first. A word is quoted only if it has a control character. --json quotes them all.",
    "--random makes test data: it spreads over lengths, and prefers printable characters. Add --uniform to give every word the same chance.",
    "The exit status is 1 if --prefix, --near or --random finds no word.",
  ].join("\n"),
  examples: [
    "ptdfa words -e '(ab|c)*' --limit 10",
    "ptdfa words dictionary.att --prefix auto",
    "ptdfa words dictionary.att --near recieve --max-edits 1 --transpositions",
    "ptdfa words -e '[a-z]+@[a-z]+\\.org' --random 5 --seed 1",
  ],
  inputs: 1,
  flags: [
    "limit",
    "prefix",
    "near",
    "max-edits",
    "transpositions",
    "random",
    "seed",
    "uniform",
    "min-length",
    "max-length",
    "json",
  ],
  async run(call) {
    checkFlags(call);
    const [count, near] = [call.count("random"), call.value("near")];
    const { automaton } = await load(call);
    showProgress("Listing");
    if (count !== undefined) return draw(call, automaton, count);
    return near === undefined ? list(call, automaton) : correct(call, automaton, near);
  },
};
