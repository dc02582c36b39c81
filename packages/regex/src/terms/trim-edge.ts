/**
 * Terms that any text may precede or follow. That text absorbs what is optional at the term's edge, so a search for
 * `\w{1,256}@` is one for `\w@`. Dropping it here spares the subset construction a counter that tells nothing.
 */
import { choice, EMPTY, repeat, sequence, type Term } from "./term.js";

/** A simpler term that matches the same once any text may stand at its start, or at its end. */
export function trimEdge(term: Term, edge: "start" | "end"): Term {
  if (term.optional) return EMPTY;
  switch (term.kind) {
    case "choice":
      return choice(term.items.map((item) => trimEdge(item, edge)));
    case "repeat":
      return term.min === 1 ? trimEdge(term.body, edge) : repeat(term.body, term.min, term.min);
    case "sequence": {
      const isNeeded = (item: Term): boolean => !item.optional;
      const { items } = term;
      const at = edge === "start" ? items.findIndex(isNeeded) : items.findLastIndex(isNeeded);
      const trimmed = trimEdge(items[at], edge);
      if (trimmed === items[at] && at === (edge === "start" ? 0 : items.length - 1)) return term;
      return sequence(edge === "start" ? [trimmed, ...items.slice(at + 1)] : [...items.slice(0, at), trimmed]);
    }
    default:
      return term;
  }
}
