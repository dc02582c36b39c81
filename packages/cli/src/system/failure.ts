import { util } from "./builtins.js";

/** A fault in how the command was called, or in a file that it was told to use. */
export class Failure extends Error {
  readonly hint: string | undefined;

  constructor(reason: string, hint?: string) {
    super(reason);
    this.hint = hint;
  }
}

/** Whoever read the output has stopped, which is no fault. */
export class OutputClosed extends Error {}

/** The code of a system error, such as `EACCES`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Rewords a system error as "cannot read x.dot: no such file or directory". Other errors pass through. */
export function explained(error: unknown, action: string): unknown {
  const { code, errno } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const cause = code === "EISDIR" ? "it is a directory" : (util.getSystemErrorMap().get(errno)?.[1] ?? code);
  return new Failure(`cannot ${action}: ${cause}`);
}
