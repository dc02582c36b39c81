/** The names that people give to the parts of a transition, as JSON keys and as CSV columns. */

/** A key without case, spaces, underscores and hyphens. */
export function normalKey(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, "");
}

/** The first role whose pattern fits the whole of the normal key. */
export function roleIn<Role extends string>(roles: Record<Role, RegExp>, key: string): Role | undefined {
  const normal = normalKey(key);
  return (Object.keys(roles) as Role[]).find((role) => roles[role].test(normal));
}

/** Keys that only a machine other than an acceptor has. */
export const FOREIGN_ROLES = {
  output: /^(?:out|emit|olabel|outputs?|output(?:symbols?|alphabet|function|table|label)|transout)$/,
  weight: /^(?:weights?|cost|prob(?:ability)?)$/,
  stack: /^(?:pop|push|stack|(?:initial|start)?stack(?:symbols?|alphabet|top|pop|push))$/,
  tape: /^(?:write|blank(?:symbol)?|tape(?:symbols|alphabet))$/,
  guard: /^(?:guard|cond)$/,
};

export type ForeignRole = keyof typeof FOREIGN_ROLES;

/** What a machine with each of those keys is. */
export const FOREIGN_KINDS: Record<ForeignRole, string> = {
  output: "an output (a Mealy or Moore machine, or a transducer)",
  weight: "a weight",
  stack: "a stack (a pushdown automaton)",
  tape: "a tape (a Turing machine)",
  guard: "a guard",
};

export const EDGE_ROLES = {
  source: /^(?:(?:from|source|current)(?:state)?|src|state)$/,
  symbol: /^(?:(?:input)?symbols?|inputs?|on|read|char(?:acter)?|letter|event|trigger)$/,
  // Beside another key for the symbol, this one is for display.
  label: /^label$/,
  target: /^(?:(?:to|next|target|destination)(?:states?)?|targets|dst|dest)$/,
  ...FOREIGN_ROLES,
};

export const FLAG_ROLES = {
  start: /^(?:is)?(?:initial|start(?:ing)?|init)(?:states?)?$/,
  accepting: /^(?:is)?(?:accept(?:ing|ed|s)?|finals?|terminal|terminating|end)(?:states?)?$/,
};
