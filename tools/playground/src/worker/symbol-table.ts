/** Downloads that come with a symbol table. Read through that table, each is the automaton. */
import { AutomatonBuilder, Dfa, EPSILON, type Nfa, PtdfaError } from "@ptdfa/core";
import { type AttDialect, type WriteOptions, writeSymbolTable } from "@ptdfa/io";

export interface Tabled {
  readonly automaton: Dfa | Nfa;
  readonly options: WriteOptions;
  readonly table?: string;
  /** What the labels stand for, where they are not simply the symbols. */
  readonly note?: string | undefined;
}

/** Whether every class of characters is small enough for a writer to list as symbols. */
function canListSymbols(automaton: Dfa | Nfa): boolean {
  try {
    writeSymbolTable(automaton);
    return true;
  } catch (error) {
    if (error instanceof PtdfaError && error.code === "UNWRITABLE") return false;
    throw error;
  }
}

/** The same automaton with a named symbol for each character, since numbering would make each class one label. */
function withCharactersAsSymbols(automaton: Dfa | Nfa): Dfa | Nfa {
  const { alphabet, accept } = automaton;
  if (alphabet.kind === "symbols") return automaton;
  const builder = new AutomatonBuilder();
  for (const tag of accept) {
    const state = builder.addState();
    if (tag > 0) builder.setAccepting(state, tag);
  }
  for (const state of automaton instanceof Dfa ? [automaton.initial] : automaton.initials) builder.addInitial(state);
  for (const [tail, label, head] of automaton.transitions()) {
    if (label === EPSILON) builder.addTransition(tail, null, head);
    for (const [first, last] of alphabet.classes[label]?.ranges() ?? []) {
      for (let code = first; code <= last; code++) builder.addTransition(tail, String.fromCodePoint(code), head);
    }
  }
  return builder.toNfa();
}

function tabled(automaton: Dfa | Nfa, options: WriteOptions, note?: string): Tabled {
  return { automaton, options, table: writeSymbolTable(automaton, options), note };
}

/** How to write AT&T text, whose labels are names in the table, or Valmari's format, whose labels are numbers in it. */
export function withTable(automaton: Dfa | Nfa, format: "att" | "valmari", dialect: AttDialect | undefined): Tabled {
  const numbered = "each label is written as its number in the symbol table";
  if (!canListSymbols(automaton)) {
    const note = `${numbered}, which names whole classes of characters, since they are too large to list`;
    return tabled(automaton, { dialect, numbered: true }, note);
  }
  if (format === "valmari") return tabled(withCharactersAsSymbols(automaton), { numbered: true }, numbered);
  // These tools read no table, and have names of their own for epsilon and spaces.
  if (dialect === "foma" || dialect === "hfst") return { automaton, options: { dialect } };
  return tabled(automaton, { dialect });
}
