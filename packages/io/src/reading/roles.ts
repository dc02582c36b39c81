/** The names that people give to the parts of a transition, as JSON keys and as CSV columns. */

/** For each table of roles, one pattern that fits if any does. Most keys have no role, and may number millions. */
const unions = /* @__PURE__ */ new WeakMap<object, RegExp>();

/** The first role whose pattern fits the key, without its case, spaces, and any `_`, `-` or `?`. */
export function roleIn<Role extends string>(roles: Record<Role, RegExp>, key: string): Role | undefined {
  const normal = key.toLowerCase().replace(/[\s_?-]/g, "");
  if (!unions.has(roles)) {
    const sources = Object.values<RegExp>(roles).map(({ source }) => source);
    unions.set(roles, new RegExp(sources.join("|")));
  }
  if (!unions.get(roles)?.test(normal)) return undefined;
  return (Object.keys(roles) as Role[]).find((role) => roles[role].test(normal));
}

/** Keys that only a machine other than an acceptor has. */
export const FOREIGN_ROLES = {
  output: /^(?:out|emit|olabel|outputs?|output(?:symbols?|alphabet|function|table|label)|transout)$/,
  weight: /^(?:weights?|cost)$/,
  probability: /^(?:probs?|probabilit(?:y|ies))$/,
  stack: /^(?:pop|push|stack|(?:initial|start)?stack(?:symbols?|alphabet|top|pop|push))$/,
  tape: /^(?:write|blank(?:symbol)?|tape(?:symbols|alphabet))$/,
  guard: /^(?:guard|cond)$/,
};

export type ForeignRole = keyof typeof FOREIGN_ROLES;

/** What a machine with each of those keys is. */
export const FOREIGN_KINDS: Record<ForeignRole, string> = {
  output: "an output (a Mealy or Moore machine, or a transducer)",
  weight: "a weight",
  probability: "a probability (a probabilistic automaton)",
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

/** Whether a column with this heading is for people only. */
export function isRemarks(heading: string): boolean {
  return /^(?:remarks?|comments?|notes?|description|meaning)$/i.test(heading);
}
