import { PtdfaError } from "@ptdfa/core";

/** Which rule something is about. Its name alone may not tell, since rules can share one. */
export interface RulePlace {
  /** The rule's name. */
  readonly rule: string;
  /** The mode that lists it. A plain list of rules is the mode "main". */
  readonly mode: string;
  /** Its place in that list, from 0. */
  readonly index: number;
}

/** A `PtdfaError` that one rule of a lexer caused. Any `place` is within that rule's pattern. */
export class LexerRuleError extends PtdfaError implements RulePlace {
  /** The rule's name. */
  readonly rule: string;
  /** The mode that lists it. A plain list of rules is the mode "main". */
  readonly mode: string;
  /** Its place in that list, from 0. */
  readonly index: number;

  /** The error `cause`, with the rule that it is about. */
  constructor(cause: PtdfaError, { rule, mode, index }: RulePlace) {
    super(cause.code, `in rule ${JSON.stringify(rule)}, ${cause.reason}`, cause);
    this.rule = rule;
    this.mode = mode;
    this.index = index;
  }
}

/** Runs `action`, and names the rule in an error that comes of it. */
export function inRule<T>(place: RulePlace, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof PtdfaError ? new LexerRuleError(error, place) : error;
  }
}
