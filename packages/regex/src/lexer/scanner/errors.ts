/** All that the scanner takes from core. A generated module has `standalone-errors.ts` in place of this file. */
import { type ErrorDetails, PtdfaError } from "@ptdfa/core";

export { checkOptions, invalid, show } from "@ptdfa/core/internal";

export function errorOf(code: "INVALID_ARGUMENT" | "NO_MATCH", reason: string, details?: ErrorDetails): PtdfaError {
  return new PtdfaError(code, reason, details);
}
