/**
 * Cuts a text into tokens, as the text arrives. A scan runs the DFA until it fails. Nearly always a token ends just
 * there, so the scan looks for no other end. Otherwise it runs again, and backs up to the last end that it passed.
 *
 * The next scan then reads some text again. To keep the time linear, a scan that may back up stops where an earlier one
 * failed from the same state at the same place (Reps, "Maximal-munch" tokenization in linear time, 1998). If scans
 * fail past one place in k different states, a text of n units takes O(k n) steps.
 *
 * A scan that reaches the end of the text so far is suspended. New chunks only advance its state, until one settles
 * it. Then they are joined, once, and the scan starts over. So a long token in small chunks is still linear.
 */
// biome-ignore-all lint/style/noNonNullAssertion: generated modules must pass noUncheckedIndexedAccess.
import { excerptOf } from "../../syntax/excerpt.js";
import { errorOf, invalid, show } from "./errors.js";
import { CHECKPOINT_BITS, Failures } from "./failures.js";
import type { Action, Mode, ScannerTables } from "./scanner-tables.js";
import type { Token } from "./token.js";

export const FIRST_SURROGATE = 0xd800;
const FIRST_LOW_SURROGATE = 0xdc00;
const LAST_UNIT = 0xffff;

/** Up to this many units, plain steps are faster than looking for a loop to cross. */
const SHORT_TOKEN = 16;

/** Up to this many units are read again without a look at the known failures. */
const SHORT_REREAD = 32;

/** How many units are kept before the next token, for its context and for the excerpt in an error. */
const KEPT_UNITS = 40;

/** What a scan gives in place of a tag, if it needs more text. */
const SUSPENDED = -1;

function find(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}

function unitsOf(code: number): number {
  return code > LAST_UNIT ? 2 : 1;
}

/** Reads the tokens of one text. Positions in it are indices into `text`, unless they are called offsets. */
export class Scanner {
  private readonly tables: ScannerTables;
  private mode: Mode;
  private readonly pushedModes: Mode[] = [];

  /** The part of the text that is still needed, and its offset in the whole. */
  private text = "";
  private textOffset = 0;
  /** The chunks after it, not yet joined to it. */
  private chunks: string[] = [];
  /** A high surrogate at the end of the last chunk, which waits for its other half. */
  private half = "";
  private hasEnded = false;
  /** The state of the suspended scan after all those chunks, or 0. */
  private suspended = 0;
  /** No scan starts here or later: the end of `text`, or 0 from a suspension until the chunks are joined. */
  private scanEnd = 0;
  /** The token of an error rule as far as `start`, if more text may add to it. */
  private unmatched: (Token & { text: string }) | undefined = undefined;

  /** Where the next scan starts, and where the token that the last one found ends. */
  private start: number;
  private end = 0;
  private line = 1;
  private lineStart = 0;
  /** The next line feed, or the end of `text`. */
  private lineEnd = 0;

  /** The farthest that `scanAndBackUp` has read. */
  private farthest = 0;
  private readonly failures = new Failures();
  /** For each exit character, where the last search found it. */
  private readonly exitPlaces: Int32Array;

  constructor(tables: ScannerTables, mode: Mode, offset: number) {
    this.tables = tables;
    this.mode = mode;
    this.start = offset;
    this.exitPlaces = new Int32Array(tables.exitCharacters.length);
  }

  get modeName(): string {
    return this.mode.name;
  }

  get depth(): number {
    return this.pushedModes.length;
  }

  /** Takes the next part of the text. */
  append(chunk: string, isLast: boolean): this {
    if (typeof chunk !== "string") throw invalid("the text", "a string", chunk);
    if (this.hasEnded) throw errorOf("INVALID_ARGUMENT", "the text has already ended");
    const joined = this.half + chunk;
    const lastUnit = isLast ? 0 : joined.charCodeAt(joined.length - 1);
    const whole = lastUnit >= FIRST_SURROGATE && lastUnit < FIRST_LOW_SURROGATE ? joined.slice(0, -1) : joined;
    this.half = joined.slice(whole.length);
    this.hasEnded = isLast;
    this.chunks.push(whole);
    this.suspended = isLast ? 0 : this.stateAfter(whole, this.suspended);
    return this;
  }

