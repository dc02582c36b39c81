/** Tells whose AT&T text a file is, and so what it means by epsilon. */

import type { Reading } from "../../reading/reading.js";
import * as Byte from "../../text/byte.js";
import { show } from "../../text/notice.js";
import { isGreekOrPhonetic, isToolsEpsilon, looksLikeEpsilon } from "../../text/vocabulary.js";
import type { AttDialect } from "../../writing/options.js";

/** For arcs that repeat their label. With no sign of any tool, foma's text is one that all three read. */
export function dialectOfPairs({ options }: Reading, labels: readonly string[], hasWeights: boolean): AttDialect {
  if (options.symbols !== undefined || options.zero === "epsilon") return "openfst";
  if (labels.some((label) => /^<eps(?:ilon)?>$/.test(label))) return "openfst";
  if (hasWeights || labels.some((label) => /@_[\w+]+_@/.test(label) && !isToolsEpsilon(label))) return "hfst";
  return labels.every((label) => /^\d+$/.test(label)) ? "openfst" : "foma";
}

/**
 * Tools put tabs between fields. In their pairs, and beside other Greek or phonetic letters, `ε` and `λ` are letters.
 * Any other file may have been typed, and keeps the guess.
 */
export function settleEpsilon(reading: Reading, labels: readonly string[], isFoma: boolean, hasPairs: boolean): void {
  const doubtful = labels.filter((label) => looksLikeEpsilon(label) && !isToolsEpsilon(label));
  if (doubtful.length === 0) return;
  const hasKin = labels.some(isGreekOrPhonetic);
  if (!isFoma && !((hasPairs || hasKin) && reading.bytes.includes(Byte.TAB))) return;
  reading.declareEpsilon();
  // An OpenFst symbol table may give epsilon any name.
  const name = doubtful.find((label) => /^(?:ε|eps|epsilon)$/.test(label) && label !== reading.options.epsilon);
  const isSettled = isFoma || hasKin || labels.some(isToolsEpsilon) || !reading.mayAssume("epsilon");
  if (name === undefined || isSettled) return;
  const hint = `If it reads nothing, give the \`epsilon\` option \`${name}\`.`;
  reading.warn(`${show(name)} is read as a symbol, as foma and HFST read it`, undefined, hint);
}
