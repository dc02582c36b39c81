/** Core's stored form. */
import { type Dfa, fromBytes, type Nfa, PtdfaError } from "@ptdfa/core";
import { isStoredForm } from "@ptdfa/core/internal";
import type { ReadContext } from "../../reading/context.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";

/** Reads what `toBytes` makes. */
export const readBinary: FormatReader = /* @__PURE__ */ defineReader({
  title: "ptdfa's binary form",
  extensions: [".ptdfa"],
  hasSignature: isStoredForm,
  parse,
});

function parse(context: ReadContext): Dfa | Nfa {
  context.refuseNamedStates("the binary form, which is read as it was stored");
  try {
    return fromBytes(context.bytes);
  } catch (error) {
    // The same error, with the file's name.
    throw error instanceof PtdfaError ? context.error(error.code, error.reason, undefined, error.hint) : error;
  }
}