  /**
   * The next token that is not skipped. There is none if the text has ended, or if more of it is needed.
   * This and `scan` leave all that is rare to other methods, so that the engine inlines both into the caller's loop.
   */
  next(): Token | undefined {
    for (;;) {
      const { start } = this;
      const tag = start < this.scanEnd && start >= this.farthest ? this.scan() : this.rescan();
      if (tag <= 0) {
        const token = this.withoutMatch(tag);
        if (token === null) continue;
        return token;
      }
      if (this.lineEnd < start) this.countLines(start);
      let action = this.tables.actions[tag - 1]!;
      if (action.change !== undefined) action = this.changeMode(action);
      this.start = this.end;
      if (action.skip) continue;
      return {
        type: action.name as Token["type"],
        text: this.text.slice(start, this.end),
        offset: this.textOffset + start,
        line: this.line,
        column: start - this.lineStart + 1,
      };
    }
  }

  /** As `scan`, where the text has been read before, or has run out. */
  private rescan(): number {
    if (this.start >= this.scanEnd) return SUSPENDED;
    return this.farthest - this.start > SHORT_REREAD ? this.scanAndBackUp() : this.scan();
  }

  /** After a scan that found no token, or needs more text. Gives what `next` gives, or null to scan again. */
  private withoutMatch(tag: number): Token | undefined | null {
    if (tag === SUSPENDED && this.unmatched === undefined) return this.joinChunks() ? null : undefined;
    this.countLines(this.start);
    const action = this.errorAction();
    if (action === undefined) throw this.noMatch();
    const token = this.readUnmatched(action);
    return token !== undefined && action.skip ? null : token;
  }

  /** The tag of the token at `start`, or 0. It leaves the token's end in `end`. Most tokens end within this loop. */
  private scan(): number {
    const { tables, text } = this;
    const { labels } = tables;
    let state = this.startState();
    let at = this.start;
    for (const stop = Math.min(at + SHORT_TOKEN, text.length); at < stop; at++) {
      const unit = text.charCodeAt(at);
      if (unit >= FIRST_SURROGATE) break;
      const label = labels[unit]!;
      const head = tables.next(state, label);
      if (head === 0) return this.endScan(this.tagBefore(state, label), at);
      if (tables.isCrossedAtOnce(head)) return this.scanOn(head, this.crossLoop(head, at + 1));
      state = head;
    }
    return this.scanOn(state, at);
  }

  /** Goes on with a scan, over long loops and surrogate pairs, and up to the end of the text. */
  private scanOn(reached: number, from: number): number {
    const { tables, text } = this;
    let state = reached;
    let at = from;
    while (at < text.length) {
      const code = this.codeAt(text, at);
      const head = tables.next(state, tables.labelOf(code));
      if (head === 0) break;
      at += unitsOf(code);
      if (head === state) at = this.crossLoop(state, at);
      state = head;
    }
    if (at === text.length && this.suspends(state)) return SUSPENDED;
    return this.endScan(this.tagOfToken(state, at), at);
  }

  /** The DFA has failed at `at`, where a token would have this tag. */
  private endScan(tag: number, at: number): number {
    if (tag === 0 || at === this.start) return this.scanAndBackUp();
    this.end = at;
    return tag;
  }

