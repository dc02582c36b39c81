/**
 * A lexer's machine, laid out for the scanner. States and labels are those of its DFA, plus 1.
 * The first states, which are nearest to the start and so the busiest, get full rows; a bounded number of them, so
 * that memory stays O(m + n). The rest are searched in the DFA's own rows.
 */
import type { ClassAlphabet, Dfa } from "@ptdfa/core";
import { type LexerMachine, searchedLoops } from "@ptdfa/core/internal";
import { FIRST_SURROGATE } from "./scanner/scanner.js";
import type { ScannerTables } from "./scanner/scanner-tables.js";

/** The full rows may have this many cells, or this many for each transition. */
const SMALL_TABLE = 1 << 20;
const CELLS_PER_TRANSITION = 4;

export class Tables implements ScannerTables {
  readonly readsCodePoints: boolean;
  readonly modes: ScannerTables["modes"];
  readonly actions: ScannerTables["actions"];
  readonly labels = new Int32Array(FIRST_SURROGATE);
  readonly neighbours: Int32Array | undefined;
  readonly exitCharacters: readonly string[];
  // Members named with # take more bytecode, and the scanner is fast only while the engine inlines these methods.
  private readonly dfa: Dfa;
  private readonly alphabet: ClassAlphabet;
  private readonly tags: Int32Array;
  private readonly exits: (readonly number[] | undefined)[];
  private readonly crossedAtOnce: Uint8Array;
  /** A row has 2^rowBits cells. */
  private readonly rowBits: number;
  private readonly rowCount: number;
  private readonly rows: Int32Array;

  constructor({ dfa, alphabet, contexts, modes, actions }: LexerMachine) {
    this.dfa = dfa;
    this.alphabet = alphabet;
    this.readsCodePoints = alphabet.unit === "codepoint";
    this.modes = modes.map(({ name, state, errorTag = 0 }) => ({ name, start: state + 1, errorTag }));
    this.actions = actions;
    this.neighbours = contexts && Int32Array.from([contexts.edge, ...contexts.ofLabel], (label) => label + 1);
    this.tags = new Int32Array(dfa.stateCount + 1);
    this.tags.set(dfa.accept, 1);
    for (const [label, { bounds }] of alphabet.classes.entries()) {
      for (let i = 0; i < bounds.length; i += 2) this.labels.fill(label + 1, bounds[i], bounds[i + 1]);
    }

    const { exitCharacters, loops } = searchedLoops(dfa, alphabet);
    this.exitCharacters = exitCharacters;
    this.exits = Array(dfa.stateCount + 1).fill(undefined);
    this.crossedAtOnce = new Uint8Array(dfa.stateCount + 1);
    for (const { state, exits, atOnce } of loops) {
      this.exits[state + 1] = exits;
      this.crossedAtOnce[state + 1] = Number(atOnce);
    }

    this.rowBits = 32 - Math.clz32(dfa.alphabet.size);
    const cells = Math.max(SMALL_TABLE, CELLS_PER_TRANSITION * dfa.transitionCount);
    this.rowCount = Math.max(1, Math.min(dfa.stateCount + 1, cells >> this.rowBits));
    this.rows = new Int32Array(this.rowCount << this.rowBits);
    for (let state = 1; state < this.rowCount; state++) {
      for (let t = dfa.offsets[state - 1]; t < dfa.offsets[state]; t++) {
        this.rows[(state << this.rowBits) + dfa.labels[t] + 1] = dfa.heads[t] + 1;
      }
    }
  }

  labelOf(code: number): number {
    return code < FIRST_SURROGATE ? this.labels[code] : this.alphabet.labelOf(code) + 1;
  }

  next(state: number, label: number): number {
    if (state < this.rowCount) return this.rows[(state << this.rowBits) + label];
    return this.dfa.next(state - 1, label - 1) + 1;
  }

  tagAt(state: number): number {
    return this.tags[state];
  }

  hasTransitions(state: number): boolean {
    return this.dfa.offsets[state - 1] !== this.dfa.offsets[state];
  }

  exitsOf(state: number): readonly number[] | undefined {
    return this.exits[state];
  }

  isCrossedAtOnce(state: number): boolean {
    return this.crossedAtOnce[state] === 1;
  }
}
