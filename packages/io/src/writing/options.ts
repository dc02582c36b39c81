import { checkOptions } from "@ptdfa/core/internal";
import { checkChoice, checkVariables, type Notice } from "../text/notice.js";

/**
 * Whose AT&T text a file is. The tools do not read each other's.
 * - `acceptor`: three fields, for `fstcompile --acceptor`.
 * - `openfst`: four fields, as `fstprint` writes and `fstcompile` reads by default.
 * - `foma`: four fields, with `@0@` for epsilon and no escapes.
 * - `hfst`: five fields, with `@0@` for epsilon and `@_SPACE_@` for a space.
 */
export type AttDialect = "acceptor" | "openfst" | "foma" | "hfst";

/** How to write. Every format takes all of these, and ignores those that are for another. */
export interface WriteOptions {
  /** Called for each thing that the format does not keep, although the language and its tags are the same. */
  readonly onWarning?: ((warning: Notice) => void) | undefined;
  /** For formats without tags: writes every tagged state as simply accepting, in place of refusing. */
  readonly dropTags?: boolean | undefined;
  /** For `att` and `valmari`: writes each symbol or class as its number in `writeSymbolTable`'s table. */
  readonly numbered?: boolean | undefined;
  /** For `att` whose labels are all numbers: what to write as a bare 0. Otherwise both get names. */
  readonly zero?: "epsilon" | "symbol" | undefined;
  /** For `att`: the tool to write for. The default is `acceptor`. */
  readonly dialect?: AttDialect | undefined;
  /** For `mata`: write `@NFA-bits` over these variables, as the report of a file in that form gives them. */
  readonly variables?: readonly string[] | undefined;
  /** For `aut`: `i` and `tau` are meant as they are, so they get no warning. */
  readonly transitionSystem?: boolean | undefined;
}

export function checkWriteOptions(given: WriteOptions | undefined): WriteOptions {
  const options = checkOptions(given, [
    "onWarning",
    "dropTags",
    "numbered",
    "zero",
    "dialect",
    "variables",
    "transitionSystem",
  ]);
  checkVariables(options.variables);
  checkChoice("dialect", options.dialect, ["acceptor", "openfst", "foma", "hfst"]);
  checkChoice("zero", options.zero, ["epsilon", "symbol"]);
  for (const name of ["numbered", "dropTags", "transitionSystem"] as const)
    checkChoice(name, options[name], [true, false]);
  return options;
}
