import { PtdfaError } from "@ptdfa/core";

/** A `PtdfaError` that one pattern of a set caused. Any `place` is within that pattern. */
export class PatternSetError extends PtdfaError {
  /** The pattern's place in the list, from 0. */
  readonly index: number;

  /** The error `cause`, told of one pattern. */
  constructor(cause: PtdfaError, index: number) {
    super(cause.code, `in pattern ${index}, ${cause.reason}`, cause);
    this.index = index;
    this.cause = cause;
  }
}

/** Runs `action`, and names the pattern in an error that comes of it. */
export function inPattern<T>(index: number, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof PtdfaError ? new PatternSetError(error, index) : error;
  }
}
