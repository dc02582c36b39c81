import type { Alphabet } from "../alphabet/alphabet.js";
import type { Name } from "../alphabet/name.js";
import type { Rows } from "../graph/graph.js";

/** What an automaton is made of. It keeps these arrays, and nothing checks them. */
export interface Parts extends Rows {
  readonly accept: Int32Array;
  readonly alphabet: Alphabet;
  readonly stateNames?: ArrayLike<Name> | undefined;
  readonly tagNames?: readonly string[] | undefined;
}
