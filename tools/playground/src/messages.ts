/** What the page and the worker say to each other. */
import type { Place } from "@ptdfa/core";

/** An automaton as the user gave it. */
export type Source =
  | { readonly kind: "pattern"; readonly text: string; readonly flags: string; readonly search: boolean }
  | {
      readonly kind: "file";
      readonly text: string;
      /** In place of `text`, a file that the editor cannot show. */
      readonly attachment?: File | undefined;
      /** These three are empty where the user has left them to the file. */
      readonly format: string;
      readonly start: string;
      readonly zero: string;
      readonly literal: boolean;
    };

export type Stage = "nfa" | "dfa" | "minimal";
export type View = Stage | "both";

/** Everything that the user has entered, which is also what the address holds. */
export interface Inputs {
  readonly first: Source;
  readonly second: Source;
  readonly word: string;
  readonly view: View;
}

export interface Request {
  readonly inputs: Inputs;
  /** Asks for a file in this format, and nothing else. */
  readonly download?: string;
}

/** An error or a warning. */
export interface Fault {
  readonly reason: string;
  readonly place?: Place | undefined;
  readonly hint?: string | undefined;
}

/** What there is to say about one source. */
export interface Reading {
  readonly error?: Fault | undefined;
  readonly notes: readonly Fault[];
}

export interface Size {
  readonly states: number;
  readonly transitions: number;
}

/** A word's way through one automaton. */
export interface Path {
  readonly accepted: boolean;
  readonly verdict: string;
  /** The states after each symbol, by name. The first step has no symbol, and a step that fails has no states. */
  readonly steps: readonly { readonly symbol?: string; readonly states: string }[];
  /** For each automaton in the picture, what to light up. An edge is "tail head". */
  readonly marks: readonly { readonly states: number[]; readonly edges: string[]; readonly last: number[] }[];
}

export interface Relation {
  readonly name: string;
  readonly sentence: string;
  /** `text` is the word as it would be typed, if it can be. */
  readonly words: readonly { readonly who: string; readonly shown: string; readonly text?: string | undefined }[];
}

/** The worker answers in parts, the quick ones first. A part that is null has nothing to show. */
export interface Results {
  readonly first: Reading;
  readonly stages: { readonly sizes: Partial<Record<Stage, Size>>; readonly view: View } | null;
  readonly path: Path | null;
  readonly picture: { readonly svg?: string; readonly notice?: string } | null;
  readonly second: Reading;
  readonly relation: Relation | null;
  /** `table` is the symbol table, for a format that has one. */
  readonly download: Reading & { readonly file?: File; readonly table?: File };
}

export type Reply = Partial<Results> & { readonly done?: boolean };
