import { PtdfaError } from "../src/index.js";

/** The code and reason of the error that `action` throws. */
export function faultOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof PtdfaError) return `${error.code}: ${error.reason}`;
    throw error;
  }
  return "no error";
}
