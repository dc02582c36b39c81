import { choice, guard, type Lookaround, repeat, sequence, type Term } from "./term.js";

/** The term that matches the same texts from right to left. Lookbehinds and lookaheads change places. */
export function mirror(whole: Term): Term {
  const lookarounds = new Map<Lookaround, Lookaround>();

  const mirrorLookaround = (lookaround: Lookaround): Lookaround => {
    const mirrored = lookarounds.get(lookaround) ?? { behind: !lookaround.behind, body: mirrorTerm(lookaround.body) };
    lookarounds.set(lookaround, mirrored);
    return mirrored;
  };

  const mirrorTerm = (term: Term): Term => {
    switch (term.kind) {
      case "sequence":
        return sequence(term.items.map(mirrorTerm).reverse());
      case "choice":
        return choice(term.items.map(mirrorTerm));
      case "repeat":
        return repeat(mirrorTerm(term.body), term.min, term.max);
      case "guard":
        return guard(mirrorLookaround(term.lookaround), term.negate);
      default:
        return term;
    }
  };

  return mirrorTerm(whole);
}
