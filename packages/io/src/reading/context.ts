import { WorkBudget } from "@ptdfa/core";
import { invalid, Stage } from "@ptdfa/core/internal";
import * as Byte from "../text/byte.js";
import type { Decoded } from "../text/decode.js";
import { counted, type Notice, show } from "../text/notice.js";
import { Source } from "../text/source.js";
import { isToolsEpsilon, looksLikeEpsilon } from "../text/vocabulary.js";
import type { Convention, Guess, ReaderOptions } from "./options.js";
import { RawAutomaton } from "./raw-automaton.js";

/** Finding a place takes a pass over the input, so warnings are limited. */
const MAX_WARNINGS = 20;

/** The work of listing one transition: the four integers that it is kept in, and their copies as the lists grow. */
const TRANSITION_STEPS = 16;

/** How many states a header may claim beyond one for each byte, and still have them all kept. */
const SPARE_STATES = 1024;

/** One read in progress: the input, the options, and what has been found. */
export class ReadContext extends Source {
  readonly options: ReaderOptions;
  /** Lists and groups multiply, so a short file can stand for very many transitions. One for each byte is free. */
  readonly budget: WorkBudget;
  readonly raw: RawAutomaton;
  readonly conventions = new Map<string, Convention>();
  readonly warnings: Notice[] = [];
  /** Whose variant of the format the file is, where the format has several. */
  dialect: string | undefined;
  /** For `@NFA-bits`, the variables that the symbols assign. */
  variables: readonly string[] | undefined;
  /** Whether the format leaves open which part of the file holds what, so that the report should sum it up. */
  isLayoutGuessed = false;
  /** Set once the content has proved to be in the format, so that a later error stands though the format was detected. */
  isFormatProved = false;
  /** The names that were taken for epsilon. */
  readonly epsilonNames = new Set<string>();
  readonly #seen = new Set<string>();
  /** What the format or the file says is epsilon, once either has said. */
  #epsilons: Set<string> | undefined;

  constructor({ bytes, encoding, guessed }: Decoded, options: ReaderOptions) {
    super(bytes, options.file, options.lines);
    this.options = options;
    this.budget = new Stage(WorkBudget.of(options), { free: TRANSITION_STEPS * this.bytes.length });
    this.raw = new RawAutomaton(this.bytes.length, this.budget);
    this.raw.meaning = (label) => [this.symbol(label)];
    if (encoding) this.note("encoding", `the text is in ${encoding}`);
    if (guessed) {
      const at = this.bytes.findIndex((byte) => byte >= Byte.NON_ASCII);
      const hint = "If it is not, give the `encoding` option.";
      if (at >= 0) this.warn("the text is not UTF-8, and is read as Windows-1252", at, hint);
    }
    if (this.bytes.every((byte) => byte <= Byte.SPACE)) {
      throw this.error("UNKNOWN_FORMAT", `the input is empty${options.lines ? ` from line ${options.lines[0]}` : ""}`);
    }
    this.budget.spend(0, "reading");
  }

  /** Whether the options give the start and the accepting states, so that the file need hold only transitions. */
  get hasNamedStates(): boolean {
    return this.options.start !== undefined && this.options.accept !== undefined;
  }

  /** For formats that name no states. `format` ends the sentence "must be left out for …". */
  refuseNamedStates(format: string): void {
    const option = (["start", "accept"] as const).find((name) => this.options[name] !== undefined);
    if (option) throw invalid(option, `left out for ${format}`, this.options[option]);
  }

  /** Whether the `literal` option leaves this guess on: to skip a search or a warning. To act on it, call `assume`. */
  mayAssume(guess: Guess): boolean {
    return !this.options.literal?.includes(guess);
  }

  /**
   * Every guess that shapes the automaton passes here. It is false if `literal` turns the guess off, and otherwise records
   * it. A guess that merges states, adds transitions or drops data gives a `risk`, and is then a warning too.
   */
  assume(guess: Guess, description: string, risk?: { at?: number | undefined; hint?: string }): boolean {
    if (!this.mayAssume(guess)) return false;
    // Each role that is inferred is another fact. Of any other guess, one example is enough.
    const earlier = guess === "roles" ? this.conventions.get(guess)?.description : undefined;
    if (earlier) this.conventions.set(guess, { name: guess, description: `${earlier}; ${description}` });
    else this.note(guess, description);
    this.isLayoutGuessed ||= guess === "roles" || guess === "marks";
    if (risk)
      this.warn(description, risk.at, risk.hint ?? `If that is wrong, give the \`literal\` option \`${guess}\`.`);
    return true;
  }

  /** Records that a rule of the format was applied. The first description of each is kept. */
  note(name: string, description: string): void {
    if (!this.conventions.has(name)) this.conventions.set(name, { name, description });
  }

  /** Whether this kind of thing is met for the first time, so that a warning about it is given once. */
  isFirst(kind: string): boolean {
    return !this.#seen.has(kind) && Boolean(this.#seen.add(kind));
  }

  warn(reason: string, at?: number, hint?: string): void {
    if (this.warnings.length >= MAX_WARNINGS || this.warnings.some((other) => other.reason === reason)) return;
    this.warnings.push({ reason, place: this.placeOf(at), hint });
  }

  /**
   * Says that the format or the file has its own spellings of epsilon, which may be none. From then on, `ε`, `λ` and
   * `eps` are symbols like any other, unless they are among them.
   */
  declareEpsilon(...spellings: string[]): void {
    this.#epsilons ??= new Set();
    for (const spelling of spellings) this.#epsilons.add(spelling);
  }

  /** Whether a symbol may be taken for epsilon by its looks. */
  guessesEpsilon(): boolean {
    return this.#epsilons === undefined && this.mayAssume("epsilon");
  }

  /** `name`, or null if it means epsilon. `spelledSo` says that this format or dialect spells epsilon that way. */
  symbol(name: string, spelledSo = false): string | null {
    if (name !== this.options.epsilon && !this.#epsilons?.has(name)) {
      const isUsual = this.#epsilons ? isToolsEpsilon : looksLikeEpsilon;
      if (!(spelledSo || isUsual(name)) || !this.assume("epsilon", `${show(name)} is epsilon`)) return name;
    }
    this.epsilonNames.add(name);
    return null;
  }

  /**
   * For a header that says the states are 0..count-1: a function that checks a state's number and gives its place in
   * the raw automaton. States that nothing names are kept only if they are no more than the input is long.
   */
  numberedStates(count: number): (value: number, at: number) => number {
    const { states } = this.raw;
    if (count <= this.bytes.length + SPARE_STATES) states.addIntegersBelow(count);
    else this.note("named-states", `of the header's ${count} states, only those that the file names are kept`);
    return (value, at) => {
      if (value >= 0 && value < count) return states.addInteger(value);
      const reason = `there is no state ${value}: the header gives ${counted(count, "state")}, from 0`;
      throw this.error("UNKNOWN_STATE", reason, at);
    };
  }

  /** Adds a transition for each combination of a tail, a label and a head. */
  addCombinations(tails: readonly number[], labels: readonly number[], heads: readonly number[], at: number): void {
    const { edges } = this.raw;
    this.spendOnTransitions(tails.length * labels.length * heads.length);
    for (const tail of tails) for (const label of labels) for (const head of heads) edges.add(tail, label, head, at);
  }

  spendOnTransitions(count: number): void {
    this.budget.spend(TRANSITION_STEPS * count, "listing the transitions");
  }
}
