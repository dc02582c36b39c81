/**
 * The generated `tokenize` and `tokens`. Longest match reads past a token until the DFA fails, and the next scan reads
 * that text again. A scan that would read more than one stretch again records its state at each stretch, and stops
 * where an earlier scan failed (Reps, "Maximal-munch" tokenization in linear time, 1998). Other scans record nothing.
 */
import { readsCodePoints, type Unit } from "./labels.js";
import { stepCode } from "./matcher.js";

const SCANNER = `«
interface Scanner {
  readonly text: string;
  offset: number;
  line: number;
  lineStart: number;
  lineEnd: number;
  /** The farthest that any scan has read. */
  horizon: number;
  /** By stretch of 32 units, the states in which scans have entered it. None lies before firstStretch. */
  readonly visits: Map<number, Set<number>>;
  firstStretch: number;
}
»
function scannerOf(text«: string»)«: Scanner» {
  if (typeof text !== "string") throw invalid("the text must be a string");
  const lineEnd = find(text, "\\n", 0);
  return { text, offset: 0, line: 1, lineStart: 0, lineEnd, horizon: 0, visits: new Map(), firstStretch: 0 };
}

// Records a visit. An earlier one was a failure: had that scan gone on to accept, this one would start later.
function revisits(scanner«: Scanner», stretch«: number», state«: number»)«: boolean» {
  while (scanner.firstStretch <= scanner.offset >> 5) scanner.visits.delete(scanner.firstStretch++);
  const states = scanner.visits.get(stretch) ?? new Set«<number>»();
  if (states.has(state)) return true;
  scanner.visits.set(stretch, states.add(state));
  return false;
}

function noMatch({ text, offset, line, lineStart, lineEnd }«: Scanner»)«: Error» {
  const character = String.fromCodePoint(text.codePointAt(offset)«!»);
  const reason = \`no rule matches the text that starts with \${JSON.stringify(character)}\`;
  const column = offset - lineStart + 1;
  const before = (column > 37 ? "..." : "") + text.slice(Math.max(lineStart, offset - 36), offset);
  const after = text.slice(offset, Math.min(lineEnd, offset + 37)) + (lineEnd > offset + 37 ? "..." : "");
  const shown = (before + after).replace(/[\\p{Cc}\\p{Cs}\\u2028\\u2029]/gu, " ").trimEnd();
  const excerpt = \`  \${shown}\\n  \${" ".repeat(Array.from(before).length)}^\`;
  const error = new Error(\`line \${line}, column \${column}: \${reason}\\n\${excerpt}\`);
  return Object.assign(error, { code: "NO_MATCH", reason, place: { line, column }, excerpt });
}
`;

const ENTRY_POINTS = `
/**
 * Cuts all of a text into tokens: the longest match, and the earlier rule on a tie. Linear in the text's length.
 * Where no rule matches it throws an error with the code "NO_MATCH" and a place.
 */
export function tokenize(text«: string»)«: Token[]» {
  const scanner = scannerOf(text);
  const found«: Token[]» = [];
  while (scanner.offset < text.length) found.push(scan(scanner));
  return found;
}

/** As tokenize, but reads each token only when it is asked for. */
export function* tokens(text«: string»)«: IterableIterator<Token>» {
  const scanner = scannerOf(text);
  while (scanner.offset < text.length) yield scan(scanner);
}
`;

/** The flags tell whether the module has `tagNames` and `skip`. Without names, a token's type is its tag's number. */
export function tokenizerCode(unit: Unit, named: boolean, skips: boolean): string {
  return `«
/** A piece of the text, and the rule that matched it. */
export interface Token {
  /** The rule's name. */
  readonly type: ${named ? "(typeof tagNames)[number]" : "string"};
  /** The text that it matched. */
  readonly text: string;
  /** Where it starts, in UTF-16 units from 0. */
  readonly offset: number;
  /** The line on which it starts, from 1. */
  readonly line: number;
  /** Its column on that line, in UTF-16 units from 1. */
  readonly column: number;
}
»${SCANNER}
function scan(scanner«: Scanner»)«: Token» {
  const { text, offset, line } = scanner;
  const rereads = scanner.horizon - offset > 32;
  let tag = 0;
  let end = offset;
  let at = offset;
  for (let state = START; at < text.length; ) {
    const from = at;
    const before = state;
    ${stepCode(unit, "text").join("\n    ")}
    if (state === 0) break;${skips ? "\n    if (!rereads) at = skip(text, at, state);" : ""}
    if (state === before && !rereads) {
      // While the state stays the same, no step has to wait for the one before.
      for (; at < text.length; at++) {
        const unit = text.charCodeAt(at);
        if (${readsCodePoints(unit) ? "unit >> 10 === 0x36 || " : ""}next(state, LABELS[unit]«!») !== state) break;
      }
    }
    const reached = tagAt(state);
    if (reached !== 0) {
      tag = reached;
      end = at;
    } else if (rereads && at >> 5 !== from >> 5 && revisits(scanner, at >> 5, state)) break;
  }
  if (tag === 0) throw noMatch(scanner);
  if (at > scanner.horizon) scanner.horizon = at;
  const column = offset - scanner.lineStart + 1;
  scanner.offset = end;
  while (scanner.lineEnd < end) {
    scanner.line++;
    scanner.lineStart = scanner.lineEnd + 1;
    scanner.lineEnd = find(text, "\\n", scanner.lineStart);
  }
  return { type: ${named ? "tagNames[tag - 1]«!»" : "String(tag)"}, text: text.slice(offset, end), offset, line, column };
}
${ENTRY_POINTS}`;
}
