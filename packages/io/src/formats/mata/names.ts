/** What the reader and the writer of Mata's format agree on. */

/** Mata tells states from symbols by a leading q. This first line says that the q is no part of their names. */
export const MARKED_NUMBERS = "# States are numbers, each marked by a q.";

/** A comment that begins so lists the variables of `@NFA-bits`, since no formula need name them all. */
export const VARIABLES_LINE = "# Variables:";

/** Epsilon is the largest symbol to Mata's library, which prints it so. */
export const LIBRARY_EPSILON = "4294967295";

/** Up to this many variables, each assignment is a symbol. With more, it is a character, and formulas are classes. */
export const MAX_NAMED = 10;

/** The variables of files that encode text: the binary digits of a UTF-16 unit, the lowest first. */
export const DIGITS: readonly string[] = Array.from({ length: 16 }, (_, bit) => `a${bit}`);