  /** Moves on over characters that lead from `state` back to it, faster than steps that each wait for the last. */
  private crossLoop(state: number, from: number): number {
    const { tables, text, exitPlaces } = this;
    const exits = tables.exitsOf(state);
    // Past `farthest`, `from` never falls, so what a search has found holds until it is passed.
    if (exits !== undefined && from >= this.farthest) {
      let nearest = text.length;
      for (let i = 0; i < exits.length; i++) {
        const exit = exits[i]!;
        if (exitPlaces[exit]! < from) exitPlaces[exit] = find(text, tables.exitCharacters[exit]!, from);
        if (exitPlaces[exit]! < nearest) nearest = exitPlaces[exit]!;
      }
      return nearest;
    }
    const { labels } = tables;
    let at = from;
    for (; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit >= FIRST_SURROGATE || tables.next(state, labels[unit]!) !== state) break;
    }
    return at;
  }

  /** As `scan`, for a token that may end before the DFA fails. It may be run again at the same place. */
  private scanAndBackUp(): number {
    const { tables, text, start, failures } = this;
    if (start >= this.farthest) failures.clear();
    // Each checkpoint that the scan has passed since the last end of a token, after its state there.
    let trail: number[] | undefined;
    let tag = 0;
    let state = this.startState();
    let at = start;
    while (at < text.length) {
      const code = this.codeAt(text, at);
      state = tables.next(state, tables.labelOf(code));
      if (state === 0) break;
      const lastCheckpoint = at >> CHECKPOINT_BITS;
      at += unitsOf(code);
      if (at === text.length && this.suspends(state)) return SUSPENDED;
      const reached = this.tagOfToken(state, at);
      const checkpoint = at >> CHECKPOINT_BITS;
      if (reached !== 0) {
        tag = reached;
        this.end = at;
        trail = undefined;
      } else if (checkpoint !== lastCheckpoint && failures.isInUse(checkpoint)) {
        if (failures.has(state, checkpoint)) break;
        trail ??= [];
        trail.push(state, checkpoint);
      }
    }
    if (trail !== undefined) {
      for (let i = 0; i < trail.length; i += 2) failures.add(trail[i]!, trail[i + 1]!);
      failures.prune(start, text.length);
    }
    this.farthest = Math.max(this.farthest, at);
    return tag;
  }

  /** What the error rule of the mode does, if there is one and it can be carried out. */
  private errorAction(): Action | undefined {
    const { errorTag } = this.mode;
    const action = errorTag === 0 ? undefined : this.tables.actions[errorTag - 1]!;
    return action?.change === "pop" && this.depth === 0 ? undefined : action;
  }

  /** The token of an error rule, which ends where another rule matches. There is none yet if more text is needed. */
  private readUnmatched(action: Action): Token | undefined {
    const token = this.unmatched ?? {
      type: action.name as Token["type"],
      text: "",
      offset: this.textOffset + this.start,
      line: this.line,
      column: this.start - this.lineStart + 1,
    };
    let tag: number;
    do {
      const from = this.start;
      for (;;) {
        tag = this.start < this.scanEnd ? this.scanAndBackUp() : SUSPENDED;
        if (tag !== 0) break;
        this.start += unitsOf(this.codeAt(this.text, this.start));
      }
      token.text += this.text.slice(from, this.start);
    } while (tag === SUSPENDED && this.joinChunks());
    this.unmatched = tag === SUSPENDED && !this.hasEnded ? token : undefined;
    if (this.unmatched !== undefined) return undefined;
    if (action.change !== undefined) this.changeMode(action);
    return token;
  }

  /** Returns the action that it took. A pop with nothing pushed gives its token to the error rule. */
  private changeMode(action: Action): Action {
    const { name, change, target } = action;
    if (change === "push") this.pushedModes.push(this.mode);
    const mode = change === "pop" ? this.pushedModes.pop() : this.tables.modes[target];
    if (mode !== undefined) {
      this.mode = mode;
      return action;
    }
    const instead = this.errorAction();
    if (instead === undefined) throw this.errorUpTo(this.end, `rule ${show(name)} pops a mode, but none was pushed`);
    return instead.change === undefined ? instead : this.changeMode(instead);
  }

  private codeAt(text: string, at: number): number {
    const unit = text.charCodeAt(at);
    return unit >= FIRST_SURROGATE && this.tables.readsCodePoints ? text.codePointAt(at)! : unit;
  }

  private startState(): number {
    const { start } = this.mode;
    return this.tables.neighbours === undefined ? start : this.pastNeighbour(start, this.labelBefore());
  }

  /** Reads a character with this label as a neighbour of the token. */
  private pastNeighbour(state: number, label: number): number {
    return this.tables.next(state, this.tables.neighbours![label]!);
  }

  /** The label of the character before `start`, or 0 if there is none. */
  private labelBefore(): number {
    const { text, start } = this;
    if (start === 0) return 0;
    let code = text.charCodeAt(start - 1);
    if (code >= FIRST_LOW_SURROGATE && start > 1 && this.codeAt(text, start - 2) > LAST_UNIT) {
      code = this.codeAt(text, start - 2);
    }
    return this.tables.labelOf(code);
  }

  /** The tag of a token that leads to `state`, and has a character with this label after it. */
  private tagBefore(state: number, label: number): number {
    const { tables } = this;
    return tables.tagAt(tables.neighbours === undefined ? state : this.pastNeighbour(state, label));
  }

  /** The tag of a token that leads to `state` and ends at `end`. */
  private tagOfToken(state: number, end: number): number {
    const { tables, text } = this;
    if (tables.neighbours === undefined) return tables.tagAt(state);
    return this.tagBefore(state, end < text.length ? tables.labelOf(this.codeAt(text, end)) : 0);
  }

  /** Suspends a scan that has read all of `text`, unless nothing that follows can change its result. */
  private suspends(state: number): boolean {
    if (this.chunks.length > 0) return true;
    if (this.hasEnded || !this.tables.hasTransitions(state)) return false;
    this.suspended = state;
    this.scanEnd = 0;
    return true;
  }

  /** The state of a suspended scan after `chunk`, or 0 if that settles it. */
  private stateAfter(chunk: string, from: number): number {
    const { tables } = this;
    let state = from;
    for (let at = 0; at < chunk.length && state !== 0; ) {
      const code = this.codeAt(chunk, at);
      at += unitsOf(code);
      state = tables.next(state, tables.labelOf(code));
    }
    return state !== 0 && tables.hasTransitions(state) ? state : 0;
  }

  /** Moves `text` on to take in the waiting chunks, if there are any and no scan is suspended. */
  private joinChunks(): boolean {
    if (this.suspended !== 0) return false;
    if (this.chunks.length === 0) {
      if (!this.hasEnded || this.start <= this.text.length) return false;
      const length = this.textOffset + this.text.length;
      throw invalid("offset", `at most the length of the text (${length})`, this.textOffset + this.start);
    }
    const passed = Math.min(this.start, this.text.length);
    this.countLines(passed);
    const dropped = Math.max(0, passed - KEPT_UNITS);
    // Joining gives a flat string, where + would give a tree, and does not copy a text that came whole.
    this.text = [this.text.slice(dropped), ...this.chunks].filter((part) => part !== "").join("");
    this.scanEnd = this.text.length;
    this.chunks = [];
    this.textOffset += dropped;
    this.start -= dropped;
    this.lineStart -= dropped;
    this.lineEnd = find(this.text, "\n", passed - dropped);
    this.forgetScans();
    return true;
  }

  /** Needed when positions change, and before `scan` runs again at the same place. */
  private forgetScans(): void {
    this.farthest = 0;
    this.failures.clear();
    this.exitPlaces.fill(0);
  }

  private countLines(upTo: number): void {
    while (this.lineEnd < upTo) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = find(this.text, "\n", this.lineStart);
    }
  }

  private noMatch(): Error {
    const character = String.fromCodePoint(this.text.codePointAt(this.start)!);
    const subject = this.tables.modes.length > 1 ? `no rule of the mode ${show(this.modeName)}` : "no rule";
    const reason = `${subject} matches the text that starts with ${show(character)}`;
    return this.errorUpTo(this.start + character.length, reason);
  }

  /** The error at the text from `start` to `end`. */
  private errorUpTo(end: number, reason: string): Error {
    this.forgetScans();
    const from = Math.max(0, this.lineStart);
    const line = this.text.slice(from, this.lineEnd).replace(/\r$/, "");
    return errorOf("NO_MATCH", reason, {
      place: { line: this.line, column: this.start - this.lineStart + 1 },
      excerpt: excerptOf(line, this.start - from, end - from),
    });
  }
}
