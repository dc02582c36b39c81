/** Every word, letter and mark by which files say "start", "accepting" and "epsilon", and name an automaton's parts. */

export type Part = "states" | "alphabet" | "start" | "accepting" | "transitions" | "epsilon";

/** What a file can say of a state. */
export type Flag = "start" | "accepting";

/** Headings, in the commonest languages. The first that fits wins, so that "final states" are not the states. */
const WORDS: Record<Part, RegExp> = {
  epsilon: /^(?:eps|epsilon|lambda|empty)(?:symbol|char(?:acter)?|string|word)?$/,
  start:
    /^(?:is|the|setof)?(?:(?:states?|estados?|etats?|stare|starea|stato)(?:de)?)?(?:start(?:ing)?|ini(?:t(?:ia(?:l|la|le|ux))?|cial(?:es)?|cio|ziale)?|begin(?:ning)?|entry|anfangs?)(?:states?|nodes?|zustand)?(?:q0|s)?$/,
  accepting:
    /^(?:is|the|setof)?(?:(?:states?|estados?|etats?|stari(?:le)?|stati)(?:de)?)?(?:accept(?:ing|ed|ance|able|ants?|s)?|fina(?:ls?|les?|li|is|ux)|terminals?|terminating|end(?:ing)?|goal|aceptacion|aceitacao|akzeptierende)(?:states?|nodes?|zustande)?[fs]?$/,
  transitions:
    /^(?:the|setof|state)?(?:transitions?|trans|delta|δ|rules?|edges?|moves|arcs|transiciones|transicoes|transizioni|tranzitii(?:le)?|ubergange|prog|programa)(?:functions?|table|relation|rules|list)?(?:δ|delta)?$/,
  alphabet:
    /^(?:the|setof)?(?:input)?(?:alphabets?|alfabeto?|alfabetul|sigma|[σ∑]|symbols?|simbolos|letters|inputs?)(?:set|σ|sigma)?$/,
  states: /^(?:the|all|setof|listof)?(?:states?|nodes|estados|etats|stari(?:le)?|stati|zustande)(?:set|list|names|q)?$/,
};

export const LONGEST_HEADING = 80;

/** A heading in lower case, with nothing but its letters and digits, and no accents. */
export function lettersOf(heading: string): string {
  return heading
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\d∑]/gu, "");
}

/** The part that a heading such as `Final state(s)` or `estado_inicial` names. */
export function partNamed(heading: string): Part | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  const letters = lettersOf(heading);
  return (Object.keys(WORDS) as Part[]).find((part) => WORDS[part].test(letters));
}

/** Keys and column headings that say so beyond doubt, once their case and separators are dropped. */
export const FLAG_ROLES = {
  start: /^(?:is)?(?:initial|start(?:ing)?|init)(?:states?)?$/,
  accepting: /^(?:is)?(?:accept(?:ing|ed|s)?|finals?|terminal|terminating|end)(?:states?)?$/,
};

/** What tools call the node from which an arrow leads to the start. */
export const START_ARROW_NAMES = ["I", "", "start", "Start", "START", "init", "Init", "initial", "Initial", "__start0"];

/** Stems that are only a hint, in a key whose words have spaces between them. */
export const STEMS = {
  epsilon:
    /\beps|lamb?da|^[ελ]|\b(?:e|empty|null|void|free|silent|spontaneous) (?:trans|move|edge|sym|char|label)|\bva[cz]i[oa]/,
  start: /start|ini[ctz]i|\binit|begin|\bentry|anfang|poczat|начал|старт|初|开始|起始|^[qs] ?0$/,
  accepting:
    /ac+e[pi]t|accett|akzept|\bfin(?:a[liu]|ish|s?\b)|final|\bends?\b|end(?:st|zu)|termina[lt]|\bgoal|\bmarked|koncow|конеч|допуск|终|接受|^q ?f$/,
};

