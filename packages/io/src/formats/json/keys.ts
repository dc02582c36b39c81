/**
 * What keys say. A key that is known by name has a role. Any other gives at most a hint, by the stems of its words,
 * and a hint counts only where the values agree with it.
 */

import { NameTable } from "../../reading/name-table.js";
import { FOREIGN_ROLES, roleIn } from "../../reading/roles.js";
import { FLAG_ROLES, LONGEST_HEADING, partNamed, STEMS } from "../../text/vocabulary.js";
import type { JsonScanner } from "./scanner.js";

const MEMBER_ROLES = {
  start: FLAG_ROLES.start,
  accepting: /* @__PURE__ */ new RegExp(`${FLAG_ROLES.accepting.source}|^f$`),
  /** The start, as textbooks name it in a five-tuple. */
  tupleStart: /^[qs]0$/,
  states: /^(?:states|nodes|q)$/,
  alphabet: /^(?:(?:input)?(?:alphabet|symbols)|sigma|σ|letters|inputs)$/,
  transitions: /^(?:transitions?|transition(?:function|table|matrix)|delta|δ|edges|links|rules)$/,
  type: /^(?:(?:automat(?:on|a)|machine)?type|kind)$/,
  ...FOREIGN_ROLES,
};

/** The role of a member of the automaton's object. */
export function memberRole(key: string): keyof typeof MEMBER_ROLES | undefined {
  return roleIn(MEMBER_ROLES, key);
}

/** The first that fits wins, so "non_final" is no hint of acceptance, and "start_stack" none of a start. */
const MEMBER_HINTS = {
  /** Counts and layout, whose numbers are no states. */
  figure:
    /^n\b|\b(?:num|nr|nb|count|total|size|len(?:gth)?\b|cant|version|pos(?:itions?)?\b|loc\b|coord|layout|colou?r|width|height|radius|angle)|^(?:[xy]|id|index)$/,
  remark: /test|example|string|\bwords?\b|cadena|\bcases?\b|descri|comment|title|closure|\b(?:has|allows?|uses?) eps/,
  rejecting: /^(?:is )?(?:non|not|un)|reject|rechaz|dead|trap|sink|error|fail|forbid|reachable/,
  stack: /stack|\b(?:pila|pilha|stiva|keller|pop|push)\b/,
  tape: /\b(?:tapes?|cinta|fita|banda)\b/,
  ...STEMS,
  transitions: /tran[sz]i|\btrans\b|delta|δ|\b(?:rul|reg[lr]|edge|ar[ce]|move|route|table|func|uberg)|переход|转移/,
  alphabet: /al(?:ph|f)ab|sigma|s[iy]mbol|^(?:events|actions)$|алфавит|字母/,
  states: /stat(?:e|i\b)|estado|etat|zustand|\bsta(?:ny|ri)\b|nodes|vertices|состояни|状态/,
};

const FIELD_HINTS = {
  symbol:
    /s[iy]mb|\bsym\b|input|\bchar|cara[ck]ter|letter|label|\bval(?:ue|or)|entrada|\b(?:on|with|by|via|when|read|token|action|event|text)\b/,
  source: /from|source|\b(?:src|orig|cur|a[c]?tual|start|ini|begin|old|prev|tail|de(?:sde)?\b|von\b)/,
  target: /\bto\b|target|dest|\b(?:dst|next|new|end|fin|fim|head|goto|result|prox|sig|hacia|para|nach|prime)/,
};

function hintIn<Hint extends string>(hints: Record<Hint, RegExp>, key: string): Hint | undefined {
  const spaced = key.slice(0, LONGEST_HEADING).replace(/(\p{Ll})(\p{Lu})|[\s_.-]+/gu, "$1 $2");
  const words = spaced.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  return (Object.keys(hints) as Hint[]).find((hint) => hints[hint].test(words));
}

/** What the key of a member of the automaton, or of a state, hints at. */
export function memberHint(key: string): keyof typeof MEMBER_HINTS | undefined {
  return partNamed(key) ?? hintIn(MEMBER_HINTS, key);
}

/** What the key of a transition's field hints at. */
export function fieldHint(key: string): keyof typeof FIELD_HINTS | undefined {
  return hintIn(FIELD_HINTS, key);
}

/** The keys that identify a state, in its own object or in one that refers to it. */
export const NAME_ROLES = { id: /^id$/, state: /^state$/, name: /^name$/ };

/** Gives roles to the keys of many objects that are alike. Each distinct key is looked at as a string only once. */
export class Keys<Role extends string> {
  /** Roles that were told from the values. They are set before any key is read, and overrule the names. */
  readonly inferred = new Map<string, Role>();
  readonly #roles: Partial<Record<Role, RegExp>>;
  readonly #names = new NameTable(0);
  readonly #found: (Role | undefined)[] = [];
  #last = 0;

  constructor(roles: Partial<Record<Role, RegExp>>) {
    this.#roles = roles;
  }

  roleOf(key: string): Role | undefined {
    return this.inferred.get(key) ?? roleIn(this.#roles as Record<Role, RegExp>, key);
  }

  /** Reads a key and its colon. */
  read(json: JsonScanner): Role | undefined {
    this.#last = json.key(this.#names);
    if (this.#last === this.#found.length) this.#found.push(this.roleOf(this.last));
    return this.#found[this.#last];
  }

  /** The key that was read last. */
  get last(): string {
    return this.#names.nameOf(this.#last);
  }

  /** The same key, as a number that counts the distinct keys. */
  get lastNumber(): number {
    return this.#last;
  }
}
