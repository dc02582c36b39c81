/** The ways in which people head a part: `start: p`, `Q = {p, q}`, `[states]`, `# alphabet`, `final p q`. */
import { lettersOf, type Part, partNamed } from "../../text/vocabulary.js";
import { hasTransitionArrow } from "./pieces.js";

export interface Heading {
  readonly name: string;
  /** Undefined if the name says nothing, so that only the values can tell. */
  readonly part: Part | undefined;
  /** What follows on the same line. */
  readonly rest: string;
  /** What sets it off. A bare heading, which has nothing, may as well be a state. */
  readonly style: ":" | "=" | "brackets" | "comment" | "bare";
}

/** The letters that all textbooks agree on. */
const LETTERS: Record<string, Part> = { q: "states", f: "accepting", q0: "start", s0: "start" };

function partOf(name: string): Part | undefined {
  const letters = lettersOf(name);
  if (/^(?:eps|epsilon|lambda|empty|[eελ])(?:transitions|moves|edges)$/.test(letters)) return "epsilon";
  return partNamed(name) ?? (Object.hasOwn(LETTERS, letters) ? LETTERS[letters] : undefined);
}

export function headingIn(line: string): Heading | undefined {
  const text = line.replace(/^[-•] /, "").replace(/^\*\*([^*]+)\*\*/, "$1");
  const comment = /^(?:#+|%+|\/\/+|[-=*]{2,}) ?([\p{L}\d_ ()]{1,50}?) ?(?::|[-=*#]*)$/u.exec(text);
  if (comment) return known(comment[1], partOf(comment[1]), "", "comment");
  const bracketed = /^[[<](\p{L}[\p{L}\d_ -]{0,50})[\]>] ?:? ?(.*)$/su.exec(text);
  if (bracketed) {
    const [, name, rest] = bracketed;
    const part = partOf(name);
    return part || (rest === "" && /\p{L}{3}/u.test(name)) ? { name, part, rest, style: "brackets" } : undefined;
  }
  const keyed = /^[@%.:]?([\p{L}∑][\p{L}\p{N}_ .'-]{0,50}?(?: ?\([\p{L}\p{N}]+\))?) ?(:=|:|=(?![=>])) ?(.*)$/su.exec(
    text,
  );
  if (keyed) {
    const [, name, sign, rest] = keyed;
    const part = partOf(name);
    if (part || !name.includes("(")) return { name, part, rest, style: sign === ":" ? ":" : "=" };
  }
  return bareHeadingIn(text.replace(/^[@%.]/, ""));
}

/** The longest run of first words that names a part. */
function bareHeadingIn(text: string): Heading | undefined {
  const words = /^(?:[\p{L}_-]{2,30}|[δΣ∑])(?: \p{L}{2,30}){0,3}(?=[ ,]|$)/u.exec(text)?.[0].split(" ") ?? [];
  for (let count = words.length; count > 0; count--) {
    const name = words.slice(0, count).join(" ");
    const rest = text.slice(name.length).replace(/^(?:, ?| (?:(?:->|→|is|are) )?)/, "");
    const heading = known(name, partOf(name), rest, "bare");
    if (heading) return heading;
  }
  return undefined;
}

function known(name: string, part: Part | undefined, rest: string, style: Heading["style"]): Heading | undefined {
  return part && { name, part, rest, style };
}

/** The parts that the lines head in a way that no state's name could. */
export function partsHeadedIn(headings: readonly (Heading | undefined)[]): Set<Part> {
  const parts = new Set<Part>();
  for (const heading of headings) {
    if (!heading?.part || heading.style === "bare" || heading.style === "comment") continue;
    if (heading.part === "transitions" || !hasTransitionArrow(heading.rest)) parts.add(heading.part);
  }
  return parts;
}