/** What a remark on a state says: `final`, `start, accepting`, `F` or `IF`. "Non-final" says nothing. */
export function flagsIn(remark: string): Flag[] {
  const words = remark.replace(/\bno[nt][\s_-]*[a-z]+/gi, "").split(/[^a-z]+/i);
  const letters = /^\(?([SI]?F?|F[SI])\)?$/i.exec(remark)?.[1].toUpperCase() ?? "";
  const says = (flag: Flag, letter: RegExp): boolean =>
    letter.test(letters) || words.some((word) => FLAG_ROLES[flag].test(word.toLowerCase()));
  return [
    ...(says("start", /[SI]/) ? ["start" as const] : []),
    ...(says("accepting", /F/) ? ["accepting" as const] : []),
  ];
}

/** What a value under such a key or heading says, or undefined if it is neither yes nor no. */
export function truthOf(value: string): boolean | undefined {
  if (/^(?:y(?:es)?|t(?:rue)?|on|1|[x✓✔*→+]|->)$/i.test(value)) return true;
  return /^(?:|no?|f(?:alse)?|off|0|[-–—])$/i.test(value) ? false : undefined;
}

/** A name, and what its marks say. */
export interface Marked {
  readonly name: string;
  readonly isStart: boolean;
  readonly accepts: boolean;
}

const LEADING_MARKS = /^(?:\s*(?:-{1,2}>|=>|[→⇒➔⟶>*@])){1,3}\s*/;
const TRAILING_MARK = /(?<=[^\s*]) ?(?:\*|\(\*\)|\((?:f|final|accept(?:ing)?|s|start|initial)\))$/i;

/** Takes marks off the front: `->p` is a start, and `*q` accepts. The name is empty if there are only marks. */
export function withoutLeadingMarks(text: string): Marked {
  const marks = LEADING_MARKS.exec(text)?.[0] ?? "";
  return { name: text.slice(marks.length), isStart: /[→⇒➔⟶>]/.test(marks), accepts: /[*@]/.test(marks) };
}

/** Takes the marks off both ends, as in `q*` and `p (start)`. */
export function withoutMarks(text: string): Marked {
  const { name, isStart, accepts } = withoutLeadingMarks(text);
  const mark = TRAILING_MARK.exec(name)?.[0] ?? "";
  return {
    name: name.slice(0, name.length - mark.length),
    isStart: isStart || /\([si]/i.test(mark),
    accepts: accepts || /\*|\([fa]/i.test(mark),
  };
}

/** Whether some tool writes epsilon this way. Nobody means a letter or a word by these, so they hold in any format. */
export function isToolsEpsilon(symbol: string): boolean {
  return /^(?:<eps(?:ilon)?>|@0@|@_EPSILON_SYMBOL_@|@epsilon)$/.test(symbol);
}

/** Whether people or tools write epsilon this way, and seldom mean a symbol by it. */
export function looksLikeEpsilon(symbol: string): boolean {
  const typed = /^(?:[εϵɛλ]|eps|epsilon|lambda|(\$?)\\(?:(?:var)?epsilon|lambda)\1)$/;
  return typed.test(symbol) || isToolsEpsilon(symbol);
}

/** Symbols that people also write for epsilon: the first ones often, and the others at times. */
export const OFTEN_EPSILON = /^(?:[~_$&Λ∊∈]|eps|epsilon|lambda|empty|null|none|nil)$/i;
export const AT_TIMES_EPSILON = /^[-#^@eE]$/;

/** Spellings that differ from a usual one only in case. */
export const CAPITAL_EPSILON = /^(?:Λ|Eps|EPS|Epsilon|EPSILON|Lambda|LAMBDA)$/;

/** Whether a key says "lambda" and nothing of transitions or symbols, as the output function of a Moore machine does. */
export function isBareLambda(key: string): boolean {
  return /lamb?da|λ/i.test(key) && !/tran|move|edge|arc|rule|sym|char|eps/i.test(key);
}

/** Whether this is a Greek or phonetic letter, beside which `ε`, `λ` and `ɛ` may well be letters too. */
export function isGreekOrPhonetic(symbol: string): boolean {
  return /^[\u0250-\u02af\u0386-\u03ce\u1f00-\u1ffc]$/.test(symbol) && !looksLikeEpsilon(symbol);
}
