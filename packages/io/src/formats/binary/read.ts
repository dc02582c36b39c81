/** Core's stored form. */
import { type Dfa, fromBytes, type Nfa, PtdfaError } from "@ptdfa/core";
import { isStoredForm } from "@ptdfa/core/internal";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import type { Reading } from "../../reading/reading.js";

/** Reads what `toBytes` makes. */
export const readBinary: FormatReader = /* @__PURE__ */ defineReader({
  title: "ptdfa's binary form",
  extensions: [".ptdfa"],
  hasSignature: isStoredForm,
  parse,
});

function parse(reading: Reading): Dfa | Nfa {
  reading.refuseNamedStates("the binary form, which is read as it was stored");
  try {
    return fromBytes(reading.bytes);
  } catch (error) {
    // The same error, with the file's name.
    throw error instanceof PtdfaError ? reading.error(error.code, error.reason, undefined, error.hint) : error;
  }
}
