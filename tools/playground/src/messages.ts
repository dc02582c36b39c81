/** What the page and the worker say to each other. */
import type { Place } from "@ptdfa/core";

export interface PatternSource {
  readonly kind: "pattern";
  readonly text: string;
  readonly flags: string;
  /** Empty for JavaScript's. */
  readonly syntax: string;
  readonly search: boolean;
}

export interface FileSource {
  readonly kind: "file";
  readonly text: string;
  /** In place of `text`, a file that the editor cannot show. */
  readonly attachment?: File | undefined;
  /** These are empty where the user has left them to the file. */
  readonly format: string;
  readonly start: string;
  readonly accept: string;
  readonly lines: string;
  readonly epsilon: string;
  readonly zero: string;
  readonly literal: boolean;
  readonly choices: boolean;
}

/** An automaton as the user gave it. */
export type Source = PatternSource | FileSource;

/** The options of each kind of source, by the names of their controls and of their keys in the address. */
export const OPTIONS = {
  pattern: { texts: ["flags", "syntax"], switches: ["search"] },
  file: { texts: ["format", "start", "accept", "lines", "epsilon", "zero"], switches: ["literal", "choices"] },
} as const;

export type Stage = "nfa" | "dfa" | "minimal";
export type View = Stage | "both";

/** Everything that the user has entered, which is also what the address holds. */
export interface Inputs {
  readonly first: Source;
  readonly second: Source;
  readonly word: string;
  /** The word, if it was not typed but came from a comparison. Its text alone could be cut into other symbols. */
  readonly symbols?: readonly string[] | undefined;
  readonly view: View;
}

export interface Request {
  readonly inputs: Inputs;
  /** Asks for a picture that runs from top to bottom. */
  readonly vertical?: boolean;
  /** Asks for a file in this format, and nothing else. */
  readonly download?: string;
}

/** An error, a warning or a note. */
export interface Diagnostic {
  readonly reason: string;
  readonly place?: Place | undefined;
  readonly hint?: string | undefined;
  /** Marks a note that says that the result may not be what was meant. */
  readonly isWarning?: boolean;
}

/** What there is to say about one source. */
export interface Diagnostics {
  readonly error?: Diagnostic | undefined;
  readonly notes: readonly Diagnostic[];
  /** The text may be a pattern given as a file, or the reverse. */
  readonly mayBeOtherKind?: boolean;
}

export interface Size {
  readonly states: number;
  readonly transitions: number;
}

/** What a word passes through in one automaton. */
export interface Trail {
  readonly states: readonly number[];
  /** Each is "tail head". */
  readonly edges: readonly string[];
  readonly lastStates: readonly number[];
}

export interface Verdict {
  readonly accepted: boolean;
  readonly sentence: string;
}

/** A word's way through the automata of a view. */
export interface Path {
  /** That of the first input, and that of the second if there is one. */
  readonly verdicts: readonly Verdict[];
  /** False for an empty field, which is the empty word although nobody has asked about it. */
  readonly isAsked: boolean;
  /** The states after each symbol, by name. The first step has no symbol, and a step that fails has no states. */
  readonly steps: readonly { readonly symbol?: string; readonly states: string }[];
  readonly trails: Partial<Record<Stage, Trail>>;
}

export interface Picture {
  readonly svg?: string;
  /** The stage of each automaton in `svg`. The last is not drawn if it would repeat the first. */
  readonly stages?: readonly Stage[];
  readonly notice?: string;
}

export interface Download extends Diagnostics {
  readonly file?: File;
  /** The symbol table, for a format that has one. */
  readonly table?: File;
}

/** A word that proves a relation. */
export interface Witness {
  readonly who: string;
  readonly shown: string;
  /** Absent for bytes that are no text. */
  readonly word?: { readonly text: string; readonly symbols: readonly string[] };
}

export interface Relation {
  readonly name: string;
  readonly sentence: string;
  readonly words: readonly Witness[];
}

/** The worker answers in parts, the quick ones first. A part that is null has nothing to show. */
export interface Results {
  readonly first: Diagnostics;
  readonly stages: { readonly sizes: Partial<Record<Stage, Size>>; readonly view: View } | null;
  readonly path: Path | null;
  readonly picture: Picture | null;
  readonly second: Diagnostics;
  readonly relation: Relation | null;
  readonly download: Download;
}

export type Reply = Partial<Results> & { readonly done?: boolean };
